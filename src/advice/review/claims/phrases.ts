import { finalConsonant, isKorean, koreanStem, withFinal, withoutNumbers } from "../../../language/ko/hangul.js";
import { isOnly, pattern, wordList } from "../../../language/lexicon.js";
import { withPlainWords } from "../../../language/meanings.js";
import { gramsOf, isStopWord, wordsOf } from "../../../language/words.js";
import { memoize } from "../../../text/memoize.js";
import { ACTOR_WORDS } from "../../voice.js";
import { withNumerals } from "./amounts.js";

/** Some words of a line, and their stems in order, with synonyms made one and no actors or measures. */
export interface Phrase {
  readonly text: string;
  readonly words: readonly string[];
}

const MEASURE_WORDS = new Set(wordList("measureWords").flatMap(wordsOf));
/** The consonants that tense adds at the foot of a Korean verb's root: n, l and ss. */
const TENSE_FINALS = [4, 8, 20];
const gramsByWords = new WeakMap<readonly string[], ReadonlySet<string>>();

/** "No limit" denies nothing, and "at any time" is about nothing. */
export function withoutEndless(text: string): string {
  return text.replace(pattern("<endlessTime>|<endlessCount>", "g"), " ");
}

/** A native Korean verb is one word whatever its ending. The stemmer knows only those made from nouns. */
function withVerbRoots(text: string): string {
  return text.replace(pattern("(?<!\\S)(\\S+?)<verbEnding>(?=[ ,.]|$)", "g"), (said, root: string) => {
    if (isStopWord(said) || (koreanStem(said).length > 1 && koreanStem(said) !== said && root.length > 1)) return said;
    return TENSE_FINALS.includes(finalConsonant(root)) ? withFinal(root, 0) : root;
  });
}

export const stemsOf = memoize(2000, (text): readonly string[] => {
  const words = wordsOf(
    withVerbRoots(
      withPlainWords(withoutNumbers(withNumerals(withoutEndless(text).replace(pattern("<idleWords>", "g"), " ")))),
    ).replace(pattern("<looseParticle>", "g"), ""),
  );
  return [...new Set(words.map((word) => word.replace(pattern("<shortPossessive>"), "")))];
});

export const phraseOf = memoize(2000, (text): Phrase => {
  const isSmall = (word: string): boolean =>
    ACTOR_WORDS.has(word) || MEASURE_WORDS.has(word) || isOnly(word, "smallWord");
  return { text, words: stemsOf(text).filter((word) => !isSmall(word)) };
});

/** Those of some words that the others have too, whatever their Korean spacing. */
export function common(some: readonly string[], others: readonly string[]): string[] {
  const grams = gramsByWords.get(others) ?? new Set(others.flatMap(gramsOf));
  gramsByWords.set(others, grams);
  return some.filter((word) => {
    const own = gramsOf(word);
    // Half will do only from the start of the word, or a Korean seller would be a buyer.
    return own.filter((gram) => grams.has(gram)).length * 2 + Number(grams.has(own[0] ?? "")) > own.length;
  });
}

/** Whether one word may be a kind of the other, as a Korean compound is of its last part and "padlock" is of "lock". */
export function hinted(one: string, other: string): boolean {
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  if (isKorean(short)) return short !== long && (long.endsWith(short) || (short.length > 1 && long.includes(short)));
  return short.length > 3 && short !== long && (long.endsWith(short) || long.startsWith(short));
}

/** A ban on "interest or fees" is broken by either, so the one that the other line has stands for both. */
export function withoutSpareAlternatives(words: readonly string[], text: string, said: readonly string[]): string[] {
  const spare = [...text.matchAll(pattern("((?:\\S+ )?\\S+?) ?<orElse> ?((?:\\S+ ?){1,2})", "g"))].flatMap(
    ([, before = "", after = ""]) => {
      const sides = [phraseOf(before).words.slice(-1), phraseOf(after).words.slice(0, 1)];
      const unsaid = sides.filter((side) => common(side, said).length === 0);
      return unsaid.length === 1 ? unsaid.flat() : [];
    },
  );
  return words.filter((word) => !spare.includes(word));
}

/** The share of `part` that `whole` holds. */
export function shareOf(part: readonly string[], whole: readonly string[]): number {
  return part.length === 0 ? 0 : common(part, whole).length / part.length;
}
