// Fits the weights in src/advice/review/claims/signs.ts: npx tsx test/scripts/fit-review.ts [SET.yml…]
// It prints them, and what each threshold would find. Sets that are named are scored, and not fitted on.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { type Claim, claimsOf } from "../../src/advice/review/claims/claim.js";
import { signsOf } from "../../src/advice/review/claims/compare.js";
import { SIGNS, type Signs, WEIGHTS, weigh } from "../../src/advice/review/claims/signs.js";
import { consult } from "../advice/fixtures.js";
import { CORPUS, corpusSchema, plant } from "../advice/review/measure.js";
import { readPairs } from "../advice/review/pairs.js";

/** It counts as found when any one of its readings is. */
interface Example {
  readonly group: string;
  readonly readings: readonly Signs[];
  readonly disagrees: boolean;
  readonly isHeldOut: boolean;
}

const STEPS = 1500;
const RATE = 0.02;
const SHRINK = 0.15;

function claimsIn(outline: string): readonly Claim[] {
  return claimsOf(consult(outline).draft);
}

function readingsOf(claim: Claim, others: readonly Claim[]): Signs[] {
  return others.flatMap((other) => (other === claim ? [] : signsOf(claim, other)));
}

function examplesIn(file: string, isHeldOut: boolean): Example[] {
  const { drafts, pitches } = corpusSchema.parse(parse(readFileSync(file, "utf8")));
  const active = Object.values(pitches)
    .flatMap(claimsIn)
    .filter(({ line }) => line.kind === "rule");
  return drafts.flatMap(({ sound, gaps: { contradiction } }): Example[] => {
    const claims = claimsIn(sound);
    const lines = claims.map((claim, at) => ({
      group: "sound lines",
      readings: readingsOf(claim, [...claims.slice(0, at), ...(claim.line.kind === "rule" ? active : [])]),
      disagrees: false,
      isHeldOut,
    }));
    if (!contradiction) return lines;
    const planted = claimsIn(plant(sound, contradiction));
    const added = planted.filter(({ line }) => claims.every((old) => old.line.text !== line.text));
    return [
      ...lines,
      { group: "planted", readings: added.flatMap((claim) => readingsOf(claim, planted)), disagrees: true, isHeldOut },
    ];
  });
}

const examples: Example[] = [
  ...readPairs().map(({ outline, ...rest }) => {
    const [rule, ...others] = claimsIn(outline);
    return { ...rest, group: rest.disagrees ? "pairs" : "near misses", readings: rule ? readingsOf(rule, others) : [] };
  }),
  ...readdirSync(CORPUS).flatMap((name) => examplesIn(join(CORPUS, name), false)),
  ...process.argv.slice(2).flatMap((file) => examplesIn(file, true)),
];

// Logistic regression on each example's strongest reading.
const weights = { ...WEIGHTS };
for (const sign of SIGNS) weights[sign] = 0;
for (let step = 0; step < STEPS; step++) {
  const before = { ...weights };
  for (const { readings, disagrees, isHeldOut } of examples) {
    const [best] = readings.toSorted((a, b) => weigh(b, before) - weigh(a, before));
    if (!best || isHeldOut) continue;
    const error = Number(disagrees) - 1 / (1 + Math.exp(-weigh(best, before)));
    for (const sign of SIGNS) weights[sign] += RATE * error * (best[sign] ?? 0) * (sign === "sharedWords" ? 0.1 : 1);
  }
  for (const sign of SIGNS) weights[sign] -= RATE * SHRINK * before[sign] * (sign === "sharedWords" ? 0.1 : 1);
}
for (const sign of SIGNS) console.log(`  ${sign}: ${Number(weights[sign].toFixed(1))},`);

const nameOf = ({ group, isHeldOut }: Example): string => `${group}${isHeldOut ? ", held out" : ""}`;
for (const name of new Set(examples.map(nameOf))) {
  const sums = examples
    .filter((each) => nameOf(each) === name)
    .map(({ readings }) => Math.max(...readings.map((signs) => weigh(signs, weights))));
  const counts = [-99, -2, -1.5, -1, -0.5, 0, 1, 2, 3].map(
    (from) => `${from}: ${sums.filter((sum) => sum >= from).length}`,
  );
  console.log(`${name} (${sums.length}) from ${counts.join(", ")}`);
}
