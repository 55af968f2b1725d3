import { withoutStop } from "../../language/sentences.js";
import type { Line } from "../../pitch/document.js";
import { lineAt } from "../../pitch/lines.js";
import type { OpenFinding } from "../../reading/acts.js";
import { clip } from "../../text/escape.js";
import { draftOf, fingerprint, pitchOf } from "../draft/draft.js";
import { type Finding, isContradiction, type ReviewItem, recommendedFor } from "../findings.js";
import type { Draft } from "../state.js";
import type { Turn } from "../turn.js";

// Finds a finding's lines again in a draft that has moved on.

export const QUOTE_LENGTH = 300;

/** Labels may have shifted since, or the line been reworded. */
export function lineOf(
  turn: Turn,
  { label, quote }: { label?: string; quote: string },
  draft: Draft = draftOf(turn),
): Line | undefined {
  if (!label) return undefined;
  const pitch = pitchOf(turn, draft);
  const isQuoted = (line: Line | undefined): boolean => line !== undefined && clip(line.text, QUOTE_LENGTH) === quote;
  const atLabel = lineAt(pitch, label);
  return isQuoted(atLabel) ? atLabel : (pitch.lines.find(isQuoted) ?? atLabel);
}

/** Whether what it spoke of has been reworded or removed. */
export function isOutdated(turn: Turn, { finding, disputed }: ReviewItem, draft: Draft = draftOf(turn)): boolean {
  if (disputed)
    return !disputed.every((print) => pitchOf(turn, draft).lines.some((line) => fingerprint(line) === print));
  // A model's question is about the feature, and outlives the wording of the line that it hangs on.
  if (finding.isByModel && finding.severity === "question") return lineOf(turn, finding, draft) === undefined;
  const text = clip(lineOf(turn, finding, draft)?.text ?? "", QUOTE_LENGTH);
  return !text.includes(withoutStop(finding.quote)) && !(finding.word && text.includes(finding.word));
}

export function asOpen(turn: Turn, finding: Finding, number: number): OpenFinding {
  return {
    ...finding,
    number,
    // A story is known by its steps, and a split has no wording.
    mend: finding.mend === "story" || finding.mend === "split" ? "rule" : finding.mend,
    disposition: recommendedFor(finding),
    reason: finding.reason ?? turn.world.strings.text("review.usual_reason"),
    label: lineOf(turn, finding)?.label,
    isContradiction: isContradiction(finding),
    rival: finding.rival && lineOf(turn, finding.rival)?.label,
  };
}
