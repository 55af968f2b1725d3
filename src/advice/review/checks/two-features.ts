import { withoutNumbers } from "../../../language/ko/hangul.js";
import { wordList } from "../../../language/lexicon.js";
import { wordsOf } from "../../../language/words.js";
import type { Pitch, StoryBlock } from "../../../pitch/document.js";
import { isFailure } from "../../../pitch/gate/story-kind.js";
import { bodyOf, type Check, headOf, keyWordsOf } from "../check.js";
import { common, shareOf } from "../claims/claim.js";

/** Words that any two stories have in common. */
const SCREEN_WORDS = new Set(wordList("screenWords").flatMap(wordsOf));
/** A story belongs when the rest of the pitch has this share of its words. */
const MIN_SHARE = 0.3;

function topicOf(texts: readonly string[]): string[] {
  return [...keyWordsOf(withoutNumbers(texts.join(" ")))].filter((word) => !SCREEN_WORDS.has(word));
}

function isStranger(story: StoryBlock, draft: Pitch): boolean {
  const own = bodyOf(story);
  const topic = topicOf([story.title, ...own.map(({ text }) => text)]);
  const rest = draft.lines.filter((line) => !own.includes(line) && line.label !== story.label && line.kind !== "no-go");
  const title = topicOf([draft.title]);
  const mentions = own.filter(({ text }) => common(title, topicOf([text])).length > 0);
  const isNamed = mentions.length > 1 || mentions.some(({ phase }) => phase === "when");
  return !isNamed && shareOf(topic, topicOf(rest.map(({ text }) => text))) < MIN_SHARE;
}

export const twoFeatures: Check = {
  id: "two-features",
  personas: ["product_lead"],
  severity: "warning",
  find({ situation: { draft }, strings }) {
    // Of two stories, the second is the other side of the first, however it is worded.
    const stories = draft.stories.length > 2 ? draft.stories.slice(1) : [];
    return stories.flatMap((story) => {
      const line = story.steps.length > 0 && !isFailure(story) && isStranger(story, draft) && headOf(story, draft);
      return line ? [{ line, text: strings.text("advice.review.two_features", { label: story.label }) }] : [];
    });
  },
};
