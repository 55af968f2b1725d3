import { wholeWord } from "../../../language/ko/hangul.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { hasNumber } from "../../../language/quantities.js";
import { withoutQuotes } from "../../../language/sentences.js";
import { shared } from "../../../language/words.js";
import type { Line, Pitch } from "../../../pitch/document.js";
import { linesOf, storyOf } from "../../../pitch/lines.js";
import { bodyOf, type Check, keyWordsOf } from "../check.js";
import { withNumerals } from "../claims/amounts.js";

type Found = { line: Line; match: RegExpExecArray };

/** Whether a number stands by the vague words, and so says what they mean. A digit inside a name, as in MP4, does not count. */
function isNumbered({ 0: found, index, input }: RegExpExecArray): boolean {
  const [before, after] = [input.slice(0, index), input.slice(index + found.length)];
  // "A few tries" needs a number of its own, where "quickly" is settled by any in its clause.
  if (pattern("<ownAmount>").test(found)) return /^\S*?(?: of| ?[(:—,])\D{0,16}\d/.test(after);
  const clause = (text: string): string[] => text.split(pattern("[,;] |<deedJoiner>"));
  return /(?<![a-z\d])\d/i.test(`${clause(before).at(-1)} ${clause(after)[0]}`);
}

function isNumberedElsewhere(line: Line, draft: Pitch, wordsInCommon: number): boolean {
  // Any line may name the feature.
  const title = keyWordsOf(draft.title);
  const subject = new Set([...keyWordsOf(line.text)].filter((word) => !title.has(word)));
  const story = storyOf(draft, line.label);
  const siblings = story ? bodyOf(story) : [];
  return draft.lines.some((other) => {
    if (other === line || other.kind === "background" || !/\d/.test(other.text)) return false;
    return shared(subject, keyWordsOf(other.text)).length >= wordsInCommon - (siblings.includes(other) ? 1 : 0);
  });
}

/** "Soon", "a few", "too many". A step or an edge case may be vague if a rule gives the number. */
function vagueAmounts(draft: Pitch): Found[] {
  return draft.lines.flatMap((line) => {
    const isRule = line.kind === "rule";
    if (!isRule && line.kind !== "edge" && line.phase !== "when" && line.phase !== "then") return [];
    const text = withoutQuotes(line.cells?.at(-1) ?? line.text).replace(pattern("<toldBound>", "g"), " ");
    // "Too short" is settled by a message that gives the figure.
    const vague = isRule && !/["“][^"”]*\d/.test(line.text) ? "<vagueAmount>|<vagueMeasure>" : "<vagueAmount>";
    const match = [...text.matchAll(pattern(vague, "g"))].find((each) => !isNumbered(each));
    if (cue("configured").test(text) && cue("permits").test(text)) return [];
    return match && (isRule || !isNumberedElsewhere(line, draft, line.phase === "when" ? 2 : 3))
      ? [{ line, match }]
      : [];
  });
}

/** "The limit", where no line says what it is or who sets it. Each is raised once, at its first rule. */
function undefinedBounds(draft: Pitch): Found[] {
  const found = linesOf(draft, "rule").flatMap((line) => {
    const match = cue("namedBound").exec(withoutQuotes(line.text).replace(pattern("<namesBound>", "g"), " "));
    // The "one" of "in one order" is no figure for a bound.
    if (!match || /\d/.test(withNumerals(line.text))) return [];
    const isSettled = ({ kind, text }: Line): boolean =>
      kind !== "background" &&
      text !== line.text &&
      text.includes(match[0]) &&
      (cue("configured").test(text) || hasNumber(text));
    // A bound in the title is the feature itself, and its user sets it.
    const isKnown =
      draft.title.toLowerCase().includes(match[0]) || cue("configured").test(line.text) || draft.lines.some(isSettled);
    // "A limit" may be another one than the one that has a number.
    const isNew = cue("newBound").test(line.text) && !cue("configured").test(line.text);
    // A bound that is named in full, as "the notice period" is, is not settled by another number nearby.
    const isNearNumber = !match[0].includes(" ") && isNumberedElsewhere(line, draft, 3);
    return (!isNew && isKnown) || isNearNumber ? [] : [{ line, match }];
  });
  return found.filter(({ match }, at) => found.findIndex((other) => other.match[0] === match[0]) === at);
}

export const noNumber: Check = {
  id: "no-number",
  personas: ["quality_auditor", "new_engineer"],
  severity: "note",
  find({ situation: { draft }, strings }) {
    const vague = vagueAmounts(draft);
    const bounds = undefinedBounds(draft).filter(({ line }) => vague.every((other) => other.line !== line));
    return [...vague, ...bounds].map(({ line, match }) => {
      const word = wholeWord(match);
      return { line, word, text: strings.text("advice.review.no_number", { word }) };
    });
  },
};
