import { expect, test } from "vitest";
import { readPicks } from "../../src/reading/sentences/picks.js";

test.each([
  ["1", [1]],
  ["2 and 4", [2, 4]],
  ["just the first one", [1]],
  ["the last", [4]],
  ["first two", [1, 2]],
  ["both", [1, 3]],
  ["all of them look good", [1, 2, 3, 4]],
  ["not 3", [1]],
  ["1번은 빼주세요", [3]],
  ["2번만", [2]],
  ["Gift cards", undefined],
  ["2 tabs pay at once", undefined],
])("“%s” picks %j of four, where 1 and 3 are on offer", (text, picks) => {
  expect(readPicks(text, [1, 3], 4)).toEqual(picks);
});
