import { replaceText } from "../../pitch/edit.js";
import { amend } from "../../replies/amend.js";
import { type Edit, readEdits } from "../../replies/edits.js";
import { readRules } from "../../replies/rules.js";
import { readStance } from "../../replies/stance.js";
import { readStories } from "../../replies/stories.js";
import { draftOf, isSettled, newLinesOf, pitchOf, predecessorOf, situationOf } from "../draft.js";
import { applyEdits } from "../edits.js";
import { bullets, outline, showLine } from "../outline.js";
import type { Question, Reading } from "../question.js";
import { advised } from "../recommendation.js";
import { reportUnread } from "../save.js";
import { problem, settle, type Turn, words } from "../turn.js";

function hasChanged(turn: Turn): boolean {
  return draftOf(turn).text !== predecessorOf(turn)?.source;
}

function finish(turn: Turn): Reading {
  if (!hasChanged(turn)) return problem(turn, "update.nothing_yet");
  settle(draftOf(turn), "update.change");
}

/** Prose as an edit: a story or a rule to add, or "make it 10 minutes" where only one line can be meant. */
function editsInProse(turn: Turn, prose: string): Edit[] {
  const { keywords } = turn.repo.profile;
  if (readStories(prose, keywords).stories.some((story) => story.steps.length > 1))
    return [{ name: "add", what: "story", text: prose }];
  if (readRules(prose, keywords).rules.length > 0) return [{ name: "add", what: "rule", text: prose }];
  const amended = pitchOf(turn).lines.flatMap(({ label, text }): Edit[] => {
    const replacement = amend(text, prose);
    return replacement === undefined ? [] : [{ name: "replace", old: text, replacement, label }];
  });
  return amended.length === 1 ? amended : [];
}

export const updateChange: Question = {
  id: "update.change",
  topic: "update",
  isOpen: (turn) => predecessorOf(turn) !== undefined && !isSettled(turn, "update.change"),
  details(turn) {
    const changed = newLinesOf(turn);
    if (!hasChanged(turn)) return outline(pitchOf(turn));
    return changed.length > 0 ? `${words(turn, "update.so_far")}\n${bullets(changed.map(showLine))}` : "";
  },
  async recommend(turn) {
    if (hasChanged(turn)) return { lines: ["done"], shown: words(turn, "q.update.change.done") };
    return advised(await turn.world.advisor.changes(situationOf(turn)), (changes) =>
      changes
        .filter(({ old, replacement }) => replaceText(pitchOf(turn), old, replacement).labels.length > 0)
        .map(({ old, replacement }) => turn.world.strings.text("update.replace", { old, replacement })),
    );
  },
  read(turn, reply) {
    const lines = reply.trim().split("\n");
    const isDone = lines.length > 1 && readStance(lines.at(-1) ?? "").kind === "done";
    const { edits, rest } = readEdits((isDone ? lines.slice(0, -1) : lines).join("\n"));
    const implied = rest.trim() ? editsInProse(turn, rest) : [];
    if (edits.length + implied.length === 0) return problem(turn, "problem.no_edit");
    const areAllMade = applyEdits(turn, [...edits, ...implied]);
    if (implied.length === 0) reportUnread(turn, rest.trim() ? [rest] : []);
    return isDone && areAllMade ? finish(turn) : undefined;
  },
  on: { done: finish, no: finish },
};
