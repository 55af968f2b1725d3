import { languageOfSentence } from "../detect.js";
import { decode, observe, runsOf } from "../tagger.js";
import { weightsOf } from "../weights.js";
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

export function slotsIn(text: string, label: Label): { slot: Slot; text: string }[] {
  const [family, ...slots] = FAMILIES[label] ?? [];
  if (!family) return [];
  const language = languageOfSentence(text);
  const words = wordsIn([{ text }], family, language);
  const parts = [0, ...slots.map((slot) => SLOTS.indexOf(slot))];
  const tags = decode(observe(words), weightsOf("slots", language), parts, () => 0);
  return runsOf([{ text }], words, tags).map(({ part, text: own }) => ({ slot: SLOTS[part] ?? "talk", text: own }));
}
