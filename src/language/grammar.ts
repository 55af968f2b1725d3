import { languageOfSentence } from "./detect.js";
import { englishGrammar } from "./en/grammar.js";
import { koreanGrammar } from "./ko/grammar.js";
import type { Grammar } from "./shapes.js";

const GRAMMARS = { en: englishGrammar, ko: koreanGrammar };

export function grammarOf(sentence: string): Grammar {
  return GRAMMARS[languageOfSentence(sentence)];
}
