import type { Message } from "../../text/strings.js";
import type { Line, Pitch, StoryBlock } from "../document.js";
import { MIN_STORIES } from "../gate/guards.js";
import { isFailure } from "../gate/story-kind.js";
import { tierOfDraft } from "../gate/tiers.js";
import { linesOf } from "../lines.js";
import { loadOf, proposeRuns } from "./runs.js";
import { closest, similarity, textWithin, topicsOf } from "./topics.js";

/** Story numbers, from 1. */
export type Groups = readonly (readonly number[])[];

type Affinity = (a: number, b: number) => number;

const LARGEST_GROUP = 4;
const RELATED = 0.05;
// Authors put stories that belong together side by side. Too small to outweigh any shared word.
const NEIGHBOUR_BONUS = 0.001;

/** Related stories together, at least two in each group. Fewer than four stories stay one group. */
export function proposeGroups(pitch: Pitch): number[][] {
  const numbers = pitch.stories.map((_, index) => index + 1);
  if (numbers.length < 2 * MIN_STORIES) return numbers.length > 0 ? [numbers] : [];
  const topics = topicsOf(pitch.stories.map((story) => textWithin(pitch, [story])));
  const scores = topics.map((a) => topics.map((b) => similarity(a, b)));
  function affinity(a: number, b: number): number {
    return (scores[a - 1]?.[b - 1] ?? 0) + NEIGHBOUR_BONUS / Math.abs(a - b);
  }
  return withoutLoners(clusters(numbers, affinity), affinity)
    .map((group) => group.toSorted((a, b) => a - b))
    .sort((a, b) => (a[0] ?? 0) - (b[0] ?? 0));
}

/** By subject where that gives parts that fit, and else by the order of the headings. */
export function recommendGroups(pitch: Pitch, isDraft: boolean): number[][] {
  const isTooLarge = tierOfDraft(pitch) === "L3";
  if (isDraft && isTooLarge) return proposeRuns(pitch);
  const groups = proposeGroups(pitch);
  const fits = groups.every((group) => loadOf(pitch, storiesIn(pitch, group)) <= 1);
  // Only a draft may have one-story parts, since it can be asked for more. Failure stories do not get a part of their own.
  const isFew = isDraft && groups.length < 2 && pitch.stories.filter((story) => !isFailure(story)).length > 1;
  return (isTooLarge && !fits) || isFew ? proposeRuns(pitch) : groups;
}

/** Joins the closest stories first, while a group stays small and leaves enough stories for another. */
function clusters(numbers: readonly number[], affinity: Affinity): number[][] {
  const largest = Math.min(LARGEST_GROUP, numbers.length - MIN_STORIES);
  const groupOf = new Map(numbers.map((number) => [number, [number]]));
  const links = numbers
    .flatMap((a) => numbers.slice(a).map((b) => ({ a, b, score: affinity(a, b) })))
    .filter(({ score }) => score >= RELATED)
    .sort((first, second) => second.score - first.score);
  for (const { a, b } of links) {
    const joined = [...new Set([...(groupOf.get(a) ?? []), ...(groupOf.get(b) ?? [])])];
    if (joined.length <= largest) for (const number of joined) groupOf.set(number, joined);
  }
  return [...new Set(groupOf.values())];
}

/** Stories left alone pair up in order, and an odd one joins the closest of the smallest groups. */
function withoutLoners(found: readonly number[][], affinity: Affinity): number[][] {
  const groups = found.filter((group) => group.length >= MIN_STORIES);
  const loners = found.filter((group) => group.length < MIN_STORIES).flat();
  while (loners.length >= MIN_STORIES) groups.push(loners.splice(0, MIN_STORIES));
  for (const loner of loners) {
    const roomy = groups.filter((group) => group.length < LARGEST_GROUP);
    const ranked = (roomy.length > 0 ? roomy : groups)
      .map((group) => ({ group, score: Math.max(...group.map((number) => affinity(loner, number))) }))
      .sort((a, b) => b.score - a.score);
    ranked[0]?.group.push(loner);
  }
  return groups;
}

export function groupsProblem(pitch: Pitch, groups: Groups): Message | undefined {
  const count = pitch.stories.length;
  const named = groups.flat();
  const unknown = named.filter((number) => !pitch.stories[number - 1]);
  const repeated = named.filter((number, index) => named.indexOf(number) !== index);
  const missing = pitch.stories.map((_, index) => index + 1).filter((number) => !named.includes(number));
  if (unknown.length > 0) return { key: "pitch.split.unknown_story", params: { numbers: listed(unknown), count } };
  if (repeated.length > 0) return { key: "pitch.split.repeated_story", params: { numbers: listed(repeated) } };
  if (missing.length > 0) return { key: "pitch.split.missing_story", params: { numbers: listed(missing) } };
  return groups.filter((group) => group.length > 0).length < 2 ? { key: "pitch.split.one_group" } : undefined;
}

function listed(numbers: readonly number[]): string {
  return [...new Set(numbers)].join(", ");
}

/** The rules that belong to no story. */
export function crossCutting(pitch: Pitch): Line[] {
  const owned = new Set(pitch.stories.flatMap((story) => story.rules));
  return linesOf(pitch, "rule").filter((rule) => !owned.has(rule));
}

/** The part, from 1, whose stories have most to do with the line. */
export function likelyOwner(pitch: Pitch, groups: Groups, line: Line): number {
  return closest(line.text, topicsOf(groups.map((group) => textWithin(pitch, storiesIn(pitch, group))))) + 1;
}

export function storiesIn(pitch: Pitch, group: readonly number[]): StoryBlock[] {
  return pitch.stories.filter((_, index) => group.includes(index + 1));
}
