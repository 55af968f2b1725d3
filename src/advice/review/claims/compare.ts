import { cue } from "../../../language/lexicon.js";
import { verbsIn } from "../../../language/meanings.js";
import { areEqual, isMeasure, measureTheSame } from "./amounts.js";
import { type Claim, doOtherThings, isNamedIn } from "./claim.js";
import { denies } from "./denials.js";
import { crossesLimit, differInAmount, liftsLimit } from "./limits.js";
import { common, shareOf, stemsOf } from "./phrases.js";
import { breaksOnly } from "./restrictions.js";

function areOfOtherPeople({ people }: Claim, other: Claim): boolean {
  return people.length > 0 && other.people.length > 0 && common(people, other.people).length === 0;
}

/** "When a coach opens it" and "when an admin opens it" are two cases, whatever follows. */
function areOfOtherCases(rule: Claim, other: Claim): boolean {
  const isCase = ({ condition, line }: Claim): boolean =>
    line.phase !== undefined || cue("condition").test(condition?.text ?? "");
  if (!rule.condition || !other.condition || other.line.kind === "edge" || !isCase(rule) || !isCase(other))
    return false;
  const [ours = [], theirs = []] = [rule.condition, other.condition].map(({ text }) => stemsOf(text));
  const [isOff, isOtherOff] = [rule.condition, other.condition].map(({ text }) =>
    verbsIn(text).some(({ isOpposite }) => isOpposite),
  );
  return isOff !== isOtherOff || (shareOf(ours, theirs) < 0.8 && shareOf(theirs, ours) < 0.8);
}

/** One of the two has to be a rule: outcomes and edge cases each tell of their own case. */
export function disagree(one: Claim, other: Claim): boolean {
  const [rule, rest] = one.line.kind === "rule" ? [one, other] : [other, one];
  if (rule.line.kind !== "rule" || common(rule.words, rest.mentions).length === 0) return false;
  if (areOfOtherCases(rule, rest)) return false;
  const eitherWay = (test: typeof disagree): boolean => test(rule, rest) || test(rest, rule);
  if (eitherWay(breaksOnly)) return true;
  return (
    !areOfOtherPeople(rule, rest) &&
    (eitherWay(denies) || differInAmount(rule, rest) || crossesLimit(rule, rest) || eitherWay(liftsLimit))
  );
}

/** Whether a rule covers the ground of another, where no disagreement can be shown. */
export function overlaps(ours: Claim, theirs: Claim): boolean {
  const shared = common(theirs.words, ours.words).length;
  if (shared < 2 || (doOtherThings(ours, theirs) && shared < 4)) return false;
  if (theirs.thing.length > 0 && !isNamedIn(theirs, ours)) return false;
  const isMeasuredAlike = ours.amounts.some((amount) =>
    theirs.amounts.some((rival) => measureTheSame(amount, rival) && (!isMeasure(amount) || areEqual(amount, rival))),
  );
  const weight = shared + Number(isMeasuredAlike);
  const isAlike =
    weight >= 3
      ? weight * 2 > theirs.words.length && weight * 3 >= ours.words.length
      : shared === theirs.words.length && ours.words.length <= 4;
  return isAlike && !disagree(ours, theirs);
}
