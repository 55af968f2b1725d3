import { cue } from "../language/lexicon.js";
import { type Act, type Edit, isEdit, type Reading, reading } from "../reading/acts.js";
import { asBackground, partTaken, readConfirmation } from "../reading/confirmation.js";
import { readReply } from "../reading/reader.js";
import { openingOf, stockOf } from "../reading/sentences/stock.js";
import { saidAfterUndo } from "../reading/undoing.js";
import { clip } from "../text/escape.js";
import { applyEdits } from "./apply/apply.js";
import { clearUnresolved, markUnresolved, unresolvedBy } from "./apply/unresolved.js";
import { preview } from "./confirm.js";
import { recordCitation } from "./draft/citation.js";
import { editableDraft, pitchOf } from "./draft/draft.js";
import { listeningFor } from "./listening.js";
import { followMarks, markAccepted } from "./model/follow.js";
import { readByModel } from "./model/reading.js";
import { besideOffer } from "./offer.js";
import { questionById } from "./plan.js";
import type { Handlers, Question } from "./question.js";
import { countAsAlternate, followAlternate } from "./questions/drafting/stories.js";
import { readRestoring } from "./restore.js";
import { shortened, showUnused } from "./show/unused.js";
import { askAfresh, keepAsking, stop } from "./transitions.js";
import { type Outcome, problem, refuse, report, STILL_OPEN, settle, type Turn, tell, warn } from "./turn.js";
import { goBack } from "./undo.js";

// Carries out what a reply was read to do.

const MAX_QUOTED = 5;

function handle(turn: Turn, handlers: Handlers, act: Act): Outcome | Promise<Outcome> | undefined {
  const handler = handlers[act.do as keyof Handlers] as
    | ((turn: Turn, act: Act) => Outcome | Promise<Outcome>)
    | undefined;
  return handler?.(turn, act);
}

/** What an act means where the question gives it no meaning of its own. */
function usualHandlers(question: Question | undefined): Handlers {
  const needed = (turn: Turn): Outcome =>
    refuse(turn, question?.unresolvedIn ? "problem.needed_or_later" : question ? "problem.needed" : "problem.no_edit");
  const decline = (turn: Turn): Outcome | Promise<Outcome> =>
    question?.on?.decline?.(turn, { do: "decline" }) ?? needed(turn);
  const tellAndWait = (turn: Turn, key: string): Outcome => {
    tell(turn, key);
    return STILL_OPEN;
  };
  return {
    accept: (turn) => (question ? refuse(turn, "problem.example_only") : tellAndWait(turn, "remark.noted")),
    decline,
    done: decline,
    keep: (turn) =>
      countAsAlternate(turn) ?? question?.on?.decline?.(turn, { do: "decline" }) ?? tellAndWait(turn, "note.talk"),
    cancel: (turn) => (turn.state.pull ? tellAndWait(turn, "note.close_the_pull") : stop(turn, "cancelled")),
    // No gate follows a part of a split, so nothing in it can be left for later.
    defer: (turn) =>
      question?.unresolvedIn && editableDraft(turn)
        ? markUnresolved(turn, question, question.unresolvedIn)
        : refuse(turn, "problem.needed"),
    explain: (turn) => tellAndWait(turn, `topic.${question?.topic ?? "update"}.explain`),
    status(turn) {
      turn.unfolded.add("draft");
      return STILL_OPEN;
    },
    cite: (turn, act) => recordCitation(turn, act),
    misread: (turn, { why }) => refuse(turn, why.key, why.params),
  };
}

/** Sure edits are made at once, unless they would move the labels that the unsure ones name. */
function divide(turn: Turn, acts: readonly Act[]): { sure: Edit[]; options: Edit[][] } {
  const sure = acts.filter(isEdit);
  const proposals = acts
    .flatMap((act) => (act.do === "propose" ? [act.options] : []))
    .sort((a, b) => b.length - a.length);
  const [widest = [], ...others] = proposals;
  const isBundled = widest.length > 0 && sure.some((edit) => edit.do === "remove" || edit.do === "move");
  const options = widest.map((edits) => [
    ...(isBundled ? sure : []),
    ...edits,
    ...others.flatMap(([first = []]) => first),
  ]);
  const shown = options.filter((edits) => preview(turn, edits) !== "");
  // What would change nothing is not asked about. Applying it says why.
  return shown.length > 0
    ? { sure: isBundled ? [] : sure, options: shown }
    : { sure: [...sure, ...(widest[0] ?? [])], options: [] };
}

function quoteBack(turn: Turn, unplaced: readonly string[]): void {
  if (unplaced.length === 0) return;
  turn.state.unused = unplaced.slice(0, MAX_QUOTED).map((text) => clip(text, 300));
  if (unplaced.length > MAX_QUOTED) turn.notes.push(showUnused(turn, shortened(turn, unplaced)));
  else if (turn.state.asking?.id === "split.boundaries") warn(turn, problem(turn, "split.unread"));
  else warn(turn, problem(turn, "note.unread", { text: clip(unplaced.join(" / "), 600) }));
}

/** True when the reply did all that it was read to do. */
export async function carryOut(turn: Turn, read: Reading, question?: Question): Promise<boolean> {
  const { state } = turn;
  const draft = editableDraft(turn);
  const before = draft && pitchOf(turn);
  const wentWell = await carryOutActs(turn, read, question);
  if (!before || turn.state !== state || !editableDraft(turn)) return wentWell;
  if (state.model) followMarks(turn, before);
  if (editableDraft(turn) === draft) followAlternate(turn, before);
  return wentWell;
}

async function carryOutActs(turn: Turn, { acts, unplaced }: Reading, question?: Question): Promise<boolean> {
  const { state } = turn;
  if (acts.some((act) => act.do === "undo")) {
    await goBack(turn);
    return false;
  }
  const stale = question ? unresolvedBy(turn, question.id) : [];
  const [before, noteCount] = [JSON.stringify([state.drafts, state.allowedTerms]), turn.notes.length];
  const { sure, options: unsure } = divide(turn, acts);
  const areAllMade = applyEdits(turn, sure);
  // The sure edits may have done what an unsure one would.
  const options = sure.length > 0 ? unsure.filter((edits) => preview(turn, edits) !== "") : unsure;
  const hasChanged = JSON.stringify([state.drafts, state.allowedTerms]) !== before;
  let isAnswered = areAllMade && sure.length > 0 && (question?.isAnsweredBy?.(turn, sure, hasChanged) ?? false);
  if (hasChanged) askAfresh(state);
  // An approval is for the draft as it was shown, or as it was named in the same reply.
  const isUnshown =
    !areAllMade || options.length > 0 || sure.some((edit) => edit.do !== "name" && edit.do !== "select");
  const others = acts.filter(
    (act) =>
      !isEdit(act) && act.do !== "propose" && !(act.do === "accept" && question?.expects === "approval" && isUnshown),
  );
  let wentWell = areAllMade;
  for (const act of areAllMade ? others : others.filter((each) => each.do !== "done" && each.do !== "decline")) {
    const outcome =
      (await handle(turn, question?.on ?? {}, act)) ??
      (await handle(turn, usualHandlers(question), act)) ??
      refuse(turn, "problem.no_edit");
    wentWell = report(turn, outcome) && wentWell;
    isAnswered ||= outcome.isTaken;
  }
  state.unused = undefined;
  quoteBack(turn, unplaced);
  if (options.length > 0) {
    state.pending = { question: question?.id, options, isBesideEdits: hasChanged };
    keepAsking(state);
  } else if (!hasChanged && !isAnswered && turn.notes.length === noteCount && turn.unfolded.size === 0) {
    tell(turn, sure.length > 0 ? "note.no_change" : "note.talk");
  }
  if (!isAnswered || !question) return wentWell;
  // Keep the unresolved tag if the new answer is also "don't know".
  const isStillOpen = acts.some((act) => act.do === "defer") || (sure.length > 0 && !hasChanged);
  if (state.phase === "open" && !isStillOpen) clearUnresolved(turn, question.id, stale);
  state.answerCount++;
  state.asking = undefined;
  return wentWell;
}

/** Reads one reply to whatever is on screen, and carries it out. */
export async function answer(
  turn: Turn,
  text: string,
  { asking, pending }: Pick<Turn["state"], "asking" | "pending">,
  quote = "",
): Promise<void> {
  const question = asking && questionById(turn, asking.id);
  turn.state.pending = undefined;
  // The comment also showed applied edits and offered "undo", so "undo" refers to those.
  if (pending?.isBesideEdits && (stockOf(text) ?? openingOf(text)?.stock) === "undo") return goBack(turn);
  const afterUndo = pending ? undefined : saidAfterUndo(text);
  if (afterUndo) {
    const { state } = turn;
    await goBack(turn);
    return turn.state === state ? undefined : answer(turn, afterUndo, { asking: turn.state.asking }, quote);
  }
  const restoring = pending ? undefined : await readRestoring(turn, text);
  if (restoring) {
    turn.origin = { how: "written", question: "" };
    await carryOut(turn, restoring.read);
    return restoring.rest ? answerQuestion(turn, restoring.rest, question, asking, quote) : undefined;
  }
  const background = pending && asBackground(text, pending.options[0] ?? []);
  if (background) {
    turn.origin = { how: "written", question: pending.question ?? "" };
    await carryOut(turn, reading([background]), question);
    return;
  }
  const [proposed = [], other] = pending?.options ?? [];
  const part = other ? undefined : partTaken(text, proposed, (edit) => preview(turn, [edit]));
  const { choice, rest } = part
    ? { choice: 0, rest: part.rest }
    : pending
      ? readConfirmation(text, pending.options.length)
      : { choice: undefined, rest: text };
  if (pending && choice !== undefined && choice !== "wait") {
    turn.origin = { how: "written", question: pending.question ?? "" };
    const [{ state }, listening] = [turn, listeningFor(turn, question, asking?.recommendation)];
    await carryOut(
      turn,
      reading(
        choice === "all"
          ? pending.options.flat()
          : pending.options[choice]?.filter((_, at) => part?.numbers.includes(at + 1) ?? true),
      ),
      questionById(turn, pending.question ?? ""),
    );
    // The proposal may be a model's recommendation, amended.
    if (turn.state === state) markAccepted(turn, text, listening, asking?.recommendation);
  } else if (pending && choice === "wait") turn.state.pending = pending;
  else if (pending && rest !== text) tell(turn, "note.proposal_dropped");
  if (!rest) return;
  const isPassedOver = choice === undefined && rest === text;
  // A new answer takes the place of a proposal that was read from the last one.
  const mayStand = pending?.question === undefined && openingOf(text)?.stock !== "decline";
  await besideOffer(turn, isPassedOver ? pending : undefined, mayStand, () =>
    answerQuestion(turn, rest, question, asking, quote),
  );
}

async function answerQuestion(
  turn: Turn,
  text: string,
  question: Question | undefined,
  asking: Turn["state"]["asking"],
  quote: string,
): Promise<void> {
  const { state } = turn;
  turn.origin = { how: "written", question: question?.id ?? "" };
  const listening = listeningFor(turn, question, asking?.recommendation);
  const quoted = listening.draft?.lines.filter(
    (line) => line.kind !== "title" && line.text && quote.includes(line.text),
  );
  const heard = { ...listening, quoted: quoted?.length === 1 ? quoted[0]?.text : undefined };
  const asked = { question, recommendation: asking?.recommendation };
  const read = (await readByModel(turn, text, heard, asked)) ?? readReply(text, heard);
  if (read === "handled") return;
  await carryOut(turn, read, question);
  // "Yes, and there is nothing to read" answers the next question too.
  if (question?.expects === "route" && turn.state.route && cue("nothingToRead").test(text))
    settle(turn.state, "context");
  if (turn.state === state) markAccepted(turn, text, heard, asked.recommendation);
}
