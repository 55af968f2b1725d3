import { MID_SENTENCE, UNFINISHED } from "../../language/en/phrases.js";
import { SYLLABLE } from "../../language/ko/hangul.js";
import { narrow } from "../../language/punctuation.js";
import { oneLine } from "../../text/escape.js";
import { type SourceLine, sourceLines } from "./fences.js";
import { htmlAsMarkdown } from "./html.js";
import { inlineReader, roughText } from "./inline.js";
import { withSheetsAsTables } from "./pasted.js";

/**
 * One line as it was typed. People do not type CommonMark: an indented Given is no code block, a table may lack its
 * delimiter row, and a line break ends a statement. So only the markup inside a line goes to the parser.
 */
export interface Row {
  readonly raw: string;
  /** Without its bullet, number or hashes, and still Markdown. */
  readonly markdown: string;
  readonly text: string;
  readonly kind: "blank" | "text" | "item" | "heading" | "cells";
  readonly indent: number;
  readonly isCode: boolean;
  /** A heading's level. A line that is bold as a whole counts as 7. */
  readonly depth?: number;
  readonly number?: number;
  readonly isTask?: boolean;
  readonly cells?: readonly string[];
  readonly isHeader?: boolean;
  /** Part of a story that is written in steps. */
  readonly isFormal?: boolean;
  /** A sentence that follows another on its line. */
  readonly isContinued?: boolean;
  /** A sentence that opened with "and" or "also". */
  readonly isAdded?: boolean;
}

const BULLET = new RegExp(
  `^(?:[-*+–] |[•·◦▪●○■\u318d] ?|-(?=${SYLLABLE})|\\(?(\\d{1,2})[.)](?: (?!\\d{1,2}\\.)|(?=[A-Z]|${SYLLABLE}))|([①-⑳]) ?)`,
);
const TASK = /^\[[ xX]\] /;
const RULER = /^(?:[-*_=] ?){3,}$|^[-*+]$/;
const BOLD_LINE = /^(\*\*|__)[^*_]+\1:?$/;

function isDelimiterRow(line: string): boolean {
  return /^[-|: ]+$/.test(line) && line.includes("|") && line.includes("-");
}

export function cellsOf(line: string): string[] {
  return line
    .replace(/^\||(?<!\\)\|$/g, "")
    .split(/(?<!\\)\|/)
    .map((cell) => cell.replace(/<br ?\/?>/gi, "; "));
}

function rowOf({ raw, place }: SourceLine, isInTable: boolean, plain: (markdown: string) => string): Row {
  const line = oneLine(raw);
  const [indent, isCode] = [raw.length - raw.trimStart().length, place !== "text"];
  if (place === "fence" || !line || RULER.test(line))
    return { raw, indent, isCode, kind: "blank", markdown: "", text: "" };
  if (line.startsWith("|") || (isInTable && line.includes("|"))) {
    const cells = cellsOf(line).map(plain);
    return { raw, indent, isCode, kind: "cells", markdown: line, text: cells.join(" | "), cells };
  }
  const [hashes] = /^#{1,6} /.exec(line) ?? [];
  if (hashes) {
    const markdown = line.slice(hashes.length);
    return { raw, indent, isCode, kind: "heading", markdown, text: plain(markdown), depth: hashes.length - 1 };
  }
  const [bullet = "", digits, circled] = BULLET.exec(narrow(line)) ?? [];
  const isTask = TASK.test(line.slice(bullet.length));
  const markdown = line.slice(bullet.length + (isTask ? 4 : 0));
  const number = Number(digits ?? circled?.normalize("NFKC")) || undefined;
  const depth = !bullet && BOLD_LINE.test(line) ? 7 : undefined;
  return {
    raw,
    indent,
    isCode,
    kind: bullet || isTask ? "item" : "text",
    markdown,
    text: plain(markdown),
    number,
    isTask,
    depth,
  };
}

export function rowsOf(text: string): Row[] {
  const lines = withSheetsAsTables(sourceLines(htmlAsMarkdown(text)));
  const rows: Row[] = [];
  const plain = inlineReader();
  for (const [index, line] of lines.entries()) {
    if (isDelimiterRow(line.raw.trim())) continue;
    const isHeader = isDelimiterRow(lines[index + 1]?.raw.trim() ?? "");
    const row = rowOf(line, isHeader || rows.at(-1)?.kind === "cells", line.place === "code" ? roughText : plain);
    rows.push(isHeader ? { ...row, isHeader } : row);
  }
  return rows;
}

/** Mail programs break a line where its next word would pass column 70 or so. */
function continues(first: Row, last: Row, row: Row): boolean {
  if (row.kind !== "text" || (first.kind !== "text" && first.kind !== "item")) return false;
  if (/[.!?。:]$/.test(last.text)) return false;
  if (first.kind === "item" && row.indent > first.indent) return true;
  const [nextWord = ""] = row.text.split(" ", 1);
  if (last.raw.length > 160 || last.raw.length + nextWord.length < 69) return false;
  if (UNFINISHED.test(last.text) || last.text.split('"').length % 2 === 0) return true;
  return MID_SENTENCE.test(row.text) && !/^[a-z]/.test(first.text);
}

/** Joins the lines that were wrapped for the author. `standsAlone` knows a line that begins something new. */
export function unwrap(
  rows: readonly Row[],
  standsAlone: (row: Row) => boolean,
  isWrapped?: (row: Row) => boolean,
): Row[] {
  const joined: Row[] = [];
  for (const [index, row] of rows.entries()) {
    const [first, last] = [joined.at(-1), rows[index - 1]];
    if (!first || !last || !(isWrapped?.(row) || continues(first, last, row)) || standsAlone(row)) joined.push(row);
    else {
      const [raw, markdown] = [`${first.raw}\n${row.raw}`, `${first.markdown} ${row.markdown}`];
      joined[joined.length - 1] = { ...first, raw, markdown, text: `${first.text} ${row.text}` };
    }
  }
  return joined;
}

/** The rows as they were typed, for another reader. */
export function sourceOf(rows: readonly Row[]): string {
  return rows.map(({ raw, isHeader }) => (isHeader ? `${raw}\n|-|` : raw)).join("\n");
}
