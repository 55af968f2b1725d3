import type { Pitch } from "../../../pitch/document.js";
import { storyOf } from "../../../pitch/lines.js";
import type { Check, Gap } from "../check.js";
import { type Claim, claimsOf } from "../claims/claim.js";
import { disagreement } from "../claims/compare.js";
import { common, phraseOf } from "../claims/phrases.js";

/** Rules of "Filter by author" and "Filter by branch" may differ: each is about what its own story's title names. */
function areSiblings(one: Claim, other: Claim, draft: Pitch): boolean {
  const titleOf = ({ line }: Claim): readonly string[] => phraseOf(storyOf(draft, line.label)?.title ?? "").words;
  function hasOwnSubject(claim: Claim, rival: Claim): boolean {
    const named = common(claim.words, titleOf(claim));
    return common(named, [...rival.words, ...titleOf(rival)]).length < named.length;
  }
  return hasOwnSubject(one, other) && hasOwnSubject(other, one);
}

export const contradiction: Check = {
  id: "contradiction",
  personas: ["new_engineer", "quality_auditor"],
  severity: "warning",
  find({ situation: { draft }, strings }) {
    const gap = (one: Claim, { line }: Claim, isDoubtful: boolean): Gap => ({
      line: one.line,
      rival: { label: line.label, quote: line.text },
      text: strings.text(`advice.review.${isDoubtful ? "may_contradict" : "contradiction"}`, { label: line.label }),
      isDoubtful,
    });
    const claims = claimsOf(draft);
    return claims.flatMap((claim, at) => {
      const rivals = claims
        .slice(0, at)
        .filter((other) => disagreement(claim, other) && !areSiblings(claim, other, draft));
      const sure = rivals.find((other) => disagreement(claim, other) === "sure");
      const rival = sure ?? rivals[0];
      return rival ? [{ ...gap(claim, rival, !sure), otherwise: gap(rival, claim, !sure) }] : [];
    });
  },
};
