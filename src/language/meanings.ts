import { memoize } from "../text/memoize.js";
import * as en from "./en/meanings.js";
import { isKorean, SYLLABLE } from "./ko/hangul.js";
import * as ko from "./ko/meanings.js";
import { pattern } from "./lexicon.js";
import { wordsOf } from "./words.js";

const [english, korean] = [
  { ...en.deeds, ...en.things },
  { ...ko.deeds, ...ko.things },
];

type Meaning = keyof typeof english;

const NAMES = Object.keys(english) as Meaning[];
const ENTRIES = NAMES.flatMap((name) =>
  (["not", "is"] as const).flatMap((side) => {
    const [words, roots] = [english[name][side], korean[name][side]];
    const source = [words && `\\b(?:${words})\\b`, roots && `(?:${roots})${SYLLABLE}*`].filter(Boolean).join("|");
    return source ? [{ name, isOpposite: side === "not", source }] : [];
  }),
);
const ANY = new RegExp(ENTRIES.map(({ source }) => `(${source})`).join("|"), "gi");

const CONTRASTS = [
  ...en.contrasts.map((sides) => sides.map((side) => new RegExp(`\\b(?:${side})\\b`, "i"))),
  ...ko.contrasts.map((sides) => sides.map((side) => new RegExp(`(?:${side})${SYLLABLE}*`))),
];

/** Deeds that one rule covers, such as the ways of letting someone know a thing, or the two ends of asking for it. */
const KINDRED = [
  "show send include give add write",
  "request accept",
  "change move",
  "change choose",
  "approve decide check answer",
  "accept decide answer",
  "close finish",
  "send deliver",
  "buy add",
  "send remind",
  "charge add",
  "add upload",
  "show publish upload",
  "book choose",
  "create give",
].map(wordsOf);

/** The stems that stand for sets of verbs. */
export const VERB_STEMS: readonly string[] = Object.keys(en.deeds).flatMap(wordsOf);
export const NUMERALS: readonly (readonly [words: RegExp, digits: string])[] = [...en.numerals, ...ko.numerals];

export function areKindred(one: string, other: string): boolean {
  return KINDRED.some((stems) => stems.includes(one) && stems.includes(other));
}

export interface Verb {
  /** The same for all its synonyms and opposites. */
  readonly name: Meaning;
  readonly isOpposite: boolean;
}

function entryOf(groups: readonly unknown[]): Verb | undefined {
  return ENTRIES[groups.findIndex(Boolean)];
}

/** The text with one word for each set of synonyms. "Hides" becomes "show", as "displays" does. */
export const withPlainWords = memoize(2000, (text): string =>
  text.replace(ANY, (said, ...groups: unknown[]) => ` ${entryOf(groups)?.name ?? said} `),
);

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
    const entry = entryOf(ENTRIES.map((_, at) => rest[at + 1]));
    return entry && entry.name in en.deeds && (!isNoun || isAllowed) ? entry : [];
  });
  return isKorean(text) ? verbs.reverse() : verbs;
});
