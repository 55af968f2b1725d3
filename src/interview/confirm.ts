import type { Edit } from "../reading/acts.js";
import { applyEdits } from "./apply/apply.js";
import type { Prompt } from "./question.js";
import { blocks } from "./show/outline.js";
import { showChanges } from "./show/receipt.js";
import { type Turn, translate } from "./turn.js";

// When the reader is unsure, the lines that it would write are shown first.

/** The lines that these edits would change, tried on a copy. */
export function preview(turn: Turn, edits: readonly Edit[]): string {
  const trial: Turn = { ...turn, state: structuredClone(turn.state), notes: [], unfolded: new Set() };
  applyEdits(trial, edits);
  return showChanges(trial, turn.state, trial.state, "proposal");
}

/** `waiting` is the question that the interview goes on with. */
export function confirmPrompt(turn: Turn, options: readonly (readonly Edit[])[], waiting?: Prompt): Prompt {
  const isChoice = options.length > 1;
  const shown = options.map(
    (edits, index) => `${isChoice ? `**${String.fromCharCode(65 + index)}.** ` : ""}${preview(turn, edits)}`,
  );
  return {
    id: "confirm",
    progress: waiting?.progress ?? "",
    title: translate(turn, isChoice ? "q.confirm.which" : "q.confirm.title"),
    why: translate(turn, "q.confirm.why"),
    details: blocks(...shown),
    recommendation: `${translate(turn, "prompt.recommended")}: ${translate(turn, isChoice ? "q.confirm.first" : "q.confirm.take")}`,
    hint: blocks(
      translate(turn, isChoice ? "q.confirm.choose" : "q.confirm.hint"),
      waiting && `${translate(turn, "q.confirm.next")} ${waiting.title}`,
    ),
  };
}
