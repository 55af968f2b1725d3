import type { Line, Pitch, StoryBlock } from "../document.js";
import { isAlternate } from "../gate/story-kind.js";
import type { Size } from "../profile.js";
import { similarity, textWithin, topicsOf } from "./topics.js";

// Splits a pitch that is too large along its own headings, so that every part keeps the author's order.

/** A part may yet need a story of its own, with a few rules. */
const SPARE: Size = { stories: 1, rules: 4 };
/** Beside the cost of one more part, which is 1. */
const COSTS = { singleStory: 2, opensWithFailure: 0.6 };

function roomIn({ profile }: Pitch): Size {
  const limit = profile.tiers?.limits.L3 ?? { stories: Infinity, rules: Infinity };
  return {
    stories: Math.max(1, limit.stories - SPARE.stories),
    rules: Math.max(Math.ceil(limit.rules / 2), limit.rules - SPARE.rules),
  };
}

/** The share of a part's room that these stories take. */
export function loadOf(pitch: Pitch, stories: readonly StoryBlock[]): number {
  const room = roomIn(pitch);
  return Math.max(stories.length / room.stories, stories.flatMap(({ rules }) => rules).length / room.rules);
}

/** Two or more runs of neighbouring stories: few, even, and cut where the subject changes. */
export function proposeRuns(pitch: Pitch): number[][] {
  const { stories } = pitch;
  const topics = topicsOf(stories.map((story) => textWithin(pitch, [story])));
  const cuts = stories.map((story, at) => {
    const [before, own] = [topics[at - 1], topics[at]];
    return before && own ? similarity(before, own) + (isAlternate(story) ? COSTS.opensWithFailure : 0) : 0;
  });
  // The cheapest way to split the first `end` stories.
  const best = [{ cost: 0, runs: [] as number[][] }];
  for (let end = 1; end <= stories.length; end++) {
    const ways = best.flatMap(({ cost, runs }, start) => {
      const count = end - start;
      const load = loadOf(pitch, stories.slice(start, end));
      if (count > 1 && (load > 1 || count === stories.length)) return [];
      const own = 1 + load ** 2 + (cuts[start] ?? 0) + (count === 1 ? COSTS.singleStory : 0);
      return [{ cost: cost + own, runs: [...runs, Array.from({ length: count }, (_, at) => start + at + 1)] }];
    });
    best.push(ways.reduce((cheapest, way) => (way.cost < cheapest.cost ? way : cheapest)));
  }
  return best.at(-1)?.runs ?? [];
}

/** The rules that have to leave a story which is too large for any part, in even shares. */
export function overflowOf(pitch: Pitch, { rules }: StoryBlock): Line[][] {
  const count = Math.ceil(rules.length / roomIn(pitch).rules);
  const share = Math.ceil(rules.length / count);
  return Array.from({ length: Math.max(0, count - 1) }, (_, at) => rules.slice((at + 1) * share, (at + 2) * share));
}
