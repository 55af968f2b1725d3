import { cue, pattern } from "../../../language/lexicon.js";
import type { Line, Pitch, StoryBlock } from "../../../pitch/document.js";
import { type Check, type Gap, isProhibition } from "../check.js";
import { amountsOf } from "../claims/amounts.js";

function isSeen(text: string): boolean {
  return /["“‘「]|'\S.*\S'/.test(text) || cue("feedback").test(text.replace(pattern("<unseen>", "g"), " "));
}

/** Whether a rule has someone told of the failure. Showing something unrelated does not count. */
function tellsOfFailure(rule: Line, draft: Pitch): boolean {
  // A message that comes only after several failures leaves the first one silent.
  if (cue("afterRepeats").test(rule.text)) return false;
  // Nor is a reminder news of it.
  if (amountsOf(rule.text).some(({ role }) => role === "ahead")) return false;
  return (
    !isProhibition(rule, draft) && isSeen(rule.text) && pattern("<failureWord>|<goesWrong>|<tidings>").test(rule.text)
  );
}

/** The main story is taken to go well, unless its outcome says otherwise. */
function goesWrong(story: StoryBlock, draft: Pitch): boolean {
  const [setting = "", outcome = ""] = ["when", "then"].map((phase) =>
    // Drop names such as update-error, which do not mean that anything failed.
    story.steps.flatMap((step) => (step.phase === phase ? step.text.replace(/\S+[-_/]\S+/g, " ") : [])).join(". "),
  );
  if (cue("noTrouble").test(outcome)) return false;
  const isSidePath = story !== draft.stories[0];
  return (
    cue("endsBadly").test(outcome) ||
    (isSidePath &&
      (cue("givesUp").test(outcome) || pattern("<breakdown>|<goesWrong>").test(`${story.title}. ${setting}`)))
  );
}

function silentOutcomeOf(story: StoryBlock, draft: Pitch): Line | undefined {
  const outcomes = story.steps.filter(({ phase }) => phase === "then");
  const isTold = outcomes.some(({ text }) => isSeen(text)) || story.rules.some((rule) => tellsOfFailure(rule, draft));
  return goesWrong(story, draft) && !isTold ? outcomes[0] : undefined;
}

function isSilentEdge({ kind, cells: [situation = "", handling = ""] = [] }: Line): boolean {
  const fails = cue("breakdown").test(situation.replace(/\(.*?\)/g, "")) || cue("givesUp").test(handling);
  return kind === "edge" && handling !== "" && fails && !isSeen(handling) && !cue("carriesOn").test(handling);
}

export const silentFailure: Check = {
  id: "silent-failure",
  personas: ["customer_support"],
  severity: "warning",
  find({ situation: { draft }, strings }) {
    const text = strings.text("advice.review.silent_failure");
    return [
      ...draft.stories
        .flatMap((story) => silentOutcomeOf(story, draft) ?? [])
        .map((line): Gap => ({ line, text, mend: "rule" })),
      ...draft.lines.filter(isSilentEdge).map((line): Gap => ({ line, text, mend: "extend" })),
    ];
  },
};
