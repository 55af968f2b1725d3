import { meanings as english } from "./en/claims.js";
import { meanings as korean } from "./ko/claims.js";
import { SYLLABLE } from "./ko/hangul.js";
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

/** The stems that `withPlainWords` writes. */
export const MEANINGS: ReadonlySet<string> = new Set(NAMES.flatMap(wordsOf));

/** The text with one word for each set of synonyms. "Hides" becomes "show", and is listed among the opposites. */
export function withPlainWords(text: string): { text: string; opposites: string[] } {
  const opposites: string[] = [];
  const plain = text.replace(ANY, (_, ...groups: unknown[]) => {
    const { name = "", isOpposite } = ENTRIES[groups.findIndex(Boolean)] ?? {};
    if (isOpposite) opposites.push(name);
    return ` ${name} `;
  });
  return { text: plain, opposites };
}
