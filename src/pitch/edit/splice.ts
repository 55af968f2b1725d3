import type { Pitch } from "../document.js";
import { type Block, readBlocks, type Span } from "../parse/markdown.js";

// Changes to the source text that leave every other line as it was.

export function blocksOf(pitch: Pitch, within?: Span): Block[] {
  const blocks = readBlocks(pitch.source, pitch.bodyStart);
  return within ? blocks.filter(({ start }) => within.start <= start && start < within.end) : blocks;
}

export function replaceSpans(source: string, replacements: readonly (Span & { readonly text: string })[]): string {
  let result = "";
  let copiedUpTo = 0;
  for (const { start, end, text } of replacements.toSorted((a, b) => a.start - b.start)) {
    result += source.slice(copiedUpTo, start) + text;
    copiedUpTo = end;
  }
  return result + source.slice(copiedUpTo);
}

/** New lines directly under the line that `offset` is on. */
export function insertLines(source: string, offset: number, lines: readonly string[]): string {
  const end = endOfLine(source, offset);
  const eol = lineEndingOf(source);
  return source.slice(0, end) + lines.map((line) => eol + line).join("") + source.slice(end);
}

/** New lines after the last text before `offset`, with a blank line on either side. */
export function insertBlock(source: string, offset: number, lines: readonly string[]): string {
  const eol = lineEndingOf(source);
  const textEnd = source.slice(0, offset).trimEnd().length;
  if (textEnd === 0) return lines.join(eol) + eol + (source === "" ? "" : eol + source);
  const next = startOfNextLine(source, textEnd);
  if (next === source.length && !source.endsWith("\n")) return insertLines(source, textEnd, ["", ...lines, ""]);
  const gap = next === source.length || isBlankAt(source, next) ? [] : [""];
  return source.slice(0, next) + ["", ...lines, ...gap, ""].join(eol) + source.slice(next);
}

/** Takes out the lines that a span is on, and a blank line that is then one too many. */
export function cutLines(source: string, { start, end }: Span): string {
  const from = startOfLine(source, start);
  let to = startOfNextLine(source, Math.max(start, source.slice(0, end).trimEnd().length));
  const followsBlank = from > 0 && isBlankAt(source, startOfLine(source, from - 1));
  while (followsBlank && to < source.length && isBlankAt(source, to)) to = startOfNextLine(source, to);
  if (to < source.length || !followsBlank) return source.slice(0, from) + source.slice(to);
  return source.slice(0, startOfNextLine(source, source.slice(0, from).trimEnd().length));
}

/** Spans inside other spans go with them. */
export function cutAll(source: string, spans: readonly Span[]): string {
  const outermost: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (span.start >= (outermost.at(-1)?.end ?? 0)) outermost.push(span);
  }
  return outermost.reduceRight(cutLines, source);
}

/** What stands before a block on its line: indentation, or the marks of a quotation. */
export function indentAt(source: string, offset: number): string {
  return source.slice(startOfLine(source, offset), offset).replace(/[^\t >]/g, " ");
}

function startOfLine(source: string, offset: number): number {
  return offset === 0 ? 0 : source.lastIndexOf("\n", offset - 1) + 1;
}

/** The last line's, because rewritten frontmatter is LF whatever the body is. */
export function lineEndingOf(source: string): string {
  return source[source.lastIndexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
}

function startOfNextLine(source: string, offset: number): number {
  return source.indexOf("\n", offset) + 1 || source.length;
}

function endOfLine(source: string, offset: number): number {
  const newline = source.indexOf("\n", offset);
  if (newline === -1) return source.length;
  return source[newline - 1] === "\r" ? newline - 1 : newline;
}

function isBlankAt(source: string, lineStart: number): boolean {
  return source.slice(lineStart, startOfNextLine(source, lineStart)).trim() === "";
}
