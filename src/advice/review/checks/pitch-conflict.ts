import type { Check } from "../check.js";
import { matchesInActivePitches } from "../claims/active-pitches.js";
import type { Claim } from "../claims/claim.js";
import { disagree } from "../claims/compare.js";
import { shareOf } from "../claims/phrases.js";

/** Another pitch has another context, so an outcome or an edge case must itself speak of most of the rule. */
function isCloseEnough(ours: Claim, theirs: Claim): boolean {
  return ours.line.kind === "rule" || shareOf(theirs.words, ours.words) > 0.66;
}

export const pitchConflict: Check = {
  id: "pitch-conflict",
  personas: ["product_lead"],
  severity: "critical",
  find: ({ situation, strings }) =>
    matchesInActivePitches(situation, (ours, theirs) => isCloseEnough(ours, theirs) && disagree(ours, theirs)).map(
      ({ claim, rival }) => ({
        line: claim.line,
        rival,
        text: strings.text("advice.review.pitch_conflict"),
      }),
    ),
};
