import type { StoryBlock } from "../../../pitch/document.js";
import { fewestRules } from "../../../pitch/gate/criteria.js";
import { linesOf } from "../../../pitch/lines.js";
import { readRules } from "../../../reading/sentences/rules.js";
import { tokensOf } from "../../apply/edits.js";
import { reportUnread, saveRules } from "../../apply/save.js";
import { unresolvedBy } from "../../apply/unresolved.js";
import { draftOf, isSettled, pitchOf, situationOf } from "../../draft/draft.js";
import type { Question } from "../../question.js";
import { bullets, showLine } from "../../show/outline.js";
import { advised, EXAMPLE_ONLY, ruleLine } from "../../show/recommendation.js";
import { problem, settle, startsFromScratch, type Turn } from "../../turn.js";

const HAS_NO_MORE = "story.rules.no-more";

function bareStory(turn: Turn): StoryBlock | undefined {
  const pitch = pitchOf(turn);
  // In a consolidated pitch, rules belong to no story.
  if (pitch.profile.storyStructure === "consolidated") return undefined;
  return pitch.stories.find((story) => story.rules.length === 0);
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
  prepare(turn) {
    const draft = draftOf(turn);
    if (draft.looseRules.length === 0 || pitchOf(turn).stories.length === 0) return;
    turn.origin = { how: "written", question: "story.rules" };
    saveRules(turn, draft.looseRules.splice(0));
  },
  isOpen(turn) {
    if (unresolvedBy(turn, "story.rules").length > 0) return false;
    const mayAsk = startsFromScratch(turn) || isSettled(turn, "update.change");
    return (mayAsk && bareStory(turn) !== undefined) || isShort(turn);
  },
  params: (turn) => ({
    label: neediest(turn)?.label ?? "S1",
    tokens: tokensOf(turn),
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
  read(turn, reply) {
    const { rules, unread } = readRules(reply, turn.repo.profile.keywords);
    if (rules.length === 0) return problem(turn, "problem.no_rule", { tokens: tokensOf(turn) });
    const before = draftOf(turn).text;
    saveRules(turn, rules, neediest(turn)?.label);
    reportUnread(turn, unread);
    if (draftOf(turn).text === before) settle(draftOf(turn), HAS_NO_MORE);
  },
  on: {
    no(turn) {
      if (bareStory(turn)) return problem(turn, "stories.needs_rule");
      settle(draftOf(turn), HAS_NO_MORE);
    },
  },
};
