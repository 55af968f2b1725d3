import { isKorean } from "../../language/ko/hangul.js";
import { memoize } from "../../text/memoize.js";

// Matches a kind's phrases more strictly than by stem, which would find "localization" in "local".

const MAX_PHRASE_WORDS = 6;

export interface Phrases {
  has(phrase: string): boolean;
  is(phrase: string): boolean;
  opensWith(phrase: string): boolean;
  endsWith(phrase: string): boolean;
}

function wordsIn(text: string): string[] {
  // A Korean ending is written onto an English word too.
  return text.toLowerCase().match(/\p{Script=Hangul}+|(?:(?!\p{Script=Hangul})[\p{L}\p{N}])+/gu) ?? [];
}

function uninflected(word: string): string {
  const bare = word.replace(/(?<=\w{2})ie[sd]$/, "y").replace(/(?<=\w{3})(?:ing|ed|(?<!s)s)$/, "");
  // Keep the double l, so that "filled" does not match "file", nor "roll" "role".
  return /^\w{2}ll$/.test(bare) ? bare : bare.replace(/(?<=\w{3})e$/, "").replace(/(\w)\1$/, "$1");
}

interface Form {
  readonly isKorean: boolean;
  readonly spaced: string;
  /** Korean without its spaces; English without its endings, and with a space at each end. */
  readonly bare: string;
  /** The ending must match too, so that "booking" does not match "book". */
  readonly keepsEnding: boolean;
}

const formOf = memoize(20_000, (phrase): Form => {
  const words = wordsIn(phrase);
  return {
    isKorean: isKorean(phrase),
    spaced: words.join(" "),
    bare: isKorean(phrase) ? words.join("") : ` ${words.map(uninflected).join(" ")} `,
    keepsEnding: /^\w+(?:ing|ed)$/.test(phrase),
  };
});

export function phrasesOf(text: string): Phrases {
  const words = wordsIn(text);
  const [spaced, joined, english] = [words.join(" "), words.join(""), ` ${words.map(uninflected).join(" ")} `];

  function has(phrase: string): boolean {
    const form = formOf(phrase);
    if (!form.isKorean) return english.includes(form.bare) && (!form.keepsEnding || spaced.includes(form.spaced));
    if (!joined.includes(form.bare)) return false;
    // Korean is spaced at will, but a phrase does not begin inside one word and end in the next.
    const beginsWord = (_: string, at: number): boolean =>
      words
        .slice(at, at + MAX_PHRASE_WORDS)
        .join("")
        .startsWith(form.bare);
    return spaced.includes(form.bare) || spaced.includes(form.spaced) || words.some(beginsWord);
  }
  return {
    has,
    is: (phrase) => (isKorean(phrase) ? joined : english) === formOf(phrase).bare,
    opensWith: (phrase) => has(phrase) && english.startsWith(formOf(phrase).bare),
    endsWith: (phrase) => has(phrase) && (isKorean(phrase) ? joined : english).endsWith(formOf(phrase).bare),
  };
}
