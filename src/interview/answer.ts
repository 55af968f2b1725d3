import { isUnresolved } from "../pitch/gate/guards.js";
import { readEdits } from "../reading/commands/edits.js";
import { readLabelled } from "../reading/documents/issue.js";
import { amend } from "../reading/sentences/amend.js";
import { readPicks } from "../reading/sentences/picks.js";
import { readStance } from "../reading/sentences/stance.js";
import { escapeMarkdown } from "../text/escape.js";
import { absorb, holdsAnswers } from "./apply/absorb.js";
import { applyEdits } from "./apply/edits.js";
import { clearUnresolved, markUnresolved, unresolvedBy } from "./apply/unresolved.js";
import { editableDraft } from "./draft/draft.js";
import type { Question, Reading, ShortReply } from "./question.js";
import type { Recommendation } from "./state.js";
import { stop } from "./transitions.js";
import { problem, type Turn, tell, warn } from "./turn.js";

/** The reply was dealt with, and the question still stands as it was asked. */
const STILL_OPEN = Symbol("still open");

/** The reply held only labelled answers, which may or may not include this question's. */
const ANSWERED_OTHERS = Symbol("answered others");

type Outcome = Reading | typeof STILL_OPEN | typeof ANSWERED_OTHERS;

function shortReplyOf(question: Question, text: string): ShortReply | undefined {
  const { kind } = readStance(text);
  const isShort = kind !== "text" && kind !== "question" && kind !== "amend" && kind !== "evasive";
  return isShort && question.on?.[kind] ? kind : undefined;
}

async function accept(turn: Turn, question: Question, { lines }: Recommendation): Promise<Outcome> {
  if (!lines) return problem(turn, "problem.example_only");
  turn.origin.how = "accepted";
  const reply = lines.map(escapeMarkdown).join("\n");
  const short = shortReplyOf(question, reply);
  return short ? question.on?.[short]?.(turn) : question.read(turn, reply);
}

/** "ok, but …" is never a plain ok: the changed wording is shown, to be accepted in its turn. */
function amendRecommendation(turn: Turn, recommendation: Recommendation, change: string): boolean {
  const text = recommendation.lines?.join("\n") ?? "";
  const [edit] = readEdits(change).edits;
  const amended =
    edit?.name === "replace" && text.includes(edit.old)
      ? text.replaceAll(edit.old, () => edit.replacement)
      : amend(text, change);
  if (amended === undefined) return false;
  Object.assign(recommendation, { lines: amended.split("\n"), shown: undefined });
  tell(turn, "note.amended");
  return true;
}

async function readAmendment(turn: Turn, question: Question, offer: Recommendation, change: string): Promise<Outcome> {
  const meant = question.amended?.(turn, change);
  if (meant) return question.read(turn, meant);
  const isWording = !offer.shown || question.amended !== undefined;
  if (isWording && amendRecommendation(turn, offer, change)) return STILL_OPEN;
  // Where the reply is a choice, the change is the answer: "ok, but slug: saved-cards".
  const failure = isWording || (await question.read(turn, change));
  return failure ? problem(turn, "problem.amend", { change }) : undefined;
}

async function readText(turn: Turn, question: Question, offer: Recommendation, text: string): Promise<Outcome> {
  if (!question.takesLabelled) return question.read(turn, text);
  const { edits, rest: besideEdits } = readEdits(text);
  // Prose such as "Replace the form with one tap" is an answer; quotes or a label make it an edit.
  const isEdit = edits.length > 0 && !besideEdits && edits.every((edit) => "label" in edit && edit.label !== undefined);
  if (isEdit || (edits[0]?.name === "replace" && !besideEdits && /["“”]/.test(text))) {
    if (isEdit || offer.shown || !amendRecommendation(turn, offer, text)) applyEdits(turn, edits);
    return STILL_OPEN;
  }
  const { understood, rest } = readLabelled(text, turn.repo.profile.keywords);
  if (!holdsAnswers(understood) || !editableDraft(turn)) return question.read(turn, text);
  const outcome = rest.trim() ? await question.read(turn, rest) : ANSWERED_OTHERS;
  absorb(turn, understood);
  return outcome;
}

/** Empty when the reply is a pick that names nothing on offer. */
function pickedFrom({ lines = [] }: Recommendation, text: string): string[] | undefined {
  const numbers = lines.map((_, index) => index + 1);
  const picks = readPicks(text, numbers, lines.length);
  return (
    picks &&
    (picks.every((number) => numbers.includes(number)) ? lines.filter((_, index) => picks.includes(index + 1)) : [])
  );
}

async function interpret(turn: Turn, question: Question, offer: Recommendation, text: string): Promise<Outcome> {
  // No gate follows a part of a split, so nothing in it can be left for later.
  if (question.unresolvedIn && !editableDraft(turn) && isUnsure(turn, text)) return problem(turn, "problem.needed");
  const short = shortReplyOf(question, text);
  if (short) return question.on?.[short]?.(turn);
  const stance = readStance(text);
  const picked = question.offersList && pickedFrom(offer, stance.kind === "amend" ? stance.change : text);
  if (picked)
    return picked.length > 0 ? accept(turn, question, { lines: picked }) : problem(turn, "problem.no_such_item");
  if (stance.kind === "evasive") return problem(turn, "problem.no_answer");
  if (stance.kind === "amend") return readAmendment(turn, question, offer, stance.change);
  if (stance.kind === "text") return readText(turn, question, offer, text);
  if (stance.kind === "ok" || stance.kind === "yes") {
    return question.on?.ok ? question.on.ok(turn) : accept(turn, question, offer);
  }
  if (stance.kind === "question") {
    tell(turn, `topic.${question.topic}.explain`);
    return STILL_OPEN;
  }
  if (stance.kind === "cancel") return stop(turn, "cancelled");
  if (stance.kind === "unknown" && question.unresolvedIn) return markUnresolved(turn, question, question.unresolvedIn);
  if (stance.kind === "done" && question.on?.no) return question.on.no(turn);
  return problem(turn, question.unresolvedIn ? "problem.needed_or_later" : "problem.needed");
}

function isUnsure(turn: Turn, text: string): boolean {
  return readStance(text).kind === "unknown" || isUnresolved(text, turn.repo.profile);
}

/** Reads one reply to the question that was asked, and says what became of it. */
export async function answer(turn: Turn, question: Question, offer: Recommendation, text: string): Promise<void> {
  turn.origin = { how: "written", question: question.id };
  const stale = unresolvedBy(turn, question.id);
  const outcome = await interpret(turn, question, offer, text);
  if (outcome === STILL_OPEN) return;
  if (outcome && outcome !== ANSWERED_OTHERS) return warn(turn, outcome);
  // An answer that is no surer than the last leaves its tag standing.
  const isRepeated = unresolvedBy(turn, question.id).length === stale.length && isUnsure(turn, text);
  if (!outcome && !isRepeated && turn.state.phase === "open") clearUnresolved(turn, question.id, stale);
  turn.state.answerCount++;
  turn.state.asking = undefined;
}
