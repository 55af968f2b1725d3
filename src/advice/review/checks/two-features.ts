import { isKorean, withoutNumbers } from "../../../language/ko/hangul.js";
import { pattern, wordList } from "../../../language/lexicon.js";
import { wordCount, wordsOf } from "../../../language/words.js";
import type { Pitch, StoryBlock } from "../../../pitch/document.js";
import { isFailure } from "../../../pitch/gate/story-kind.js";
import { bodyOf, type Check, headOf, keyWordsOf } from "../check.js";
import { common } from "../claims/phrases.js";

/** Words that any two stories have in common. */
const SCREEN_WORDS = new Set(wordList("screenWords").flatMap(wordsOf));
/** A story belongs when the rest of the pitch has this share of its words, or this many. */
const BELONGING = { share: 0.3, words: 4 };
/** Fewer words than this say too little to judge by. */
const MIN_WORDS = 4;

function topicOf(texts: readonly string[]): string[] {
  const said = withoutNumbers(texts.join(" ")).replace(pattern("<role><subjectParticle>(?= )", "g"), " ");
  return [...keyWordsOf(said)].filter((word) => !SCREEN_WORDS.has(word) && word.length > 1);
}

/** Whether a person starts the story. One that nobody starts is more likely a case of this feature than a second one. */
function isSomeonesErrand({ title, steps }: StoryBlock): boolean {
  const said = [title, ...steps.flatMap(({ phase, text }) => (phase === "when" ? text : []))].join(" ");
  const isByPerson = isKorean(said) || pattern("<person>|<role>|<somebody>").test(said);
  // To resume, stop, undo or get it wrong is the other half of some feature, and never one of its own.
  return steps.length >= 3 && isByPerson && !pattern("<reverses>|<badValue>").test(said);
}

function isStranger(story: StoryBlock, draft: Pitch): boolean {
  const own = bodyOf(story);
  const topic = topicOf([story.title, ...own.map(({ text }) => text)]);
  // A second feature starts from a scene of its own, where the interview's "Given a member" sets none.
  const hasScene = story.steps.some(
    ({ phase, text }) => phase === "given" && wordCount(text) > (isKorean(text) ? 1 : 2),
  );
  const rest = draft.lines.filter((line) => !own.includes(line) && line.label !== story.label && line.kind !== "no-go");
  const title = topicOf([draft.title]);
  const mentions = own.filter(({ text }) => common(title, topicOf([text])).length > 0);
  if (topic.length < MIN_WORDS || !hasScene || mentions.length > 1 || mentions.some(({ phase }) => phase === "when"))
    return false;
  const { length } = common(topic, topicOf(rest.map(({ text }) => text)));
  return length < BELONGING.words && length < topic.length * BELONGING.share;
}

export const twoFeatures: Check = {
  id: "two-features",
  personas: ["product_lead"],
  severity: "warning",
  find({ situation: { draft }, strings }) {
    // With only two stories, the second is taken for the first's alternate path, however it is worded.
    const stories = draft.stories.length > 2 ? draft.stories.slice(1) : [];
    return stories.flatMap((story) => {
      const line = isSomeonesErrand(story) && !isFailure(story) && isStranger(story, draft) && headOf(story, draft);
      return line ? [{ line, text: strings.text("advice.review.two_features", { label: story.label }) }] : [];
    });
  },
};
