import { nearWords as english } from "./en/near-words.js";
import { nearWords as korean } from "./ko/near-words.js";
import { phraseFinder } from "./words.js";

const GROUPS = `${english}\n${korean}`.split(/\n */).map((group) => group.split(", "));

/** Single words that may stand for those of the text. */
export function nearWords(text: string): string[] {
  const holds = phraseFinder(text);
  return GROUPS.filter((group) => group.some(holds)).flatMap((group) => group.filter((word) => !word.includes(" ")));
}
