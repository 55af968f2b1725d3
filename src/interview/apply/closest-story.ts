import { pattern } from "../../language/lexicon.js";
import { shared, termsOf } from "../../language/words.js";
import type { Pitch, StoryBlock } from "../../pitch/document.js";
import { isFailure } from "../../pitch/gate/story-kind.js";

/** Runs of three letters compare English and Korean alike, whatever the endings and particles. */
function trigrams(text: string): Set<string> {
  const letters = ` ${text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ")} `;
  return new Set(Array.from({ length: letters.length - 2 }, (_, index) => letters.slice(index, index + 3)));
}

/** The share of `text` that `other` has too, from 0 to 1. */
export function overlap(text: string, other: string): number {
  const [wanted, present] = [trigrams(text), trigrams(other)];
  return [...wanted].filter((trigram) => present.has(trigram)).length / Math.max(1, wanted.size);
}

/** Where a rule belongs when nobody said. A story that has no rule yet wins a close call. */
export function closestStory(pitch: Pitch, text: string): StoryBlock | undefined {
  const terms = termsOf(text);
  const titles = pitch.stories.map(({ title }) => termsOf(title));
  const isAboutTrouble = pattern("<trouble>|<plainFailure>").test(text);
  const scored = pitch.stories.map((story) => {
    const told = [story.title, ...[...story.steps, ...story.rules].map((line) => line.text)].join(" ");
    // A word that only one story's title has names that story.
    const isNamed = shared(termsOf(story.title), terms).some(
      (term) => titles.filter((title) => title.has(term)).length === 1,
    );
    // A failure story repeats the words of the story that succeeds, whose rules it should not take.
    const misfit = !isAboutTrouble && !isNamed && isFailure(story) ? 0.2 : 0;
    return { story, score: overlap(text, told) + (story.rules.length === 0 ? 0.1 : 0) + (isNamed ? 0.15 : 0) - misfit };
  });
  return scored.sort((a, b) => b.score - a.score)[0]?.story;
}
