import { memoize } from "../text/memoize.js";
import { meanings as english, contrasts as englishContrasts } from "./en/claims.js";
import { meanings as korean, contrasts as koreanContrasts } from "./ko/claims.js";
import { isKorean, SYLLABLE } from "./ko/hangul.js";
import { pattern } from "./lexicon.js";
import { wordsOf } from "./words.js";

type Meaning = keyof typeof english;

const NAMES = Object.keys(english) as Meaning[];
const ENTRIES = NAMES.flatMap((name) =>
  (["not", "is"] as const).flatMap((side) => {
    const [en, ko] = [english[name][side], korean[name][side]];
    const source = [en && `\\b(?:${en})\\b`, ko && `(?:${ko})${SYLLABLE}*`].filter(Boolean).join("|");
    return source ? [{ name, isOpposite: side === "not", source }] : [];
  }),
);
const ANY = new RegExp(ENTRIES.map(({ source }) => `(${source})`).join("|"), "gi");

const CONTRASTS = [
  ...englishContrasts.map((sides) => sides.map((side) => new RegExp(`\\b(?:${side})\\b`, "i"))),
  ...koreanContrasts.map((sides) => sides.map((side) => new RegExp(`(?:${side})${SYLLABLE}*`))),
];

/** The stems that stand for sets of synonyms. */
export const PLAIN_STEMS: readonly string[] = NAMES.flatMap(wordsOf).filter((stem) => stem !== "photo");

export interface Verb {
  /** The same for all its synonyms and opposites. */
  readonly name: Meaning;
  readonly isOpposite: boolean;
}

function entryOf(groups: readonly unknown[]): Verb | undefined {
  return ENTRIES[groups.findIndex(Boolean)];
}

/** The text with one word for each set of synonyms. "Hides" becomes "show", as "displays" does. */
export function withPlainWords(text: string): string {
  return text.replace(ANY, (said, ...groups: unknown[]) => ` ${entryOf(groups)?.name ?? said} `);
}

/** Whether the texts each take one side of a choice, such as first or last, and not the same one. */
export function areContrasted(one: string, other: string): boolean {
  return CONTRASTS.some((sides) => {
    const [ours, theirs] = [one, other].map((text) => sides.filter((side) => side.test(text)));
    return ours?.length === 1 && theirs?.length === 1 && ours[0] !== theirs[0];
  });
}

export function withoutContrasts(text: string): string {
  return CONTRASTS.flat().reduce((rest, side) => rest.replace(side, " "), text);
}

/** Those of the known words that are used as verbs, the main one first. */
export const verbsIn = memoize(2000, (text): readonly Verb[] => {
  const verbs = [...text.matchAll(ANY)].flatMap(({ 0: said, index, ...rest }) => {
    const isNoun =
      pattern("<beforeNoun> $").test(text.slice(0, index)) ||
      pattern("<nounEnding>$").test(said) ||
      pattern("^ <afterNoun>").test(text.slice(index + said.length));
    // In "allows deletion", the noun is the deed.
    const isAllowed = pattern(isKorean(said) ? "^ <permission>" : "<permission> (?:\\w+ )?$").test(
      isKorean(said) ? text.slice(index + said.length) : text.slice(0, index),
    );
    return isNoun && !isAllowed ? [] : (entryOf(ENTRIES.map((_, at) => rest[at + 1])) ?? []);
  });
  return isKorean(text) ? verbs.reverse() : verbs;
});
