import { cue, pattern } from "../../language/lexicon.js";
import { withoutStop } from "../../language/sentences.js";
import { shared } from "../../language/words.js";
import type { Line, Pitch } from "../../pitch/document.js";
import { isFailure } from "../../pitch/gate/story-kind.js";
import { storyOf } from "../../pitch/lines.js";
import { enteredIn, fieldsIn } from "../recommend/inputs.js";
import { inVoice, voiceOf } from "../voice.js";
import { bodyOf, type Check, type Gap, type Review, subjectOf } from "./check.js";

const SEEN = pattern('<feedback>|["“]');

function silentStories({ situation: { draft }, strings }: Review): Gap[] {
  return draft.stories.flatMap((story) => {
    const outcomes = story.steps.filter(({ phase }) => phase === "then");
    const [line] = outcomes;
    if (!line || !(isFailure(story) || cue("failureWord").test(story.title))) return [];
    if ([...outcomes, ...story.rules].some(({ text }) => SEEN.test(text))) return [];
    const rewrite = inVoice(strings.text("advice.rewrite.tell_rule"), voiceOf(draft));
    return [{ line, text: strings.text("advice.review.silent_failure"), mend: "rule", rewrite }];
  });
}

function silentEdges({ situation: { draft }, strings }: Review): Gap[] {
  return draft.lines.flatMap((line) => {
    const [situation, handling] = line.cells ?? [];
    if (line.kind !== "edge" || !situation || !handling || !cue("failureWord").test(situation) || SEEN.test(handling))
      return [];
    const told = inVoice(strings.text("advice.rewrite.tell_edge"), voiceOf(draft));
    const rewrite = `${situation}: ${withoutStop(handling)}. ${told}`;
    return [{ line, text: strings.text("advice.review.silent_failure"), rewrite }];
  });
}

export const silentFailure: Check = {
  id: "silent-failure",
  personas: ["customer_support"],
  severity: "warning",
  find: (review) => [...silentStories(review), ...silentEdges(review)],
};

function hasInvalidCase(entered: string, line: Line, draft: Pitch): boolean {
  const field = subjectOf(entered);
  const story = storyOf(draft, line.label);
  return draft.lines.some((other) => {
    const isAboutIt = shared(field, subjectOf(other.text)).length > 0;
    if (other.kind === "input") return isAboutIt || !other.cells;
    if (!["story", "step", "rule", "edge"].includes(other.kind) || !cue("badValue").test(other.text)) return false;
    if (isAboutIt || (other.kind === "edge" && cue("anyValue").test(other.cells?.[0] ?? ""))) return true;
    return story !== undefined && isFailure(story) && bodyOf(story).includes(other);
  });
}

export const noInvalidCase: Check = {
  id: "no-invalid-case",
  personas: ["customer_support", "new_engineer"],
  severity: "note",
  find({ situation: { draft }, playbook, strings }) {
    const seen = new Set<string>();
    return draft.lines.flatMap((line): Gap[] => {
      const isAction = line.phase === "when" || (line.kind === "rule" && !cue("notEntered").test(line.text));
      const entered = isAction && !line.token?.includes("NOT") ? enteredIn(line.text) : undefined;
      const subject = subjectOf(entered ?? "");
      if (!entered || subject.size === 0 || shared(subject, seen).length > 0) return [];
      const unchecked = entered
        .split(cue("fieldJoiner"))
        .find((field) => subjectOf(field).size > 0 && !hasInvalidCase(field, line, draft));
      if (!unchecked) return [];
      for (const term of subject) seen.add(term);
      const [field] = fieldsIn(unchecked, playbook);
      const rewrite = field ? `${field.situation}: ${field.invalid}` : strings.text("advice.rewrite.invalid_value");
      const text = strings.text("advice.review.no_invalid_case");
      return [{ line, text, mend: "edge", rewrite: inVoice(rewrite, voiceOf(draft)) }];
    });
  },
};
