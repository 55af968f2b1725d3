import type { StoryBlock } from "../../../pitch/document.js";
import { fewestRules } from "../../../pitch/gate/criteria.js";
import { linesOf } from "../../../pitch/lines.js";
import { unresolvedBy } from "../../apply/unresolved.js";
import { draftOf, isSettled, pitchOf, situationOf } from "../../draft/draft.js";
import { halfStory } from "../../draft/unfinished.js";
import type { Question } from "../../question.js";
import { adds } from "../../question.js";
import { bullets, showLine } from "../../show/outline.js";
import { advised, EXAMPLE_ONLY, ruleLine } from "../../show/recommendation.js";
import { refuse, settle, startsFromScratch, TAKEN, type Turn } from "../../turn.js";

const HAS_NO_MORE = "story.rules.no-more";

function bareStory(turn: Turn): StoryBlock | undefined {
  const pitch = pitchOf(turn);
  // In a consolidated pitch, rules belong to no story.
  if (pitch.profile.storyStructure === "consolidated") return undefined;
  return pitch.stories.find((story) => story.rules.length === 0 && story !== halfStory(turn));
}

/** The story being asked about: one without a rule, or else the one with the fewest. */
function neediest(turn: Turn): StoryBlock | undefined {
  return bareStory(turn) ?? pitchOf(turn).stories.toSorted((a, b) => a.rules.length - b.rules.length)[0];
}

function isShort(turn: Turn): boolean {
  const pitch = pitchOf(turn);
  if (!startsFromScratch(turn) || !isSettled(turn, "story.more") || isSettled(turn, HAS_NO_MORE)) return false;
  return pitch.stories.length >= 2 && linesOf(pitch, "rule").length < fewestRules(pitch.profile);
}

export const storyRules: Question = {
  id: "story.rules",
  topic: "stories",
  unresolvedIn: "user_stories",
  offersList: true,
  isOpen(turn) {
    if (unresolvedBy(turn, "story.rules").length > 0) return false;
    const mayAsk = startsFromScratch(turn) || isSettled(turn, "update.change");
    return (mayAsk && bareStory(turn) !== undefined) || isShort(turn);
  },
  params: (turn) => ({
    label: neediest(turn)?.label ?? "S1",
    fewest: fewestRules(turn.repo.profile),
  }),
  details(turn) {
    const story = neediest(turn);
    return story ? bullets([...story.steps, ...story.rules].map(showLine)) : "";
  },
  async recommend(turn) {
    const story = neediest(turn);
    if (!story) return EXAMPLE_ONLY;
    return advised(await turn.world.advisor.rules(story, situationOf(turn)), (rules) => rules.map(ruleLine));
  },
  expects: "rule",
  onScreen: (turn) => ({ subject: neediest(turn)?.label }),
  isAnsweredBy(turn, edits, hasChanged) {
    if (adds(edits, "rule") && !hasChanged) settle(draftOf(turn), HAS_NO_MORE);
    return adds(edits, "rule");
  },
  on: {
    decline(turn) {
      if (bareStory(turn)) return refuse(turn, "stories.needs_rule");
      settle(draftOf(turn), HAS_NO_MORE);
      return TAKEN;
    },
  },
};
