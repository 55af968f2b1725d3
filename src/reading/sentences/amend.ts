import { anyOf, narrow, trimEndOf } from "../../language/punctuation.js";
import { plainLines } from "../clean/plain.js";

const MAX_CHANGE = 200;
const NUMBER = String.raw`(?<![\w.,:])[$€£₩]?\d{1,12}(?:[.,:]\d{1,3}){0,4}(?![.,:]?\d)`;
const TIME_UNITS =
  "(?:seconds?|secs?|minutes?|mins?|hours?|hrs?|(?:business |working )?days?|weeks?|months?|years?)\\b|초|분|시간|영업일|일|주일?|개월|달|년";
const KOREAN_UNITS = "만 ?원|[원회번개장명자건]";
const QUANTITY = `(${NUMBER})([ -]?)(${TIME_UNITS}|%|${KOREAN_UNITS}|[a-z]{1,20})?`;
const IS_TIME = anyOf("^", [TIME_UNITS], "$");
const OPENING =
  /^(?:(?:please|just|let's|maybe) ){0,2}(?:make (?:it|that|this)|it should be|should be|it's|use|say|go with|change|replace|swap) /i;
const CLOSING =
  /,? (?:please|instead|thanks)$|(?:으로|로) ?(?:(?:해|바꿔|변경|수정|줄여|늘려|하죠|합시다|할게|부탁)[가-힣 ]{0,8}|요)?$/i;
const SET_TO =
  /^(?:(?:change|set|make|shorten|extend|reduce|increase|raise|lower|cut) (?:[a-z]+ ){0,4})?to (?=[$€£₩]?\d)/i;
const REFUSAL = /\b(?:not|don't|never|up|add)\b/i;
/** In "do not retry" or "but not by email", what stands before "not" is no new wording. */
const NO_REPLACEMENT =
  /\b(?:do|does|is|are|will|must|should|may|can|but|and|just|maybe|please|rather|definitely|probably|it's|let's)$/i;
const SWAPS = [
  /^(?<next>.+?),? (?:instead of|rather than|not) (?<old>.+)$/i,
  /^not (?<old>.+?)(?:,| but|, but) (?<next>.+)$/i,
  /^(?:.* )?from (?<old>.+?) to (?<next>.+)$/i,
  /^(?<old>.+?) ?(?:->|→|=>) ?(?<next>.+)$/,
  /^(?<old>.+?)(?: ?대신에?| ?말고|[이가] 아니라|[이가] 아닌|에서|[을를]) (?<next>.+)$/,
  /^(?<old>[$€£₩]?\d.*?) (?:to|with) (?<next>[$€£₩]?\d.*)$/i,
];

interface Quantity {
  readonly number: string;
  readonly gap: string;
  readonly unit: string;
}

function quantityOf(text: string): Quantity | undefined {
  const [, number, gap = "", unit = ""] = new RegExp(`^${QUANTITY}$`, "i").exec(text) ?? [];
  return number ? { number, gap, unit } : undefined;
}

function stem(unit: string): string {
  return unit
    .toLowerCase()
    .replace(/s$/, "")
    .replace(/^(min|sec)(?:ute|ond)$/, "$1");
}

function setQuantity(text: string, next: Quantity, old?: Quantity): string | undefined {
  const all = [...text.matchAll(new RegExp(QUANTITY, "gi"))].map(([whole, number = "", gap = "", unit = ""]) => ({
    whole,
    number,
    gap,
    unit,
  }));
  const named = all.filter(({ number }) => !old || number === old.number);
  const unit = old?.unit || next.unit;
  const alike = named.filter((found) => !unit || stem(found.unit) === stem(unit));
  const candidates = alike.length > 0 ? alike : named.filter((found) => IS_TIME.test(unit) && IS_TIME.test(found.unit));
  if (new Set(candidates.map((found) => `${found.number} ${stem(found.unit)}`)).size !== 1) return undefined;
  const wholes = new Set(candidates.map(({ whole }) => whole));
  return text.replace(new RegExp(QUANTITY, "gi"), (whole, number: string, gap: string, was = "") => {
    if (!wholes.has(whole)) return whole;
    const sign = /^\d/.test(next.number) ? (/^\D/.exec(number)?.[0] ?? "") : "";
    const keepsUnit = !next.unit || (gap === "-" && stem(was) === stem(next.unit));
    return `${sign}${next.number}${keepsUnit ? gap + was : next.gap + next.unit}`;
  });
}

function unquoted(text: string): string {
  return text.replace(/^["'“‘]|["'”’]$/g, "");
}

function swap(text: string, old: string, next: string): string | undefined {
  const [oldQuantity, nextQuantity] = [quantityOf(old), quantityOf(next)];
  if (oldQuantity && nextQuantity) return setQuantity(text, nextQuantity, oldQuantity);
  // "보관 시간을 10분으로" names what the number measures, not the words to replace.
  if (nextQuantity && !/\d/.test(old)) return text.includes(old) ? setQuantity(text, nextQuantity) : undefined;
  if (!old) return undefined;
  const literal = old.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const pattern = new RegExp(`(?<![a-z\\d])${literal}(?![a-z\\d])`, "gi");
  return pattern.test(text) ? text.replace(pattern, () => next) : undefined;
}

/** The text with a small spoken change made, or undefined unless the change can be read in exactly one way. */
export function amend(text: string, change: string): string | undefined {
  if (change.length > MAX_CHANGE) return undefined;
  const said = trimEndOf(narrow(plainLines(change).join(" ")), ".!").replace(CLOSING, "");
  const wish = said.replace(OPENING, "");
  const readings = SWAPS.flatMap((pattern) => {
    const { old, next } = pattern.exec(wish)?.groups ?? {};
    return (old && next && !NO_REPLACEMENT.test(next) && swap(text, unquoted(old), unquoted(next))) || [];
  });
  const quantity = quantityOf(REFUSAL.test(said) ? wish : wish.replace(SET_TO, ""));
  const results = new Set(quantity ? [setQuantity(text, quantity)] : readings);
  const [result] = results;
  return results.size === 1 && result !== text ? result : undefined;
}
