import { confirmPrompt } from "./confirm.js";
import { editableDraft, pitchOf } from "./draft/draft.js";
import { showGate } from "./draft/gate.js";
import { showAssumedLabels } from "./model/show.js";
import { expectedLength, nextQuestion } from "./plan.js";
import type { Prompt } from "./question.js";
import { showQuestion } from "./show/question.js";
import { keepAsking, startPublishing } from "./transitions.js";
import { type Turn, translate } from "./turn.js";

/** Moves on to the next question. There is none once the interview has ended or is ready to be published. */
export async function advance(turn: Turn): Promise<Prompt | undefined> {
  const { state } = turn;
  const assumed = turn.unfolded.has("draft") && editableDraft(turn) && showAssumedLabels(turn, pitchOf(turn).lines);
  if (assumed) turn.notes.push(assumed);
  if (state.phase === "done" || state.phase === "stopped") return undefined;
  if (!state.pending) return nextPrompt(turn);
  // The labels of what is proposed are those of the draft that it was read against.
  const { currentDraft } = state;
  const waiting = state.pull && !state.asking ? undefined : await nextPrompt(turn);
  state.currentDraft = currentDraft;
  keepAsking(state);
  return confirmPrompt(turn, state.pending.options, waiting);
}

async function nextPrompt(turn: Turn): Promise<Prompt | undefined> {
  const { state } = turn;
  const { question, refusal } = await nextQuestion(turn);
  // A revision of an open pull request needs no second approval.
  if (question.id === "publish" && (state.phase === "publishing" || state.pull)) {
    startPublishing(state);
    return undefined;
  }
  keepAsking(state);
  if (state.asking?.id !== question.id) {
    state.asking = { id: question.id, recommendation: await question.recommend(turn) };
  }
  const progress = translate(turn, "prompt.progress", {
    topic: turn.world.strings.text(`topic.${question.topic}.name`),
    number: state.answerCount + 1,
    total: expectedLength(turn, question),
  });
  const isOfPart = state.drafts.length > 1 && !["split", "publish"].includes(question.topic);
  return {
    id: question.id,
    progress: isOfPart
      ? `${progress} · ${translate(turn, "prompt.part", { part: (state.drafts[state.currentDraft]?.basedOn ?? state.currentDraft) + 1 })}`
      : progress,
    refusal: refusal && showGate(turn, refusal),
    ...showQuestion(turn, question, state.asking.recommendation),
  };
}
