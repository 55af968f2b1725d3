import type { Line } from "../../../pitch/document.js";
import { MIN_STORIES } from "../../../pitch/gate/guards.js";
import { displayOf } from "../../../pitch/lines.js";
import { crossCutting, groupsProblem, likelyOwner, proposeGroups } from "../../../pitch/split/plan.js";
import { readGroups, readOption } from "../../../reading/sentences/choices.js";
import { echo } from "../../../text/escape.js";
import { editableDraft, pitchOf } from "../../draft/draft.js";
import type { Question, Reading } from "../../question.js";
import { blocks, bullets, numbered, showText } from "../../show/outline.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import { stop } from "../../transitions.js";
import { problem, problemFrom, settle, type Turn, translate, warn } from "../../turn.js";
import { carryOutSplit, splitSubject, storyName } from "./split-parts.js";

/** A draft that fails the single-flag test is offered a split, if it has stories enough for two pitches. */
function isOffered(turn: Turn): boolean {
  const draft = editableDraft(turn);
  if (draft?.singleFlag !== false || draft.settled.includes("split.boundaries")) return false;
  return pitchOf(turn).stories.length >= 2 * MIN_STORIES;
}

function decline(turn: Turn): undefined {
  const draft = editableDraft(turn);
  if (!draft || !isOffered(turn)) return stop(turn, "cancelled");
  settle(draft, "split.boundaries");
}

function showGroups(turn: Turn, groups: readonly (readonly number[])[]): string[] {
  const pitch = splitSubject(turn);
  return groups.map(
    (group) => `\`${group.join("+")}\` ${echo(group.map((number) => storyName(pitch, number)).join(", "))}`,
  );
}

function unowned(turn: Turn): Line[] {
  const plan = turn.state.splitPlan;
  return plan ? crossCutting(splitSubject(turn)).filter((line) => !(line.label in plan.owners)) : [];
}

const boundaries: Question = {
  id: "split.boundaries",
  topic: "split",
  isOpen(turn) {
    const { route, drafts, splitPlan } = turn.state;
    return !splitPlan && ((route?.intent.startsWith("split") === true && drafts.length === 0) || isOffered(turn));
  },
  details(turn) {
    const pitch = splitSubject(turn);
    return numbered(
      pitch.stories.map((story, index) =>
        translate(turn, "split.story", { title: storyName(pitch, index + 1), rules: story.rules.length }),
      ),
    );
  },
  recommend(turn) {
    const groups = proposeGroups(splitSubject(turn));
    if (groups.length < 2) return EXAMPLE_ONLY;
    return { lines: [groups.map((group) => group.join("+")).join(", ")], shown: bullets(showGroups(turn, groups)) };
  },
  read(turn, reply) {
    const groups = readGroups(reply);
    if (!groups) return problem(turn, "split.unread");
    const fault = groupsProblem(splitSubject(turn), groups);
    if (fault) return problemFrom(turn, fault);
    turn.state.splitPlan = { groups, owners: {} };
    if (unowned(turn).length === 0) return carryOutSplit(turn, turn.state.splitPlan);
  },
  on: { cancel: decline, no: (turn) => (isOffered(turn) ? decline(turn) : problem(turn, "split.unread")) },
};

function assign(turn: Turn, reply: string): Reading {
  const plan = turn.state.splitPlan;
  const [line] = unowned(turn);
  if (!plan || !line) return undefined;
  const index = readOption(reply.replace(/^(?:part|파트)\s*/i, ""), plan.groups.length);
  if (index === undefined && !/^(?:shared?|공통)/i.test(reply)) {
    return problem(turn, "split.unread_owner", { count: plan.groups.length });
  }
  plan.owners[line.label] = index === undefined ? "shared" : index + 1;
  const failure = unowned(turn).length === 0 ? carryOutSplit(turn, plan) : undefined;
  if (failure) warn(turn, failure);
}

const owner: Question = {
  id: "split.owner",
  topic: "split",
  isOpen: (turn) => unowned(turn).length > 0,
  details(turn) {
    const rule = unowned(turn)
      .slice(0, 1)
      .map((line) => `> ${showText(displayOf(line))}`);
    return blocks(...rule, numbered(showGroups(turn, turn.state.splitPlan?.groups ?? [])));
  },
  recommend(turn) {
    const [line] = unowned(turn);
    const part = line ? likelyOwner(splitSubject(turn), turn.state.splitPlan?.groups ?? [], line) : 1;
    return { lines: [String(part)], shown: translate(turn, "split.closest_part", { part }) };
  },
  read: assign,
};

export const splitQuestions = [boundaries, owner];
