import { type Inline, movedInline, type Run, textOf } from "./blocks.js";
import { remarkBlocks } from "./remark-blocks.js";

// A link, an entity, HTML or a pair of tildes. Brackets are only text where nothing is defined.
const RICH = /\]\(|https?:\/\/|www\.|&#?\w+;|<(?! )|~[^~]*~/i;
const ESCAPE_OR_INDENT = /\\([!-/:-@[-`{-~])|(?<=\n) +/g;
const LAST_INDENT = /(?<=\n) +$/;
const LETTER = String.raw`[\p{L}\p{N}]`;
const UNMARKED = String.raw`[^\\*_\x60]`;
const LITERAL_MARK = String.raw`\\[^\r\n]|(?<=${LETTER})_(?=${LETTER})`;
const WORDS = `(?:${UNMARKED}|${LITERAL_MARK})${UNMARKED}*(?:(?:${LITERAL_MARK})${UNMARKED}*)*`;
// A mark counts for certain with a letter on its inner side, or with a gap on its outer side.
const GAP = `[ \\r\\n.,:;!?()"']`;
const OPENER = String.raw`(?:(?<=^|${GAP})|(?=\*+${LETTER}))(\*\*?)(?!\s)`;
const CLOSER = String.raw`(?<!\s)(?:(?<=${LETTER})\3(?!\*)|\3(?=$|${GAP}))`;
const CODE = String.raw`\x60(?! )([^\x60\r\n]+)\x60(?!\x60)`;
// Latin letters, Hangul syllables and punctuation that is no mark: `oneLine` leaves all of these as they are.
const WORD = String.raw`[!-)+-[\]^a-~\u00a1-\u024f\u2010-\u2027\uac00-\ud7a3]+`;
const USUAL = new RegExp(String.raw`^(?:\*\*(${WORD}(?: ${WORD})*)\*\* )?${WORD}(?: ${WORD})*$`);
const PIECE = new RegExp(`(${WORDS})|${CODE}|${OPENER}(${WORDS})${CLOSER}`, "uy");

/** The text of a heading, paragraph or cell that stands at `start`. Undefined if it cannot be read on its own. */
export function readInline(markdown: string, start: number): Inline | undefined {
  if (RICH.test(markdown)) return remarkInline(markdown, start);
  return usualInline(markdown, start) ?? plainInline(markdown, start) ?? remarkInline(markdown, start);
}

/** Nearly every line of a pitch: words with single spaces, perhaps after a bold step word or keyword. */
function usualInline(markdown: string, start: number): Inline | undefined {
  const match = USUAL.exec(markdown);
  if (!match) return undefined;
  const lead = match[1];
  const end = start + markdown.length;
  if (lead === undefined)
    return { start, end, text: markdown, lead, runs: [{ start, end, text: markdown, isCode: false }] };
  const rest = markdown.slice(lead.length + 4);
  const runs = [
    { start: start + 2, end: start + 2 + lead.length, text: lead, isCode: false },
    { start: end - rest.length, end, text: rest, isCode: false },
  ];
  return { start, end, text: lead + rest, lead, runs };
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
  return words.replace(ESCAPE_OR_INDENT, "$1");
}

function remarkInline(markdown: string, start: number): Inline | undefined {
  // How much of a wrapped line's indent counts depends on the lists around it.
  if (markdown.includes("\n ")) return undefined;
  const [block, another] = remarkBlocks(markdown);
  const isAlone = block?.type === "paragraph" && block.start === 0 && block.end === markdown.length && !another;
  return isAlone && block.cells[0] ? movedInline(block.cells[0], start) : undefined;
}
