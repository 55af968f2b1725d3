import { isKorean } from "../../../language/ko/hangul.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { MEANINGS } from "../../../language/meanings.js";
import { wordsOf } from "../../../language/words.js";
import { keyWordsOf } from "../check.js";
import { type Amount, amountsOf, areEqual, exclude, measureTheSame } from "./amounts.js";
import { type Claim, common, type Deed, type Phrase, phraseOf, shareOf } from "./claim.js";

// The ways in which two lines disagree. Each is given the pair in both orders.

function leftOver(one: Phrase, other: Phrase): string[] {
  const shared = common(one.words, other.words);
  return one.words.filter((word) => !shared.includes(word));
}

function verbsOf(words: readonly string[]): string[] {
  return words.filter((word) => MEANINGS.has(word));
}

/** The word that says which one is meant, by the word that it stands before: "paid" by "plan". */
function modifiersOf({ text }: Phrase): Map<string, string> {
  const tokens = text.split(" ");
  const pairs = tokens.slice(1).flatMap((token, at): [string, string][] => {
    const before = tokens[at] ?? "";
    const [[head], [modifier]] = [keyWordsOf(token), phraseOf(before).words];
    const isModifier = modifier && !MEANINGS.has(modifier) && !pattern("<endsPhrase>|\\d").test(before);
    return head && isModifier ? [[head, modifier]] : [];
  });
  return new Map(pairs);
}

function isForeign(word: string | undefined, { text, condition }: Claim): boolean {
  return word !== undefined && common([word], wordsOf(`${text} ${condition.text}`)).length === 0;
}

function areOfOtherPeople(one: Claim, other: Claim): boolean {
  return one.people.length > 0 && other.people.length > 0 && common(one.people, other.people).length === 0;
}

/** "The free plan" and "the paid plan", or "per order" and "per shopper", may have different limits. */
function areToldApart(one: Claim, other: Claim): boolean {
  const [by, theirBy] = [one, other].map(({ text }) => {
    const [, before, after] = pattern("(\\S*) ?<perThing>(?= |$) ?(\\S*)").exec(text) ?? [];
    return wordsOf((isKorean(text) ? before : after) ?? "")[0];
  });
  const theirs = modifiersOf(other);
  const [mark, theirMark] = [one, other].map(({ text }) => cue("distinguishing").exec(text)?.[0].toLowerCase());
  return (
    (mark !== undefined && theirMark !== undefined && mark !== theirMark) ||
    (isForeign(by, other) && isForeign(theirBy, one)) ||
    [...modifiersOf(one)].some(([head, modifier]) => isForeign(modifier, other) && isForeign(theirs.get(head), one))
  );
}

function areSameCase(one: Phrase, other: Phrase): boolean {
  const [negated, theirs] = [one, other].map(({ text }) =>
    pattern("<claimNegation>|<absence>|<failureWord>").test(text),
  );
  const [amounts, others] = [amountsOf(one.text), amountsOf(other.text)];
  const areOtherNumbers = amounts.some((amount) => others.some((rival) => !areEqual(amount, rival)));
  const isAlike = Math.max(shareOf(one.words, other.words), shareOf(other.words, one.words)) >= 0.66;
  return isAlike && negated === theirs && !areOtherNumbers;
}

/** Whether both speak of one deed and one thing, though in other words. */
function shareSubject(one: Claim, other: Claim, bonus = 0): boolean {
  const [ours, theirs] = [leftOver(one, other), leftOver(other, one)];
  const shared = Math.min(one.words.length - ours.length, other.words.length - theirs.length) + bonus;
  const [verbs, theirVerbs] = [verbsOf(one.words), verbsOf(other.words)];
  if (verbs.length > 0 && theirVerbs.length > 0 && common(verbs, theirVerbs).length === 0) return false;
  const [fewer, more] = [Math.min(ours.length, theirs.length), Math.max(ours.length, theirs.length)];
  return (shared >= 2 && fewer < shared && more <= shared * 2 + 1) || (shared === 1 && more === 0);
}

/** A rule may be an exception to another, or hold only where the other does not. */
function holdTogether(one: Claim, other: Claim): boolean {
  const [ours, theirs] = [one, other].map(({ condition, line }) => (line.phase ? [] : condition.words));
  if (!ours?.length || !theirs?.length) return true;
  return shareOf(ours, [...other.words, ...theirs]) >= 0.5 || shareOf(theirs, [...one.words, ...ours]) >= 0.5;
}

/** "72 hours" against "5 days". */
function differInAmount(one: Claim, other: Claim): boolean {
  const rivalsOf = (amount: Amount): Amount[] => other.amounts.filter((rival) => measureTheSame(amount, rival));
  const disputed = one.amounts.find(
    (amount) =>
      rivalsOf(amount).length > 0 &&
      rivalsOf(amount).every((rival) => !areEqual(amount, rival) && exclude(amount, rival)),
  );
  // An outcome gives an example, and only a rule a limit.
  const isExample = other.line.phase !== undefined && disputed?.dimension !== "time";
  const isCounted =
    disputed !== undefined && (disputed.dimension === "size" || (disputed.counted.length > 0 && isKorean(one.text)));
  return (
    disputed !== undefined && !isExample && shareSubject(one, other, Number(isCounted)) && holdTogether(one, other)
  );
}

/** A cap against "at any time" or "unlimited". */
function liftsLimit(limited: Claim, free: Claim): boolean {
  if (free.amounts.length > 0 || pattern("<endlessTime>|<endlessCount>").test(limited.text)) return false;
  const isTimed = limited.amounts.some(
    ({ dimension, period }) => dimension === "time" || dimension === "clock" || period,
  );
  const isCapped = limited.amounts.some(({ dimension }) => dimension !== "time" && dimension !== "clock");
  const isLifted =
    (cue("endlessTime").test(free.text) && (isTimed || isCapped || cue("deadline").test(limited.text))) ||
    (cue("endlessCount").test(free.text) && (isCapped || isTimed));
  const isDenied = free.deeds.some(({ isForbidden }) => isForbidden);
  return isLifted && !isDenied && (shareSubject(limited, free) || shareOf(free.words, limited.words) === 1);
}

/** An edge case that refuses what a rule's limit allows, or allows what it refuses. */
function crossesLimit(rule: Claim, edge: Claim): boolean {
  const [situation] = edge.line.kind === "edge" ? amountsOf(edge.condition.text) : [];
  const [limit, second] = rule.amounts.filter((amount) => situation && measureTheSame(amount, situation));
  if (!situation || !limit || second || limit.period !== situation.period) return false;
  if ((limit.role === "ahead") !== (situation.role === "ahead") || limit.role === "interval") return false;
  const shared = common(rule.words, [...edge.condition.words, ...edge.words]).length;
  if (shared < (limit.dimension === "time" ? 2 : 1) || shared * 2 < rule.words.length) return false;
  const isRefused = edge.deeds.some(({ isNegative }) => isNegative) || cue("failureWord").test(edge.text);
  const isFloor = limit.role === "floor" || limit.role === "ahead";
  if (areEqual(limit, situation))
    return !isFloor && situation.role === "past" && !isRefused && cue("goesThrough").test(edge.text);
  const isInside = isFloor ? situation.amount > limit.amount : situation.amount < limit.amount;
  return isInside ? isRefused && situation.role === "past" : !isRefused && cue("goesThrough").test(edge.text);
}

/** What "only" singles out, and the rest of the line. */
function restrictionOf({ text }: Claim): { chosen: string; rest: string; isSubject: boolean } | undefined {
  const mark = cue("restricts").exec(text);
  if (!mark) return undefined;
  const [before, after] = [text.slice(0, mark.index), text.slice(mark.index + mark[0].length)];
  const [chosen = ""] =
    (isKorean(text)
      ? /\S*$/.exec(before)
      : pattern("^(?: \\S+){1,7}?(?= <permits>|[,.]|$)|^(?: \\S+){1,2}").exec(after)) ?? [];
  const isSubject = isKorean(text) ? pattern("(?:<role>|<person>)$").test(chosen) : !before.trim();
  return { chosen, rest: `${before} ${after}`.replace(chosen, " "), isSubject };
}

/** Who is allowed or said to act, unless that is the product or just anybody's "user". */
function actorOf({ text }: Claim): string | undefined {
  const [subject = ""] = isKorean(text) ? [text] : (pattern("^.*?(?= <permits>)|^(?:\\S+ ){1,3}").exec(text) ?? []);
  const role =
    cue("permits").test(text) || isKorean(text)
      ? pattern(isKorean(text) ? "<role>(?=<subjectParticle> )" : "<role>").exec(subject)
      : null;
  const [actor] = role ?? (isKorean(text) ? [] : (cue("person").exec(subject) ?? []));
  return actor && !cue("anyPerson").test(actor) ? actor : undefined;
}

/** "Only an admin deletes it" against "an editor may delete it". */
function breaksOnly(only: Claim, other: Claim): boolean {
  const restriction = only.line.kind === "rule" ? restrictionOf(only) : undefined;
  if (!restriction || other.deeds.some(({ isForbidden }) => isForbidden) || cue("restricts").test(other.text))
    return false;
  const { chosen, rest, isSubject } = restriction;
  const deed = phraseOf(rest).words;
  const [verbs, theirVerbs] = [verbsOf(deed), verbsOf(other.words)];
  const shared = common(deed, [...other.words, ...(other.line.kind === "edge" ? other.condition.words : [])]);
  const isSameVerb =
    verbs.length > 0 ? common(verbs, theirVerbs).length > 0 : theirVerbs.length === 0 || shared.length === deed.length;
  if (
    !isSameVerb ||
    shared.length < Math.min(2, deed.length) ||
    shared.length * 3 < deed.length * (verbs.length > 0 ? 1.5 : 2)
  )
    return false;
  if (isSubject || cue("person").test(chosen)) {
    const actor = actorOf(other);
    return (
      cue("anyone").test(other.text) ||
      (actor !== undefined && common(wordsOf(actor), wordsOf(chosen)).length === 0 && other.line.phase === undefined)
    );
  }
  const [marker] = cue("caseMarker").exec(`${chosen} `) ?? [];
  const isOtherWay =
    marker !== undefined &&
    other.line.kind === "rule" &&
    other.text.includes(`${isKorean(marker) ? "" : " "}${marker} `);
  const named = shareOf(wordsOf(chosen), wordsOf(other.line.text));
  return wordsOf(chosen).length > 0 && (cue("likewise").test(other.text) ? named < 1 : isOtherWay && named < 0.5);
}

function isSameDeed(denied: Deed, denying: Claim, done: Deed, doing: Claim): boolean {
  const said = [...doing.words, ...doing.condition.words];
  const missing = leftOver(denied, { ...done, words: said });
  const [mark = ""] = cue("distinguishing").exec(denied.text) ?? [];
  const verbs = verbsOf(denied.words);
  if (!`${doing.text} ${doing.condition.text}`.includes(mark.trim())) return false;
  if (common(verbs.length > 0 ? verbs : denied.words, done.words).length === 0) return false;
  // "An order that was accepted" is not one that "was not accepted".
  const inCondition = common(leftOver(denied, done), doing.condition.words);
  if (inCondition.length > 0 && pattern("<claimNegation>|<absence>").test(doing.condition.text)) return false;
  // Of "a name or an address", one is enough.
  const spare = cue("alternative").test(denied.text) ? 2 : 0;
  const found = denied.words.length - missing.length;
  const isEnough =
    common(denied.words, done.words).length >= 2 ||
    (common(denying.words, said).length >= Math.min(3, Math.max(2, denying.words.length)) && missing.length === 0);
  return isEnough && (missing.length - spare) * 3 <= found;
}

/** "Never shows the number" against "shows the number", in the same case. */
function opposes(denying: Claim, doing: Claim): boolean {
  const denied = denying.deeds.filter(({ isNegative }) => isNegative);
  const done = doing.deeds.filter(({ isNegative }) => !isNegative);
  const deed = denied.find((one) => done.some((other) => isSameDeed(one, denying, other, doing)));
  const isSameAmount = denying.amounts.every((amount) =>
    doing.amounts.some((rival) => rival.role === amount.role && areEqual(amount, rival)),
  );
  if (!deed || !isSameAmount || cue("restricts").test(`${denying.text} ${doing.text}`)) return false;
  const [ours, theirs] = [denying, doing].map(({ condition }) => (condition.text ? condition : undefined));
  if (ours && theirs) return areSameCase(ours, theirs);
  // A case that is spelled out is an exception, unless the other line allows none.
  if (ours && doing.setting) return areSameCase(ours, doing.setting);
  if (ours) return pattern("<always>|<endlessTime>").test(doing.text) || shareOf(ours.words, doing.words) >= 0.66;
  // A rule under a side path may be meant for that path alone, unless it is too particular for that.
  const isScoped = denying.setting !== undefined && (doing.line.kind !== "rule" || deed.words.length < 4);
  if (theirs) return denying.setting && isScoped ? areSameCase(denying.setting, theirs) : deed.isForbidden;
  return (deed.isForbidden || doing.amounts.length === 0) && (!denying.setting || deed.words.length > 2);
}

function eitherWay(test: (one: Claim, other: Claim) => boolean, one: Claim, other: Claim): boolean {
  return test(one, other) || test(other, one);
}

/** One of the two is a rule: outcomes and edge cases each tell of their own case. */
export function disagree(one: Claim, other: Claim): boolean {
  const [rule, rest] = one.line.kind === "rule" ? [one, other] : [other, one];
  if (rule.line.kind !== "rule" || common(rule.words, [...rest.words, ...rest.condition.words]).length === 0)
    return false;
  if (eitherWay(breaksOnly, rule, rest)) return true;
  if (areOfOtherPeople(rule, rest)) return false;
  if (eitherWay(opposes, rule, rest)) return true;
  return (
    (differInAmount(rule, rest) || crossesLimit(rule, rest) || eitherWay(liftsLimit, rule, rest)) &&
    !areToldApart(rule, rest)
  );
}

/** Whether a rule covers the ground of another, where no disagreement can be shown. */
export function overlaps(ours: Claim, theirs: Claim): boolean {
  const shared = common(theirs.words, ours.words).length;
  const isMeasuredAlike = ours.amounts.some((amount) => theirs.amounts.some((rival) => measureTheSame(amount, rival)));
  const weight = shared + Number(isMeasuredAlike && shared * 2 > ours.words.length);
  const isAlike =
    shared >= 2 &&
    (weight >= 3 ? weight * 2 > theirs.words.length : shared === theirs.words.length && ours.words.length <= 4);
  return isAlike && !disagree(ours, theirs);
}
