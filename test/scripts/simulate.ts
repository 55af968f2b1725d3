// npx tsx test/scripts/simulate.ts [--interviews 1000] [--seed 0] [--parallel 4]
import { deepStrictEqual } from "node:assert";
import { parseArgs } from "node:util";
import pLimit from "p-limit";
import { z } from "zod";
import { flowOf } from "../simulation/flows.js";
import { referenceFor, runWithFaults } from "../simulation/simulate.js";

const text = { type: "string" } as const;
const { values } = parseArgs({ options: { interviews: text, seed: text, parallel: text } });
const options = z
  .object({
    interviews: z.coerce.number().int().positive().default(1000),
    seed: z.coerce.number().int().nonnegative().default(0),
    parallel: z.coerce.number().int().positive().default(4),
  })
  .parse(values);

const seeds = Array.from({ length: options.interviews }, (_, index) => options.seed + index);
const faultCounts = new Map<string, number>();
const failedSeeds: number[] = [];
let replies = 0;
let finished = 0;

async function simulate(seed: number): Promise<void> {
  try {
    const reference = await referenceFor(flowOf(seed));
    const { outcome, injected } = await runWithFaults(seed);
    for (const { name } of injected) faultCounts.set(name, (faultCounts.get(name) ?? 0) + 1);
    if (seeds.length === 1) console.table(injected);
    replies += outcome.moves;
    deepStrictEqual(outcome, reference);
  } catch (error) {
    failedSeeds.push(seed);
    console.error(`Seed ${seed}, ${flowOf(seed).name}: ${error instanceof Error ? error.message : error}`);
  }
  if (++finished % 50 === 0) console.error(`${finished} of ${seeds.length}, ${failedSeeds.length} failed`);
}

await pLimit(options.parallel).map(seeds, simulate);

const rows = [
  [`Interviews (seeds ${seeds[0]} to ${seeds.at(-1)})`, seeds.length],
  ["Ended as without faults", seeds.length - failedSeeds.length],
  ["Replies, edits, deletions and reviews", replies],
  ...[...faultCounts].sort().map(([name, count]) => [`Fault: ${name}`, count]),
  ["Seconds", Math.round(process.uptime())],
];
console.log(["| | Count |", "|---|--:|", ...rows.map((cells) => `| ${cells.join(" | ")} |`)].join("\n"));
if (failedSeeds.length > 0) {
  console.error(`Failed: ${failedSeeds.join(", ")}. Replay one with --interviews 1 --seed ${failedSeeds[0]}`);
  process.exitCode = 1;
}
