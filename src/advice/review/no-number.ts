import { wholeWord } from "../../language/ko/hangul.js";
import { cue } from "../../language/lexicon.js";
import { hasNumber } from "../../language/quantities.js";
import { withoutQuotes } from "../../language/sentences.js";
import { shared } from "../../language/words.js";
import type { Line, Pitch } from "../../pitch/document.js";
import { storyOf } from "../../pitch/lines.js";
import { bodyOf, type Check, keyWordsOf } from "./check.js";

/** A rule such as "the deadline is 18:00" settles every other mention of the deadline. */
function isDefined(limit: string, draft: Pitch): boolean {
  return draft.lines.some(
    ({ kind, text }) => kind === "rule" && text.includes(limit) && hasNumber(text) && !cue("genericBound").test(limit),
  );
}

function isNumberedElsewhere(line: Line, draft: Pitch, wordsInCommon: number): boolean {
  const subject = keyWordsOf(line.text);
  const story = storyOf(draft, line.label);
  const siblings = story ? bodyOf(story) : [];
  return draft.lines.some((other) => {
    if (other.kind === "background" || !/\d/.test(other.text)) return false;
    return shared(subject, keyWordsOf(other.text)).length >= wordsInCommon - (siblings.includes(other) ? 1 : 0);
  });
}

export const noNumber: Check = {
  id: "no-number",
  personas: ["quality_auditor", "new_engineer"],
  severity: "note",
  find: ({ situation: { draft }, strings }) =>
    draft.lines.flatMap((line) => {
      if (!["step", "rule", "edge"].includes(line.kind) || /\d/.test(line.text)) return [];
      const text = withoutQuotes(line.text);
      const isPromise = line.kind === "rule" || line.phase === "then";
      const amount = cue("vagueAmount").exec(line.cells?.at(-1) ?? (isPromise ? text : ""));
      const word =
        amount ?? cue("namedBound").exec(line.kind === "edge" && /\b(?:expires|times out)\b/.test(text) ? "" : text);
      if (!word || (!amount && (hasNumber(text) || isDefined(word[0], draft)))) return [];
      if (isNumberedElsewhere(line, draft, amount ? 4 : isPromise ? 3 : 1)) return [];
      return [{ line, text: strings.text("advice.review.no_number", { word: wholeWord(word) }) }];
    }),
};
