import { isKorean } from "../../language/ko/hangul.js";

// A kind's own phrases are held to more than a stem, which would find "localization" in "local".

const MAX_PHRASE_WORDS = 6;

export interface Phrases {
  has(phrase: string): boolean;
  opensWith(phrase: string): boolean;
  endsWith(phrase: string): boolean;
}

function wordsIn(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

function uninflected(word: string): string {
  const bare = word.replace(/(?<=\w{2})ie[sd]$/, "y").replace(/(?<=\w{3})(?:ing|ed|(?<!s)s)$/, "");
  return bare.replace(/(?<=\w{3})e$/, "").replace(/(\w)\1$/, "$1");
}

export function phrasesOf(text: string): Phrases {
  const words = wordsIn(text);
  const [spaced, joined, english] = [words.join(" "), words.join(""), ` ${words.map(uninflected).join(" ")} `];
  const fromEachWord = words.map((_, at) => words.slice(at, at + MAX_PHRASE_WORDS).join(""));

  const test = (inEnglish: (form: string) => boolean, inKorean: (form: string, own: string[]) => boolean) =>
    function holds(phrase: string): boolean {
      const own = wordsIn(phrase);
      if (isKorean(phrase)) return inKorean(own.join(""), own);
      // A booking is not a book.
      const isLiteral = own.length === 1 && /(?:ing|ed)$/.test(phrase);
      return inEnglish(` ${own.map(uninflected).join(" ")} `) && (!isLiteral || spaced.includes(own.join(" ")));
    };
  return {
    // Korean is spaced at will, but a phrase does not begin inside one word and end in the next.
    has: test(
      (form) => english.includes(form),
      (form, own) =>
        spaced.includes(form) || spaced.includes(own.join(" ")) || fromEachWord.some((rest) => rest.startsWith(form)),
    ),
    opensWith: test(
      (form) => english.startsWith(form),
      () => false,
    ),
    endsWith: test(
      (form) => english.endsWith(form),
      (form) => joined.endsWith(form),
    ),
  };
}
