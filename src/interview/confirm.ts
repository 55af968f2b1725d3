import { lineAt } from "../pitch/lines.js";
import type { Edit } from "../reading/acts.js";
import { applyEdits } from "./apply/apply.js";
import { pitchOf } from "./draft/draft.js";
import type { Prompt } from "./question.js";
import { blocks, bullets, showLine } from "./show/outline.js";
import { showChanges } from "./show/receipt.js";
import { copyOf, type Turn, translate } from "./turn.js";

// When the reader is unsure, the lines that it would write are shown first.

/** A move changes no words, so it is shown by itself. */
function showMove(turn: Turn, edit: Edit): string {
  if (edit.do !== "move") return "";
  const [rule, story] = [edit.label, edit.to].map((label) => lineAt(pitchOf(turn), label));
  return rule && story && !rule.label.startsWith(`${story.label}.`)
    ? `${translate(turn, "proposal.moved", { label: story.label })}\n${bullets([showLine(rule)])}`
    : "";
}

/** The lines that these edits would change, tried on a copy. */
export function preview(turn: Turn, edits: readonly Edit[]): string {
  const trial = copyOf(turn);
  applyEdits(trial, edits);
  return blocks(showChanges(trial, turn.state, trial.state, "proposal"), ...edits.map((edit) => showMove(turn, edit)));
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
