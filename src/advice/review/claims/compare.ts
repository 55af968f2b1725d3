import { cue } from "../../../language/lexicon.js";
import { PLAIN_STEMS } from "../../../language/meanings.js";
import { isMeasure } from "../../../language/quantities.js";
import { areEqual, isTimed, measureTheSame } from "./amounts.js";
import { areOfOtherCases, areOfOtherPeople, areToldApart } from "./cases.js";
import { type Claim, isNamedIn } from "./claim.js";
import { type Opposed, oppositionsOf, sharesAct } from "./oppositions.js";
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

function endsSomething({ deeds }: Claim): boolean {
  return deeds.some(({ verb }) => verb === "keep" || verb === "close");
}

/** Whether the line says how long a thing lasts or can be used. */
function givesLifetime(claim: Claim): boolean {
  const isTold = claim.amounts.some(({ dimension, role }) => dimension === "time" && role !== "ahead");
  const isWindow = claim.actor.length > 0 && cue("permits").test(claim.text);
  return (
    cue("endlessTime").test(claim.text) ||
    (isTold && (endsSomething(claim) || isWindow || cue("hasTime").test(claim.text)))
  );
}

/** Whether it says how soon the product is done. */
function givesSpeed(claim: Claim): boolean {
  const isTold = claim.amounts.some(({ dimension, role }) => dimension === "time" && role === "cap");
  return isTold && claim.actor.length === 0 && !givesLifetime(claim) && !cue("permits").test(claim.text);
}

function tellOfOneLifetime(one: Claim, other: Claim): boolean {
  const lines = [one, other];
  return (
    lines.some(endsSomething) &&
    lines.every((line) => givesLifetime(line) && (endsSomething(line) || cue("hasUse").test(line.text)))
  );
}

/** Two acts may each have their own time, and how soon a thing is made says nothing of how long it lasts. */
function timeOtherThings(one: Claim, other: Claim): boolean {
  if ([one, other].some(givesSpeed) && [one, other].some(givesLifetime)) return true;
  const namesAct = ({ deeds }: Claim, { words }: Claim): boolean => deeds.some(({ act = "" }) => words.includes(act));
  const isRelated =
    tellOfOneLifetime(one, other) || sharesAct(one, other) || (namesAct(one, other) && namesAct(other, one));
  return [...one.amounts, ...other.amounts].some(isTimed) && doOtherThings(one, other) && !isRelated;
}

/** Whether a line holds on a condition that the other hardly speaks of. */
function hasOwnCase({ condition }: Claim, other: Claim): boolean {
  return condition !== undefined && shareOf(condition.words, other.mentions) < 0.7;
}

/** A session's questions are not a session's recording. */
function hasOwnHead({ thing }: Claim, other: Claim): boolean {
  return thing.length > 0 && common(thing.slice(-1), other.mentions).length === 0;
}

/** The signs that do not depend on how the lines are opposed. Of two pitches, `other` is the active one's. */
function signsOfPair(one: Claim, other: Claim): Signs {
  const isOtherPitch = one.topic !== other.topic;
  return {
    otherHeads: Number(hasOwnHead(one, other) && hasOwnHead(other, one)),
    toldApart: Number(areToldApart(one, other)),
    outcome: Number(one.line.phase !== undefined || other.line.phase !== undefined),
    otherPitch: Number(isOtherPitch),
    otherSubject: Number(isOtherPitch && !isNamedIn(other, one)),
  };
}

/** How much of what the first line says the second speaks of. */
function signsOfWords({ first, second, words }: Opposed): Signs {
  const topic = first.topic === second.topic ? first.topic : [];
  const shared = common(words, [...second.mentions, ...(tellOfOneLifetime(first, second) ? ["keep", "close"] : [])]);
  const missing = words.filter((word) => !shared.includes(word));
  const nouns = shared.filter((word) => ![...PLAIN_STEMS, ...first.people, ...second.people].includes(word));
  const isUnnamed = (claim: Claim, rival: Claim): boolean => claim.thing.length > 0 && !isNamedIn(claim, rival);
  return {
    share: shared.length / Math.max(words.length, 1),
    shareBack: shareOf(second.words, first.mentions),
    sharedWords: Math.min(shared.length, 4) / 2,
    rareWords: Math.min(nouns.length - common(nouns, topic).length, 3),
    unsaidWords: Math.min(missing.length - common(missing, topic).length, 3),
    verbsOnly: Number(nouns.length === 0),
    oneWord: Number(shared.length < 2),
    otherThings: Number(missing.length > 0 && isUnnamed(first, second) && isUnnamed(second, first)),
  };
}

function signsOfOpposition({
  of,
  first,
  second,
  isSameAct,
  mayBeException,
  isNarrower,
  isSameMeasure,
}: Opposed): Signs {
  // An edge case that crosses a limit has a case, an act and people of its own.
  const isLevel = of !== "crossing";
  return {
    [of]: 1,
    sameMeasure: Number(isSameMeasure === true),
    concedes: Number(of !== "amount" && cue("concession").test(second.text)),
    actMissing: Number(isSameAct === false),
    otherActs: Number(isLevel && !isSameAct && !tellOfOneLifetime(first, second) && doOtherThings(first, second)),
    otherPeople: Number(isLevel && of !== "outsider" && areOfOtherPeople(first, second)),
    morePeople: Number(of === "outsider" && second.people.length > Math.max(1, first.people.length)),
    otherCase: Number(hasOwnCase(first, second) || (isLevel && hasOwnCase(second, first))),
    exception: Number(mayBeException === true),
    narrower: Number(isNarrower === true),
    edgeCase: Number(isLevel && [first, second].some(({ line }) => line.kind === "edge")),
  };
}

/** For each way in which two lines are opposed, the signs that they do or do not speak of one act on one thing. */
export function signsOf(one: Claim, other: Claim): Signs[] {
  const [rule, rest] = one.line.kind === "rule" ? [one, other] : [other, one];
  // Outcomes and edge cases each tell of their own case, so one of the two has to be a rule.
  if (rule.line.kind !== "rule" || common(rule.words, rest.mentions).length === 0) return [];
  // What was there before a change may keep to the old rule.
  if (areOfOtherCases(rule, rest) || cue("predates").test(`${rule.line.text} ${rest.line.text}`)) return [];
  return [...oppositionsOf(rule, rest), ...oppositionsOf(rest, rule)]
    .filter(({ of }) => (of !== "amount" && of !== "noLimit") || !timeOtherThings(rule, rest))
    .map((opposed) => ({ ...signsOfPair(one, other), ...signsOfWords(opposed), ...signsOfOpposition(opposed) }))
    .filter(isWorthWeighing);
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
