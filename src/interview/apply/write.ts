import type { Pitch } from "../../pitch/document.js";
import { withCode } from "../../pitch/edit/code.js";
import { codeIn } from "../../reading/clean/inline.js";
import { draftOf, fingerprint, pitchOf } from "../draft/draft.js";
import type { Turn } from "../turn.js";
import { type Outcome, refuse } from "../turn.js";

/** Every change to a draft goes through here, so that each line's origin is on record. */
export function writeDraft(turn: Turn, change: (pitch: Pitch) => string, isAccepted = false): void {
  const before = pitchOf(turn);
  draftOf(turn).text = change(before);
  const known = new Map<string, number>();
  for (const print of before.lines.map(fingerprint)) known.set(print, (known.get(print) ?? 0) + 1);
  const fresh = pitchOf(turn).lines.filter((line) => {
    const print = fingerprint(line);
    return (known.set(print, (known.get(print) ?? 0) - 1).get(print) ?? 0) < 0;
  });
  if (fresh.length === 0) return;
  const code = [turn.typed ?? "", before.source, turn.world.issue.body].flatMap(codeIn);
  if (code.length > 0) draftOf(turn).text = withCode(pitchOf(turn), fresh, code);
  // Code gets back its small letter, and with it another fingerprint.
  const labels = new Set(fresh.map(({ label }) => label));
  const lines = pitchOf(turn).lines.flatMap((line) => (labels.has(line.label) ? fingerprint(line) : []));
  const how = isAccepted ? "accepted" : turn.origin.how;
  const { login, commentId } = how === "issue" ? { login: turn.world.issue.author, commentId: 0 } : turn.speaker;
  turn.state.origins.push({ how, by: login, commentId, question: turn.origin.question, lines });
}

export function noSuchLabel(turn: Turn, label: string): Outcome {
  turn.unfolded.add("draft");
  return refuse(turn, "edit.no_label", { label });
}
