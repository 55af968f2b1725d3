import { masked } from "../punctuation.js";

// A request says "I", and a pitch says who. The plural takes the verbs of "I" as they are.

const SPEAKER = /\b(?:I(?:'(?:m|d|ve|ll)| am| was)?(?= [a-z])|(?:^My|my)(?= [a-z])|(?<=\b[a-z]+ )me\b|myself\b)/g;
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
const WISH = "(?:I|We)(?:['’]d| would)? (?:really |also |just )?(?:like|love|want|need)";
const REQUESTS: readonly (readonly [RegExp, string])[] = [
  [new RegExp(`^${WISH} to (?:be able to )?(?!be |have )`), "I can "],
  [new RegExp(`^(?:${WISH}(?: to have)?|Please add) (?=an? )(?!.*\\b(?:to be|that (?:is|are))\\b)`), "There is "],
];

export function inThirdPerson(text: string, isNamed: boolean): string {
  const said = REQUESTS.reduce((words, [request, statement]) => words.replace(request, statement), text);
  const spoken = [...masked(said).matchAll(SPEAKER)];
  return spoken.reduceRight((words, { 0: found, index }, at) => {
    const form = FORMS[found]?.[Number(isNamed || at > 0)] ?? found;
    const opensSentence = index === 0 && !isNamed;
    const cased = opensSentence ? form.replace(/^./, (letter) => letter.toUpperCase()) : form;
    return words.slice(0, index) + cased + words.slice(index + found.length);
  }, said);
}
