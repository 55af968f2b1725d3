import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import { compiledSources } from "./support/compiled-sources.js";

const root = fileURLToPath(new URL("..", import.meta.url));
// Watching and coverage need Vite to load the sources.
const needsVite = process.argv.some((argument) => /^--(watch|coverage)/.test(argument));
/** Vitest asks packages for their debugging builds, and the Markdown parser's is slow. */
const releaseBuilds: Plugin = {
  name: "release-builds",
  configResolved({ ssr }) {
    ssr.resolve = { ...ssr.resolve, conditions: ["node"] };
  },
};
const plugins = needsVite ? [releaseBuilds] : [releaseBuilds, compiledSources(root)];

/** Node 20 spends a fifth of the run optimising code that hardly runs again. Later versions lack the first flag. */
const OPTIMISE_LATER = ["--interrupt-budget=2000000", "--always-sparkplug"];

const shared = {
  root,
  testTimeout: 60_000,
  hookTimeout: 60_000,
  // Files share a process, since loading and warming up the product takes seconds. So `vi.mock` cannot be used.
  isolate: false,
  restoreMocks: true,
  unstubEnvs: true,
  // Collecting short-lived objects less often, and compiling each of the lexicons' patterns once.
  execArgv: [
    "--max-semi-space-size=64",
    "--no-regexp-tier-up",

    ...(process.version.startsWith("v20.") ? OPTIMISE_LATER : []),
  ],
};
// These need Chromium or Redis on the machine.
const services = "test/**/*.service.test.ts";

/** A first run starts with the largest files. These are small but slow, and would keep one core busy at the end. */
const SLOW = /\/(simulation|cases|machine|faults|action|demo)\.test\.ts$/;

class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const sorted = await super.sort(files);
    return sorted.sort((a, b) => Number(SLOW.test(b.moduleId)) - Number(SLOW.test(a.moduleId)));
  }
}

export default defineConfig({
  test: {
    // One more than there are cores, since the tests of faults spend much of their time waiting to try again.
    maxWorkers: Math.min(availableParallelism() + 1, 4),
    sequence: { sequencer: SlowFirst },
    projects: [
      { plugins, test: { name: "node", include: ["test/**/*.test.ts"], exclude: [services], ...shared } },
      { plugins, test: { name: "services", include: [services], ...shared } },
    ],
  },
});
