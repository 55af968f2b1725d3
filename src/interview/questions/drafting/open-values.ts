import type { Line } from "../../../pitch/document.js";
import { isUnresolved } from "../../../pitch/gate/guards.js";
import { openMarkIn } from "../../../reading/sentences/open-value.js";
import { applyEdits } from "../../apply/apply.js";
import { draftOf, fingerprint, isSettled, newLinesOf } from "../../draft/draft.js";
import type { Question } from "../../question.js";
import { showLine } from "../../show/outline.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import { type Outcome, settle, TAKEN, type Turn, tell } from "../../turn.js";

/** A line that says what must hold and leaves a value for later: "at most TBD cards". */
export function holdsOpenValue({ kind, text }: Line): boolean {
  return ["rule", "step", "edge"].includes(kind) && openMarkIn(text) !== undefined;
}

function putOffKey(line: Line): string {
  return `clarify.${fingerprint(line)}`;
}

/** The line that is asked about. One that was put off comes back at the gate. */
function openLine(turn: Turn): Line | undefined {
  const lines = newLinesOf(turn).filter(holdsOpenValue);
  return lines.find((line) => !isSettled(turn, putOffKey(line))) ?? lines[0];
}

/** Whatever marked the value as open becomes the tag that the gate knows. */
function putOff(turn: Turn): Outcome {
  const line = openLine(turn);
  const { profile } = turn.repo;
  const tag = profile.gate.unresolvedTag;
  if (line && !isUnresolved(line.text, profile)) {
    const old = openMarkIn(line.text) ?? "";
    applyEdits(turn, [{ do: "replace", old, replacement: tag, label: line.label }]);
  }
  const tagged = newLinesOf(turn).find(({ label }) => label === line?.label);
  if (tagged) settle(draftOf(turn), putOffKey(tagged));
  tell(turn, "note.unresolved", { tag });
  return TAKEN;
}

export const openValue: Question = {
  id: "clarify",
  key: "open_value",
  topic: "stories",
  expects: "value",
  isOpen(turn) {
    const line = openLine(turn);
    return line !== undefined && !isSettled(turn, putOffKey(line));
  },
  params: (turn) => ({ label: openLine(turn)?.label ?? "" }),
  details(turn) {
    const line = openLine(turn);
    return line ? `> ${showLine(line)}` : "";
  },
  recommend: () => EXAMPLE_ONLY,
  onScreen: (turn) => ({ subject: openLine(turn)?.label }),
  isAnsweredBy: (_turn, _edits, hasChanged) => hasChanged,
  on: { defer: putOff },
};
