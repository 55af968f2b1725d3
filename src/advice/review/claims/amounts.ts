import { grammarOf } from "../../../language/grammar.js";
import { isKorean } from "../../../language/ko/hangul.js";
import { cue, isOnly, pattern, wordList } from "../../../language/lexicon.js";
import { NUMERALS, withPlainWords } from "../../../language/meanings.js";
import { isMeasure, type Quantity, quantitiesOf } from "../../../language/quantities.js";
import { withoutQuotes } from "../../../language/sentences.js";
import { isStopWord, wordsOf } from "../../../language/words.js";
import { memoize } from "../../../text/memoize.js";

/** A quantity, with what the words around it make of it. */
export interface Amount extends Quantity {
  /** `past` is the far side of a limit, as in "over 10 MB". `ahead` is counted back from an event. */
  readonly role: "cap" | "floor" | "past" | "ahead" | "interval" | "length" | "plain";
  /** In seconds, for "3 times a day". */
  readonly period?: number;
  /** Stems of what is counted. Empty for a measure, and for a counter that fits anything. */
  readonly counted: readonly string[];
}

/** A minute and a year are about different things. */
const MAX_RATIO = 1000;
const UNIT = "(?:<second>|<minute>|<hour>|<day>|<week>|<month>|<year>)";
const ROLES = [
  ["interval", "<interval> $", "^ ?<interval>"],
  ["ahead", "(?!)", "^(?:'s?)? ?(?:or more )?<aheadOf>"],
  ["past", "<pastBound> $", "^\\S? ?<pastBound>"],
  ["floor", "<lowerBound>(?: \\S+){0,3} $", "^ ?<lowerBound>"],
  ["cap", "<upperBound>\\S*(?: \\S+){0,3} $", "^\\S{0,2} ?<upperBound>"],
] as const;

function roleOf(before: string, after: string, quantity: Quantity): Amount["role"] {
  const { dimension } = quantity;
  // English says it before the number, but for "ahead" and "or more".
  const follows = (template: string): boolean =>
    (isKorean(after) || /ahead|lower|upper/.test(template)) && pattern(template).test(after);
  // Only the words since the number before this one speak of it.
  const lead = before.replace(
    isKorean(before) ? pattern("^.*\\d(?:\\S*(?: \\S)? ?(?:<lowerBound>|<upperBound>))?") : /^.*\d/,
    "",
  );
  if (dimension === "time" && (pattern("^ ?<ofLength>").test(after) || (isKorean(lead) && cue("ofLength").test(lead))))
    return "length";
  if (dimension === "time" && pattern("^ <apart>").test(after)) return "interval";
  // "For 90 days before it closes" is a lifetime.
  if (pattern("<throughout> $").test(before)) return "plain";
  const roles = ROLES.filter(([role]) => role !== "interval" || !isMeasure(quantity) || dimension === "time");
  return roles.find(([, leading, trailing]) => pattern(leading).test(lead) || follows(trailing))?.[0] ?? "plain";
}

/** In minutes after midnight, so that 6 pm equals 18:00. */
function clockOf({ number, unit }: Quantity, before: string): number {
  const [hours = 0, minutes = 0] = number.split(":").map(Number);
  const isLate = pattern("<afternoon> ?$").test(before) || cue("afternoon").test(unit);
  return (isLate ? (hours % 12) + 12 : hours) * 60 + minutes;
}

/** Beside the numbers that the reader knows, those that only the review has to compare. */
export const withNumerals = memoize(2000, (text): string =>
  grammarOf(text).withDigits(NUMERALS.reduce((said, [words, digits]) => said.replace(words, digits), text)),
);

function withDigits(text: string): string {
  return withNumerals(withoutQuotes(text).replace(pattern(`<interval>(?= ${UNIT})`, "g"), "each"))
    .replace(pattern(" ?<percent>", "g"), "%")
    .replace(pattern("<justOnce>", "g"), "1 time")
    .replace(pattern("<oneAtMost>", "g"), "at most 1")
    .replace(pattern("<justOne>", "g"), "1");
}

/** "A number of minutes from 1 to 120" has a floor and a cap, which share a unit. */
function withRangeSpelledOut(text: string): string {
  const range = pattern(
    "(?:(\\w+s) )?<rangeStart> (\\W?\\d[\\d,]*)( [a-z]+|%)? <rangeEnd> (\\W?\\d[\\d,]*)( [a-z]+s\\b| [kmg]b|%)?",
  );
  return text.replace(range, (_, named = "", low, lowUnit, high, highUnit) => {
    const unit = highUnit ?? ` ${named}`;
    return `${highUnit ? named : ""} at least ${low}${lowUnit ?? unit}, and then at most ${high}${unit}`;
  });
}

export function isTimed({ dimension }: Quantity): boolean {
  return dimension === "time" || dimension === "clock";
}

export function amountsOf(line: string): Amount[] {
  const spoken = withDigits(line);
  const rate = pattern(`<perPeriod>(${UNIT})|(<daily>)|(<weekly>)|(<hourly>)|<monthly>`).exec(spoken);
  const [, unit, daily, weekly, hourly] = rate ?? [];
  const period = rate
    ? quantitiesOf(`1 ${unit ?? (daily ? "day" : weekly ? "week" : hourly ? "hour" : "month")}`)[0]?.amount
    : undefined;
  const text = withRangeSpelledOut(rate ? spoken.replace(rate[0], " ") : spoken);
  // "Every hour" and "once a day" are intervals, and "for a month" is a length of time.
  const alone = period && !/\d/.test(text.replace(pattern("(?<!<upperBound> )\\b1 time\\b"), ""));
  if (alone) {
    const isSpan = /^an? /.test(rate?.[0] ?? "") && !/\d/.test(text);
    const count = /\d/.test(text) ? amountsOf(text).map((each) => ({ ...each, period })) : [];
    return [
      ...count,
      ...amountsOf(`${isSpan ? "" : "every "}${period} seconds`).map((each) => ({ ...each, text: rate?.[0] ?? "" })),
    ];
  }
  return quantitiesOf(text).flatMap((quantity): Amount[] => {
    const [before, after] = [text.slice(0, quantity.index), text.slice(quantity.index + quantity.text.length)];
    if (/\d:\d/.test(quantity.number) || quantity.dimension === "clock")
      return [{ ...quantity, dimension: "clock", amount: clockOf(quantity, before), role: "plain", counted: [] }];
    // Korean has a counter for nearly everything, and a bound shows an unknown one to be one.
    const [, counter] = (!quantity.unit && pattern("^([^\\s\\w]{1,2}?) ?<upperBound>").exec(after)) || [];
    if (counter && isKorean(counter))
      return [{ ...quantity, dimension: "count", role: "cap", period, counted: [counter] }];
    // A version, a code or a label is no amount.
    if (
      !quantity.unit ||
      pattern("^<eachInTurn>").test(after) ||
      isStopWord(quantity.text.replace(/^\S+ /, "")) ||
      /[a-z#-]$/i.test(before)
    )
      return [];
    const isCode =
      isOnly(quantity.unit, "codeLabel") ||
      pattern("<codeLabel> $").test(before) ||
      (/^[1-5]\d\d$/.test(quantity.number) && pattern("^\\S+ (?:\\w+ ){0,2}<codeLabel>").test(quantity.text + after));
    if (isCode && !isMeasure(quantity)) return [];
    const role = roleOf(before, after, quantity);
    // "One member" is any member.
    if (
      quantity.amount === 1 &&
      role === "plain" &&
      !period &&
      !isMeasure(quantity) &&
      quantity.unit !== "time" &&
      !(quantity.dimension === "times" && pattern("^\\S* ?<perThing>|^\\S? ?<upperBound>").test(after))
    )
      return [];
    if (quantity.text.includes("-") && pattern("^ <slidingWindow>").test(after)) return [];
    if (isMeasure(quantity)) return [{ ...quantity, role, period, counted: [] }];
    const [next = ""] = isKorean(text)
      ? []
      : ((quantity.amount === 1 ? /^ [a-z]+/ : /^ (?!this)[a-z]{2,}s\b/).exec(after) ?? []);
    const counted = cue("anyCounter").test(quantity.unit)
      ? []
      : wordsOf(withPlainWords(`${quantity.dimension}${next}`));
    return [{ ...quantity, text: quantity.text + next, dimension: "count", role, period, counted }];
  });
}

/** The count that "an 11th member" or "a fourth card" would make. */
export function ordinalIn(text: string): number | undefined {
  const [, digits] = pattern(`(\\d+)(?:${wordList("ordinalEnding").join("|")})`).exec(withNumerals(text)) ?? [];
  const named = wordList("ordinals").findIndex((word) => pattern(`(?<![a-z]|\\d )${word}(?![a-z-])`).test(text));
  return digits ? Number(digits) : named < 0 ? undefined : (named % 9) + 1;
}

export function measureTheSame(one: Amount, other: Amount): boolean {
  // People are counted under many names.
  const arePeople = ({ text }: Amount): boolean => pattern("<person>|<role>|<headCount>|<agentNoun>").test(text);
  const areBothBare = one.counted.length + other.counted.length === 0 || (arePeople(one) && arePeople(other));
  return one.dimension === other.dimension && (areBothBare || one.counted.some((word) => other.counted.includes(word)));
}

/** Twelve months are a year, though not to the second. */
export function areEqual(one: Amount, other: Amount): boolean {
  return Math.abs(one.amount - other.amount) <= (one.unit === other.unit ? 0 : one.amount * 0.03);
}

/** Whether no product could honour both, if they are about the same thing. */
export function exclude(one: Amount, other: Amount): boolean {
  if (one.dimension === "time" && Math.max(one.amount / other.amount, other.amount / one.amount) > MAX_RATIO)
    return false;
  if (one.period !== other.period) {
    const [short, long] = (one.period ?? 0) < (other.period ?? 0) ? [one, other] : [other, one];
    // One payment is no more than those of a day, where what is kept may be more than a day adds.
    return (short.period !== undefined || (isMeasure(short) && !isTimed(short))) && short.amount > long.amount;
  }
  if ([one, other].some(({ role }) => ["ahead", "interval", "length"].includes(role))) return one.role === other.role;
  if ((one.role === "floor") === (other.role === "floor") || [one.role, other.role].includes("past")) return true;
  return one.role === "floor" ? one.amount > other.amount : other.amount > one.amount;
}
