import { tokensOf, verbAfter } from "../../language/en/syntax.js";
import { isKorean } from "../../language/ko/hangul.js";
import { pattern } from "../../language/lexicon.js";
import { masked } from "../../language/punctuation.js";
import { asHeading } from "../../language/sentences.js";
import { wordCount } from "../../language/words.js";

const MAX_WORDS = 9;
const MIN_WORDS = 4;
/** Before another clause if that will do, or else before a phrase. */
const CUTS = [",? (?=(?:<conjunction>|<condition>|<trigger>|<asideClause>) )|, ", " (?=<asidePhrase> )"];

/** The part of a long clause that names what happens: in English its opening, and in Korean its end. */
export function withoutRunOn(clause: string): string {
  if (wordCount(clause) <= MAX_WORDS) return clause;
  const cutsAt = (cut: string): number[] => [...masked(clause).matchAll(pattern(cut, "g"))].map(({ index }) => index);
  if (isKorean(clause)) {
    const tails = cutsAt("(?<=<asideClause>) ").map((index) => clause.slice(index + 1));
    return tails.find((tail) => wordCount(tail) > 2 && wordCount(tail) <= MAX_WORDS) ?? clause;
  }
  // A cut leaves the verb and its object.
  const least = Math.max(MIN_WORDS, (verbAfter(tokensOf(clause), 0) ?? 0) + 2);
  const fits = (head: string): boolean => wordCount(head) >= least && wordCount(head) <= MAX_WORDS;
  const heads = CUTS.map((cut) =>
    cutsAt(cut)
      .map((index) => clause.slice(0, index))
      .findLast(fits),
  );
  return heads.find(Boolean) ?? clause;
}

/** The words with which someone names a story, without what they said around them. */
export function titleOf(words: string): string {
  const name = words.replace(pattern("^(?:(?:<leadIn>|<beforeTitle>),? )+|<afterTitle>$", "g"), "");
  return asHeading(name.replace(/^["“']|["”']$/g, ""));
}
