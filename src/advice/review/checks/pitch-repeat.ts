import type { Check } from "../check.js";
import { matchesInActivePitches } from "../claims/active-pitches.js";
import { forbids } from "../claims/claim.js";
import { repeats } from "../claims/compare.js";

export const pitchRepeat: Check = {
  id: "pitch-repeat",
  personas: ["product_lead"],
  severity: "note",
  find: ({ situation, strings }) =>
    matchesInActivePitches(
      situation,
      (ours, theirs) =>
        ours.line.kind === "rule" && !ours.setting && forbids(ours) === forbids(theirs) && repeats(ours, theirs),
    ).map(({ claim, path, rival }) => ({
      line: claim.line,
      rival,
      text: strings.text("advice.review.pitch_repeat", { path }),
    })),
};
