import { pattern } from "../../language/lexicon.js";
import { withoutQuotes } from "../../language/sentences.js";
import { oneLine } from "../../text/escape.js";
import type { Message } from "../../text/strings.js";
import type { Line, Pitch, Section } from "../document.js";
import { blocksOf } from "../edit/splice.js";
import { linesOf, sectionOf, sourceOf } from "../lines.js";

const BLANK = /^[\s\p{Pd}.…?]*$/u;
const UNDECIDED = /(?<![A-Za-z])TB[DC](?![A-Za-z])/i;

/** "Birthday" and "birthday (optional)" are one field. */
export function fieldKey(field: string): string {
  return oneLine(field.replace(/[(（][^()（）]*[)）]|["「」『』]/g, "")).toLowerCase();
}

/** The rules that speak of a value someone enters. */
export function needsInputs(pitch: Pitch): Line[] {
  const markers = pitch.profile.inputs?.markers ?? [];
  return linesOf(pitch, "rule").filter((rule) =>
    markers.some((marker) => marker.find(sourceOf(pitch, rule)).length > 0),
  );
}

/** Of those, the rules in which someone plainly does: not "file types", "without typing", or what is forbidden. */
export function entersValue(pitch: Pitch): Line[] {
  const { inputs, keywords } = pitch.profile;
  return needsInputs(pitch).filter(({ text, token }) => {
    const isForbidden = keywords.some((keyword) => keyword.token === token && keyword.key.endsWith("_not"));
    const said = withoutQuotes(text).replace(pattern("<noEntry>", "g"), " ");
    return !isForbidden && inputs?.markers.some((marker) => marker.find(said).length > 0);
  });
}

export function inputFaults(pitch: Pitch): Message[] {
  const columns = pitch.profile.inputs?.columns;
  if (!columns) return [];
  const section = sectionOf(pitch, "input_contract");
  if (!section) {
    const labels = needsInputs(pitch).map((rule) => rule.label);
    return labels.length > 0 ? [{ key: "pitch.inputs.absent", params: { labels: labels.join(", ") } }] : [];
  }
  const headers = blocksOf(pitch, section).filter((block) => block.type === "table-header");
  if (headers.some(({ cells }) => cells.map((cell) => cell.text).join("|") !== columns.join("|"))) {
    return [{ key: "pitch.inputs.header", params: { columns: columns.join(", ") } }];
  }
  if (headers.length === 0) return sentenceFaults(pitch, section);
  const rows = linesOf(pitch, "input");
  if (rows.length === 0) return [{ key: "pitch.inputs.empty" }];
  return [...rows.flatMap((row) => rowFaults(pitch, row, columns)), ...repeatedFields(rows)];
}

function sentenceFaults(pitch: Pitch, { lines }: Section): Message[] {
  const said = lines.filter((line) => !BLANK.test(line.text) && !sourceOf(pitch, line).startsWith("#"));
  if (said.length === 0) return [{ key: "pitch.inputs.empty" }];
  return said
    .filter((line) => isUndecided(pitch, line.text) || /(?<!\\)\|/.test(sourceOf(pitch, line)))
    .map(({ label }) => ({ key: "pitch.inputs.sentence", params: { label } }));
}

function rowFaults(pitch: Pitch, { label, cells = [] }: Line, columns: readonly string[]): Message[] {
  if (cells.length > columns.length) return [{ key: "pitch.inputs.extra_cells", params: { label } }];
  return columns
    .filter((_, index) => BLANK.test(cells[index] ?? "") || isUndecided(pitch, cells[index] ?? ""))
    .map((column) => ({ key: "pitch.inputs.open_cell", params: { label, column } }));
}

function repeatedFields(rows: readonly Line[]): Message[] {
  const seen = new Set<string>();
  return rows.flatMap(({ label, cells: [field = ""] = [] }) => {
    const isRepeat = seen.has(fieldKey(field));
    seen.add(fieldKey(field));
    return isRepeat && field ? [{ key: "pitch.inputs.repeated", params: { label, field } }] : [];
  });
}

function isUndecided(pitch: Pitch, text: string): boolean {
  return UNDECIDED.test(text) || text.includes(pitch.profile.gate.unresolvedTag);
}
