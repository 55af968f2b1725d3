import { cue, pattern, wordList } from "../../language/lexicon.js";
import { sentencesOf } from "../../language/sentences.js";
import { gramsOf, wordsOf } from "../../language/words.js";

type BackgroundFault = "document-meta" | "positioning" | "restates-title";

const EMPTY_WORDS = topicsIn(wordList("emptyWords").join());

/** Why a text does not state a problem. Speaking of the document is fine as long as something else is said too. */
export function rejectBackground(text: string, title: string): BackgroundFault | undefined {
  const sentences = sentencesOf(text).filter((sentence) => /[\p{L}\p{N}]/u.test(sentence));
  if (sentences.length === 0) return undefined;
  if (newWordsIn(text, title) === 0 && topicsIn(text).size > 0) return "restates-title";
  if (sentences.some((sentence) => pattern("\\d ?%|<realProblem>").test(sentence))) return undefined;
  const faults = sentences.map((sentence) => faultOf(sentence.replaceAll("’", "'"), title));
  const saysMore = sentences.some((sentence, index) => !faults[index] && newWordsIn(sentence, title) >= 5);
  return saysMore ? undefined : faults.find(Boolean);
}

function faultOf(sentence: string, title: string): BackgroundFault | undefined {
  if (cue("positioning").test(sentence)) return "positioning";
  // A product may itself be about documents. Then the sentence names its users, and does not mention the PRD.
  const isAboutProduct = pattern("<person>|<outsider>").test(sentence) && !cue("ourPaper").test(sentence);
  if (cue("paperworkTalk").test(sentence) && !isAboutProduct) return "document-meta";
  return cue("introduction").test(sentence) && newWordsIn(sentence, title) < 5 ? "restates-title" : undefined;
}

function newWordsIn(text: string, title: string): number {
  const known = topicsIn(title);
  return [...topicsIn(text)].filter((word) => !known.has(word) && !EMPTY_WORDS.has(word)).length;
}

function topicsIn(text: string): Set<string> {
  return new Set(wordsOf(text).flatMap((word) => gramsOf(word).slice(0, 1)));
}
