import fc from "fast-check";
import { expect, it } from "vitest";
import { rowsOf } from "../../src/reading/clean/rows.js";
import { splitCommands } from "../../src/reading/commands/commands.js";
import { readEdits } from "../../src/reading/commands/edits.js";
import { readInputs } from "../../src/reading/documents/inputs.js";
import { readStories } from "../../src/reading/documents/stories.js";
import { passagesIn } from "../../src/reading/documents/topics.js";
import { readRules } from "../../src/reading/sentences/rules.js";
import { keywords, SEEDED } from "./keywords.js";

const start = fc.constantFrom(
  "",
  "",
  "- ",
  "1. ",
  "Given ",
  "When ",
  "Then ",
  "And ",
  "MUST ",
  "Story: ",
  "Who: ",
  "Rules: ",
  "add rule ",
  "B1: ",
  "결과: ",
);
const glue = fc.constantFrom(
  " ",
  ", ",
  ". ",
  ": ",
  " — ",
  "; ",
  " when ",
  " then ",
  " must not ",
  " | ",
  "하면 안 된다 ",
);
const line = fc.tuple(start, fc.array(glue, { maxLength: 3 }), fc.constantFrom("\n", "\n\n"));

/** Lines of structure with a word of its own in every gap. */
const replies = fc.array(line, { minLength: 1, maxLength: 6 }).map((lines) => {
  let count = 0;
  const text = lines.map(
    ([head, glues, end]) => `${head}${["", ...glues].map((each) => `${each}w${count++}x`).join("")}${end}`,
  );
  return text.join("");
});

it.each<[string, (text: string) => unknown]>([
  ["readStories", (text) => readStories(rowsOf(text), keywords)],
  ["readRules", (text) => readRules(rowsOf(text), keywords)],
  ["passagesIn", passagesIn],
  ["readInputs", (text) => readInputs(rowsOf(text))],
  ["readEdits", readEdits],
  ["splitCommands", splitCommands],
])("%s reads or hands back every word", (_, read) => {
  fc.assert(
    fc.property(replies, (text) => {
      const result = JSON.stringify(read(text)).toLowerCase();
      expect(text.match(/w\d+x/g)?.filter((word) => !result.includes(word))).toEqual([]);
    }),
    { ...SEEDED, numRuns: 250 },
  );
});
