import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, onTestFinished } from "vitest";
import type { Emulator } from "../../src/demo/emulator.js";
import { freePort, LOOPBACK } from "../../src/demo/loopback.js";

const MAIN = fileURLToPath(new URL("../../src/cli/main.ts", import.meta.url));
const TSX = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;

export const PATIENTLY = { timeout: 40_000 };

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "prd-bot-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** `prd-bot` as a process of its own, in an empty folder and with no other variables. */
export function prdBot(args: string[], env: NodeJS.ProcessEnv = {}, cwd = scratchFolder()) {
  const child = spawn(process.execPath, ["--import", TSX, MAIN, ...args], {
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
