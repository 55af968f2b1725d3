import { LOST_LINE_BREAK, NAME_WITH_CAPITAL } from "../../language/en/mail.js";
import { pattern } from "../../language/lexicon.js";
import { masked, splitOutsideQuotes } from "../../language/punctuation.js";

// Gives a reply back the line breaks that a mail program took out.

const INNER_CAPITAL = /(?<=[\p{L}\d%)])(?=\p{Lu}\p{Ll}|(?<=\p{Ll})(?:[AI] |i(?:Phone|Pad|OS)))/gu;
/** "Card expired: ", with no other line's start in it. */
const LABEL = /^\p{Lu}(?:(?!\p{Ll}{2}\p{Lu})[^:.]){2,40}: /u;
const REACH = 200;

/** Parts "a retry buttonCard expired". A word that begins with a capital may be a name, and needs more to be parted. */
function partedAtCapitals(text: string): string[] {
  const searched = masked(text);
  const names = [...searched.matchAll(NAME_WITH_CAPITAL)].map(({ 0: name, index }) => ({
    start: /^(?:Id|Url)/.test(name) ? index - 1 : index,
    end: index + name.length,
  }));
  const starts = [0];
  for (const { index } of searched.matchAll(INNER_CAPITAL)) {
    if (names.some(({ start, end }) => start < index && index < end)) continue;
    const before = searched.slice(Math.max(starts.at(-1) ?? 0, index - REACH), index);
    const isAfterWord = /(?:^| )\p{Ll}[\p{Ll}'’-]+$/u.test(before) || names.some(({ end }) => end === index);
    if (isAfterWord || (before.includes(": ") && LABEL.test(searched.slice(index, index + REACH)))) starts.push(index);
  }
  return starts.map((start, at) => text.slice(start, starts[at + 1]));
}

export function unglued(text: string): string[] {
  return splitOutsideQuotes(text, LOST_LINE_BREAK)
    .flatMap((line) => line.split(pattern(String.raw`(?<=[^\s[*(-])(?=<mailGluedStep>)`)))
    .flatMap((line) => splitOutsideQuotes(line, pattern("<mailGluedLine>", "g")))
    .flatMap(partedAtCapitals);
}
