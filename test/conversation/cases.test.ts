import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { playCase, readSet, tally } from "./score.js";

const FOLDER = new URL("cases/", import.meta.url);
/** The cases of every third scene, which share their lead-in. `npm run listen` plays them all. */
const SAMPLE = 3;

// The reader was tuned on these, so they guard against regressions and measure nothing.
test.each(["en", "ko"])(
  "the %s cases are read right",
  async (language) => {
    const names = readdirSync(FOLDER).filter((file) => file.endsWith(`-${language}.json`));
    const sets = names.sort().map((name) => readSet(new URL(name, FOLDER)));
    const scenes = sets.flatMap((set) => Object.keys(set.scenes).map((name) => ({ set, name })));
    const results = [];
    for (const { set, name } of scenes.filter((_, index) => index % SAMPLE === 0)) {
      for (const item of set.cases.filter(({ scene }) => scene === name)) results.push(await playCase(set, item));
    }
    const kinds = new Set(sets.flatMap((set) => set.cases.map(({ kind }) => kind)));
    expect(new Set(results.map(({ item }) => item.kind))).toEqual(kinds);
    const { cases, right, wrong, unseen, confirmed } = tally(results);
    expect(cases).toBeGreaterThan(200);
    expect(right / cases).toBeGreaterThanOrEqual(0.92);
    expect(wrong / cases).toBeLessThanOrEqual(0.03);
    expect(confirmed / cases).toBeLessThanOrEqual(0.3);
    expect(unseen).toBe(0);
  },
  600_000,
);
