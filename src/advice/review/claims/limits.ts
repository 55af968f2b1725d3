import { cue, pattern } from "../../../language/lexicon.js";
import { areContrasted } from "../../../language/meanings.js";
import { memoize } from "../../../text/memoize.js";
import { type Amount, amountsOf, areEqual, exclude, isTimed, measureTheSame, ordinalIn } from "./amounts.js";
import { type Claim, forbids } from "./claim.js";
import { type Finder, refuses, sharesAct } from "./opposition.js";
import { common } from "./phrases.js";

// The ways in which a line goes against a limit.

/** What a length of time is: how long something lasts or can be done, how soon the product is done, or neither. */
function kindOfTime({ role }: Amount, { text, actor, deeds }: Claim): string {
  if (["ahead", "interval", "length"].includes(role)) return role;
  if (actor.length > 0 || pattern("<permits>|<hasTime>").test(text)) return "span";
  if (deeds.some(({ acts }) => acts.includes("keep") || acts.includes("close"))) return "span";
  return cue("promisesBy").test(text) ? "speed" : "delay";
}

/** "Orders over $50 ship free" only picks a case, and "shows 10 items" stays under a cap of 20. */
function setsLimit({ role, dimension, amount, text: said }: Amount, claim: Claim, rival: Amount): boolean {
  const { deeds, text, condition, line } = claim;
  // A message may be sent at several points.
  const isMessage = deeds.some(({ verb }) => verb === "send");
  if (condition?.text.includes(said) && isMessage) return false;
  // "Never within 24 hours" rules a case out, where "never more than 5" sets a limit.
  if (forbids(claim)) return pattern("<pastBound>|<upperBound>").test(text) || role === "ahead";
  // An outcome gives an example, and only a rule a limit.
  if (line.phase && dimension !== "time") return false;
  if (role === "past" && rival.role !== "past") return dimension === "time" || rival.role === "floor" || refuses(claim);
  const isExample = dimension === "count" ? deeds.some(({ verb }) => verb === "show") : dimension !== "time";
  return !(isExample && role === "plain" && rival.role === "cap" && amount < rival.amount);
}

/** From 0 to 2. A minute and a month are about different things. */
function distance(one: Amount, other: Amount): number {
  if (one.dimension === "size") return 0;
  const powers = Math.abs(Math.log10((one.amount || 1) / (other.amount || 1)));
  return Math.min(Math.max(powers - 1, 0), 2);
}

/** The words of the clause that gives an amount, where the line does several things. */
function wordsAround({ text }: Amount, { deeds, words }: Claim): readonly string[] {
  const own = deeds.length > 1 && deeds.find((deed) => deed.text.includes(text))?.words;
  return own && own.length > 1 ? own : words;
}

/** A default under a cap, or one value in a range, keeps to it. */
function isWithin({ amounts, text }: Claim, limits: Claim): boolean {
  return amounts.some((amount) => {
    const [floor, cap] = ["floor", "cap"].map((role) =>
      limits.amounts.find((limit) => limit.role === role && measureTheSame(amount, limit)),
    );
    const isOneValue =
      cue("byDefault").test(text) ||
      (floor && amount.amount > floor.amount && !cue("permits").test(text) && amounts.length === 1);
    return isOneValue && cap && amount.amount < cap.amount;
  });
}

/** "At 05:45" against "from 06:30 to 10:30". */
function isOutsideHoursOf(rule: Claim, time: Amount): boolean {
  const hours = rule.amounts.filter(({ dimension }) => dimension === "clock");
  return time.dimension === "clock" && hours.length === 2 && isOutOfHours(hours, time, rule);
}

/** "72 hours" against "5 days". */
const otherAmount: Finder = (one, other) => {
  // "In full" and "by half" each go with an amount of their own.
  if (areContrasted(one.text, other.text)) return undefined;
  // "If it is under 3 characters" is the other end of a range.
  if ([one, other].some(({ condition }) => cue("shortOf").test(condition?.text ?? ""))) return undefined;
  if (isWithin(one, other) || isWithin(other, one)) return undefined;
  const disputes = one.amounts.flatMap((amount) => {
    const rivals = other.amounts.filter((rival) => measureTheSame(amount, rival));
    if (rivals.some((rival) => areEqual(amount, rival))) return [];
    return rivals
      .filter((rival) => exclude(amount, rival))
      .map((rival) => ({ amount, rival, areLimits: setsLimit(amount, one, rival) && setsLimit(rival, other, amount) }));
  });
  const dispute = disputes.findLast(({ areLimits }) => areLimits) ?? disputes[0];
  if (!dispute) return undefined;
  const { amount, rival, areLimits } = dispute;
  const kinds = amount.dimension === "time" ? [kindOfTime(amount, one), kindOfTime(rival, other)] : [];
  const signs = {
    exception: !areLimits,
    sameMeasure:
      amount.counted.length > 0 ||
      amount.dimension === "size" ||
      isOutsideHoursOf(one, rival) ||
      (amount.role === rival.role && !["plain", "cap"].includes(rival.role)),
    sameKind: kinds[0] === kinds[1] && kinds[0] !== "speed",
    sameSlot: kinds[0] === kinds[1] && areLimits && common(one.subject, other.subject).length > 0,
    speedAndSpan: kinds.includes("speed") && kinds[0] !== kinds[1],
    samePeriod: amount.period !== undefined && amount.period === rival.period,
    farApart: distance(amount, rival),
  };
  return { of: "amount", words: wordsAround(amount, one), signs };
};

const speaksOfNoLimit = memoize(2000, (text) =>
  pattern("<repeats>|<endlessTime>|<endlessCount>|<atAllTimes>").test(text),
);

/** "At any time" or "unlimited" against a cap or a deadline, and "again and again" against "once". */
const noLimit: Finder = (limited, free) => {
  if (!speaksOfNoLimit(free.text)) return undefined;
  const isOnce =
    cue("singleUse").test(limited.text) ||
    limited.amounts.some(({ amount, counted }) => amount === 1 && counted.includes("time"));
  const isRepeated = isOnce && cue("repeats").test(free.text);
  const isEndless = pattern("<endlessTime>").test(free.text);
  const isUncounted = cue("endlessCount").test(free.text);
  const hasHours = cue("deadline").test(limited.text) || limited.amounts.some(({ dimension }) => dimension === "clock");
  if (free.amounts.some(({ role }) => role !== "interval") || forbids(free) || limited.line.phase) return undefined;
  if (cue("unlessWord").test(free.text) || pattern("<endlessTime>|<endlessCount>").test(limited.text)) return undefined;
  const times = limited.amounts.filter(isTimed).map((amount) => kindOfTime(amount, limited));
  const hasRate = limited.amounts.some(({ period, counted }) => period || counted.includes("time"));
  const isLimited = isEndless
    ? times.length > 0 || hasRate || hasHours || (forbids(limited) && limited.condition !== undefined)
    : hasHours && cue("atAllTimes").test(free.text);
  const isCapped =
    isUncounted &&
    (isOnce ||
      limited.amounts.some(
        (amount) =>
          !isTimed(amount) ||
          amount.role === "interval" ||
          (amount.role === "cap" && cue("permits").test(limited.text) && !cue("promisesBy").test(limited.text)),
      ));
  if (!isLimited && !isCapped && !isRepeated) return undefined;
  const signs = {
    actMissing: !sharesAct(free, limited) && !sharesAct(limited, free),
    sameMeasure: limited.amounts.some(
      ({ unit, dimension }) => dimension !== "clock" && isUncounted && free.line.text.includes(unit),
    ),
    sameSlot: common(limited.subject, free.subject).length > 0 && cue("permits").test(limited.text),
    speedAndSpan: !isCapped && !isRepeated && !hasHours && times.includes("speed"),
  };
  const [limit] = limited.amounts;
  return { of: "noLimit", words: limit ? wordsAround(limit, limited) : limited.words, signs };
};

function isOutOfHours(limits: readonly Amount[], { amount }: Amount, rule: Claim): boolean {
  const [first, last] = limits.map((each) => each.amount);
  if (first === undefined) return false;
  if (last === undefined)
    return pattern("<upperBound>|<deadline>|<endsAt>|<pastBound>").test(rule.text) && amount > first;
  const isBetween = first < last ? amount >= first && amount <= last : amount >= first || amount <= last;
  return isBetween === forbids(rule);
}

/** Whether the case of an edge is on the far side of a rule's limit. */
function isPastLimit(situation: Amount, rule: Claim): boolean {
  const limits = rule.amounts.filter((amount) => measureTheSame(amount, situation));
  if (situation.dimension === "clock") return isOutOfHours(limits, situation, rule);
  return limits.some((limit) => {
    if (limit.period !== situation.period && situation.period !== undefined) return false;
    if (limit.role === "interval" || (limit.role === "ahead") !== (situation.role === "ahead")) return false;
    const isFloor = limit.role === "floor" || limit.role === "ahead";
    if (areEqual(limit, situation)) return !isFloor && situation.role === "past";
    return isFloor ? situation.amount < limit.amount : situation.amount > limit.amount;
  });
}

/** A line that lets in one more than a rule's cap, or an edge case that is let through past a rule's limit. */
const crossedLimit: Finder = (rule, edge) => {
  if (rule.line.kind !== "rule" || edge.line.phase) return undefined;
  const isRefused = refuses(edge) || edge.deeds.some(({ isNegative }) => isNegative);
  const goesThrough = cue("goesThrough").test(edge.text);
  const isPassed =
    !isRefused &&
    (sharesAct(rule, edge) || goesThrough || edge.line.kind === "rule" || !cue("feedback").test(edge.text));
  const told = edge.condition?.text ?? "";
  const ordinal = ordinalIn(edge.line.text);
  const [situation] = amountsOf(told);
  const isOneMore = rule.amounts.some(
    (cap) =>
      cap.dimension === "count" &&
      cap.role !== "floor" &&
      (cap.amount + 1 === ordinal ||
        (situation?.amount === cap.amount && measureTheSame(cap, situation) && cue("overCap").test(edge.line.text))),
  );
  const isCrossed = (): boolean => {
    if (isOneMore) return !cue("tellsOfLimit").test(edge.line.text);
    if (edge.line.kind !== "edge") return false;
    if (situation) return isPastLimit(situation, rule);
    return pattern("<deadline>|<endsAt>").test(rule.text) && cue("tooLate").test(told) && !forbids(rule);
  };
  if (!isPassed || !isCrossed()) return undefined;
  const signs = {
    goesThrough,
    onlyTells: edge.line.kind === "edge" && !goesThrough && !forbids(rule) && cue("feedback").test(edge.text),
    sameMeasure: isOneMore || (situation !== undefined && situation.dimension !== "time"),
    speedAndSpan:
      !isOneMore && rule.amounts.some((each) => each.dimension === "time" && kindOfTime(each, rule) === "speed"),
  };
  return {
    of: "crossing",
    words: [...rule.words.filter((word) => word !== "keep"), ...rule.amounts.flatMap(({ counted }) => counted)],
    signs,
  };
};

/** A rule that allows what an edge case refuses for being past a limit. */
const refusedWithin: Finder = (rule, edge) => {
  const [limit] = edge.line.kind === "edge" && refuses(edge) ? amountsOf(edge.condition?.text ?? "") : [];
  const allowed = limit?.role === "past" && rule.amounts.find((each) => measureTheSame(each, limit));
  if (!limit || !allowed || rule.line.kind !== "rule" || rule.amounts.some((each) => areEqual(each, limit)))
    return undefined;
  if (!exclude(allowed, limit) || allowed.amount < limit.amount || allowed.role === "floor" || allowed.role === "past")
    return undefined;
  const isSpeed = allowed.dimension === "time" && kindOfTime(allowed, rule) !== "span";
  return {
    of: "crossing",
    words: rule.words,
    signs: { refusedWithin: true, speedAndSpan: isSpeed, farApart: distance(allowed, limit) },
  };
};

export const AGAINST_LIMITS: readonly Finder[] = [otherAmount, noLimit, crossedLimit, refusedWithin];
