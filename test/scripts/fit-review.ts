// Writes src/advice/review/claims/weights.ts: npx tsx test/scripts/fit-review.ts
// It also prints what each threshold finds in examples that the weights were not fitted on, by cross-validation.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { type Claim, claimsOf } from "../../src/advice/review/claims/claim.js";
import { signsOf } from "../../src/advice/review/claims/compare.js";
import { columnOf, DOUBTFUL, DOUBTS, SIGNS, type Signs } from "../../src/advice/review/claims/signs.js";
import { consult } from "../advice/fixtures.js";
import { CORPUS, corpusSchema, plant } from "../advice/review/measure.js";
import { readPairs } from "../advice/review/pairs.js";

/** It counts as found when any one of its readings is. */
interface Example {
  readonly group: string;
  readonly readings: readonly Signs[];
  readonly disagrees: boolean;
  /** How much it counts. */
  readonly weight?: number;
}

const TABLE = "src/advice/review/claims/weights.ts";
const STEPS = 400;
const RATE = 0.6;
const SHRINK = 0.4;
const FOLDS = 4;
/** The corpus has no long pitches to learn this from. The odds fall as the pairs of lines grow. */
const CROWD = -3;

function claimsIn(outline: string): readonly Claim[] {
  return claimsOf(consult(outline).draft);
}

function readingsOf(claim: Claim, others: readonly Claim[]): Signs[] {
  return others.flatMap((other) => (other === claim ? [] : signsOf(claim, other)));
}

function examplesIn(file: string): Example[] {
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
    }));
    const plants = Object.entries(gaps).flatMap(([gap, change]) => {
      const [group = ""] = /^contradiction|^pitch/.exec(gap) ?? [];
      if (!group) return [];
      const planted = claimsIn(plant(sound, change));
      const added = planted.filter(({ line }) => claims.every((old) => old.line.text !== line.text));
      const readings = added.flatMap((claim) => readingsOf(claim, group === "pitch" ? active : planted));
      return [{ group, readings, disagrees: true }];
    });
    return [...lines, ...plants];
  });
}

const sets: Example[][] = [
  ...readPairs().map(({ outline, disagrees }) => {
    const [rule, ...others] = claimsIn(outline);
    // Two lines with no draft around them are easier to tell when opposed, and harder when not.
    return [
      {
        disagrees,
        weight: 0.7,
        group: disagrees ? "pairs" : "near misses",
        readings: rule ? readingsOf(rule, others) : [],
      },
    ];
  }),
  ...readdirSync(CORPUS).map((name) => examplesIn(join(CORPUS, name))),
];

/** A sign has a weight for each column, and one that both share, so that a column learns from the other's examples. */
function termsOf(signs: Signs): [at: number, value: number][] {
  return SIGNS.flatMap((sign, at) =>
    signs[sign] && sign !== "crowd"
      ? [2, columnOf(signs)].map((column): [number, number] => [at * 3 + column, Number(signs[sign])])
      : [],
  );
}

function strongest(readings: readonly [number, number][][], values: readonly number[]) {
  const sums = readings.map((terms) => terms.reduce((sum, [at, value]) => sum + value * (values[at] ?? 0), 0));
  const sum = Math.max(...sums);
  return { sum, terms: readings[sums.indexOf(sum)] ?? [] };
}

/** Logistic regression on each example's strongest reading, by AdaGrad. */
function fit(examples: readonly Example[]): number[] {
  const rows = examples.flatMap(({ readings, disagrees, weight = 1 }) =>
    readings.length > 0 ? [{ disagrees, weight, readings: readings.map(termsOf) }] : [],
  );
  let values = SIGNS.flatMap(() => [0, 0, 0]);
  const squares = values.map(() => 1e-6);
  for (let step = 0; step < STEPS; step++) {
    const slopes = values.map((value, at) => -value * SHRINK * (at % 3 === 2 ? 1 : 3));
    for (const { readings, disagrees, weight } of rows) {
      const { sum, terms } = strongest(readings, values);
      const error = weight * (Number(disagrees) - 1 / (1 + Math.exp(-sum)));
      for (const [at, value] of terms) slopes[at] = (slopes[at] ?? 0) + error * value;
    }
    values = values.map((value, at) => {
      const slope = slopes[at] ?? 0;
      squares[at] = (squares[at] ?? 0) + slope ** 2;
      const next = value + (RATE * slope) / Math.sqrt(squares[at] ?? 1);
      return DOUBTS.some((sign) => sign === SIGNS[Math.floor(at / 3)]) ? Math.min(next, 0) : next;
    });
  }
  return values;
}

const scored = Array.from({ length: FOLDS }, (_, fold) => {
  const values = fit(sets.filter((_, at) => at % FOLDS !== fold).flat());
  const heldOut = sets.filter((_, at) => at % FOLDS === fold).flat();
  return heldOut.map(({ group, readings }) => ({ group, sum: strongest(readings.map(termsOf), values).sum }));
}).flat();
for (const name of new Set(scored.map(({ group }) => group))) {
  const sums = scored.flatMap(({ group, sum }) => (group === name ? sum : []));
  const counts = [-99, -1.5, -1, -0.5, 0, DOUBTFUL, 1].map(
    (from) => `${from}: ${sums.filter((sum) => sum >= from).length}`,
  );
  console.log(`${name} (${sums.length}) from ${counts.join(", ")}`);
}

const values = fit(sets.flat());
const rows = SIGNS.map((sign, at) => {
  const [first = 0, second = 0, both = 0] = values.slice(at * 3);
  const weights = [first, second].map((own) => (sign === "crowd" ? CROWD : Number((own + both).toFixed(1)) || 0));
  return `  ${sign}: [${weights.join(", ")}],\n`;
});
writeFileSync(TABLE, readFileSync(TABLE, "utf8").replace(/(?: {2}\w+: .*\n)+/, rows.join("")));
