import { cue, pattern, wordList } from "./lexicon.js";

export interface Quantity {
  /** As written: `30 minutes`. */
  readonly text: string;
  readonly number: string;
  /** Singular, in lower case. */
  readonly unit: string;
  /** Quantities of one dimension can be compared by `amount`. */
  readonly dimension: string;
  readonly amount: number;
  readonly index: number;
}

const QUANTITY = pattern(
  String.raw`([$€£₩])?((?<![\d.,:])\d{1,9}(?:[.,:]\d{1,3}){0,3})(?:[ -]?(%|<counter>|(?:(?:business|working|consecutive|calendar|full|whole|[a-z]{2,12}ed) )?[a-z]{1,20}))?`,
  "g",
);
const SECONDS = { second: 1, minute: 60, hour: 3600, day: 86_400, week: 604_800, month: 2_592_000, year: 31_536_000 };
const SCALES = new Map<string, readonly [dimension: string, factor: number]>([
  ...(["second", "minute", "hour", "day", "week", "month", "year"] as const).flatMap((name) =>
    wordList(name).map((unit) => [unit, ["time", SECONDS[name]]] as const),
  ),
  ...["kb", "mb", "gb"].map((unit, power) => [unit, ["size", 1000 ** power]] as const),
  ...(["won", "thousandWon", "tenThousandWon"] as const).flatMap((name, at) =>
    wordList(name).map((unit) => [unit, ["₩", [1, 1000, 10_000][at] ?? 1]] as const),
  ),
  ...wordList("clock").map((unit) => [unit, ["clock", 1]] as const),
  ...wordList("times").map((unit) => [unit, ["times", 1]] as const),
]);

export function quantitiesOf(text: string): Quantity[] {
  if (!/\d/.test(text)) return [];
  return Array.from(text.matchAll(QUANTITY), ({ 0: whole, 1: currency, 2: number = "", 3: word = "", index }) => {
    const unit = currency ?? word.toLowerCase().replace(/s$/, "");
    const [dimension, factor] = SCALES.get(unit.replace(/^\w+ /, "")) ?? [unit.replace(/^\w+ed /, ""), 1];
    const amount = Number.parseFloat(number.replaceAll(",", "")) * factor;
    return { text: currency ? currency + number : whole, number, unit, dimension, amount, index };
  });
}

export function hasNumber(text: string): boolean {
  return /\d/.test(text) || cue("spokenAmount").test(text);
}

/** Whether it measures, where other numbers count things. */
export function isMeasure({ dimension }: Quantity): boolean {
  return ["time", "clock", "size", "%", "$", "€", "£", "₩"].includes(dimension);
}
