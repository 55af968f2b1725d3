import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, onTestFinished } from "vitest";
import { BUNDLE_OPTIONS } from "../../scripts/bundling/options.js";
import type { Emulator } from "../../src/demo/emulator.js";
import { freePort, LOOPBACK } from "../../src/demo/loopback.js";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
let bundled: string | undefined;

/** Today's sources as one bundle for each worker, which starts several times sooner than they do under tsx. */
function bundleMain(): string {
  const outdir = join(ROOT, "node_modules", `.prd-bot-test-${process.env.VITEST_POOL_ID}`);
  rmSync(outdir, { recursive: true, force: true });
  buildSync({
    ...BUNDLE_OPTIONS,
    entryPoints: [join(ROOT, "src/cli/main.ts")],
    outdir,
    outExtension: { ".js": ".mjs" },
    splitting: true,
    // These read files of their own.
    external: ["bullmq", "emulate", "ioredis"],
  });
  return join(outdir, "main.mjs");
}

export const PATIENTLY = { timeout: 40_000 };

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "prd-bot-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** `prd-bot` as a process of its own, in an empty folder and with no other variables. */
export function prdBot(args: string[], env: NodeJS.ProcessEnv = {}, cwd = scratchFolder()) {
  bundled ??= bundleMain();
  const child = spawn(process.execPath, [bundled, ...args], {
    cwd,
    env: { NO_SMEE_SETUP: "true", ...env },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      output += chunk;
    });
  }
  return { child, ended: once(child, "close").then(([code]) => ({ code, output })) };
}

export async function serving(env: NodeJS.ProcessEnv, cwd?: string) {
  const port = await freePort();
  const url = `http://${LOOPBACK}:${port}`;
  const running = prdBot(["serve"], { HOST: LOOPBACK, PORT: `${port}`, ...env }, cwd);
  await expect.poll(async () => (await fetch(`${url}/ping`)).ok, PATIENTLY).toBe(true);
  return { ...running, port, url };
}

export function appVariables({ credentials }: Emulator, apiUrl: string): NodeJS.ProcessEnv {
  return {
    APP_ID: `${credentials.appId}`,
    PRIVATE_KEY: credentials.privateKey,
    WEBHOOK_SECRET: credentials.webhookSecret,
    GITHUB_API_URL: apiUrl,
    GITHUB_WRITES_PER_MINUTE: "0",
  };
}
