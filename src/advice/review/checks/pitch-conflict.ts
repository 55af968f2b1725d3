import type { Check } from "../check.js";
import { matchesInActivePitches } from "../claims/active-pitches.js";
import { disagree } from "../claims/compare.js";

export const pitchConflict: Check = {
  id: "pitch-conflict",
  personas: ["product_lead"],
  severity: "critical",
  find: ({ situation, strings }) =>
    matchesInActivePitches(situation, disagree).map(({ claim, rival }) => ({
      line: claim.line,
      rival,
      text: strings.text("advice.review.pitch_conflict"),
    })),
};
