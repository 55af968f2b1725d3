import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL("..", import.meta.url));
const shared = {
  root,
  testTimeout: 60_000,
  hookTimeout: 60_000,
  // Files share a process, since loading and warming up the product takes seconds. So `vi.mock` cannot be used.
  isolate: false,
  restoreMocks: true,
  unstubEnvs: true,
  // Collecting short-lived objects less often.
  execArgv: ["--max-semi-space-size=64"],
};
// These need Chromium or Redis on the machine.
const services = "test/**/*.service.test.ts";

export default defineConfig({
  test: {
    // Vitest would leave a core to its own process, which mostly waits.
    maxWorkers: Math.min(availableParallelism(), 4),
    projects: [
      { test: { name: "node", include: ["test/**/*.test.ts"], exclude: [services], ...shared } },
      { test: { name: "services", include: [services], ...shared } },
    ],
  },
});
