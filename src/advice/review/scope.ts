import { english } from "../../language/en/lexicon.js";
import { isKorean, withoutNumbers } from "../../language/ko/hangul.js";
import { korean } from "../../language/ko/lexicon.js";
import { sourceOf, wordList } from "../../language/lexicon.js";
import { shared, termsOf } from "../../language/words.js";
import type { Pitch, StoryBlock } from "../../pitch/document.js";
import { isAlternate } from "../../pitch/gate/story-kind.js";
import { bodyOf, type Check, headOf, subjectOf } from "./check.js";

/** Words that any two stories have in common. */
const SCREEN_WORDS = termsOf(wordList("screenWords").join());

function topicOf(story: StoryBlock): Set<string> {
  const terms = subjectOf([story.title, ...bodyOf(story).map(({ text }) => withoutNumbers(text))].join(" "));
  return new Set([...terms].filter((term) => !SCREEN_WORDS.has(term)));
}

/** Stories that share no topic with the first one, directly or through another story. */
function strangersIn(draft: Pitch): StoryBlock[] {
  const [first, ...rest] = draft.stories;
  // A second story is the other side of the first, however it is worded.
  if (!first || rest.length < 2) return [];
  const namesTwo = new RegExp(`[&+,]|${sourceOf("listJoiner")}`).test(draft.title);
  const title = namesTwo ? new Set<string>() : subjectOf(draft.title);
  const known = topicOf(first);
  let strangers = rest;
  for (let before = Number.POSITIVE_INFINITY; strangers.length < before; ) {
    before = strangers.length;
    strangers = strangers.filter((story) => {
      const topic = topicOf(story);
      const belongs =
        shared(topic, known).length >= 3 ||
        shared(topic, title).length > 0 ||
        shared(subjectOf(story.title), subjectOf(first.title)).length > 0;
      if (belongs) for (const term of topic) known.add(term);
      return !belongs;
    });
  }
  return strangers;
}

export const twoFeatures: Check = {
  id: "two-features",
  personas: ["product_lead"],
  severity: "warning",
  find({ situation: { draft }, strings }) {
    const story = strangersIn(draft).find((each) => each.steps.length > 0 && !isAlternate(each));
    const line = story && headOf(story, draft);
    return line ? [{ line, text: strings.text("advice.review.two_features", { label: story.label }) }] : [];
  },
};

const LIMITS = { actions: 3, outcomes: 5, rules: 7 };

function partsOf(text: string): number {
  return text.split(new RegExp((isKorean(text) ? korean : english).clauseJoiner)).length;
}

/** "a name, an address and a date" is one action with three objects. */
function actionsIn(text: string): number {
  return partsOf(text.replace(/(?:,| and) (?=(?:an?|the|their) )/g, " "));
}

export const overloadedStory: Check = {
  id: "overloaded-story",
  personas: ["product_lead"],
  severity: "warning",
  find: ({ situation: { draft }, strings }) =>
    draft.stories.flatMap((story) => {
      const line = headOf(story, draft);
      const actions = story.steps.reduce((sum, { phase, text }) => sum + (phase === "when" ? actionsIn(text) : 0), 0);
      const outcomes = story.steps.reduce((sum, { phase, text }) => sum + (phase === "then" ? partsOf(text) : 0), 0);
      const rules = story.steps.length > 0 ? story.rules.length : 0;
      const isOverloaded =
        actions > LIMITS.actions ||
        outcomes > LIMITS.outcomes ||
        rules > LIMITS.rules ||
        (actions >= 3 && outcomes >= 3);
      if (!line || !isOverloaded) return [];
      return [{ line, text: strings.text("advice.review.overloaded_story", { actions, outcomes, rules }) }];
    }),
};
