import type { Check, Gap } from "../check.js";
import { matchesInActivePitches } from "../claims/active-pitches.js";
import type { Claim } from "../claims/claim.js";
import { type Disagreement, disagreement } from "../claims/compare.js";
import { common, shareOf } from "../claims/phrases.js";

const FEW_WORDS = 6;

/** An outcome or an edge case is compared with another pitch's rule only if it has most of that rule's words. */
function isCloseEnough(ours: Claim, theirs: Claim): boolean {
  return ours.line.kind === "rule" || shareOf(theirs.words, ours.words) > 0.66;
}

/** Among all the rules of a repository, one that shares a single noun with a long line is there by chance. */
function isOfOneThing(ours: Claim, theirs: Claim): boolean {
  const acts = [...ours.deeds, ...theirs.deeds].flatMap((deed) => deed.acts);
  const both = common(ours.words, theirs.words);
  // "A lesson counts" and "a count goes" have a word in common, and no thing.
  const ourActs = ours.deeds.flatMap((deed) => deed.acts).filter((act) => !ours.subject.includes(act));
  if (both.length === 1 && common(common(both, theirs.subject), ourActs).length > 0) return false;
  return both.filter((word) => !acts.includes(word)).length > 1 || ours.words.length <= FEW_WORDS;
}

export const pitchConflict: Check = {
  id: "pitch-conflict",
  personas: ["product_lead"],
  severity: "critical",
  find({ situation, strings }) {
    const gapsOf = (level: Disagreement): Gap[] =>
      matchesInActivePitches(
        situation,
        (ours, theirs) =>
          isCloseEnough(ours, theirs) &&
          (level === "sure" || isOfOneThing(ours, theirs)) &&
          disagreement(ours, theirs) === level,
      ).map(({ claim, rival }) => ({
        line: claim.line,
        rival,
        text: strings.text(`advice.review.${level === "sure" ? "pitch_conflict" : "may_conflict"}`),
        isDoubtful: level === "doubtful",
      }));
    const sure = gapsOf("sure");
    return [...sure, ...gapsOf("doubtful").filter(({ line }) => sure.every((gap) => gap.line !== line))];
  },
};
