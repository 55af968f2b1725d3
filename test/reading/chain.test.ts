import { expect, it } from "vitest";
import { marginalsOf } from "../../src/language/chain.js";

it("gives the odds that adding up every path gives", () => {
  const follows = [
    [3, 1],
    [0.5, 2],
  ];
  const own = [
    [0.9, 0.1],
    [0.4, 0.6],
    [0.2, 0.8],
  ];
  const paths = Array.from({ length: 8 }, (_, bits) => {
    const [a, b, c] = [bits & 1, (bits >> 1) & 1, bits >> 2];
    return { a, b, weight: own[0][a] * follows[a][b] * own[1][b] * follows[b][c] * own[2][c] };
  });
  const weightOf = (chosen: typeof paths) => chosen.reduce((sum, { weight }) => sum + weight, 0);
  const [, middle] = marginalsOf(own.map((each) => ({ own: each, follows })));
  expect(middle.odds[0]).toBeCloseTo(weightOf(paths.filter(({ b }) => b === 0)) / weightOf(paths));
  expect(middle.pairs()[0][1]).toBeCloseTo(weightOf(paths.filter(({ a, b }) => a === 0 && b === 1)) / weightOf(paths));
});
