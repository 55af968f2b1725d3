import { cue } from "../../../language/lexicon.js";
import { isMeasure } from "../../../language/quantities.js";
import { areEqual, isTimed, measureTheSame } from "./amounts.js";
import { areOfOtherCases, areOfOtherPeople, areToldApart } from "./cases.js";
import { type Claim, isNamedIn } from "./claim.js";
import { oppositionsOf } from "./oppositions.js";
import { common, shareOf } from "./phrases.js";
import { DOUBTFUL, isSure, isWorthWeighing, type Signs, weigh } from "./signs.js";

/** Only a sure disagreement may stop a pitch from being published. */
export type Disagreement = "sure" | "doubtful";

/** Whether each has a known verb and they have none in common. */
function doOtherThings(one: Claim, other: Claim): boolean {
  const [ours = [], theirs = []] = [one, other].map(({ deeds }) =>
    deeds.flatMap(({ verb, act = "" }) => (verb && verb !== "require" ? act : [])),
  );
  const isShared = ours.some((act) => theirs.includes(act));
  return ours.length > 0 && theirs.length > 0 && !isShared;
}

/** Whether both lines are about one lifetime: how long a thing is kept, and how long it can be used or stays open. */
function tellOfOneLifetime(kept: Claim, used: Claim): boolean {
  const isUse = cue("permits").test(used.text) && cue("hasUse").test(used.text);
  return (
    kept.deeds.some(({ verb }) => verb === "keep") &&
    [kept, used].some(({ amounts }) => amounts.some(isTimed)) &&
    (isUse || used.deeds.some(({ verb }) => verb === "close"))
  );
}

/** Whether a line holds on a condition that the other hardly speaks of. */
function hasOwnCase({ condition }: Claim, other: Claim): boolean {
  return condition !== undefined && shareOf(condition.words, other.mentions) < 0.7;
}

/** For each way in which two lines are opposed, the signs that they do or do not speak of one act on one thing. */
export function signsOf(one: Claim, other: Claim): Signs[] {
  const [rule, rest] = one.line.kind === "rule" ? [one, other] : [other, one];
  // Outcomes and edge cases each tell of their own case, so one of the two has to be a rule.
  if (rule.line.kind !== "rule" || common(rule.words, rest.mentions).length === 0) return [];
  if (areOfOtherCases(rule, rest) || areToldApart(rule, rest)) return [];
  const against = (first: Claim, second: Claim): Signs[] =>
    oppositionsOf(first, second).map(({ of, words, isSameAct, mayBeException, isNarrower }) => {
      const isLifetime = tellOfOneLifetime(rule, rest) || tellOfOneLifetime(rest, rule);
      const shared = common(words, [...second.mentions, ...(isLifetime ? ["keep"] : [])]).length;
      const areThingsKnown = rule.thing.length > 0 && rest.thing.length > 0;
      return {
        [of]: 1,
        share: shared / Math.max(words.length, 1),
        shareBack: shareOf(second.words, first.mentions),
        sharedWords: Math.min(shared, 4),
        oneWord: Number(shared < 2),
        lifetime: Number(isLifetime),
        actMissing: Number(isSameAct === false),
        otherActs: Number(!isSameAct && !isLifetime && of !== "crossing" && doOtherThings(rule, rest)),
        otherThings: Number(
          shared < words.length && areThingsKnown && !isNamedIn(rule, rest) && !isNamedIn(rest, rule),
        ),
        otherPeople: Number(
          of === "outsider" ? second.people.length > Math.max(1, first.people.length) : areOfOtherPeople(rule, rest),
        ),
        otherCase: Number(hasOwnCase(rule, rest) || (of !== "crossing" && hasOwnCase(rest, rule))),
        exception: Number(mayBeException === true),
        narrower: Number(isNarrower === true),
        outcome: Number(rest.line.phase !== undefined),
        edgeCase: Number(rest.line.kind === "edge" && of !== "crossing"),
      };
    });
  return [...against(rule, rest), ...against(rest, rule)].filter(isWorthWeighing);
}

export function disagreement(one: Claim, other: Claim): Disagreement | undefined {
  const readings = signsOf(one, other).filter((signs) => weigh(signs) >= DOUBTFUL);
  if (readings.length === 0) return undefined;
  // Rules of different paths may each hold for their own, so only different amounts are a sure disagreement.
  const isOnOnePath = one.setting?.text === other.setting?.text;
  return readings.some((signs) => isSure(signs) && (isOnOnePath || signs.amount)) ? "sure" : "doubtful";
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
