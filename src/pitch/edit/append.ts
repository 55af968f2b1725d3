import { pattern } from "../../language/lexicon.js";
import { oneLine } from "../../text/escape.js";
import type { Line, Pitch, Section } from "../document.js";
import { sectionOf } from "../lines.js";
import type { Block, Span } from "../parse/markdown.js";
import { parsePitch } from "../parse/parse.js";
import { bulleted, renderRow, renderTableHead } from "./render.js";
import { blocksOf, indentAt, insertBlock, insertLines } from "./splice.js";

// Where new Markdown goes in a pitch.

interface Place {
  readonly pitch: Pitch;
  readonly section: Section;
}

/** The section, after adding its heading in the profile's order if the pitch lacks it. */
export function openSection(pitch: Pitch, id: string): Place {
  const existing = sectionOf(pitch, id);
  if (existing) return { pitch, section: existing };
  const { source, profile } = pitch;
  const position = profile.sections.findIndex((spec) => spec.id === id);
  const heading = profile.sections[position]?.heading;
  if (heading === undefined) throw new Error(`The profile has no section "${id}"`);
  const laterIds = profile.sections.slice(position + 1).map((spec) => spec.id);
  const next = pitch.sections.find((section) => section.id !== undefined && laterIds.includes(section.id));
  const opened = parsePitch(insertBlock(source, next?.start ?? source.length, [`## ${oneLine(heading)}`]), profile);
  // A code fence or comment left open swallows the rest of the file, so the heading has to go above it.
  const retried = sectionOf(opened, id) ? opened : openAboveUnclosed(pitch, heading);
  const section = sectionOf(retried, id);
  if (!section) throw new Error(`The heading "${heading}" cannot be added to this pitch`);
  return { pitch: retried, section };
}

function openAboveUnclosed(pitch: Pitch, heading: string): Pitch {
  const offset = blocksOf(pitch).at(-1)?.end ?? pitch.bodyStart;
  return parsePitch(insertBlock(pitch.source, offset, [`## ${oneLine(heading)}`]), pitch.profile);
}

/** More items for the list that `last` ends, in that list's style, or else a new list before `otherwiseAt`. */
export function appendItems(pitch: Pitch, last: Line | undefined, otherwiseAt: number, items: string[]): string {
  const { source } = pitch;
  if (items.length === 0) return source;
  const outer = last && outermostItemAt(pitch, last);
  if (!outer) return insertBlock(source, otherwiseAt, bulleted(items));
  const bullet = source[outer.start] === "*" ? "* " : "- ";
  const indent = indentAt(source, outer.start).replace(/.*>.*/, "");
  return insertLines(source, outer.outerEnd, bulleted(items, indent + bullet));
}

/** Past the whole list item that a line stands in, so that what follows adopts none of its children. */
export function endOfItem(pitch: Pitch, line: Line): number {
  return outermostItemAt(pitch, line)?.outerEnd ?? line.end;
}

/** More rows for the section's last table, or a new table when it has none with room for every cell. */
export function appendRows({ pitch, section }: Place, columns: readonly string[], rows: readonly string[][]): string {
  const { source } = pitch;
  if (rows.length === 0) return source;
  const header = blocksOf(pitch, section).findLast((block) => block.type === "table-header");
  if (!header || header.cells.length < columns.length) {
    return insertBlock(source, endOfText(pitch, section), [...renderTableHead(columns), ...rows.map(renderRow)]);
  }
  const indent = indentAt(source, header.start);
  const lines = rows.map((cells) => indent + renderRow(fitted(cells, header, columns)));
  return insertLines(source, header.outerEnd, lines);
}

/** Past the last block in a span, and so above a closing rule, comment or unclosed fence. */
export function endOfText(pitch: Pitch, span: Span): number {
  const blocks = blocksOf(pitch, span);
  const end = blocks.reduce((latest, block) => Math.max(latest, block.outerEnd), span.start);
  // Examples that follow the last words belong to them.
  const fences = pitch.source.slice(end, span.end).match(/^ {0,3}(?:```|~~~)/gm)?.length ?? 0;
  return fences > 0 && fences % 2 === 0 ? span.end : end;
}

function outermostItemAt(pitch: Pitch, line: Line): Block | undefined {
  return blocksOf(pitch).find(
    ({ type, start, outerEnd }) => type === "item" && start <= line.start && line.start < outerEnd,
  );
}

/** In a wider table, values go under their own column names, or else after a numbering column. */
function fitted(cells: readonly string[], header: Block, columns: readonly string[]): string[] {
  const names = header.cells.map((cell) => cell.text);
  if (columns.every((column) => names.includes(column))) return names.map((name) => cells[columns.indexOf(name)] ?? "");
  const skipped = names.length > cells.length && pattern("^(?:#|<rowNumber>\\.?)?$").test(names[0] ?? "") ? 1 : 0;
  return names.map((_, index) => cells[index - skipped] ?? "");
}
