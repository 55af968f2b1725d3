import type { Line, Pitch } from "../document.js";
import { lineAt, normalLabel } from "../lines.js";
import type { Block, Span } from "../parse/markdown.js";
import { parsePitch } from "../parse/parse.js";
import { type LineValue, rewriteLine } from "./rewrite.js";
import { blocksOf, cutAll, cutLines, indentAt, lineEndingOf, replaceSpans } from "./splice.js";

export { replaceText } from "./replace.js";

/** An unknown label changes nothing. */
export function editLine(pitch: Pitch, label: string, value: LineValue): string {
  const line = lineAt(pitch, label);
  const block = line && blocksOf(pitch, line)[0];
  return line && block ? replaceSpans(pitch.source, [rewriteLine(pitch, line, block, value)]) : pitch.source;
}

/** A story's label removes the whole story. An unknown label changes nothing. */
export function removeLine(pitch: Pitch, label: string): string {
  const story = pitch.stories.find((candidate) => candidate.label === normalLabel(label));
  if (story) return cutLines(pitch.source, story);
  const line = lineAt(pitch, label);
  const block = line && blocksOf(pitch, line)[0];
  if (!line || !block) return pitch.source;
  const section = pitch.sections.find(({ lines }) => lines.length === 1 && lines[0] === line);
  const isOptional = pitch.profile.sections.some(({ id, required }) => id === section?.id && !required);
  if (section && isOptional) return cutLines(pitch.source, section);
  if (block.type === "row") return cutWithTables(pitch, [line]);
  return line.phase && !line.joiner ? removeLeadingStep(pitch, line, block) : removeBlock(pitch, block);
}

/** Cuts the spans, and the header of any table that they leave without a row. */
export function cutWithTables(pitch: Pitch, spans: readonly Span[]): string {
  const starts = new Set(spans.map((span) => span.start));
  const tables = blocksOf(pitch)
    .filter((block) => block.type === "table-header")
    .map(({ start, outerEnd }) => ({ start, end: outerEnd }))
    .filter((table) => {
      const rows = pitch.lines.filter(({ start }) => table.start < start && start < table.end);
      return rows.length > 0 && rows.every((row) => starts.has(row.start));
    });
  return cutAll(pitch.source, [...spans, ...tables]);
}

/** The And after a removed Then becomes the Then, or it would be read as part of the When. */
function removeLeadingStep(pitch: Pitch, line: Line, block: Block): string {
  const next = pitch.lines.find(({ start, kind }) => start > line.start && (kind === "step" || kind === "story"));
  const word = /\p{L}+/u.exec(pitch.source.slice(line.start, line.end));
  const joiner = next?.joiner && /\p{L}+/u.exec(pitch.source.slice(next.start, next.end));
  if (!next || !word || !joiner) return removeBlock(pitch, block);
  const start = next.start + joiner.index;
  const source = replaceSpans(pitch.source, [{ start, end: start + joiner[0].length, text: word[0] }]);
  const promoted = parsePitch(source, pitch.profile);
  return removeBlock(promoted, blocksOf(promoted, line)[0] ?? block);
}

/**
 * An item's sub-bullets go with it. A rule or a step among them binds on its own, so it moves out to the item's level:
 * indented under nothing, it could turn into code.
 */
function removeBlock(pitch: Pitch, block: Block): string {
  const { source } = pitch;
  const binding = new Set(
    pitch.lines.flatMap(({ kind, start }) => (kind === "rule" || kind === "step" ? [start] : [])),
  );
  let end = block.end;
  const kept = blocksOf(pitch, { start: block.end, end: block.outerEnd }).flatMap(({ start, outerEnd }) => {
    if (!binding.has(start) || start < end) return [];
    end = outerEnd;
    return source.slice(start, end).replaceAll(`\n${indentAt(source, start)}`, `\n${indentAt(source, block.start)}`);
  });
  const span = { start: block.start, end: block.outerEnd };
  if (kept.length === 0) return cutLines(source, span);
  return replaceSpans(source, [{ ...span, text: kept.join(lineEndingOf(source) + indentAt(source, block.start)) }]);
}

/** The source with a line put beside another of its list, table or section. Undefined if they are not of one. */
export function reorder(pitch: Pitch, line: Line, neighbour: Line, side: "before" | "after"): string | undefined {
  const groupOf = ({ label, sectionId }: Line): string => `${sectionId} ${label.replace(/\d+$/, "")}`;
  const places = pitch.lines.filter((each) => groupOf(each) === groupOf(line));
  const others = places.filter(({ label }) => label !== line.label);
  const at = others.findIndex(({ label }) => label === neighbour.label);
  if (at < 0 || ["story", "step"].includes(line.kind)) return undefined;
  const order = others.toSpliced(side === "after" ? at + 1 : at, 0, line);
  return replaceSpans(
    pitch.source,
    places.map(({ start, end }, index) => ({
      start,
      end,
      text: pitch.source.slice(order[index]?.start, order[index]?.end),
    })),
  );
}
