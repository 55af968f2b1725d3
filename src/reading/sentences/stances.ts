import { cue } from "../../language/lexicon.js";
import type { Act, Expected, Stance } from "../acts.js";

/** A stance, and how plainly it was taken. */
export interface Taken {
  readonly stance: Stance;
  /** It only opened a sentence, as the "ok" of "ok so the…" does. */
  readonly isOpening: boolean;
}

export interface Setting {
  readonly expects: Expected;
  /** The reply writes, corrects or chooses something. */
  readonly hasWork: boolean;
  /** An "and" or a "but" ties that to the stance, or all of it is corrections. */
  readonly isJoined: boolean;
  /** Part of the reply was not understood. */
  readonly hasDoubt: boolean;
  /** The sentences that are talk. */
  readonly talk: readonly string[];
}

/** What wins when a reply takes several stances. */
const PRECEDENCE: readonly Stance[] = [
  "undo",
  "status",
  "explain",
  "defer",
  "decline",
  "done",
  "keep",
  "yes",
  "accept",
];

/** The one stance that a reply comes to, if any. */
export function settleStance(taken: readonly Taken[], { expects, hasWork, isJoined, hasDoubt, talk }: Setting): Act[] {
  const isYesNo = expects === "yes-no" || expects === "flag";
  const isOnHold = talk.some((text) => cue("hold").test(text));
  const counts = ({ stance, isOpening }: Taken): boolean => {
    const agrees = stance === "accept" || stance === "yes";
    // Whoever will answer later has not said that they don't know.
    if (stance === "defer" && isOnHold) return false;
    if (stance === "undo" && !hasWork) return true;
    if (isYesNo) return !(stance === "accept" && isOnHold) && (stance !== "undo" || !hasWork);
    // "Ok, but…" is never a plain ok.
    if (agrees)
      return (
        !hasDoubt &&
        !isOnHold &&
        !(stance === "yes" && expects === "more" && hasWork) &&
        (isOpening ? isJoined || (!hasWork && talk.length === 0) || (!hasWork && expects === "route") : true)
      );
    if (stance === "decline" && expects === "sources") return true;
    // Here a no drops the line, so it has to be all that was said.
    if (stance === "decline" && hasDoubt && (expects === "handling" || expects === "reason")) return false;
    if (!hasWork) return !hasDoubt || (stance === "defer" ? isOpening : !isOpening);
    const isClosing = (stance === "decline" || stance === "done") && (expects === "changes" || expects === "more");
    return stance === "status" || stance === "keep" || (isClosing && !isOpening && taken.at(-1)?.stance === stance);
  };
  const stances = taken.filter(counts).map(({ stance }) => stance);
  const last = taken.at(-1);
  // "Nothing else to change. Go ahead." ends in what it means.
  if (
    last?.stance === "accept" &&
    !last.isOpening &&
    !isYesNo &&
    expects !== "decisions" &&
    stances.join() === "decline,accept"
  )
    return [{ do: "accept" }];
  const winner = PRECEDENCE.find((stance) => stances.includes(stance));
  return winner ? [{ do: winner }] : [];
}
