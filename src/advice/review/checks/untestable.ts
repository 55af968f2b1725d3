import { wholeWord } from "../../../language/ko/hangul.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { hasNumber } from "../../../language/quantities.js";
import { withoutQuotes } from "../../../language/sentences.js";
import type { Line } from "../../../pitch/document.js";
import { type Check, promisesOf } from "../check.js";

/** What a line promises, without its names, its condition and its reasons. */
function promiseOf({ text }: Line): string {
  return withoutQuotes(text)
    .replace(/\b[A-Z][a-z]+ [A-Z]\w+|(?<=[a-z,] )[A-Z]\w+/g, " ")
    .replace(pattern("<purpose>[^,.;]*|^<condition> [^,]*,|^[^a-z]*<condition>(?= ?[^ a-z])", "g"), " ");
}

function opinionIn(text: string): string | undefined {
  const found = cue("matterOfTaste").exec(text) ?? cue("matterOfDegree").exec(text);
  if (!found) return undefined;
  // A number makes "fast" testable, but not "intuitive". A list or a contrast after the word makes either testable.
  const isSpelledOut = pattern('^(?: \\S+){0,4} ?(?:[(:—]|<byContrast>)|^ "').test(
    text.slice(found.index + wholeWord(found).length),
  );
  return isSpelledOut || (hasNumber(text) && !cue("matterOfTaste").test(found[0])) ? undefined : wholeWord(found);
}

export const untestable: Check = {
  id: "untestable",
  personas: ["quality_auditor", "new_engineer"],
  severity: "note",
  find: ({ situation, strings }) =>
    promisesOf(situation.draft).flatMap((line) => {
      const word = opinionIn(promiseOf(line));
      if (!word) return [];
      const isGuessed = !cue("matterOfTaste").test(promiseOf(line));
      return [{ line, word, isGuessed, text: strings.text("advice.review.untestable", { word }) }];
    }),
};
