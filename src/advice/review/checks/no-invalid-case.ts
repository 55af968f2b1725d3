import { isKorean } from "../../../language/ko/hangul.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { withoutQuotes } from "../../../language/sentences.js";
import type { Line, Pitch } from "../../../pitch/document.js";
import { isFailure } from "../../../pitch/gate/story-kind.js";
import { storyOf } from "../../../pitch/lines.js";
import { enteredIn, fieldsIn } from "../../recommend/inputs.js";
import { inVoice, voiceOf } from "../../voice.js";
import { bodyOf, type Check, type Gap, isProhibition, keyWordsOf } from "../check.js";
import { common, shareOf } from "../claims/phrases.js";
import { objectOf } from "../words.js";

interface Entry {
  readonly line: Line;
  readonly field: string;
  readonly words: readonly string[];
}

const ENTERS = pattern("<enteringVerb>|<entering>");

function fieldsOf(line: Line, draft: Pitch): Entry[] {
  const text = withoutQuotes(line.text);
  const isByPerson = isKorean(text) || pattern("<person>|<role>|<somebody>|<entering>").test(text);
  const isAction = line.phase === "when" || (line.kind === "rule" && isByPerson && !cue("notEntered").test(text));
  if (!isAction || isProhibition(line, draft) || pattern("<badValue>|<takesAnything>").test(text)) return [];
  const entered = objectOf(text, "entering") ?? (isKorean(text) ? undefined : enteredIn(text)) ?? "";
  return entered
    .split(cue("fieldJoiner"))
    .map((field) => ({ line, field: field.trim(), words: [...keyWordsOf(field)] }))
    .filter(
      ({ field, words }) =>
        (words.length > 0 || /\d/.test(field)) &&
        !pattern("^(?:[:,(]|<afterNoun>|<afterObject>)|<noField>").test(field),
    );
}

/** That what was typed survives a lost connection says nothing of whether it was valid. */
function tellsOfBadValue(text: string): boolean {
  return (
    cue("badValue").test(text) || (ENTERS.test(text) && cue("doubtfulValue").test(text) && !cue("outage").test(text))
  );
}

/** Each story, edge case, input and rule that tells of a bad value, as one text. */
function invalidCasesOf(draft: Pitch): string[] {
  const stories = draft.stories.slice(1).flatMap((story) => {
    const told = [story.title, ...story.steps.map(({ text }) => text)].join(". ");
    const isSentBack =
      isFailure(story) && story.steps.some(({ phase, text }) => phase === "when" && cue("submits").test(text));
    return isSentBack || tellsOfBadValue(told)
      ? [story.title, ...bodyOf(story).map(({ text }) => text)].join(". ")
      : [];
  });
  const lines = draft.lines.filter(
    ({ kind, text }) => kind === "input" || ((kind === "edge" || kind === "rule") && tellsOfBadValue(text)),
  );
  return [...stories, ...lines.map(({ text }) => text)];
}

function coversEveryValue({ kind, cells }: Line): boolean {
  const [situation = ""] = cells ?? [];
  return kind === "input"
    ? !cells
    : kind === "edge" && cue("anyValue").test(situation) && cue("badValue").test(situation);
}

export const noInvalidCase: Check = {
  id: "no-invalid-case",
  personas: ["customer_support", "new_engineer"],
  severity: "note",
  find({ situation: { draft }, playbook, strings }) {
    if (draft.lines.some(coversEveryValue)) return [];
    const entries = draft.lines.flatMap((line) => fieldsOf(line, draft));
    const cases = invalidCasesOf(draft).map((text) => ({ text, words: [...keyWordsOf(text)] }));
    const isCovered = ({ line, field, words }: Entry): boolean => {
      const story = storyOf(draft, line.label);
      const isItsOwnCase = story !== draft.stories[0] && story?.steps.some(({ text }) => tellsOfBadValue(text));
      if (story && (isFailure(story) || isItsOwnCase)) return true;
      // The cases were written for the main story's entry, so they need not name it.
      if (line.phase === "when" && story === draft.stories[0])
        return cases.some(
          (each) =>
            ENTERS.test(each.text) ||
            cue("submits").test(each.text) ||
            /\d/.test(field) ||
            common(words, each.words).length > 0,
        );
      const isNamed = (word: string, { text, words: named }: (typeof cases)[number]): boolean =>
        named.includes(word) || (isKorean(word) && text.replaceAll(" ", "").includes(word));
      return cases.some((each) => words.every((word) => isNamed(word, each)));
    };
    const unchecked = entries.filter((entry) => !isCovered(entry));
    return unchecked
      .filter((entry, at) =>
        unchecked
          .slice(0, at)
          .every((earlier) => earlier.line !== entry.line && shareOf(entry.words, earlier.words) < 1),
      )
      .map(({ line, field: word }): Gap => {
        const [known] = fieldsIn(word, playbook);
        const rewrite = known && inVoice(`${known.situation}: ${known.invalid}`, voiceOf(draft));
        return { line, word, text: strings.text("advice.review.no_invalid_case", { word }), mend: "edge", rewrite };
      });
  },
};
