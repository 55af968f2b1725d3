import { replaceText } from "../../../pitch/edit/edit.js";
import { draftOf, isSettled, pitchOf, predecessorOf, situationOf } from "../../draft/draft.js";
import type { Question } from "../../question.js";
import { outline } from "../../show/outline.js";
import { advised } from "../../show/recommendation.js";
import { type Outcome, refuse, settle, TAKEN, type Turn, translate } from "../../turn.js";

function hasChanged(turn: Turn): boolean {
  return draftOf(turn).text !== predecessorOf(turn)?.source;
}

function finish(turn: Turn): Outcome {
  if (!hasChanged(turn)) return refuse(turn, "update.nothing_yet");
  settle(draftOf(turn), "update.change");
  return TAKEN;
}

export const updateChange: Question = {
  id: "update.change",
  topic: "update",
  offersList: true,
  isOpen: (turn) => predecessorOf(turn) !== undefined && !isSettled(turn, "update.change"),
  details(turn) {
    return hasChanged(turn) ? "" : outline(pitchOf(turn));
  },
  async recommend(turn) {
    if (hasChanged(turn)) return { lines: ["done"], shown: translate(turn, "q.update.change.done") };
    return advised(await turn.world.advisor.changes(situationOf(turn)), (changes) =>
      changes.flatMap(({ old, replacement }) =>
        replaceText(pitchOf(turn), old, replacement).labels.map((label) =>
          turn.world.strings.text("update.replace", { old, replacement, label }),
        ),
      ),
    );
  },
  expects: "changes",
  isAnsweredBy: () => true,
  on: { decline: finish },
};
