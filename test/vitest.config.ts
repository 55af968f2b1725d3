import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL("..", import.meta.url));
const timeouts = { testTimeout: 60_000, hookTimeout: 60_000 };
// These need Chromium or Redis on the machine.
const services = "test/**/*.service.test.ts";

export default defineConfig({
  test: {
    projects: [
      { test: { name: "node", root, include: ["test/**/*.test.ts"], exclude: [services], ...timeouts } },
      { test: { name: "services", root, include: [services], ...timeouts } },
    ],
  },
});
