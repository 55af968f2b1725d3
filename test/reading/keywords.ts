import { bundledProfile } from "../../src/spec-repo/bundled-profile.js";

export const { keywords } = bundledProfile("en");

/** Quick, and the same on every run. */
export const SEEDED = { seed: 4, numRuns: 200 };
