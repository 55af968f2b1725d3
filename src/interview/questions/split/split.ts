import type { Line } from "../../../pitch/document.js";
import { MIN_STORIES } from "../../../pitch/gate/guards.js";
import { displayOf } from "../../../pitch/lines.js";
import { crossCutting, type Groups, groupsProblem, likelyOwner, recommendGroups } from "../../../pitch/split/plan.js";
import { echo } from "../../../text/escape.js";
import { divideLargeStories, largeStories } from "../../apply/move.js";
import { editableDraft, pitchOf } from "../../draft/draft.js";
import type { Question } from "../../question.js";
import { blocks, bullets, numbered, showText } from "../../show/outline.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import type { Recommendation } from "../../state.js";
import { stop } from "../../transitions.js";
import { type Outcome, refuse, refuseWith, report, TAKEN, type Turn, translate } from "../../turn.js";
import { declineSplit, isSplitOffered, showReason } from "./offer.js";
import { agreeSplit, splitSubject, storyName } from "./split-parts.js";

function showGroups(turn: Turn, groups: Groups): string[] {
  const pitch = splitSubject(turn);
  return groups.map((group) => {
    const title = group.map((number) => storyName(pitch, number)).join(", ");
    const rules = group.flatMap((number) => pitch.stories[number - 1]?.rules ?? []).length;
    return `\`${group.join("+")}\` ${rules > 0 ? translate(turn, "split.story", { title, rules }) : echo(title)}`;
  });
}

function unowned(turn: Turn): Line[] {
  const plan = turn.state.splitPlan;
  return plan ? crossCutting(splitSubject(turn)).filter((line) => !(line.label in plan.owners)) : [];
}

function recommendedGroups(turn: Turn): number[][] {
  return recommendGroups(splitSubject(turn), editableDraft(turn) !== undefined);
}

/** What to do with too few stories for two whole pitches. */
function showAdvice(turn: Turn): string {
  const pitch = splitSubject(turn);
  if (pitch.stories.length >= 2 * MIN_STORIES) return "";
  if (!editableDraft(turn)) return translate(turn, "split.few_merged_stories");
  if (pitch.profile.storyStructure === "consolidated") return "";
  const isOneSubject = recommendedGroups(turn).length < 2 && largeStories(pitch).length === 0;
  return translate(turn, isOneSubject ? "split.one_subject" : "split.few_stories");
}

/** No grouping helps a story that is too large by itself, so the recommendation divides it first. */
function recommendDivision(turn: Turn): Recommendation {
  const trial: Turn = { ...turn, state: structuredClone(turn.state), notes: [] };
  const divisions = divideLargeStories(trial).map((division) => translate(turn, "split.division", division));
  return { lines: ["ok"], shown: bullets([...divisions, ...showGroups(trial, recommendedGroups(trial))]) };
}

function group(turn: Turn, groups: number[][]): Outcome {
  const fault = groupsProblem(splitSubject(turn), groups);
  if (fault) return refuseWith(turn, fault);
  turn.state.splitPlan = { groups, owners: {} };
  return unowned(turn).length === 0 ? agreeSplit(turn, turn.state.splitPlan) : TAKEN;
}

const boundaries: Question = {
  id: "split.boundaries",
  topic: "split",
  isOpen(turn) {
    const { route, drafts, splitPlan } = turn.state;
    return !splitPlan && ((route?.intent.startsWith("split") === true && drafts.length === 0) || isSplitOffered(turn));
  },
  details(turn) {
    const pitch = splitSubject(turn);
    const stories = numbered(
      pitch.stories.map((story, index) =>
        translate(turn, "split.story", { title: storyName(pitch, index + 1), rules: story.rules.length }),
      ),
    );
    return blocks(editableDraft(turn) && showReason(turn), stories, showAdvice(turn));
  },
  recommend(turn) {
    if (editableDraft(turn) && largeStories(pitchOf(turn)).length > 0) return recommendDivision(turn);
    const groups = recommendedGroups(turn);
    if (groups.length < 2) return EXAMPLE_ONLY;
    return { lines: [groups.map((each) => each.join("+")).join(", ")], shown: bullets(showGroups(turn, groups)) };
  },
  expects: "groups",
  onScreen(turn) {
    const pitch = splitSubject(turn);
    return { options: pitch.stories.map((_, index) => storyName(pitch, index + 1)) };
  },
  on: {
    group: (turn, { groups }) => group(turn, groups),
    accept(turn) {
      if (!editableDraft(turn) || divideLargeStories(turn).length === 0) return refuse(turn, "problem.example_only");
      return group(turn, recommendedGroups(turn));
    },
    cancel: (turn) => (editableDraft(turn) ? declineSplit(turn) : stop(turn, "cancelled")),
    decline: (turn) => (editableDraft(turn) ? declineSplit(turn) : refuse(turn, "split.unread")),
  },
};

function assign(turn: Turn, index: number | "shared"): Outcome {
  const plan = turn.state.splitPlan;
  const [line] = unowned(turn);
  if (!plan || !line) return TAKEN;
  plan.owners[line.label] = index === "shared" ? index : index + 1;
  if (unowned(turn).length === 0) report(turn, agreeSplit(turn, plan));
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
