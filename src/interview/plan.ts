import { judgeSize } from "../pitch/gate/criteria.js";
import type { GateResult } from "../pitch/gate/gate.js";
import { MIN_STORIES, unresolvedLines } from "../pitch/gate/guards.js";
import { editableDraft, originsOf, pitchOf } from "./draft/draft.js";
import { judgeDraft } from "./draft/gate.js";
import { dropStaleLineage } from "./draft/lineage.js";
import type { Question } from "./question.js";
import { lint } from "./questions/closing/lint.js";
import { publish } from "./questions/closing/publish.js";
import { review } from "./questions/closing/review.js";
import { revise } from "./questions/closing/revise.js";
import { backgroundQuestions } from "./questions/drafting/background.js";
import { edgeQuestions } from "./questions/drafting/edges.js";
import { flagQuestions, scope } from "./questions/drafting/flag.js";
import { inputs } from "./questions/drafting/inputs.js";
import { noGoQuestions } from "./questions/drafting/no-gos.js";
import { holdsOpenValue, openValue } from "./questions/drafting/open-values.js";
import { prefill } from "./questions/drafting/prefill.js";
import { storyRules } from "./questions/drafting/rules.js";
import { storyQuestions } from "./questions/drafting/stories.js";
import { teamQuestions } from "./questions/drafting/team.js";
import { updateChange } from "./questions/drafting/update.js";

import { foldQuestions } from "./questions/fold/fold.js";

import { clarifyQuestions } from "./questions/model/clarify.js";
import { draftedPrefill, modelRouteQuestions } from "./questions/model/drafted.js";

import { contextQuestions } from "./questions/opening/context.js";
import { deprecateReason } from "./questions/opening/deprecate.js";
import { domainQuestions } from "./questions/opening/domain.js";
import { openingQuestions } from "./questions/opening/opening.js";
import { routeQuestions } from "./questions/opening/route.js";
import { ticket } from "./questions/opening/ticket.js";
import { announceSize } from "./questions/split/offer.js";
import { splitQuestions } from "./questions/split/split.js";
import { splitFromQuestions } from "./questions/split/split-from.js";
import { carryOutSplit } from "./questions/split/split-parts.js";
import type { Turn } from "./turn.js";

const TYPICAL_LENGTH = { new: 14, other: 5, part: 2 };

/** Asked once an interview, in this order. */
const INTERVIEW_QUESTIONS: readonly Question[] = [
  ...openingQuestions,
  // Ahead of the route, which a fold that fails its audit asks for again.
  ...foldQuestions,
  ...modelRouteQuestions,
  ...routeQuestions,
  ...domainQuestions,
  deprecateReason,
  ...splitQuestions,
  ...splitFromQuestions,
  ...contextQuestions,
  ticket,
];

/** Asked of each draft, in this order. The gate follows them. */
function draftQuestions(turn: Turn): Question[] {
  return [
    draftedPrefill,
    prefill,
    ...clarifyQuestions,
    ...backgroundQuestions,
    storyRules,
    ...storyQuestions,
    updateChange,
    openValue,
    inputs,
    ...edgeQuestions,
    ...noGoQuestions,
    ...flagQuestions,
    ...teamQuestions(turn.repo.profile),
    lint,
    review,
    revise,
  ];
}

/** Before an agreed split, only what its parts share is asked, so that it is asked once. */
function sharedQuestions(turn: Turn): Question[] {
  const ofEachPart = [storyRules, ...storyQuestions, scope, review, revise];
  return draftQuestions(turn).filter((question) => !ofEachPart.includes(question));
}

/** A part of a split, or a fold, is a new file to the repository's CI, so it needs what has been required since the original. */
function partQuestions(turn: Turn): Question[] {
  return [inputs, ...teamQuestions(turn.repo.profile).filter(({ key }) => key === "section")];
}

/** A model's question may share its id with a standard one. The model's is returned while it is open. */
export function questionById(turn: Turn, id: string): Question | undefined {
  const named = [...INTERVIEW_QUESTIONS, ...draftQuestions(turn), publish].filter((question) => question.id === id);
  return named.find((question) => question === named.at(-1) || question.isOpen(turn));
}

async function firstOpen(turn: Turn, questions: readonly Question[]): Promise<Question | undefined> {
  for (const question of questions) {
    await question.prepare?.(turn);
    if (question.isOpen(turn)) return question;
  }
}

/** The question that mends the first failure. What no question can mend is mended by editing, at `lint`. */
function mendFor(turn: Turn, gate: GateResult): Question {
  const pitch = pitchOf(turn);
  const [tagged] = unresolvedLines(pitch);
  if (tagged && holdsOpenValue(tagged)) return openValue;
  if (tagged) {
    const asked = questionById(turn, originsOf(turn).get(tagged)?.question ?? "");
    return asked?.unresolvedIn ? asked : lint;
  }
  const [failure] = [...gate.blocks, ...gate.verdicts.filter((verdict) => !verdict.passed)];
  // A draft that is over the byte limit with only a few stories should be shortened, not split.
  const isWordy =
    failure?.mend === "split.boundaries" && judgeSize(pitch).passed && pitch.stories.length < 2 * MIN_STORIES;
  return (isWordy ? undefined : questionById(turn, failure?.mend ?? "")) ?? lint;
}

/** The current draft's first open question. */
async function nextOfDraft(turn: Turn): Promise<Question | undefined> {
  const draft = editableDraft(turn);
  if (!draft) return firstOpen(turn, partQuestions(turn));
  dropStaleLineage(turn);
  if (draft.agreedSplit) {
    const shared = await firstOpen(turn, sharedQuestions(turn));
    if (shared) return shared;
    await carryOutSplit(turn, draft.agreedSplit);
  }
  const question = await firstOpen(turn, [...splitQuestions, ...draftQuestions(turn)]);
  if (question?.topic !== "split") announceSize(turn);
  return question;
}

/** The first question still open. `publish` comes only when every draft has passed every stage and the gate. */
export async function nextQuestion(turn: Turn): Promise<{ question: Question; refusal?: GateResult }> {
  const opening = await firstOpen(turn, INTERVIEW_QUESTIONS);
  if (opening) return { question: opening };
  const selected = turn.state.currentDraft;
  for (const index of turn.state.drafts.keys()) {
    turn.state.currentDraft = index;
    const question = await nextOfDraft(turn);
    if (question) return { question };
    if (!editableDraft(turn)) continue;
    const gate = judgeDraft(turn);
    if (gate.passed) continue;
    return { question: mendFor(turn, gate), refusal: gate };
  }
  turn.state.currentDraft = selected;
  return { question: publish };
}

/** How many questions the whole interview will probably take. */
export function expectedLength(turn: Turn, asked: Question): number {
  const { answerCount, settled, routeOptions } = turn.state;
  if (!settled.includes("route") && !asked.key?.startsWith("drafted")) {
    return answerCount + TYPICAL_LENGTH[(routeOptions[0] ?? "new").startsWith("new") ? "new" : "other"];
  }
  const questions = [...INTERVIEW_QUESTIONS, ...(editableDraft(turn) ? draftQuestions(turn) : []), publish];
  const ahead = questions.filter(
    (question) =>
      ![asked.id, ...(asked.settles ?? [])].includes(question.id) && (question.isAhead ?? question.isOpen)(turn),
  );
  const times = (question: Question): number => question.count?.(turn) ?? 1;
  const remaining =
    times(asked) +
    [...new Map(ahead.map((each) => [each.id, times(each)])).values()].reduce((sum, count) => sum + count, 0);
  const laterParts = turn.state.drafts
    .slice(turn.state.currentDraft + 1)
    .filter(({ reviewRound, isCarried }) => !isCarried && reviewRound === 0);
  const planned =
    editableDraft(turn)?.agreedSplit?.groups.length ?? (editableDraft(turn) && asked.topic === "split" ? 2 : 1);
  return answerCount + remaining + TYPICAL_LENGTH.part * (laterParts.length + planned - 1);
}
