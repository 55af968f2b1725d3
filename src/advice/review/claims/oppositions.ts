import { isKorean } from "../../../language/ko/hangul.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { areContrasted, withoutContrasts } from "../../../language/meanings.js";
import { wordsOf } from "../../../language/words.js";
import { type Amount, amountsOf, areEqual, exclude, isTimed, measureTheSame, ordinalIn } from "./amounts.js";
import { holdInOneCase } from "./cases.js";
import { type Claim, type Deed, forbids } from "./claim.js";
import { common, phraseOf, shareOf } from "./phrases.js";

/** A way in which one line goes against another, should both turn out to speak of the same act and thing. */
interface Opposition {
  readonly of: "amount" | "noLimit" | "crossing" | "denial" | "waiver" | "outsider" | "contrast";
  /** What the first line says it of. The other line has to speak of this. */
  readonly words: readonly string[];
  /** The act is named in both lines. Unset where an amount, and not an act, is opposed. */
  readonly isSameAct?: boolean;
  /** One line may be an exception to the other, or only an example. */
  readonly mayBeException?: boolean;
  /** The first line speaks of a narrower kind of thing. */
  readonly isNarrower?: boolean;
  /** Both limit the same named thing, or give it the same kind of bound. */
  readonly isSameMeasure?: boolean;
}

export interface Opposed extends Opposition {
  readonly first: Claim;
  readonly second: Claim;
}

type Finder = (one: Claim, other: Claim) => Opposition | undefined;

/** Verbs that one rule covers: ways of letting someone know a thing, and the two ends of asking for it. */
const KINDRED = [
  ["show", "send", "include", "give", "add"],
  ["request", "accept"],
];

function refuses({ deeds, text, line }: Claim): boolean {
  const isToldOff = line.kind === "edge" && /["“]/.test(line.text) && !cue("goesThrough").test(text);
  return deeds.some(({ isNegative }) => isNegative) || cue("failureWord").test(text) || isToldOff;
}

/** Whether the line does the act, and is not merely about it. */
function doesActOf({ act, verb }: Deed, done: Deed): boolean {
  if (verb && done.verb)
    return verb === done.verb || KINDRED.some((verbs) => verbs.includes(verb) && verbs.includes(done.verb ?? ""));
  return act !== undefined && common([act], done.words).length > 0;
}

export function sharesAct({ deeds }: Claim, other: Claim): boolean {
  return deeds.some((deed) => other.deeds.some((done) => doesActOf(deed, done)));
}

/** "Orders over $50 ship free" only picks a case, and "shows 10 items" stays under a cap of 20. */
function setsLimit({ role, dimension, amount, text: said }: Amount, claim: Claim, rival: Amount): boolean {
  const { deeds, text, condition, line } = claim;
  // A message may be sent at several points.
  const isMessage = deeds.some(({ verb }) => verb === "send");
  if (condition?.text.includes(said) && isMessage) return false;
  // "Never within 24 hours" rules a case out, where "never more than 5" sets a limit.
  if (forbids(claim) && !pattern("<pastBound>|<upperBound>").test(text) && role !== "ahead") return false;
  // An outcome gives an example, and only a rule a limit.
  if (line.phase && dimension !== "time") return false;
  if (role === "past" && rival.role !== "past") return dimension === "time" || rival.role === "floor" || refuses(claim);
  const isExample = dimension === "count" ? deeds.some(({ verb }) => verb === "show") : dimension !== "time";
  return !(isExample && role === "plain" && rival.role === "cap" && amount < rival.amount);
}

/** "72 hours" against "5 days". */
const otherAmount: Finder = (one, other) => {
  // "In full" and "by half" each go with an amount of their own.
  if (areContrasted(one.text, other.text)) return undefined;
  // "If it is under 3 characters" is the other end of a range.
  if ([one, other].some(({ condition }) => cue("shortOf").test(condition?.text ?? ""))) return undefined;
  const disputes = one.amounts.flatMap((amount) => {
    const rivals = other.amounts.filter((rival) => measureTheSame(amount, rival));
    if (rivals.some((rival) => areEqual(amount, rival))) return [];
    return rivals
      .filter((rival) => exclude(amount, rival))
      .map((rival) => ({
        areLimits: setsLimit(amount, one, rival) && setsLimit(rival, other, amount),
        areAlike: amount.counted.length > 0 || (amount.role === rival.role && !["plain", "cap"].includes(rival.role)),
      }));
  });
  if (disputes.length === 0) return undefined;
  const mayBeException = !disputes.some(({ areLimits }) => areLimits);
  return { of: "amount", words: one.words, mayBeException, isSameMeasure: disputes.some(({ areAlike }) => areAlike) };
};

/** "At any time" or "unlimited" against a cap or a deadline. */
const noLimit: Finder = (free, limited) => {
  const isEndless =
    cue("endlessTime").test(free.text) ||
    (cue("atAllTimes").test(free.text) &&
      (cue("deadline").test(limited.text) || limited.amounts.some(({ dimension }) => dimension === "clock")));
  if (
    !(isEndless || cue("endlessCount").test(free.text)) ||
    free.amounts.some(({ role }) => role !== "interval") ||
    forbids(free) ||
    limited.line.phase
  )
    return undefined;
  if (cue("unlessWord").test(free.text) || pattern("<endlessTime>|<endlessCount>").test(limited.text)) return undefined;
  const isLimited =
    isEndless &&
    (limited.amounts.some((amount) => isTimed(amount) || amount.period || amount.counted.includes("time")) ||
      cue("deadline").test(limited.text) ||
      (forbids(limited) && limited.condition !== undefined));
  const isCapped =
    cue("endlessCount").test(free.text) &&
    (limited.amounts.some((amount) => !isTimed(amount) || amount.role === "interval") ||
      pattern("<singleUse>").test(limited.text));
  return isLimited || isCapped ? { of: "noLimit", words: free.words, isSameAct: sharesAct(free, limited) } : undefined;
};

/** An edge case that refuses what a rule's limit allows, or allows what it refuses. */
const crossedLimit: Finder = (rule, edge) => {
  if (edge.line.kind !== "edge" || !edge.condition) return undefined;
  const isRefused = refuses(edge);
  const isPassed =
    !isRefused && (sharesAct(rule, edge) || cue("goesThrough").test(edge.text) || !cue("feedback").test(edge.text));
  const ordinal = ordinalIn(edge.condition.text);
  const [situation] = amountsOf(edge.condition.text);
  const [limit, second] = rule.amounts.filter((amount) => situation && measureTheSame(amount, situation));
  const isCrossed = (): boolean => {
    if (rule.amounts.some(({ dimension, amount }) => dimension === "count" && amount + 1 === ordinal))
      return isPassed && !cue("tellsOfLimit").test(edge.line.text);
    if (!situation) return isPassed && cue("deadline").test(rule.text) && cue("tooLate").test(edge.line.text);
    if (!limit || second || limit.period !== situation.period || limit.role === "interval") return false;
    if ((limit.role === "ahead") !== (situation.role === "ahead")) return false;
    const isFloor = limit.role === "floor" || limit.role === "ahead";
    if (areEqual(limit, situation)) return !isFloor && situation.role === "past" && isPassed;
    const isInside = isFloor ? situation.amount > limit.amount : situation.amount < limit.amount;
    return isInside ? isRefused && situation.role === "past" : isPassed;
  };
  return isCrossed() ? { of: "crossing", words: rule.words.filter((word) => word !== "keep") } : undefined;
};

/** One line rules out what the other does, in the same case. */
const denial: Finder = (denying, doing) => {
  // Someone may be let save a thing, and remove it too.
  if ([denying, doing].every((claim) => cue("permits").test(claim.text) && !forbids(claim))) return undefined;
  const opposedTo = (denied: Deed): Deed[] =>
    doing.deeds.filter(
      (done) =>
        denied.isNegative !== done.isNegative && (!done.isForbidden || (denied.isForbidden && denied.act === done.act)),
    );
  const denied = denying.deeds.filter((deed) => (deed.isForbidden || deed.isNegative) && opposedTo(deed).length > 0);
  const same = denied.find((deed) => opposedTo(deed).some((done) => doesActOf(deed, done)));
  const deed =
    same ??
    (refuses(doing) || forbids(doing)
      ? undefined
      : denied.find(({ isForbidden }) => isForbidden || !denying.condition));
  if (!deed || cue("restricts").test(`${denying.text} ${doing.text}`)) return undefined;
  // What is kept for a time is also deleted after it.
  if (!deed.isForbidden && deed.verb === "keep" && [...denying.amounts, ...doing.amounts].some(isTimed))
    return undefined;
  // "Never more than 5" is a limit, and no denial.
  const isRepeated = (amount: Amount): boolean =>
    doing.amounts.some((rival) => rival.role === amount.role && areEqual(amount, rival));
  if (!denying.amounts.every(isRepeated)) return undefined;
  // Showing "the number" does not break a ban on "the full number", nor "a post" one on "a reserved post".
  const [mark = ""] = cue("distinguishing").exec(deed.text) ?? [];
  const kind = common(denying.thing, deed.words);
  const isOfAnotherThing =
    doing.line.kind === "edge" &&
    doing.deeds.every(
      ({ words }) => (words.length > 1 || deed.verb === "show") && common(deed.words, words).length < 2,
    );
  // Nearly every edge case shows something.
  if (isOfAnotherThing && [deed, ...doing.deeds].some(({ verb }) => verb === "show")) return undefined;
  // A ban on "items that were not chosen" leaves the other items alone.
  if (cue("narrowing").test(deed.text) && !pattern("<narrowing>|<anyone>|<concession>").test(doing.line.text))
    return undefined;
  const isNarrower =
    isOfAnotherThing ||
    (!doing.line.text.includes(mark.trim()) && !cue("anyone").test(doing.text)) ||
    (common(kind, doing.mentions).length < kind.length && !cue("oneOfSeveral").test(deed.text));
  // A limit on all posts does not go against a ban on some.
  if (isNarrower && doing.line.kind === "rule" && doing.amounts.some(({ period, role }) => period || role === "cap"))
    return undefined;
  return {
    of: "denial",
    words: deed.words.length > 1 ? deed.words : denying.words,
    isSameAct: same !== undefined,
    mayBeException: !holdInOneCase(denying, deed, doing),
    isNarrower,
  };
};

/** "Without a receipt" against a rule that asks for one. */
const waiver: Finder = (needing, waiving) => {
  const [, before, after] = pattern("(\\S+ )?<without>((?: \\w+){1,3})?").exec(waiving.text) ?? [];
  const { words } = phraseOf((isKorean(waiving.text) ? before : after) ?? "");
  const isNeeded = cue("needed").test(needing.text) && !needing.deeds.some(({ isNegative }) => isNegative);
  // An edge case waives the requirement if the thing is missing and the action still goes ahead.
  const lacks = waiving.line.kind === "edge" && cue("switchedOff").test(waiving.condition?.text ?? "");
  const isWaived = lacks ? cue("goesThrough").test(waiving.text) : shareOf(words, needing.words) >= 0.5;
  return isNeeded && isWaived && !refuses(waiving) && !cue("without").test(needing.text)
    ? { of: "waiver", words: needing.words.filter((word) => word !== "requir") }
    : undefined;
};

/** "Newest first" against "oldest first". */
const contrast: Finder = (one, other) =>
  !forbids(one) &&
  !forbids(other) &&
  areContrasted(one.text, other.text) &&
  (one.amounts.length === 0 || other.amounts.length === 0)
    ? { of: "contrast", words: phraseOf(withoutContrasts(one.text)).words }
    : undefined;

/** What "only" picks out: the words before it in Korean and in "admins only", and else those after it. */
function chosenBy({ index, input, 0: mark }: RegExpExecArray): string {
  const [before, after] = [input.slice(0, index), input.slice(index + mark.length)];
  if (isKorean(input)) return pattern("(?:\\S+(?<!<endsPhrase>) )?\\S*$").exec(before)?.[0] ?? "";
  if (!/\w/.test(after) || cue("restrictsLast").test(mark))
    return pattern("(?:<caseMarker> |^)(?:(?!<caseMarker>)\\S+ ){1,4}$").exec(before)?.[0] ?? "";
  const shapes =
    "^(?: \\S+){1,7}?(?= <permits>)|^(?: \\S+){0,3} (?:<person>|<role>)|^(?: \\S+){1,7}?(?=[,.;]|$)|^(?: \\S+){1,2}";
  return pattern(shapes).exec(after)?.[0] ?? "";
}

/** Whether the line lets someone act who is not among the chosen. */
function letsInStranger(chosen: string, only: Claim, other: Claim): boolean {
  // In "the candidate named on the offer", the offer is nobody.
  const allowed = [...wordsOf(chosen), ...only.actor];
  const [party = ""] = cue("otherParty").exec(other.text) ?? [];
  const doers = other.actor.length > 0 ? other.actor : wordsOf(party);
  // An edge case names who it is in its situation, and a sentence may name them anywhere.
  const strangers = other.people.filter((person) => !only.mentions.includes(person) && !only.people.includes(person));
  return (
    pattern("<anyone>|<notOneOfThem>").test(other.line.text) ||
    (strangers.length > 0 && shareOf(wordsOf(chosen), wordsOf(other.line.text)) < 1 && !refuses(other)) ||
    (doers.length > 0 && shareOf(doers, allowed) < 1 && (other.actor.length > 0 || shareOf(allowed, doers) < 1))
  );
}

/** "Only by email" against "by text message" or "also as a PDF". */
function takesOtherWay(chosen: string, other: Claim): boolean {
  const named = shareOf(wordsOf(chosen), wordsOf(other.line.text));
  if (cue("likewise").test(other.text)) return named < 1;
  const [marker] = cue("caseMarker").exec(`${chosen} `) ?? [];
  const isMarked =
    marker !== undefined && pattern(isKorean(marker) ? `${marker.slice(-1)} ` : " <caseMarker> ").test(other.text);
  return isMarked && other.line.kind === "rule" && named < 0.5;
}

/** "Only" against a line that lets someone or something else in. */
const outsider: Finder = (only, other) => {
  const mark = only.line.kind === "rule" ? pattern("<restricts>|<restrictsLast>").exec(only.text) : null;
  if (!mark || other.line.phase || forbids(other) || cue("restricts").test(other.text)) return undefined;
  const chosen = chosenBy(mark);
  if (wordsOf(chosen).length === 0) return undefined;
  const isOfPeople =
    mark.index === 0 ||
    cue("restrictsLast").test(mark[0]) ||
    common(only.actor, wordsOf(chosen)).length > 0 ||
    pattern("<person>|<role>").test(chosen);
  if (!(isOfPeople ? letsInStranger(chosen, only, other) : takesOtherWay(chosen, other))) return undefined;
  // What follows a semicolon is another rule.
  const said = phraseOf(only.text.replace(/;.*/, "").replace(chosen, " ")).words;
  // In "the candidate named on the offer can accept it", the thing is among the chosen words.
  const words = common(only.words, cue("standsIn").test(only.text) ? [...said, ...only.thing] : said);
  const thing = common(only.thing, words).slice(-1);
  const isSameAct = only.deeds.some((deed) =>
    other.deeds.some((done) => doesActOf(deed, done) && (!deed.verb || deed.isNegative === done.isNegative)),
  );
  const isNarrower = common(thing, other.mentions).length < thing.length;
  // A line that limits something else in time does not let anyone in.
  return isNarrower && other.amounts.some(isTimed) ? undefined : { of: "outsider", words, isSameAct, isNarrower };
};

/** Each way in which the first line goes against the second. */
export function oppositionsOf(first: Claim, second: Claim): Opposed[] {
  return [otherAmount, noLimit, crossedLimit, denial, waiver, contrast, outsider]
    .flatMap((find) => find(first, second) ?? [])
    .map((opposition) => ({ ...opposition, first, second }));
}
