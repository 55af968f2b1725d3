import { grammarOf } from "../../../language/grammar.js";
import { withoutNumbers } from "../../../language/ko/hangul.js";
import { pattern, wordList } from "../../../language/lexicon.js";
import { withPlainWords } from "../../../language/meanings.js";
import { gramsOf, wordsOf } from "../../../language/words.js";
import { memoize } from "../../../text/memoize.js";
import { ACTOR_WORDS } from "../../voice.js";

/** Some words of a line, and their stems in order, with synonyms made one and no actors or measures. */
export interface Phrase {
  readonly text: string;
  readonly words: readonly string[];
}

const MEASURE_WORDS = new Set(wordList("measureWords").flatMap(wordsOf));
const gramsByWords = new WeakMap<readonly string[], ReadonlySet<string>>();

/** "No limit" denies nothing, and "at any time" is about nothing. */
export function withoutEndless(text: string): string {
  return text.replace(pattern("<endlessTime>|<endlessCount>", "g"), " ");
}

export const stemsOf = memoize(2000, (text): readonly string[] => {
  const words = wordsOf(withPlainWords(withoutNumbers(grammarOf(text).withDigits(withoutEndless(text)))));
  return [...new Set(words.map((word) => word.replace(pattern("<shortPossessive>"), "")))];
});

export function phraseOf(text: string): Phrase {
  return { text, words: stemsOf(text).filter((word) => !ACTOR_WORDS.has(word) && !MEASURE_WORDS.has(word)) };
}

/** Those of some words that the others have too, whatever their Korean spacing. */
export function common(some: readonly string[], others: readonly string[]): string[] {
  const grams = gramsByWords.get(others) ?? new Set(others.flatMap(gramsOf));
  gramsByWords.set(others, grams);
  return some.filter((word) => {
    const own = gramsOf(word);
    return own.filter((gram) => grams.has(gram)).length * 2 >= own.length;
  });
}

/** The share of `part` that `whole` holds. */
export function shareOf(part: readonly string[], whole: readonly string[]): number {
  return part.length === 0 ? 0 : common(part, whole).length / part.length;
}
