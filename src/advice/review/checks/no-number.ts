import { wholeWord } from "../../../language/ko/hangul.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { hasNumber } from "../../../language/quantities.js";
import { withoutQuotes } from "../../../language/sentences.js";
import { shared } from "../../../language/words.js";
import type { Line, Pitch } from "../../../pitch/document.js";
import { storyOf } from "../../../pitch/lines.js";
import { bodyOf, type Check, keyWordsOf } from "../check.js";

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

/** A rule is where the number belongs. A step or an edge case may lean on one. */
function unnumberedIn(line: Line, draft: Pitch): RegExpExecArray | undefined {
  const text = withoutQuotes(line.text);
  const promise = line.kind === "step" && line.phase !== "then" ? "" : withoutQuotes(line.cells?.at(-1) ?? text);
  const vague = cue("vagueAmount").exec(promise);
  // Beside a number, only the clause that lacks one is faulted.
  const clause = promise.split(pattern("[,;] |<deedJoiner>")).find((each) => vague && each.includes(vague[0].trim()));
  if (vague && !/\d/.test(clause ?? promise))
    return line.kind === "rule" || !isNumberedElsewhere(line, draft, 4) ? vague : undefined;
  const bound = cue("namedBound").exec(text);
  if (!bound || hasNumber(line.text) || isDefined(bound[0], draft)) return undefined;
  if (line.kind === "edge" && cue("failureWord").test(bound[0])) return undefined;
  return isNumberedElsewhere(line, draft, line.kind === "rule" ? 3 : 1) ? undefined : bound;
}

export const noNumber: Check = {
  id: "no-number",
  personas: ["quality_auditor", "new_engineer"],
  severity: "note",
  find: ({ situation: { draft }, strings }) =>
    draft.lines.flatMap((line) => {
      const found = ["step", "rule", "edge"].includes(line.kind) ? unnumberedIn(line, draft) : undefined;
      const word = found && wholeWord(found);
      return word ? [{ line, word, text: strings.text("advice.review.no_number", { word }) }] : [];
    }),
};
