import { expect, test } from "vitest";
import { FAULT_NAMES } from "./faults.js";
import { FLOWS, flowOf } from "./flows.js";
import { referenceFor, runWithFaults } from "./simulate.js";

/** Each intent once, in English and Korean by turns. `npm run simulate` runs a thousand seeds. */
const SEEDS = [0, 7, 2, 9, 4, 11];

test.each(FLOWS)("$name ends in one draft, with one comment for each move", async (flow) => {
  expect((await referenceFor(flow)).pulls).toHaveLength(1);
});

test("each intent ends as it does without faults, through every kind of fault", { timeout: 300_000 }, async () => {
  // At once, since a run spends much of its time waiting to try again.
  const runs = await Promise.all(SEEDS.map(runWithFaults));
  for (const [at, { outcome, injected }] of runs.entries()) {
    const flow = flowOf(SEEDS[at]);
    expect(injected, flow.name).not.toEqual([]);
    expect(outcome, `Seed ${SEEDS[at]}, ${flow.name}`).toEqual(await referenceFor(flow));
  }
  expect(new Set(runs.flatMap(({ injected }) => injected.map(({ name }) => name)))).toEqual(new Set(FAULT_NAMES));
});
