import { isKorean } from "../../../language/ko/hangul.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { verbsIn } from "../../../language/meanings.js";
import { wordsOf } from "../../../language/words.js";
import { keyWordsOf } from "../check.js";
import { type Amount, amountsOf, areEqual, exclude, measureTheSame, ordinalIn } from "./amounts.js";
import { type Claim, doOtherThings, forbids, isNamedIn } from "./claim.js";
import { common, phraseOf, shareOf, stemsOf } from "./phrases.js";

// Lines that set different limits on one thing.

/** The word that says which one is meant, by the word that it stands before: "paid" by "plan". */
function modifiersOf({ text }: Claim): Map<string, string> {
  const tokens = text.split(" ");
  const pairs = tokens.slice(1).flatMap((token, at): [string, string][] => {
    const before = tokens[at] ?? "";
    const [[head], [modifier]] = [keyWordsOf(token), phraseOf(before).words];
    const isModifier =
      modifier &&
      verbsIn(tokens.slice(Math.max(0, at - 1), at + 1).join(" ")).length === 0 &&
      !pattern("<endsPhrase>|\\d").test(before);
    return head && isModifier ? [[head, modifier]] : [];
  });
  return new Map(pairs);
}

function countedBy({ text }: Claim): string | undefined {
  const [, before, after] = pattern("(\\S*) ?<perThing>(?= |$) ?(\\S*)").exec(text) ?? [];
  return stemsOf((isKorean(text) ? before : after) ?? "")[0];
}

/** "The free plan" and "the paid plan", or "per order" and "per shopper", may have different limits. */
function areToldApart(one: Claim, other: Claim): boolean {
  const isForeign = (word: string | undefined, { mentions }: Claim): boolean =>
    word !== undefined && common([word], mentions).length === 0;
  const differ = (ours?: string, theirs?: string): boolean => isForeign(ours, other) && isForeign(theirs, one);
  const [mark, theirMark] = [one, other].map(({ text }) => wordsOf(cue("distinguishing").exec(text)?.[0] ?? "")[0]);
  const theirs = modifiersOf(other);
  return (
    differ(mark, theirMark) ||
    differ(countedBy(one), countedBy(other)) ||
    [...modifiersOf(one)].some(([head, modifier]) => differ(modifier, theirs.get(head)))
  );
}

/** How long a thing is kept is how long it can be used, whatever the verb for using it. */
function tellOfOneLifetime(kept: Claim, used: Claim): boolean {
  return (
    kept.deeds.some(({ verb }) => verb === "keep") && cue("permits").test(used.text) && cue("hasUse").test(used.text)
  );
}

/** Whether both speak of one deed and one thing, though in other words. `bonus` counts as shared words. */
function shareSubject(one: Claim, other: Claim, bonus = 0): boolean {
  const isLifetime = tellOfOneLifetime(one, other) || tellOfOneLifetime(other, one);
  const isNamed = isNamedIn(one, other) || isNamedIn(other, one);
  const areOtherThings = !isNamed && one.thing.length > 0 && other.thing.length > 0;
  if (areOtherThings || (doOtherThings(one, other) && !isLifetime) || areToldApart(one, other)) return false;
  const shared = Math.min(common(one.words, other.words).length, common(other.words, one.words).length);
  const weight = shared + bonus + Number(isLifetime && isNamed);
  const [fewer = 0, more = 0] = [one, other].map(({ words }) => words.length - shared).sort((a, b) => a - b);
  return weight >= 2 ? fewer < weight && more <= weight * 2 + 1 : shared === 1 && fewer === 0 && more <= 1;
}

/** A rule may hold only where the other does not. */
function holdTogether(one: Claim, other: Claim): boolean {
  if (!one.condition || !other.condition || one.line.phase || other.line.phase) return true;
  return shareOf(one.condition.words, other.mentions) > 0.7 || shareOf(other.condition.words, one.mentions) > 0.7;
}

/** "Orders over $50 ship free" only picks a case, and "shows 10 items" stays under a cap of 20. */
function setsLimit(
  { role, dimension, amount, text: said }: Amount,
  { deeds, text, condition }: Claim,
  rival: Amount,
): boolean {
  // A message may be sent at several points, and "under 3 characters" is the other end of a range.
  const isMessage = deeds.some(({ verb }) => verb === "send");
  if (condition?.text.includes(said) && (isMessage || cue("shortOf").test(condition.text))) return false;
  if (role === "past" && rival.role !== "past")
    return dimension === "time" || deeds.some(({ isNegative }) => isNegative) || cue("failureWord").test(text);
  return !(
    role === "plain" &&
    dimension === "count" &&
    rival.role === "cap" &&
    amount < rival.amount &&
    deeds.some(({ verb }) => verb === "show")
  );
}

/** "72 hours" against "5 days". */
export function differInAmount(rule: Claim, other: Claim): boolean {
  const disputed = rule.amounts.find((amount) => {
    const rivals = other.amounts.filter(
      (rival) => measureTheSame(amount, rival) && setsLimit(amount, rule, rival) && setsLimit(rival, other, amount),
    );
    return rivals.some((rival) => exclude(amount, rival)) && !rivals.some((rival) => areEqual(amount, rival));
  });
  // An outcome gives an example, and only a rule a limit.
  if (!disputed || (other.line.phase && disputed.dimension !== "time")) return false;
  // "Never within 24 hours" rules a case out, where "never more than 5" sets a limit.
  const isLimit = (claim: Claim): boolean => !forbids(claim) || pattern("<pastBound>|<upperBound>").test(claim.text);
  if (forbids(rule) !== forbids(other) && ![rule, other].every(isLimit)) return false;
  // Two bare counts are at odds only where the lines are otherwise much the same.
  const isBare = [rule, other].every(({ amounts }) =>
    amounts.every(({ role, dimension }) => dimension === "count" && role === "plain"),
  );
  if (isBare && Math.min(shareOf(rule.words, other.words), shareOf(other.words, rule.words)) < 0.6) return false;
  // An English unit is a word of the line, and has been counted.
  const isCounted = disputed.dimension === "size" || (disputed.counted.length > 0 && isKorean(rule.text));
  return shareSubject(rule, other, Number(isCounted)) && holdTogether(rule, other);
}

/** A cap against "at any time" or "unlimited". */
export function liftsLimit(limited: Claim, free: Claim): boolean {
  const [isEndless, isCountless] = [cue("endlessTime").test(free.text), cue("endlessCount").test(free.text)];
  if (!(isEndless || isCountless) || free.amounts.length > 0 || forbids(free)) return false;
  if (pattern("<endlessTime>|<endlessCount>").test(limited.text)) return false;
  const isTimed = ({ dimension }: Amount): boolean => dimension === "time" || dimension === "clock";
  const isLimited = isEndless
    ? limited.amounts.some((amount) => isTimed(amount) || amount.period || amount.counted.includes("time")) ||
      cue("deadline").test(limited.text)
    : limited.amounts.some((amount) => !isTimed(amount) || amount.role === "interval");
  const isSameDeed = shareOf(free.words, limited.words) === 1 && free.words.length > 1 && !doOtherThings(limited, free);
  const isCountedThere =
    isCountless &&
    limited.amounts.some(({ counted }) => common(counted, free.mentions).length > 0 && !counted.includes("time"));
  return (
    isLimited &&
    (isSameDeed ||
      (isCountedThere && !doOtherThings(limited, free) && free.words.length <= 2) ||
      shareSubject(limited, free))
  );
}

/** An edge case that refuses what a rule's limit allows, or allows what it refuses. */
export function crossesLimit(rule: Claim, edge: Claim): boolean {
  if (edge.line.kind !== "edge" || !edge.condition || rule.amounts.length === 0) return false;
  const isRefused = edge.deeds.some(({ isNegative }) => isNegative) || cue("failureWord").test(edge.text);
  const isPassed = !isRefused && cue("goesThrough").test(edge.text);
  const ordinal = ordinalIn(edge.condition.text);
  if (rule.amounts.some(({ dimension, amount }) => dimension === "count" && amount + 1 === ordinal))
    return isPassed && common(rule.words, edge.mentions).length > 0 && !cue("tellsOfLimit").test(edge.line.text);
  const [situation] = amountsOf(edge.condition.text);
  const [limit, second] = rule.amounts.filter((amount) => situation && measureTheSame(amount, situation));
  if (!situation || !limit || second || limit.period !== situation.period || limit.role === "interval") return false;
  if ((limit.role === "ahead") !== (situation.role === "ahead")) return false;
  const shared = common(rule.words, edge.mentions).length;
  if (shared < (limit.dimension === "time" ? 2 : 1) || shared * 2 < rule.words.length) return false;
  const isFloor = limit.role === "floor" || limit.role === "ahead";
  if (areEqual(limit, situation)) return !isFloor && situation.role === "past" && isPassed;
  const isInside = isFloor ? situation.amount > limit.amount : situation.amount < limit.amount;
  return isInside ? isRefused && situation.role === "past" : isPassed;
}
