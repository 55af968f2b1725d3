import { isKorean } from "../../../language/ko/hangul.js";
import { cue, isOnly, pattern } from "../../../language/lexicon.js";
import { verbsIn } from "../../../language/meanings.js";
import { wordsOf } from "../../../language/words.js";
import { keyWordsOf } from "../check.js";
import { amountsOf, areEqual } from "./amounts.js";
import { type Claim, type Deed, forbids, isNamedIn } from "./claim.js";
import { common, hinted, type Phrase, phraseOf, shareOf, stemsOf } from "./phrases.js";

// Lines that sound opposed may each hold for a case of their own.

/** The word that says which one is meant, by the word that it stands before: "paid" by "plan". */
function modifiersOf({ text }: Claim): Map<string, string> {
  const tokens = text.split(" ");
  const pairs = tokens.slice(1).flatMap((token, at): [string, string][] => {
    const before = tokens[at] ?? "";
    const [[head], [modifier]] = [
      keyWordsOf(token),
      pattern("^<distinguishing>").test(`${before} ${token}`) ? wordsOf(before) : phraseOf(before).words,
    ];
    const isModifier =
      modifier &&
      verbsIn(tokens.slice(Math.max(0, at - 1), at + 1).join(" ")).length === 0 &&
      !pattern("<anyOther>|<endsPhrase>|\\d|'s$").test(before);
    const isDoer = isOnly(before, "role") && verbsIn(`${before} ${token}`).length > 0;
    return head && isModifier && !isDoer ? [[head, modifier]] : [];
  });
  return new Map(pairs);
}

function countedBy({ text }: Claim): string | undefined {
  const [, before, after] = pattern("(\\S*) ?<perThing>(?= |$) ?(\\S*)").exec(text) ?? [];
  return stemsOf((isKorean(text) ? before : after) ?? "")[0];
}

/** "The free plan" and "the paid plan", or "per order" and "per shopper", may have different limits. */
export function areToldApart(one: Claim, other: Claim): boolean {
  const isForeign = (word: string | undefined, { mentions }: Claim): boolean =>
    word !== undefined && common([word], mentions).length === 0;
  const differ = (ours?: string, theirs?: string): boolean => isForeign(ours, other) && isForeign(theirs, one);
  const theirs = modifiersOf(other);
  return (
    differ(countedBy(one), countedBy(other)) ||
    [...modifiersOf(one)].some(([head, modifier]) => differ(modifier, theirs.get(head)))
  );
}

/** "A title has at most 80 characters" and "a note has at most 500" are one sentence, said of two things. */
export function areTwins(one: Claim, other: Claim): boolean {
  const isOwn = (claim: Claim, rival: Claim): boolean => {
    const rest = claim.words.filter((word) => !claim.thing.includes(word));
    const isOfKind = claim.thing.some((word) => rival.mentions.some((each) => hinted(word, each)));
    return (
      claim.thing.length > 0 &&
      !isNamedIn(claim, rival) &&
      !isOfKind &&
      common(rest, rival.mentions).length === rest.length
    );
  };
  return isOwn(one, other) && isOwn(other, one);
}

/** "A cancelled alert" and "an expired offer" are not just any. */
export function hasOwnState({ text }: Claim, other: Claim): boolean {
  return [...text.matchAll(pattern("(<inState>) (\\S+)", "g"))].some(
    ([, state = "", noun = ""]) =>
      common(phraseOf(noun).words, other.words).length > 0 && shareOf(stemsOf(state), other.mentions) === 0,
  );
}

export function areOfOtherPeople({ actor, people }: Claim, other: Claim): boolean {
  if (actor.length > 0 && other.actor.length > 0) return common(actor, other.actor).length === 0;
  return people.length > 0 && other.people.length > 0 && common(people, other.people).length === 0;
}

/** "When a coach opens it" and "when an admin opens it" are two cases, whatever follows. */
export function areOfOtherCases(rule: Claim, other: Claim): boolean {
  const isCase = ({ condition, line }: Claim): boolean =>
    line.phase !== undefined || cue("condition").test(condition?.text ?? "");
  // A ban that holds before something says nothing of the time after it, nor the other way round.
  const follows = (later: Claim, earlier: Claim): boolean =>
    cue("afterwards").test(later.condition?.text ?? "") && cue("notYet").test(earlier.condition?.text ?? "");
  const isLifted = (ban: Claim, rest: Claim): boolean =>
    forbids(ban) &&
    (follows(rest, ban) || follows(ban, rest)) &&
    shareOf(ban.condition?.words ?? [], rest.condition?.words ?? []) >= 0.5;
  if (isLifted(rule, other) || isLifted(other, rule)) return true;
  if (!rule.condition || !other.condition || other.line.kind === "edge" || !isCase(rule) || !isCase(other))
    return false;
  const [ours = [], theirs = []] = [rule.condition, other.condition].map(({ text }) => stemsOf(text));
  const isDisabled = ({ condition }: Claim): boolean => cue("switchedOff").test(condition?.text ?? "");
  const [isOff, isOtherOff] = [rule.condition, other.condition].map(({ text }) =>
    verbsIn(text).some(({ isOpposite }) => isOpposite),
  );
  // A setting's value, such as tls_skip_verify, is a case of its own.
  const [ourValues, theirValues] = [rule.condition, other.condition].map(({ text }) => text.match(/\w+_\w+/g)?.join());
  return (
    ourValues !== theirValues ||
    isOff !== isOtherOff ||
    isDisabled(rule) !== isDisabled(other) ||
    (shareOf(ours, theirs) < 0.9 && shareOf(theirs, ours) < 0.9)
  );
}

function isNegated({ text }: Phrase): boolean {
  return pattern("<claimNegation>|<absence>|<failureWord>").test(text);
}

function areSameCase(one: Phrase, other: Phrase): boolean {
  const isAlike = shareOf(one.words, other.words) === 1 || shareOf(other.words, one.words) === 1;
  if (!isAlike || isNegated(one) !== isNegated(other)) return false;
  const theirs = amountsOf(other.text);
  return amountsOf(one.text).every((amount) => theirs.every((rival) => areEqual(amount, rival)));
}

export function holdInOneCase(denying: Claim, deed: Deed, doing: Claim): boolean {
  const [ours, theirs] = [denying.condition, doing.condition ?? (denying.condition && doing.setting)];
  if (ours && cue("absence").test(ours.text) && cue("byItself").test(doing.text)) return true;
  if (ours && theirs) return areSameCase(ours, theirs);
  // A line with its own condition is an exception to the other, unless that one says "always".
  if (ours)
    return (
      (denying.line.kind === "rule" && pattern("<always>|<endlessTime>").test(doing.text)) ||
      shareOf(ours.words, doing.words) >= 0.66
    );
  // A rule in an alternate story may hold for that story alone, unless it names its action in detail.
  const isScoped = denying.setting !== undefined && (doing.line.kind !== "rule" || deed.words.length < 3);
  if (denying.setting && isScoped) return theirs !== undefined && areSameCase(denying.setting, theirs);
  return deed.isForbidden || (theirs === undefined && doing.amounts.every(({ dimension }) => dimension !== "time"));
}
