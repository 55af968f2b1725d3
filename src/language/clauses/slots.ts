import { languageOfSentence } from "../detect.js";
import { pattern } from "../lexicon.js";
import { masked } from "../punctuation.js";
import { decode, observe, runsOf, type Tag } from "../tagger.js";
import { WEIGHT_STEPS, weightsOf } from "../weights.js";
import { wordsIn } from "../word-features.js";
import type { Label } from "./labels.js";

// The tagger, with weights of its own, on a clause about the draft.

/** The words that point at a `line`, its `old` words, the `new` ones, and the `place` where something goes. */
export const SLOTS = ["talk", "line", "old", "new", "place"] as const;

export type Slot = (typeof SLOTS)[number];

/** Clauses that are built alike share a family, and so what is learnt of them. */
export const FAMILIES: Partial<Record<Label, readonly [family: string, ...Slot[]]>> = {
  fault: ["fault", "line", "old"],
  remove: ["removal", "line", "old"],
  swap: ["change", "line", "old", "new"],
  reword: ["change", "line", "old", "new"],
  keyword: ["change", "line", "old", "new"],
  name: ["change", "line", "old", "new"],
  move: ["move", "line", "place"],
  add: ["addition", "new", "place"],
};

/** What it costs to take a "not" into a slot, and what a slot that is missing gains in each further round. */
const MARK_COST = 12;
const FAVOUR = 2;
const MAX_ROUNDS = 4;

export function slotsIn(text: string, label: Label): { slot: Slot; text: string }[] {
  const [family, ...slots] = FAMILIES[label] ?? [];
  if (!family) return [];
  const language = languageOfSentence(text);
  const words = wordsIn([{ text }], family, language);
  const parts = [0, ...slots.map((slot) => SLOTS.indexOf(slot))];
  const [observed, weights] = [observe(words), weightsOf("slots", language)];
  // "Not" and "instead of" stand between the new words and the old, so a swap that has one has both.
  const marks = label === "swap" ? [...masked(text).matchAll(pattern("<rejectsNext>|<rejectsLast>", "g"))] : [];
  const isMark = words.map(({ start, end }) =>
    marks.some(({ 0: mark, index }) => index <= start && end <= index + mark.length + 1),
  );
  const needed = marks.length > 0 ? [SLOTS.indexOf("old"), SLOTS.indexOf("new")] : [];
  const tagged = (favoured: readonly number[], round: number): Tag[] =>
    decode(
      observed,
      weights,
      parts,
      (at, part, begins) =>
        WEIGHT_STEPS * (isMark[at] && part > 0 ? -MARK_COST : begins && favoured.includes(part) ? round * FAVOUR : 0),
    );
  const missingIn = (found: readonly Tag[]): number[] =>
    needed.filter((part) => found.every((tag) => tag.part !== part));
  let tags = tagged([], 0);
  for (let round = 1; round <= MAX_ROUNDS && missingIn(tags).length > 0; round++) tags = tagged(missingIn(tags), round);
  return runsOf([{ text }], words, tags).map(({ part, text: own }) => ({ slot: SLOTS[part] ?? "talk", text: own }));
}
