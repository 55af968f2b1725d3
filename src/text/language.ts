export const LANGUAGES = ["en", "ko"] as const;

export type Language = (typeof LANGUAGES)[number];

export function isLanguage(value: string): value is Language {
  return LANGUAGES.some((language) => language === value);
}

/** A Hangul syllable says as much as about three Latin letters, and Korean text borrows English terms freely. */
export function guessLanguage(text: string): Language {
  const hangul = text.match(/\p{Script=Hangul}/gu)?.length ?? 0;
  const latin = text.match(/[a-z]/gi)?.length ?? 0;
  return hangul * 3 > latin ? "ko" : "en";
}
