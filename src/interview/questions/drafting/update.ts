import type { Rule } from "../../../pitch/content.js";
import { replaceText } from "../../../pitch/edit/edit.js";
import { linesOf } from "../../../pitch/lines.js";
import { type Edit, readEdits } from "../../../reading/commands/edits.js";
import { readStories } from "../../../reading/documents/stories.js";
import { amend } from "../../../reading/sentences/amend.js";
import { readRules } from "../../../reading/sentences/rules.js";
import { readStance } from "../../../reading/sentences/stance.js";
import { escapeMarkdown } from "../../../text/escape.js";
import { overlap } from "../../apply/closest-story.js";
import { applyEdits } from "../../apply/edits.js";
import { reportUnread } from "../../apply/save.js";
import { draftOf, isSettled, newLinesOf, pitchOf, predecessorOf, situationOf } from "../../draft/draft.js";
import type { Question, Reading } from "../../question.js";
import { bullets, outline, showLine } from "../../show/outline.js";
import { advised, ruleLine } from "../../show/recommendation.js";
import { problem, settle, type Turn, translate } from "../../turn.js";

function hasChanged(turn: Turn): boolean {
  return draftOf(turn).text !== predecessorOf(turn)?.source;
}

function finish(turn: Turn): Reading {
  if (!hasChanged(turn)) return problem(turn, "update.nothing_yet");
  settle(draftOf(turn), "update.change");
}

/** A rule that says what an existing one says, with another number, takes its place. */
function editForRule(turn: Turn, rule: Rule): Edit {
  const bare = (text: string): string => text.replace(/\d+/g, "");
  const restated = linesOf(pitchOf(turn), "rule").filter(
    ({ text }) =>
      /\d/.test(text) &&
      /\d/.test(rule.text) &&
      Math.min(overlap(bare(text), bare(rule.text)), overlap(bare(rule.text), bare(text))) >= 0.75,
  );
  const [only, ...others] = restated;
  if (only && others.length === 0) return { name: "edit", label: only.label, text: ruleLine(rule) };
  return { name: "add", what: "rule", text: escapeMarkdown(ruleLine(rule)) };
}

/** Prose as an edit: a story or a rule to add, or "make it 10 minutes" where only one line can be meant. */
function editsInProse(turn: Turn, prose: string): Edit[] {
  const { keywords } = turn.repo.profile;
  if (readStories(prose, keywords).stories.some((story) => story.steps.length > 1))
    return [{ name: "add", what: "story", text: prose }];
  const { rules, unread } = readRules(prose, keywords);
  if (rules.length > 0 && unread.length === 0) return rules.map((rule) => editForRule(turn, rule));
  if (rules.length > 0) return [{ name: "add", what: "rule", text: prose }];
  const amended = pitchOf(turn).lines.flatMap(({ label, text }): Edit[] => {
    const replacement = amend(text, prose);
    return replacement === undefined ? [] : [{ name: "replace", old: text, replacement, label }];
  });
  return amended.length === 1 ? amended : [];
}

/** A new value stands in for the recommended one. Anything else comes on top of it. */
function withRecommended(turn: Turn, change: string): string | undefined {
  const { lines = [], shown } = turn.state.asking?.recommendation ?? {};
  const [implied] = editsInProse(turn, change);
  if (shown || (implied?.name === "replace" && lines.length <= 1)) return change;
  return implied && implied.name !== "replace" ? [...lines.map(escapeMarkdown), change].join("\n") : undefined;
}

export const updateChange: Question = {
  id: "update.change",
  topic: "update",
  offersList: true,
  isOpen: (turn) => predecessorOf(turn) !== undefined && !isSettled(turn, "update.change"),
  details(turn) {
    const changed = newLinesOf(turn);
    if (!hasChanged(turn)) return outline(pitchOf(turn));
    return changed.length > 0 ? `${translate(turn, "update.so_far")}\n${bullets(changed.map(showLine))}` : "";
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
  amended: withRecommended,
  on: { done: finish, no: finish },
};
