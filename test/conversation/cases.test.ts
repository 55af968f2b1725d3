import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { playCase, readSet, tally } from "./score.js";

const FOLDER = new URL("cases/", import.meta.url);
/** Every third case, to stay quick. `npm run listen` plays them all. */
const SAMPLE = 3;

// The reader was tuned on these, so they guard against regressions and measure nothing.
test.each(["en", "ko"])(
  "the %s cases are read right",
  async (language) => {
    const results = [];
    for (const name of readdirSync(FOLDER).filter((file) => file.endsWith(`-${language}.json`))) {
      const set = readSet(new URL(name, FOLDER));
      for (const item of set.cases.filter((_, index) => index % SAMPLE === 0)) results.push(await playCase(set, item));
    }
    const { cases, right, wrong, unseen, confirmed } = tally(results);
    expect(cases).toBeGreaterThan(200);
    expect(right / cases).toBeGreaterThanOrEqual(0.92);
    expect(wrong / cases).toBeLessThanOrEqual(0.03);
    expect(confirmed / cases).toBeLessThanOrEqual(0.3);
    expect(unseen).toBe(0);
  },
  600_000,
);
