import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { playCase, readSet, tally } from "./score.js";

const FOLDER = new URL("cases/", import.meta.url);
/** The cases of every seventeenth scene, which share their lead-in. `npm run listen` plays them all. */
const SAMPLE = 17;

async function sampleOf(isChosen: (file: string) => boolean, sample = SAMPLE) {
  const names = readdirSync(FOLDER).filter(isChosen);
  const sets = names.sort().map((name) => readSet(new URL(name, FOLDER)));
  const scenes = sets.flatMap((set) => Object.keys(set.scenes).map((name) => ({ set, name })));
  const results = [];
  for (const { set, name } of scenes.filter((_, index) => index % sample === 0)) {
    for (const item of set.cases.filter(({ scene }) => scene === name)) results.push(await playCase(set, item));
  }
  return { sets, results };
}

// The reader was tuned on these, so they guard against regressions and measure nothing.
test.each(["en", "ko"])(
  "the %s cases are read right",
  async (language) => {
    const { sets, results } = await sampleOf((file) => file.endsWith(`-${language}.json`) && !file.startsWith("mixed"));
    const kinds = new Set(sets.flatMap((set) => set.cases.map(({ kind }) => kind)));
    expect(new Set(results.map(({ item }) => item.kind))).toEqual(kinds);
    const { cases, right, wrong, unseen, confirmed } = tally(results);
    expect(cases).toBeGreaterThan(150);
    expect(right / cases).toBeGreaterThanOrEqual(0.92);
    expect(wrong / cases).toBeLessThanOrEqual(0.03);
    expect(confirmed / cases).toBeLessThanOrEqual(0.3);
    expect(unseen).toBe(0);
  },
  600_000,
);

test("most replies that do several things are read right", async () => {
  const { results } = await sampleOf((file) => file.startsWith("mixed-1"), 3);
  const { cases, right, unseen } = tally(results);
  expect(cases).toBeGreaterThan(80);
  expect(right / cases).toBeGreaterThanOrEqual(0.62);
  expect(unseen).toBe(0);
}, 600_000);
