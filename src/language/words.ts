import { memoize } from "../text/memoize.js";
import { englishStem } from "./en/stem.js";
import { isKorean, koreanStem } from "./ko/hangul.js";
import { wordList } from "./lexicon.js";

const WORD = /\p{Script=Hangul}{1,30}|\p{Script=Latin}{1,40}/gu;
const STOP_WORDS = new Set(wordList("stopWords"));

const stemOf = memoize(20_000, (word) => (isKorean(word) ? koreanStem(word) : englishStem(word)));

function split(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}

const stemsIn = memoize(2000, (text): readonly string[] =>
  split(text)
    .filter((word) => !STOP_WORDS.has(word))
    .map(stemOf),
);

/** The stems that carry meaning, in order. */
export function wordsOf(text: string): string[] {
  return [...stemsIn(text)];
}

/** Korean compounds are spaced at will, so a Korean word is searched by its pairs of syllables. */
export function gramsOf(word: string): string[] {
  if (word.length < 3 || !isKorean(word)) return [word];
  return Array.from({ length: word.length - 1 }, (_, at) => word.slice(at, at + 2));
}

export function termsOf(text: string): Set<string> {
  // A loop, because indexing a repository runs this on every pitch, and flatMap is slow.
  const terms = new Set<string>();
  for (const word of stemsIn(text)) for (const gram of gramsOf(word)) terms.add(gram);
  return terms;
}

export function shared(some: ReadonlySet<string>, others: ReadonlySet<string>): string[] {
  return [...some].filter((term) => others.has(term));
}

/** The share of `part` that `whole` holds. */
export function coverage(part: ReadonlySet<string>, whole: ReadonlySet<string>): number {
  return part.size === 0 ? 0 : shared(part, whole).length / part.size;
}

function stemmed(text: string): string {
  return ` ${split(text).map(stemOf).join(" ")} `;
}

const stemmedPhrase = memoize(10_000, stemmed);

/** Tells whether the text holds a phrase, whatever its inflection or Korean spacing. */
export function phraseFinder(text: string): (phrase: string) => boolean {
  const english = stemmed(text);
  const unspaced = text.toLowerCase().replace(/\s/g, "");
  return (phrase) => {
    if (isKorean(phrase)) return unspaced.includes(phrase.replace(/\s/g, ""));
    // A booking is not a book.
    return english.includes(stemmedPhrase(phrase)) && (!/^\w+ing$/.test(phrase) || unspaced.includes(phrase));
  };
}

export function isStopWord(word: string): boolean {
  return STOP_WORDS.has(word);
}

export function wordCount(text: string): number {
  return text.split(" ").length;
}
