import { LABEL } from "../../language/labels.js";
import { pattern } from "../../language/lexicon.js";
import type { Listening } from "../acts.js";
import { stockOf } from "../sentences/stock.js";
import type { Clause } from "./clauses/clauses.js";
import { resolve } from "./edits/resolve.js";
import type { Instruction, Resolved } from "./instruction.js";
import { fitsOf, kindIn, tellingWords } from "./lines/find.js";
import type { Scope } from "./lines/targets.js";
import { speaksOfDraft } from "./talk.js";
import { asksForEdit } from "./verdict.js";

/** With this score, a line of the draft is what a clause describes, though it follows a pick. */
const CLEAR_FIT = 1.5;

/** The recommendation is corrected as the draft is, under the labels `#1`, `#2` and so on. A bare yes or no has no lines. */
export function offeredScope({ recommended }: Listening): Scope {
  const lines = recommended.flatMap((text, index) =>
    text.includes(" ") ? { label: `#${index + 1}`, kind: "other" as const, text } : [],
  );
  return { lines, recent: lines.map(({ label }) => label) };
}

/** "Ok, but make it 10 minutes" amends the recommendation. What follows a pick is read with the pick. */
export function aimOfClause(
  { clause, slots, topic, scope, listening }: Instruction,
  before: Clause | undefined,
): "draft" | "offer" | "pick" {
  const { recommended, options, expects } = listening;
  const shown = [...recommended, ...options].filter((line) => line.includes(" "));
  if (
    shown.length === 0 ||
    listening.quoted ||
    expects === "decisions" ||
    expects === "route" ||
    ["add", "name", "flag"].includes(clause.label)
  )
    return "draft";
  const own = tellingWords([...slots.line, ...slots.old, slots.rest].join(" "));
  const words = own.length > 0 ? own : tellingWords(topic?.text ?? "");
  const scores = fitsOf(words, [...scope.lines.map(({ text }) => text), ...shown]).map(({ score }) => score);
  const [inDraft = 0, onOffer = 0] = [scores.slice(0, -shown.length), scores.slice(-shown.length)].map((each) =>
    Math.max(0, ...each),
  );
  if (kindIn(slots.line.join(" ")) !== undefined || pattern(LABEL).test(clause.text)) return "draft";
  const isPicked = before?.label === "pick";
  if (isPicked && /\d/.test(before.text) && (clause.isContinued || !speaksOfDraft(clause.text)) && inDraft < CLEAR_FIT)
    return "pick";
  const isAgreed =
    isPicked || (before?.label === "stance" && stockOf(before.text) !== "decline") || expects === "points";
  const isOnScreen = onOffer > inDraft ? isAgreed || inDraft === 0 : onOffer === inDraft && isAgreed;
  if (!isOnScreen) return "draft";
  return isPicked || (options.length > recommended.length && clause.label === "remove") ? "pick" : "offer";
}

/** Tries the draft and the recommendation, the likelier first. In an update, what is offered is itself a change of the draft. */
export function resolveOnScreen(said: Instruction, isAmendment: boolean): readonly [Instruction, Resolved?] {
  const { clause, listening, topic } = said;
  const ofOffer = { ...said, scope: offeredScope(listening), topic: topic?.lines ? undefined : topic };
  const mayAmend = isAmendment || (clause.label === "swap" && asksForEdit(clause.text));
  const tries = isAmendment && listening.expects !== "changes" ? [ofOffer, said] : mayAmend ? [said, ofOffer] : [said];
  const readings = tries.map((each) => [each, resolve(each)] as const);
  return readings.find(([, found]) => found?.isProven && found.isSure) ?? readings.find(([, found]) => found) ?? [said];
}
