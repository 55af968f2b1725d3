import { type Cue, isOnly } from "../../language/lexicon.js";
import { cutAt, narrow, splitOutsideQuotes } from "../../language/punctuation.js";
import type { Input } from "../../pitch/content.js";
import type { Row } from "../clean/rows.js";

const COLUMNS: readonly [keyof Input, Cue][] = [
  ["field", "columnField"],
  ["entry", "columnEntry"],
  ["accepted", "columnValid"],
  ["invalid", "columnInvalid"],
];
const USUAL_ORDER = COLUMNS.map(([column]) => column);
/** From the surest to the least sure. Commas come last, since accepted values are often a list. */
const SEPARATORS = [/\|/g, /;/g, / \/ /g, /—| [-–] |->|→/g, /, /g];

function columnNamed(name: string): keyof Input | undefined {
  return COLUMNS.find(([, cue]) => isOnly(narrow(name), cue))?.[0];
}

function cellsOf(row: Row): readonly string[] {
  if (row.cells) return row.cells;
  if (row.raw.trim().includes("\t") && row.raw.trim().split("\t").length === 4) return row.raw.trim().split("\t");
  const [field = "", described = ""] = cutAt(row.text, /:(?!\d)/) ?? [];
  const readings = SEPARATORS.flatMap((separator) => [
    splitOutsideQuotes(row.text, separator),
    [field, ...splitOutsideQuotes(described, separator)],
  ]);
  return readings.find((cells) => cells.length === USUAL_ORDER.length) ?? [];
}

function whole({ field, entry, accepted, invalid }: Partial<Input>): Input | undefined {
  return field && entry && accepted && invalid ? { field, entry, accepted, invalid } : undefined;
}

/** Four cells a field: in a table, on one line, or on four labelled lines. */
export function readInputs(rows: readonly Row[]): { inputs: Input[]; unread: string[] } {
  const entries: { values: Partial<Input>; lines: string[] }[] = [];
  let order = USUAL_ORDER;
  for (const row of rows) {
    if (!row.text || row.kind === "heading") continue;
    const cells = cellsOf(row);
    const names = cells.flatMap((cell) => columnNamed(cell) ?? []);
    if (new Set(names).size === USUAL_ORDER.length) order = names;
    if (row.isHeader || order === names) continue;
    const [label = "", value] = cutAt(row.text, /:/) ?? [];
    const column = cells.length > 0 ? undefined : columnNamed(label);
    const last = entries.at(-1);
    if (last && column && column !== "field" && !last.values[column]) {
      last.values[column] = value;
      last.lines.push(row.text);
    } else if (cells.length === order.length) {
      entries.push({
        values: Object.fromEntries(order.map((name, index) => [name, cells[index]?.trim()])),
        lines: [row.text],
      });
    } else
      entries.push({ values: { field: column === "field" ? value : row.text.replace(/:$/, "") }, lines: [row.text] });
  }
  return {
    inputs: entries.flatMap(({ values }) => whole(values) ?? []),
    unread: entries.flatMap(({ values, lines }) => (whole(values) ? [] : lines)),
  };
}
