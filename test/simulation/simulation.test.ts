import { expect, test } from "vitest";
import { FLOWS, flowOf } from "./flows.js";
import { referenceFor, runWithFaults } from "./simulate.js";

const cases = FLOWS.map((_, seed) => ({ seed, flow: flowOf(seed).name }));

test.each(cases)("seed $seed: $flow ends as it does without faults", { timeout: 180_000 }, async ({ seed }) => {
  const reference = await referenceFor(flowOf(seed));
  const { outcome, injected } = await runWithFaults(seed);
  expect(injected).not.toEqual([]);
  expect(outcome).toEqual(reference);
});
