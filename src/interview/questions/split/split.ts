import type { Line } from "../../../pitch/document.js";
import { MIN_STORIES } from "../../../pitch/gate/guards.js";
import { displayOf } from "../../../pitch/lines.js";
import { crossCutting, groupsProblem, likelyOwner, proposeGroups } from "../../../pitch/split/plan.js";
import { echo } from "../../../text/escape.js";
import { editableDraft, pitchOf } from "../../draft/draft.js";
import type { Question } from "../../question.js";
import { blocks, bullets, numbered, showText } from "../../show/outline.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import { stop } from "../../transitions.js";
import { type Outcome, refuse, refuseWith, report, settle, TAKEN, type Turn, translate } from "../../turn.js";
import { carryOutSplit, splitSubject, storyName } from "./split-parts.js";

/** A draft that fails the single-flag test is offered a split, if it has stories enough for two pitches. */
function isOffered(turn: Turn): boolean {
  const draft = editableDraft(turn);
  if (draft?.singleFlag !== false || draft.settled.includes("split.boundaries")) return false;
  return pitchOf(turn).stories.length >= 2 * MIN_STORIES;
}

function decline(turn: Turn): Outcome {
  const draft = editableDraft(turn);
  if (!draft || !isOffered(turn)) return stop(turn, "cancelled");
  settle(draft, "split.boundaries");
  return TAKEN;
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
  expects: "groups",
  on: {
    group(turn, { groups }) {
      const fault = groupsProblem(splitSubject(turn), groups);
      if (fault) return refuseWith(turn, fault);
      turn.state.splitPlan = { groups, owners: {} };
      return unowned(turn).length === 0 ? carryOutSplit(turn, turn.state.splitPlan) : TAKEN;
    },
    cancel: decline,
    decline: (turn) => (isOffered(turn) ? decline(turn) : refuse(turn, "split.unread")),
  },
};

function assign(turn: Turn, index: number | "shared"): Outcome {
  const plan = turn.state.splitPlan;
  const [line] = unowned(turn);
  if (!plan || !line) return TAKEN;
  plan.owners[line.label] = index === "shared" ? index : index + 1;
  if (unowned(turn).length === 0) report(turn, carryOutSplit(turn, plan));
  return TAKEN;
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
  expects: "part",
  onScreen: (turn) => ({ options: showGroups(turn, turn.state.splitPlan?.groups ?? []) }),
  on: { pick: (turn, { index }) => assign(turn, index) },
};

export const splitQuestions = [boundaries, owner];
