import { z } from "zod";
import type { Rule, Story } from "../../pitch/content.js";
import type { StoryBlock } from "../../pitch/document.js";
import type { Profile } from "../../pitch/profile.js";
import type { Briefing } from "../briefing.js";
import { rulesAnswer, storyAnswer, toStory, unlessEmpty } from "./answers.js";
import { type Task, task } from "./task.js";

const STORY_KINDS = {
  happy: "the feature's main path, where everything works",
  alternate: "the likeliest way that the main path fails, and what the user sees then",
};
const STORY_SHAPE = `"givens" is the user's state, "whens" their action and "thens" what they can observe.
Usually one clause each, without the words Given, When and Then. The title is a few words.`;
const RULE_SHAPE = `A rule is one testable sentence that names who acts. Its "token" comes from "keywords" and carries the force.`;

export function storyTask(kind: keyof typeof STORY_KINDS, briefing: Briefing, profile: Profile): Task<Story> {
  return task({
    instructions: `Draft one story that the draft lacks, with one to three rules: ${STORY_KINDS[kind]}.
The author has turned down "removedStories", so draft none like them.
Answer null if the material does not say what the feature is.\n${STORY_SHAPE}\n${RULE_SHAPE}`,
    data: briefing,
    schema: z.object({ story: storyAnswer(profile).nullable() }),
    read: ({ story }) => (story ? toStory(story) : undefined),
  });
}

export function rulesTask(story: StoryBlock, briefing: Briefing, profile: Profile): Task<readonly Rule[]> {
  const existing = new Set(story.rules.map((rule) => rule.text));
  return task({
    instructions: `Draft one to three rules that the story labelled "story" needs and the draft lacks.\n${RULE_SHAPE}`,
    data: { ...briefing, story: story.label },
    schema: z.object({ rules: rulesAnswer(profile) }),
    read: ({ rules }) => unlessEmpty(rules.filter((rule) => !existing.has(rule.text))),
  });
}
