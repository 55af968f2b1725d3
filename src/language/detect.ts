import type { Language } from "../text/language.js";
import { isKorean } from "./ko/hangul.js";

/** The language of a whole text. A Hangul syllable says as much as about three Latin letters. */
export function guessLanguage(text: string): Language {
  const hangul = text.match(/\p{Script=Hangul}/gu)?.length ?? 0;
  const latin = text.match(/[a-z]/gi)?.length ?? 0;
  return hangul * 3 > latin ? "ko" : "en";
}

/** The language that a sentence is built in. What it quotes has no say in that. */
export function languageOfSentence(sentence: string): Language {
  return isKorean(sentence.replace(/["“][^"“”]{0,300}["”]/g, "")) ? "ko" : "en";
}
