import type { Pitch } from "../../pitch/document.js";
import { draftOf, fingerprint, pitchOf } from "../draft/draft.js";
import type { Turn } from "../turn.js";
import { type Outcome, refuse } from "../turn.js";

/** Every change to a draft goes through here, so that each line's origin is on record. */
export function writeDraft(turn: Turn, change: (pitch: Pitch) => string, isAccepted = false): void {
  const before = pitchOf(turn);
  draftOf(turn).text = change(before);
  const known = new Map<string, number>();
  for (const print of before.lines.map(fingerprint)) known.set(print, (known.get(print) ?? 0) + 1);
  const lines = pitchOf(turn)
    .lines.map(fingerprint)
    .filter((print) => (known.set(print, (known.get(print) ?? 0) - 1).get(print) ?? 0) < 0);
  if (lines.length === 0) return;
  const how = isAccepted ? "accepted" : turn.origin.how;
  const { login, commentId } = how === "issue" ? { login: turn.world.issue.author, commentId: 0 } : turn.speaker;
  turn.state.origins.push({ how, by: login, commentId, question: turn.origin.question, lines });
}

export function noSuchLabel(turn: Turn, label: string): Outcome {
  turn.unfolded.add("draft");
  return refuse(turn, "edit.no_label", { label });
}
