// Fits the weights in src/advice/review/claims/signs.ts: npx tsx test/scripts/fit-review.ts [SET.yml…]
// It prints them, and what each threshold would find. Sets that are named are scored, and not fitted on.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { type Claim, claimsOf } from "../../src/advice/review/claims/claim.js";
import { signsOf } from "../../src/advice/review/claims/compare.js";
import { DOUBTS, SIGNS, type Signs, WEIGHTS, weigh } from "../../src/advice/review/claims/signs.js";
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
const RATE = 0.003;
const SHRINK = 0.5;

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
  return drafts.flatMap(({ sound, gaps }): Example[] => {
    const claims = claimsIn(sound);
    const lines = claims.map((claim, at) => ({
      group: "sound lines",
      readings: readingsOf(claim, [...claims.slice(0, at), ...(claim.line.kind === "rule" ? active : [])]),
      disagrees: false,
      isHeldOut,
    }));
    const plants = Object.entries(gaps).flatMap(([gap, change]) => {
      const [group = ""] = /^contradiction|^pitch/.exec(gap) ?? [];
      if (!group) return [];
      const planted = claimsIn(plant(sound, change));
      const added = planted.filter(({ line }) => claims.every((old) => old.line.text !== line.text));
      const readings = added.flatMap((claim) => readingsOf(claim, group === "pitch" ? active : planted));
      return [{ group, readings, disagrees: true, isHeldOut }];
    });
    return [...lines, ...plants];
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
const fitted = examples
  .filter(({ readings, isHeldOut }) => readings.length > 0 && !isHeldOut)
  .map(({ readings, disagrees }) => ({
    disagrees,
    rows: readings.map((signs) => SIGNS.map((sign) => signs[sign] ?? 0)),
  }));
let values = SIGNS.map(() => 0);
for (let step = 0; step < STEPS; step++) {
  const next = values.map((value) => value * (1 - RATE * SHRINK));
  for (const { rows, disagrees } of fitted) {
    const sums = rows.map((row) => row.reduce((sum, value, at) => sum + value * (values[at] ?? 0), 0));
    const best = Math.max(...sums);
    const error = Number(disagrees) - 1 / (1 + Math.exp(-best));
    for (const [at, value] of rows[sums.indexOf(best)]?.entries() ?? [])
      next[at] = (next[at] ?? 0) + RATE * error * value;
  }
  values = SIGNS.map((sign, at) => Math.min(next[at] ?? 0, DOUBTS.includes(sign) ? 0 : Infinity));
}
const weights = { ...WEIGHTS };
for (const [at, sign] of SIGNS.entries()) weights[sign] = values[at] ?? 0;
for (const sign of SIGNS) console.log(`  ${sign}: ${Number(weights[sign].toFixed(1))},`);

const nameOf = ({ group, isHeldOut }: Example): string => `${group}${isHeldOut ? ", held out" : ""}`;
for (const name of new Set(examples.map(nameOf))) {
  const sums = examples
    .filter((each) => nameOf(each) === name)
    .map(({ readings }) => Math.max(...readings.map((signs) => weigh(signs, weights))));
  const counts = [-99, -2, -1.5, -1, -0.5, 0, 0.2, 1, 2].map(
    (from) => `${from}: ${sums.filter((sum) => sum >= from).length}`,
  );
  console.log(`${name} (${sums.length}) from ${counts.join(", ")}`);
}
