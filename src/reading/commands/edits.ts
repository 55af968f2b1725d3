import { splitOutsideQuotes } from "../../language/punctuation.js";
import { type Row, rowsOf, unwrap } from "../clean/rows.js";
import { stockOf } from "../sentences/stock.js";
import { closedEdits, type EditForm, openEdit } from "./edit-forms.js";

const BETWEEN_EDITS = /(?:[;,.]|,? and|,? then) (?=(?:replace|change|remove|delete|drop|allow|move)\b|▪)|; /gi;
/** Past this many lines, nobody is typing edits, and the lines are handed back as they are. */
const MAX_ROWS = 2000;

/** One edit, or several that share a line. */
export function editsOnLine(markdown: string, draft?: string): EditForm[] | undefined {
  const pieces = splitOutsideQuotes(markdown, BETWEEN_EDITS);
  const each =
    pieces.length > 1 && pieces.length <= 20 ? pieces.map((piece) => closedEdits(piece, draft)) : [undefined];
  return each.every((edits) => edits !== undefined) ? each.flat() : closedEdits(markdown, draft);
}

function wordsOf(row: Row): string {
  // The bot shows the forms as code, and people copy them so.
  return /^`([^`]+)`$/.exec(row.markdown)?.[1] ?? row.markdown;
}

export function isEditRow(row: Row): boolean {
  return editsOnLine(wordsOf(row), "") !== undefined || openEdit(wordsOf(row), []) !== undefined;
}

/** How many of the rows from `start` belong to the addition above them. */
function lengthOfBody(rows: readonly Row[], start: number): number {
  let end = start;
  for (let row = rows[end]; row && !isEditRow(row) && !stockOf(row.text); row = rows[end]) end++;
  return end - start;
}

/** The edit forms without `/prd`. Whatever is not one stays in `rest`, as Markdown. */
export function readEdits(text: string, draft = ""): { edits: EditForm[]; rest: string } {
  const typed = rowsOf(text);
  if (typed.length > MAX_ROWS) return { edits: [], rest: text };
  const rows = unwrap(typed, (row) => isEditRow(row) || stockOf(row.text) !== undefined);
  const edits: EditForm[] = [];
  const rest: string[] = [];
  let next = 0;
  for (const [index, row] of rows.entries()) {
    if (index < next) continue;
    const closed = editsOnLine(wordsOf(row), draft);
    const open = closed ? undefined : openEdit(wordsOf(row), []);
    if (!open) {
      if (closed) edits.push(...closed);
      else rest.push(row.raw);
      continue;
    }
    next = index + 1 + (open.name === "edit" ? 0 : lengthOfBody(rows, index + 1));
    const below = rows.slice(index + 1, next).map(({ raw }) => raw);
    edits.push(openEdit(wordsOf(row), below) ?? open);
  }
  return { edits, rest: edits.length > 0 ? rest.join("\n").trim() : text.trim() };
}
