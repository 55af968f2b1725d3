import { cue } from "../../../language/lexicon.js";
import { areEqual, isMeasure, isTimed, measureTheSame } from "./amounts.js";
import { areOfOtherCases, areOfOtherPeople, areToldApart } from "./cases.js";
import { type Claim, isNamedIn } from "./claim.js";
import { oppositionsOf } from "./oppositions.js";
import { common, shareOf } from "./phrases.js";
import { DOUBTFUL, type Signs, SURE, weigh } from "./signs.js";

/** Only a sure disagreement may stop a pitch from being published. */
export type Disagreement = "sure" | "doubtful";

/** Lines with less in common are not weighed at all. */
const MIN_SHARE = 0.4;

/** Whether each has a known verb and they have none in common. */
function doOtherThings(one: Claim, other: Claim): boolean {
  const [ours = [], theirs = []] = [one, other].map(({ deeds }) =>
    deeds.flatMap(({ verb, act = "" }) => (verb && verb !== "require" ? act : [])),
  );
  const isShared = ours.some((act) => theirs.includes(act));
  return ours.length > 0 && theirs.length > 0 && !isShared;
}

/** How long a thing is kept is how long it can be used, and when it closes. */
function tellOfOneLifetime(kept: Claim, used: Claim): boolean {
  const isUse = cue("permits").test(used.text) && cue("hasUse").test(used.text);
  return (
    kept.deeds.some(({ verb }) => verb === "keep") &&
    [kept, used].some(({ amounts }) => amounts.some(isTimed)) &&
    (isUse || used.deeds.some(({ verb }) => verb === "close"))
  );
}

/** For each way in which two lines are opposed, the signs that they do or do not speak of one act on one thing. */
export function signsOf(one: Claim, other: Claim): Signs[] {
  const [rule, rest] = one.line.kind === "rule" ? [one, other] : [other, one];
  // Outcomes and edge cases each tell of their own case, so one of the two has to be a rule.
  if (rule.line.kind !== "rule" || common(rule.words, rest.mentions).length === 0) return [];
  if (areOfOtherCases(rule, rest)) return [];
  const against = (first: Claim, second: Claim): Signs[] =>
    oppositionsOf(first, second).map(({ of, words, isSameAct, mayBeException, isNarrower }) => {
      const shared = common(words, second.mentions).length;
      const isLifetime = tellOfOneLifetime(rule, rest) || tellOfOneLifetime(rest, rule);
      const areThingsKnown = rule.thing.length > 0 && rest.thing.length > 0;
      return {
        [of]: 1,
        share: shareOf(words, second.mentions),
        shareBack: shareOf(second.words, first.mentions),
        sharedWords: Math.min(shared, 4),
        oneWord: Number(shared < 2),
        lifetime: Number(isLifetime),
        actMissing: Number(isSameAct === false),
        otherActs: Number(!isSameAct && !isLifetime && of !== "crossing" && doOtherThings(rule, rest)),
        otherThings: Number(
          shared < words.length && areThingsKnown && !isNamedIn(rule, rest) && !isNamedIn(rest, rule),
        ),
        otherKinds: Number(areToldApart(rule, rest)),
        otherPeople: Number(of !== "outsider" && areOfOtherPeople(rule, rest)),
        exception: Number(mayBeException === true),
        narrower: Number(isNarrower === true),
        outcome: Number(rest.line.phase !== undefined),
        edgeCase: Number(rest.line.kind === "edge" && of !== "crossing"),
      };
    });
  return [...against(rule, rest), ...against(rest, rule)].filter(({ share = 0 }) => share >= MIN_SHARE);
}

export function disagreement(one: Claim, other: Claim): Disagreement | undefined {
  const best = Math.max(...signsOf(one, other).map((signs) => weigh(signs)));
  if (best < DOUBTFUL) return undefined;
  return best < SURE ? "doubtful" : "sure";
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
  return isAlike && !disagreement(ours, theirs);
}
