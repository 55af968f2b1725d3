import { oneLine } from "../../text/escape.js";
import { type Inline, movedInline, type Run, textOf } from "./blocks.js";
import { remarkBlocks } from "./remark-blocks.js";

// A link, an entity, HTML or a pair of tildes. Brackets are only text where nothing is defined.
const RICH = /\]\(|https?:\/\/|www\.|&#?\w+;|<(?! )|~[^~]*~/i;
const MARK = /[\\*_`\n]/;
const ESCAPE_OR_INDENT = /\\([!-/:-@[-`{-~])|(?<=\n) +/g;
const LAST_INDENT = /(?<=\n) +$/;
const LETTER = String.raw`[\p{L}\p{N}]`;
const WORDS = String.raw`(?:[^\\*_\x60]|\\[^\r\n]|(?<=${LETTER})_(?=${LETTER}))+`;
// A mark counts for certain with a letter on its inner side, or with a gap on its outer side.
const GAP = `[ \\r\\n.,:;!?()"']`;
const OPENER = String.raw`(?:(?<=^|${GAP})|(?=\*+${LETTER}))(\*\*?)(?!\s)`;
const CLOSER = String.raw`(?<!\s)(?:(?<=${LETTER})\3(?!\*)|\3(?=$|${GAP}))`;
const CODE = String.raw`\x60(?! )([^\x60\r\n]+)\x60(?!\x60)`;
const PIECE = new RegExp(`(${WORDS})|${CODE}|${OPENER}(${WORDS})${CLOSER}`, "uy");

/** The text of a heading, paragraph or cell that stands at `start`. Undefined if it cannot be read on its own. */
export function readInline(markdown: string, start: number): Inline | undefined {
  if (RICH.test(markdown)) return remarkInline(markdown, start);
  if (MARK.test(markdown)) return plainInline(markdown, start) ?? remarkInline(markdown, start);
  const end = start + markdown.length;
  return {
    start,
    end,
    text: oneLine(markdown),
    lead: undefined,
    runs: [{ start, end, text: markdown, isCode: false }],
  };
}

/** Words, code spans, and asterisks that are not nested. */
function plainInline(markdown: string, start: number): Inline | undefined {
  const runs: Run[] = [];
  let lead: string | undefined;
  let at = 0;
  while (at < markdown.length) {
    PIECE.lastIndex = at;
    const piece = PIECE.exec(markdown);
    if (!piece) return undefined;
    const marks = piece[3]?.length ?? 0;
    const end = at + piece[0].length;
    const code = piece[2];
    const text = code ?? visible(piece[1] ?? piece[4] ?? "");
    // The indent of a wrapped line is in no run, when markup follows it.
    const after = piece[1]?.includes("\n") ? (LAST_INDENT.exec(piece[1])?.[0].length ?? 0) : marks;
    runs.push({ start: start + at + marks, end: start + end - after, text, isCode: code !== undefined });
    if (at === 0 && marks === 2) lead = textOf(runs);
    at = end;
  }
  return { start, end: start + at, text: textOf(runs), lead, runs };
}

function visible(words: string): string {
  return MARK.test(words) ? words.replace(ESCAPE_OR_INDENT, "$1") : words;
}

function remarkInline(markdown: string, start: number): Inline | undefined {
  // How much of a wrapped line's indent counts depends on the lists around it.
  if (markdown.includes("\n ")) return undefined;
  const [block, another] = remarkBlocks(markdown);
  const isAlone = block?.type === "paragraph" && block.start === 0 && block.end === markdown.length && !another;
  return isAlone && block.cells[0] ? movedInline(block.cells[0], start) : undefined;
}
