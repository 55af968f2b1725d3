import type { Label } from "../../language/clauses/labels.js";
import { cue } from "../../language/lexicon.js";
import { escapeMarkdown } from "../../text/escape.js";
import type { Edit, Listening } from "../acts.js";
import { rowsOf } from "../clean/rows.js";
import { clauseOf, instructionOdds, labelOf, oddsOf, relabelled } from "./clauses/clauses.js";
import { slotsOf } from "./clauses/slots.js";
import { isValue } from "./edits/figures.js";
import { resolve } from "./edits/resolve.js";
import type { Resolved } from "./instruction.js";
import { type Remark, rejects, type Scope, type Target } from "./lines/targets.js";
import { topicOf } from "./topic.js";

// One instruction outside a reply: in an issue, or as a remark on a line that is on screen.

/** From these odds on, a remark on a line asks for a change in it. */
const AMENDING = 0.3;

/** A text as one instruction of the given kind, about these lines. The first of `recent` is what "it" stands for. */
export function resolveAs(label: Label, remark: Remark, scope: Scope, listening: Listening): Resolved | undefined {
  const [row] = rowsOf(escapeMarkdown(remark.text));
  if (!row) return undefined;
  const clause = { ...relabelled(clauseOf(remark.text, row, "edits"), label), before: remark.before ?? "" };
  const topic = topicOf(scope.lines.filter((line) => line.label === scope.recent[0]));
  return resolve({ clause, slots: slotsOf(clause), scope, topic, listening: { ...listening, expects: "edits" } });
}

/** What a remark on one line changes in it, short of rewording it: "but make it 10 minutes". */
export function amendmentOf(text: string, line: Target, listening: Listening): Edit[] {
  const odds = oddsOf(text, "edits");
  const label = labelOf(odds) === "keyword" ? "keyword" : "swap";
  const isAsked = instructionOdds({ odds }) > AMENDING || cue("change").test(text) || rejects(text) || isValue(text);
  const found = isAsked ? resolveAs(label, { text }, { lines: [line], recent: [line.label] }, listening) : undefined;
  return (found?.options[0] ?? []).filter((edit) => edit.do === "replace" || label === "keyword");
}
