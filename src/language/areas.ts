import { areas as english } from "./en/areas.js";
import { areas as korean } from "./ko/areas.js";
import { pattern } from "./lexicon.js";
import { isStopWord, phraseFinder } from "./words.js";

const TITLE_WEIGHT = 3;
/** One word in passing says nothing. */
const MIN_SCORE = 2;
const AREAS = (Object.keys(english) as (keyof typeof english)[]).map((id) => ({
  id,
  phrases: `${english[id]}, ${korean[id]}`.split(", "),
}));

/** The product areas that a text is about, the likeliest first. */
export function areasOf(title: string, text: string): string[] {
  const [inTitle, inText] = [phraseFinder(title), phraseFinder(text)];
  return AREAS.map(({ id, phrases }) => ({
    id,
    score: TITLE_WEIGHT * Number(phrases.some(inTitle)) + phrases.filter(inText).length,
  }))
    .filter(({ score }) => score >= MIN_SCORE)
    .sort((a, b) => b.score - a.score)
    .map(({ id }) => id);
}

/** The thing that an English title is about: "loans" in "Ability to renew overdue loans from home". */
export function headNounOf(title: string): string | undefined {
  const [phrase = ""] = title
    .toLowerCase()
    .replace(pattern("^(?:<titleOpening>:? )+"), "")
    .split(pattern(" <afterSubject> |[,:(]| [-—–] "));
  const words = phrase.match(/[a-z]{3,}/g) ?? [];
  return words.findLast((word) => !isStopWord(word) && !pattern("^<noSubject>$").test(word));
}
