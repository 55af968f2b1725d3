import { pattern } from "../../language/lexicon.js";
import { narrow, trimEndOf } from "../../language/punctuation.js";
import { sentencesOf } from "../../language/sentences.js";
import { escapeMarkdown } from "../../text/escape.js";
import { type Listening, type Reading, reading } from "../acts.js";
import { type Row, rowsOf, sourceOf } from "../clean/rows.js";
import { isEditRow } from "../commands/edits.js";
import { isDocument } from "../documents/outline/outline.js";
import { stepAtHead } from "../documents/steps.js";
import { isFormalContent } from "../sentences/sift.js";
import { type Clause, clausesIn } from "./clauses/clauses.js";
import { inContext } from "./clauses/context.js";
import { passagesOf } from "./clauses/forms.js";
import { type FormReader, InstructionReader } from "./reader.js";

// Takes what a reply says about the draft out of it, so that only the answer is left to be read as one.

export interface Instructed extends Reading {
  /** The reply without its instructions, and without the talk about them. */
  readonly rest: string;
  readonly clauses: readonly Clause[];
  /** Those of that rest. */
  readonly left: readonly Clause[];
}

/** A longer reply is a pasted document. */
const MAX_CHARACTERS = 4000;

function isStep(row: Row | undefined): boolean {
  const { text = "" } = row ?? {};
  return stepAtHead(text) !== undefined && pattern("^<stepWord>").test(text) && sentencesOf(text).length === 1;
}

/** Steps, their title, tables, code and the exact forms have readers of their own. */
function isProse(row: Row, at: number, rows: readonly Row[], listening: Listening): boolean {
  const isFormal =
    rows.filter(isStep).length > 1 && (isStep(row) || (isStep(rows[at + 1]) && sentencesOf(row.text).length === 1));
  const isExact =
    (pattern("^(?:<titleLabel>|<slugLabel>) ?[:=]").test(narrow(row.text)) && sentencesOf(row.text).length === 1) ||
    (isStep(row) && rows.length > 1 && /^Given /.test(row.text)) ||
    (isEditRow(row) && passagesOf(row.text).length === 1 && sentencesOf(row.text).length === 1 && !/, /.test(row.text));
  return (
    (row.kind === "text" || row.kind === "item") &&
    !row.isCode &&
    !isFormal &&
    !isExact &&
    !isFormalContent(row, listening)
  );
}

/** What stood on both sides of an instruction is two sentences. */
function withOnly(row: Row, left: readonly Clause[], all: readonly Clause[]): Row {
  if (left.length === all.length) return row;
  const ended = (text: string): string => (/[.!?]["”]?$/.test(text) ? text : `${trimEndOf(text, ",;:—–-")}.`);
  const text = left
    .map((clause, at) => (left[at + 1] === all[all.indexOf(clause) + 1] ? clause.text : ended(clause.text)))
    .join(" ");
  const bullet = row.kind === "item" ? `${" ".repeat(row.indent)}${row.number ? `${row.number}.` : "-"} ` : "";
  return { ...row, raw: text && bullet + escapeMarkdown(text) };
}

export function takeInstructions(reply: string, listening: Listening, readForm?: FormReader): Instructed {
  const { draft, expects } = listening;
  if (
    !(draft || listening.recommended.length > 0) ||
    expects === "route" ||
    expects === "sources" ||
    expects === "value" ||
    reply.length > MAX_CHARACTERS ||
    isDocument(reply)
  )
    return { ...reading(), rest: reply, clauses: [], left: [] };
  const rows = rowsOf(reply);
  // What follows "add story:" is the story.
  const end = rows.findIndex((row) => isEditRow(row) && /:$/.test(row.text));
  const alone = rows.flatMap((row, at) =>
    isProse(row, at, rows, listening) && (end < 0 || at < end) ? clausesIn(row, expects) : [],
  );
  const scope = { lines: draft?.lines ?? [], recent: listening.recent };
  const clauses = inContext(alone, scope, listening);
  const { taken, ...read } = new InstructionReader(clauses, scope, listening, draft && readForm).read();
  const rest = rows.map((row) => {
    const all = clauses.filter((clause) => clause.row === row);
    return withOnly(
      row,
      all.filter((clause) => !taken.has(clause)),
      all,
    );
  });
  return {
    ...read,
    clauses,
    left: clauses.filter((clause) => !taken.has(clause)),
    rest: taken.size === 0 ? reply : sourceOf(rest).trim(),
  };
}
