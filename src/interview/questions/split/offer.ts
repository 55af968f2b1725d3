import { judgeSize } from "../../../pitch/gate/criteria.js";
import { MIN_STORIES } from "../../../pitch/gate/guards.js";
import { sizeOf } from "../../../pitch/gate/tiers.js";
import { draftOf, editableDraft, isSettled, pitchOf } from "../../draft/draft.js";
import { SPLIT_REQUESTED } from "../../state.js";
import { askAfresh } from "../../transitions.js";
import {
  type Outcome,
  problem,
  refuse,
  reopen,
  saved,
  settle,
  startsFromScratch,
  TAKEN,
  type Turn,
  translate,
  warn,
} from "../../turn.js";
import { prefill } from "../drafting/prefill.js";

// When a draft is offered a split: it is too large, one flag cannot switch it, or someone asks.

const DECLINED = "split.boundaries";
const SIZE_TOLD = "split.size-told";

function isTooLarge(turn: Turn): boolean {
  return !judgeSize(pitchOf(turn)).passed;
}

function canBeSplit(turn: Turn): boolean {
  return pitchOf(turn).stories.length >= (isTooLarge(turn) ? 1 : MIN_STORIES);
}

/** An update is sized only at the gate, since its next edit may shrink it. */
export function isSplitOffered(turn: Turn): boolean {
  const draft = editableDraft(turn);
  if (!draft || draft.agreedSplit || !canBeSplit(turn)) return false;
  if (isSettled(turn, SPLIT_REQUESTED)) return true;
  if (isSettled(turn, DECLINED) || prefill.isOpen(turn)) return false;
  return draft.singleFlag === false || (startsFromScratch(turn) && isTooLarge(turn));
}

function sizeParams(turn: Turn): Record<string, number> {
  const { stories = 0, rules = 0 } = turn.repo.profile.tiers?.limits.L3 ?? {};
  return { ...sizeOf(pitchOf(turn)), maxStories: stories, maxRules: rules };
}

export function showReason(turn: Turn): string {
  if (isTooLarge(turn)) return translate(turn, "split.too_large", sizeParams(turn));
  return translate(turn, "split.one_switch_each");
}

/** Says once that a draft is too large, where another question has to come before the split. */
export function announceSize(turn: Turn): void {
  const draft = editableDraft(turn);
  if (!draft || draft.agreedSplit || !startsFromScratch(turn) || !isTooLarge(turn)) return;
  if (isSettled(turn, SIZE_TOLD) || isSettled(turn, DECLINED)) return;
  settle(draft, SIZE_TOLD);
  warn(turn, problem(turn, "split.too_large_ahead", sizeParams(turn)));
}

/** `/prd split`. */
export function requestSplit(turn: Turn): Outcome {
  const draft = editableDraft(turn);
  if (!draft) return refuse(turn, turn.state.drafts.length > 0 ? "edit.carried" : "split.no_draft");
  if (!canBeSplit(turn)) return refuse(turn, "split.needs_stories");
  draft.agreedSplit = undefined;
  turn.state.splitPlan = undefined;
  turn.state.pending = undefined;
  settle(draft, SPLIT_REQUESTED);
  askAfresh(turn.state);
  return TAKEN;
}

/** Whatever called for a split has had its answer. */
export function closeOffer(turn: Turn): void {
  reopen(draftOf(turn), SPLIT_REQUESTED, DECLINED);
}

/** A draft that is too large may be shortened instead, until the gate refuses it. */
export function declineSplit(turn: Turn): Outcome {
  if (!isSplitOffered(turn)) return refuse(turn, "split.unavoidable");
  closeOffer(turn);
  settle(draftOf(turn), DECLINED);
  return saved(turn, isTooLarge(turn) ? "split.put_off" : "split.declined");
}
