import { examplesOf } from "../examples.js";

const first = (count, items) => items.slice(0, count);
const ACTIONS = ["pick a note", "wrap the gift", "change the address", "pay"];
const OUTCOMES = [
  "order is placed",
  "slip is printed",
  "card is charged",
  "stock is lowered",
  "courier is told",
  "receipt is sent",
];

const story = (actions, outcomes) =>
  `S Order / G a shopper / W they ${first(actions, ACTIONS).join(", ")} / T the ${first(outcomes, OUTCOMES).join(" / A the ")}`;
const rules = (count) =>
  first(count, [..."ABCDEFGH"])
    .map((field) => `M The slip has field ${field}.`)
    .join(" / ");

// Each limit by itself, on both of its sides.
examplesOf("overloaded-story", {
  flags: [story(4, 1), story(1, 6), story(3, 3), rules(8)],
  passes: [story(3, 2), story(2, 5), rules(7)],
});
