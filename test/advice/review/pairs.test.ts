import { expect, it } from "vitest";
import { claimsOf } from "../../../src/advice/review/claims/claim.js";
import { disagreement } from "../../../src/advice/review/claims/compare.js";
import { consult } from "../fixtures.js";
import { readPairs } from "./pairs.js";

it("finds most contradicting pairs, and blocks on no near miss", () => {
  const judged = readPairs().map(({ outline, disagrees }) => {
    const [one, other] = claimsOf(consult(outline).draft);
    return { outline, disagrees, level: one && other && disagreement(one, other) };
  });
  const [opposed, near] = [true, false].map((side) => judged.filter(({ disagrees }) => disagrees === side));
  expect(opposed?.filter(({ level }) => level).length).toBeGreaterThanOrEqual(180);
  expect(near?.filter(({ level }) => level).length).toBeLessThanOrEqual(30);
  expect(near?.filter(({ level }) => level === "sure")).toEqual([]);
}, 60_000);
