import { SPLIT_REQUESTED, type State } from "./state.js";
import type { Turn } from "./turn.js";
import { type Outcome, TAKEN } from "./turn.js";

// The only file that changes an interview's phase.

/** A question is to be asked next. */
export function keepAsking(state: State): void {
  state.phase = "open";
}

/** The draft or the repository changed, so the question on screen no longer holds. */
export function askAfresh(state: State): void {
  state.phase = "open";
  state.asking = undefined;
}

export function startApproved(state: State, date: string): void {
  state.phase = "publishing";
  state.approvedOn = date;
}

/** Every question is settled, and an approval stands. */
export function startPublishing(state: State): void {
  state.phase = "publishing";
  state.asking = undefined;
}

export function finish(state: State): void {
  state.phase = "done";
}

export function stop({ state, speaker }: Turn, reason: State["stopReason"]): Outcome {
  state.phase = "stopped";
  Object.assign(state, { stopReason: reason, stoppedBy: speaker.login, asking: undefined, pending: undefined });
  return TAKEN;
}

export function resume(state: State): void {
  state.phase = "open";
  state.stopReason = undefined;
}

/** The pull request was closed, and its draft is taken up again. */
export function resumeWithoutPull(state: State): void {
  state.phase = "open";
  state.closedPulls.push(state.pull?.number ?? 0);
  state.pull = undefined;
}

/** Discards an unfinished revision. The next command reloads the texts from the branch. */
export function dropRevision(state: State): void {
  const drafts = state.drafts.slice(0, state.pull?.paths.length).map((draft) => ({
    ...draft,
    agreedSplit: undefined,
    settled: draft.settled.filter((id) => id !== SPLIT_REQUESTED),
    review: draft.review.filter(({ decision, needsWording }) => decision && !needsWording),
  }));
  state.phase = "done";
  Object.assign(state, { asking: undefined, pending: undefined, splitPlan: undefined, drafts, currentDraft: 0 });
}
