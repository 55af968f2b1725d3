import { capitalised } from "../text/capitalised.js";
import { LAUGHING_END, POLITE_ENDING, SYLLABLE } from "./ko/hangul.js";
import { pattern } from "./lexicon.js";
import { splitOutsideQuotes, trimEndOf } from "./punctuation.js";

/** A full stop after an abbreviation, an initial or a list's number ends nothing. */
const SENTENCE_END = pattern(
  String.raw`(?<=[.!?…])(?<! \?{2,3})(?<!(?:<abbreviation>|(?:^|[,;:.] )\d{1,2}|(?:^| )[a-z]\.[a-z]|\bno(?=\. \d))\.) +|\n|(?<=${POLITE_ENDING}) |(?<=${SYLLABLE}[~^;]{1,3}|${LAUGHING_END}) (?!\d)|(?<=${SYLLABLE}[.!?])(?=${SYLLABLE})`,
  "g",
);

export function sentencesOf(text: string): string[] {
  return splitOutsideQuotes(text, SENTENCE_END);
}

export function withoutStop(text: string): string {
  return text.trim().replace(/[.。]$/, "");
}

export function asSentence(text: string): string {
  const opened = capitalised(text);
  return /[.!?。…]["”]?$/.test(text) ? opened : `${trimEndOf(opened, ",;")}.`;
}

/** Fit to stand inside a sentence. Only a common first word is lowered, since any other may be a name. */
export function asClause(text: string): string {
  return withoutStop(text).replace(
    /^(?:The|An?|They|Their|It|Its|No|Nothing|Each|Every|All|We|She|He|You|Someone|There|Users?|During|After|Before|While|On|In|At|From|With|Both|Two|Only|This|That|His|Her|Our)\b/,
    (word) => word.toLowerCase(),
  );
}

/** Words in quotes are what a screen says, not what the author claims. */
export function withoutQuotes(text: string): string {
  return text.replace(/["“‘「][^"“”‘’「」]{1,200}["”’」]/g, '""');
}
