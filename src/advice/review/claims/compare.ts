import { cue } from "../../../language/lexicon.js";
import { areKindred, VERB_STEMS } from "../../../language/meanings.js";
import { isMeasure } from "../../../language/quantities.js";
import { areEqual, measureTheSame } from "./amounts.js";
import { AGAINST_BANS } from "./bans.js";
import { areOfOtherCases, areOfOtherPeople, areToldApart, areTwins, hasOwnState } from "./cases.js";
import { type Claim, forbids, isNamedIn } from "./claim.js";
import { AGAINST_LIMITS } from "./limits.js";
import { type Opposition, sharesAct } from "./opposition.js";
import { common, hinted, shareOf, withoutSpareAlternatives } from "./phrases.js";
import { DOUBTFUL, isSure, isWorthWeighing, type Signs, weigh } from "./signs.js";

/** Only a sure disagreement may stop a pitch from being published. */
export type Disagreement = "sure" | "doubtful";

/** In a pitch with more lines to compare than this, some are alike by chance. */
const USUAL_CLAIMS = 12;

/** Whether each has a known verb and they have none in common. */
function doOtherThings(one: Claim, other: Claim): boolean {
  const isKnown = ({ deeds }: Claim): boolean => deeds.some(({ verb }) => verb && verb !== "require");
  return isKnown(one) && isKnown(other) && !sharesAct(one, other);
}

function actsOf({ deeds }: Claim): string[] {
  return deeds.flatMap(({ acts }) => acts);
}

/** How long a thing is kept is also how long it can be used. */
function tellOfOneLifetime(one: Claim, other: Claim): boolean {
  const ends = (claim: Claim): boolean =>
    actsOf(claim).some((act) => act === "keep" || act === "close") || cue("neverEnds").test(claim.text);
  const lines = [one, other];
  return (
    lines.some(ends) &&
    lines.every((line) => ends(line) || cue("hasUse").test(line.text) || cue("hasTime").test(line.text))
  );
}

/** Whether a line holds on a condition that the other hardly speaks of. */
function hasOwnCase({ condition }: Claim, other: Claim): boolean {
  return condition !== undefined && shareOf(condition.words, other.mentions) < 0.7;
}

/** A session's questions are not a session's recording. */
function hasOwnHead({ thing }: Claim, other: Claim): boolean {
  return thing.length > 0 && common(thing.slice(-1), other.mentions).length === 0;
}

/** How the words of one line stand to another line. */
function sortWords(words: readonly string[], { pitch, people }: Claim, other: Claim, alsoSaid: readonly string[]) {
  const said = common(words, [...other.mentions, ...alsoSaid]);
  const rest = words.filter((word) => !said.includes(word));
  const near = rest.filter((word) => other.mentions.some((each) => areKindred(word, each) || hinted(word, each)));
  // What a whole pitch is about goes without saying.
  const implied = common(
    rest.filter((word) => !near.includes(word)),
    other.pitch.topic,
  );
  const unsaid = rest.filter((word) => !near.includes(word) && !implied.includes(word));
  const nouns = said.filter((word) => ![...VERB_STEMS, ...people, ...other.people].includes(word));
  return {
    said,
    near,
    unsaid,
    nouns,
    rare: nouns.length - (pitch === other.pitch ? common(nouns, pitch.topic).length : 0),
    share: said.length / Math.max(words.length, 1),
    loosely: (said.length + 0.7 * (near.length + implied.length)) / Math.max(words.length, 1),
  };
}

/** How much of what the first line says the second speaks of, and the other way round. */
function signsOfWords(first: Claim, second: Claim, { of, words }: Opposition): Signs {
  const isLifetime = (of === "amount" || of === "noLimit") && tellOfOneLifetime(first, second);
  const own = withoutSpareAlternatives(words, first.text, second.mentions);
  const forth = sortWords(own, first, second, isLifetime ? ["keep", "close"] : []);
  const back = sortWords(second.words, second, first, []);
  // A word that the pitch uses elsewhere is about something else, where a new one may be a paraphrase.
  const others = second.pitch.claims.filter((claim) => claim !== first && claim !== second);
  const elsewhere = common(
    back.unsaid,
    others.flatMap((claim) => claim.words),
  );
  const isUnnamed = (claim: Claim, rival: Claim): boolean => claim.thing.length > 0 && !isNamedIn(claim, rival);
  return {
    share: forth.share,
    shareBack: back.share,
    looseShare: forth.loosely,
    looseShareBack: back.loosely,
    sharedWords: Math.min(forth.said.length, 4) / 2,
    nearWords: Math.min(forth.near.length, 2),
    rareWords: Math.min(forth.rare, 3),
    unsaidWords: Math.min(forth.unsaid.length, 3),
    wordsOfOtherLines: Math.min(elsewhere.length, 3),
    verbsOnly: forth.nouns.length === 0,
    oneWord: forth.said.length < 2,
    otherThings: forth.share < 1 && isUnnamed(first, second) && isUnnamed(second, first),
    oneLifetime: isLifetime,
    nearAct: sharesAct(first, second) && common(actsOf(first), [...actsOf(second), ...second.words]).length === 0,
    otherActs: of !== "crossing" && !isLifetime && doOtherThings(first, second),
  };
}

/** Who acts in each line, in which case, and where the lines stand. */
function signsOfSetting(first: Claim, second: Claim, { of }: Opposition): Signs {
  // An edge case that crosses a limit has a case, an act and people of its own.
  const isLevel = of !== "crossing";
  const lines = [first, second];
  return {
    concedes: of !== "amount" && cue("concession").test(second.text),
    permits: cue("permits").test(second.text) && !forbids(second),
    sameActor: of !== "outsider" && common(first.subject, second.subject).length > 0,
    otherPeople: isLevel && of !== "outsider" && areOfOtherPeople(first, second),
    otherCase: hasOwnCase(first, second) || (isLevel && hasOwnCase(second, first)),
    otherHeads: hasOwnHead(first, second) && hasOwnHead(second, first),
    toldApart: of !== "outsider" && areToldApart(first, second),
    otherState: hasOwnState(first, second) || (of === "amount" && hasOwnState(second, first)),
    outcome: lines.some(({ line }) => line.phase !== undefined),
    edgeCase: isLevel && lines.some(({ line }) => line.kind === "edge"),
    sidePath: lines.some(({ setting }) => setting !== undefined) && first.setting?.text !== second.setting?.text,
  };
}

/**
 * For each way in which two lines are opposed, the signs that they do or do not speak of one act on one thing. Of two
 * pitches, `other` is the active one's.
 */
export function signsOf(one: Claim, other: Claim): Signs[] {
  const [rule, rest] = one.line.kind === "rule" ? [one, other] : [other, one];
  // Outcomes and edge cases each tell of their own case, so one of the two has to be a rule.
  if (rule.line.kind !== "rule") return [];
  const otherPitch = one.pitch !== other.pitch;
  const crowd = Math.log(Math.max(one.pitch.claims.length / USUAL_CLAIMS, 1));
  if (
    (otherPitch || crowd > 0.5) &&
    common([...rule.words, ...rule.amounts.flatMap(({ counted }) => counted)], rest.mentions).length === 0
  )
    return [];
  if (areOfOtherCases(rule, rest)) return [];
  // What was there before a change may keep to the old rule.
  if (cue("predates").test(`${rule.line.text} ${rest.line.text}`)) return [];
  const readings = (first: Claim, second: Claim): Signs[] =>
    [...AGAINST_LIMITS, ...AGAINST_BANS]
      .flatMap((find) => find(first, second) ?? [])
      .filter(({ of }) => of === "crossing" || !areTwins(first, second))
      .map((opposition) => ({
        [opposition.of]: true,
        crowd,
        otherPitch,
        otherSubject: otherPitch && !isNamedIn(other, one),
        ...signsOfWords(first, second, opposition),
        ...signsOfSetting(first, second, opposition),
        ...opposition.signs,
      }));
  return [...readings(rule, rest), ...readings(rest, rule)].filter(isWorthWeighing);
}

export function disagreement(one: Claim, other: Claim): Disagreement | undefined {
  const readings = signsOf(one, other);
  // Rules of different paths may each hold for their own, so only different amounts are a sure disagreement.
  const weighty = readings.filter((signs) => weigh(signs) >= DOUBTFUL);
  if (weighty.length === 0) return undefined;
  return weighty.some((signs) => isSure(signs) && (!signs.sidePath || signs.amount)) ? "sure" : "doubtful";
}

/** Whether a rule says most of what another does, and little more. */
export function repeats(ours: Claim, theirs: Claim): boolean {
  const isMeasuredAlike = theirs.amounts.every((amount) =>
    ours.amounts.some((rival) => measureTheSame(amount, rival) && (!isMeasure(amount) || areEqual(amount, rival))),
  );
  const shared = common(theirs.words, ours.words).length;
  const isAlike = shared >= theirs.words.length * 0.75 && shared >= ours.words.length * 0.6;
  return (
    shared + theirs.amounts.length >= 3 &&
    isAlike &&
    isMeasuredAlike &&
    !hasOwnHead(theirs, ours) &&
    !disagreement(ours, theirs)
  );
}
