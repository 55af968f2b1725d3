import { cue } from "./cues.js";

export interface Quantity {
  /** As written: `30 minutes`. */
  readonly text: string;
  readonly number: string;
  /** Singular, in lower case. */
  readonly unit: string;
  /** Quantities of one dimension can be compared by `amount`. */
  readonly dimension: string;
  readonly amount: number;
}

export const NUMBER = String.raw`(?<![\d.,])\d{1,9}(?:[.,]\d{1,3}){0,3}`;
export const KOREAN_UNIT = "영업일|개월|시간|만 ?원|글자|자리|[초분일주년회번개건명자원장곳대점]";

const QUANTITY = new RegExp(
  `([$€£₩])?(${NUMBER})(?:[ -]?(%|${KOREAN_UNIT}|(?:(?:business|working|[a-z]{2,12}ed) )?[a-z]{1,20}))?`,
  "gi",
);
const NUMBER_WORD = cue(
  `one|two|three|four|five|six|seven|eight|nine|ten|twelve|twice|hundred|midnight|noon|hourly|daily|weekly|monthly
  an hour|a (?:day|week|month|minute|second|year)`,
  "하루|이틀|사흘|일주일|자정|정오|매일|매주|매월|(?:^| )(?:한|두|세|네|다섯|열) ?(?:번|개|명|달|시간|건|장)",
);

const SCALES = new Map<string, readonly [dimension: string, factor: number]>(
  (
    [
      ["time", 1, "second sec 초"],
      ["time", 60, "minute min 분"],
      ["time", 3600, "hour hr 시간"],
      ["time", 86_400, "day 일 영업일"],
      ["time", 604_800, "week 주"],
      ["time", 2_592_000, "month 개월"],
      ["time", 31_536_000, "year 년"],
      ["size", 1, "kb"],
      ["size", 1000, "mb"],
      ["size", 1_000_000, "gb"],
      ["times", 1, "time attempt 회 번"],
    ] as const
  ).flatMap(([dimension, factor, units]) => units.split(" ").map((unit) => [unit, [dimension, factor]] as const)),
);

export function quantitiesOf(text: string): Quantity[] {
  return Array.from(text.matchAll(QUANTITY), ([whole, currency, number = "", word = ""]) => {
    const unit = currency ?? word.toLowerCase().replace(/s$/, "");
    const [dimension, factor] = SCALES.get(unit.replace(/^\w+ /, "")) ?? [unit.replace(/^\w+ed /, ""), 1];
    const amount = Number.parseFloat(number.replaceAll(",", "")) * factor;
    return { text: currency ? currency + number : whole, number, unit, dimension, amount };
  });
}

export function hasNumber(text: string): boolean {
  return /\d/.test(text) || NUMBER_WORD.test(text);
}
