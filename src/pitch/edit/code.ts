import type { Line, Pitch } from "../document.js";
import type { Inline } from "../parse/markdown.js";
import { parsePitch } from "../parse/parse.js";
import { charactersOf, findAll } from "./find-text.js";
import { PITCH_FILE } from "./lineage.js";
import type { Rewrite } from "./rewrite.js";
import { blocksOf, replaceSpans } from "./splice.js";

// Lines are read and written as plain text. What their author typed as code is marked as code again.

export interface CodeSpan {
  readonly code: string;
  /** The text on either side, as it was typed. */
  readonly before: string;
  readonly after: string;
}

/** As code, these would end a cell, pass for a marker or a tag, or cite a pitch. */
const UNSAFE = new RegExp(String.raw`[|\x60\\]|<(?:[!/]|details|summary)|-->|${PITCH_FILE}`, "i");
const IDENTIFIER = /^(?:--?\w\S*|\S*(?:\w[_./]\w|[a-z][A-Z])\S*)$/;

function neighbours(before: string, after: string): (string | undefined)[] {
  const words = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return [words(before.slice(-40)).at(-1), words(after.slice(0, 40))[0]];
}

/** Backticks also quote ordinary words, so those count only beside a word that they were typed beside. */
function marksIn(source: string, cell: Inline, from: number, { code, before, after }: CodeSpan): Rewrite[] {
  const typed = neighbours(before, after);
  return findAll(cell.text, code, { ignoresCase: true, insideWords: false }).flatMap(({ start, end }) => {
    const [head, tail] = [cell.text.slice(0, start), cell.text.slice(end)];
    const isMeant = IDENTIFIER.test(code) || neighbours(head, tail).some((word, at) => word && word === typed[at]);
    const isWhole = start >= from && cell.text.slice(start + 1, end) === code.slice(1) && !/^[-./]?\w/.test(tail);
    const characters = isMeant && isWhole ? charactersOf(source, cell).slice(start, end) : [];
    const [first, last] = [characters[0], characters.at(-1)];
    if (!first || !last || characters.some(({ isCode }) => isCode)) return [];
    const isSetOff = /[ (*|"“\n]/.test(source.charAt(first.start - 1));
    return isSetOff ? [{ start: first.start, end: last.end, text: `\`${code}\`` }] : [];
  });
}

/** The source with the spans marked in these lines. It stays as it is if a mark would change what a line says. */
export function withCode(pitch: Pitch, lines: readonly Line[], spans: readonly CodeSpan[]): string {
  const safe = spans.filter(({ code }) => !UNSAFE.test(code)).sort((a, b) => b.code.length - a.code.length);
  const blocks = new Map(blocksOf(pitch).map((block) => [block.start, block]));
  const marks: Rewrite[] = [];
  for (const line of lines.filter(({ kind }) => kind !== "title" && kind !== "flag")) {
    for (const cell of blocks.get(line.start)?.cells ?? []) {
      const from = line.cells ? 0 : cell.text.length - line.text.length;
      for (const mark of safe.flatMap((span) => marksIn(pitch.source, cell, from, span)))
        if (marks.every(({ start, end }) => mark.end < start || end < mark.start)) marks.push(mark);
    }
  }
  const source = replaceSpans(pitch.source, marks);
  const said = ({ lines: all }: Pitch): string => all.map(({ label, text }) => label + text.toLowerCase()).join("\n");
  return marks.length > 0 && said(parsePitch(source, pitch.profile)) === said(pitch) ? source : pitch.source;
}
