import { wholeWord } from "../../../language/ko/hangul.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { hasNumber } from "../../../language/quantities.js";
import { withoutQuotes } from "../../../language/sentences.js";
import { shared } from "../../../language/words.js";
import type { Line, Pitch } from "../../../pitch/document.js";
import { storyOf } from "../../../pitch/lines.js";
import { bodyOf, type Check, keyWordsOf } from "../check.js";

/** A rule such as "the deadline is 18:00" settles every other mention of the deadline. */
function isDefined(limit: string, line: Line, draft: Pitch): boolean {
  const isKnown =
    !cue("genericBound").test(limit) || pattern("<theOne> (?:\\S+ )?$").test(line.text.split(limit)[0] ?? "");
  return isKnown && draft.lines.some(({ kind, text }) => kind === "rule" && text.includes(limit) && hasNumber(text));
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

/** Beside a number, only a clause that lacks one is faulted. */
function withoutNumberedClauses(text: string): string {
  return text
    .split(pattern("[,;] |<deedJoiner>"))
    .filter((clause) => !/(?<![a-z])\d/i.test(clause))
    .join(", ");
}

/** A rule is where the number belongs. A step or an edge case may lean on one. */
function unnumberedIn(line: Line, draft: Pitch): RegExpExecArray | undefined {
  const text = withoutNumberedClauses(withoutQuotes(line.text));
  const isRule = line.kind === "rule";
  const vague =
    line.phase === "given"
      ? null
      : cue("vagueAmount").exec(line.cells ? withoutNumberedClauses(withoutQuotes(line.cells.at(-1) ?? "")) : text);
  if (vague) return isRule || !isNumberedElsewhere(line, draft, line.phase === "when" ? 3 : 4) ? vague : undefined;
  const measure = isRule ? cue("vagueMeasure").exec(text) : null;
  if (measure) return measure;
  const bound = cue("namedBound").exec(text) ?? cue("vagueMeasure").exec(text);
  if (!bound || hasNumber(line.text) || isDefined(bound[0], line, draft)) return undefined;
  if (line.kind === "edge" && cue("failureWord").test(bound[0])) return undefined;
  return isNumberedElsewhere(line, draft, isRule ? 3 : 1) ? undefined : bound;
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
