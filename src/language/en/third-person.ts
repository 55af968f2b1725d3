import { masked } from "../punctuation.js";

// A request says "I", and a pitch says who. The plural takes the verbs of "I" as they are.

const SPEAKER =
  /\b(?:(?<!\b(?:tap|click|press|hit)(?:e?s)? )I(?:'(?:m|d|ve|ll)| am| was)?(?= [a-z])|(?:^My|my)(?= [a-z])|(?<=\b[a-z]+ )me\b|myself\b)/g;
/** As the user is first named, and afterwards. */
const FORMS: Readonly<Record<string, readonly [string, string]>> = {
  I: ["users", "they"],
  "I'm": ["users are", "they are"],
  "I am": ["users are", "they are"],
  "I was": ["users were", "they were"],
  "I'd": ["users would", "they would"],
  "I've": ["users have", "they have"],
  "I'll": ["users will", "they will"],
  my: ["users'", "their"],
  My: ["users'", "their"],
  me: ["users", "them"],
  myself: ["themselves", "themselves"],
};

export function inThirdPerson(text: string, isNamed: boolean): string {
  const spoken = [...masked(text).matchAll(SPEAKER)];
  return spoken.reduceRight((words, { 0: found, index }, at) => {
    const form = FORMS[found]?.[Number(isNamed || at > 0)] ?? found;
    const opensSentence = index === 0 && !isNamed;
    const cased = opensSentence ? form.replace(/^./, (letter) => letter.toUpperCase()) : form;
    return words.slice(0, index) + cased + words.slice(index + found.length);
  }, text);
}
