import { isKorean } from "../../../language/ko/hangul.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { withoutQuotes } from "../../../language/sentences.js";
import type { Line, Pitch } from "../../../pitch/document.js";
import { isFailure } from "../../../pitch/gate/story-kind.js";
import { storyOf } from "../../../pitch/lines.js";
import { enteredIn, fieldsIn } from "../../recommend/inputs.js";
import { inVoice, voiceOf } from "../../voice.js";
import { bodyOf, type Check, type Gap, isProhibition, keyWordsOf } from "../check.js";
import { common, shareOf } from "../claims/claim.js";
import { objectOf } from "../words.js";

interface Entry {
  readonly line: Line;
  readonly field: string;
  readonly words: readonly string[];
}

function fieldsOf(line: Line, draft: Pitch): Entry[] {
  const text = withoutQuotes(line.text);
  const isAction = line.phase === "when" || (line.kind === "rule" && !cue("notEntered").test(text));
  if (!isAction || isProhibition(line, draft) || cue("badValue").test(text)) return [];
  const entered = objectOf(text, "entering") ?? (isKorean(text) ? undefined : enteredIn(text)) ?? "";
  return entered
    .split(cue("fieldJoiner"))
    .map((field) => ({ line, field: field.trim(), words: [...keyWordsOf(field)] }))
    .filter(({ field, words }) => words.length > 0 && !field.startsWith(":"));
}

/** Each story, edge case, input and rule that tells of a bad value, as one text. */
function invalidCasesOf(draft: Pitch): string[] {
  const stories = draft.stories.flatMap((story) => {
    const told = [story.title, ...story.steps.map(({ text }) => text)].join(". ");
    return cue("badValue").test(told) || (isFailure(story) && cue("enteringVerb").test(told))
      ? [story.title, ...bodyOf(story).map(({ text }) => text)].join(". ")
      : [];
  });
  const lines = draft.lines.filter(
    ({ kind, text }) => kind === "input" || ((kind === "edge" || kind === "rule") && cue("badValue").test(text)),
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
    const isCovered = ({ line, words }: Entry): boolean => {
      const story = storyOf(draft, line.label);
      if (story && isFailure(story)) return true;
      // The cases were written for the main story's entry, so they need not name it in full.
      const isMain = line.phase === "when" && story === draft.stories[0];
      return cases.some((each) =>
        isMain
          ? common(words, each.words).length > 0 || pattern("<enteringVerb>|<entering>").test(each.text)
          : words.every((word) => each.text.replaceAll(" ", "").includes(word) || each.words.includes(word)),
      );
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
