import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Credentials } from "../../src/demo/emulator.js";
import { freePort, LOOPBACK } from "../../src/demo/loopback.js";

export interface BotProcess {
  readonly port: number;
  /** Polls the length of its queue in `/metrics`. */
  idle(): Promise<void>;
  peakMegabytes(): Promise<number>;
  stop(): Promise<void>;
}

const POLL_MS = 20;
const QUEUE_LENGTH = /^prd_bot_queue_jobs (\d+)$/m;

export async function startBotProcess(script: string, credentials: Credentials, apiUrl: string): Promise<BotProcess> {
  const port = await freePort();
  const origin = `http://${LOOPBACK}:${port}`;
  // An empty folder, so that the developer's .env is not read.
  const cwd = mkdtempSync(join(tmpdir(), "prd-bot-bench-"));
  const child = fork(script, ["serve"], {
    cwd,
    execArgv: ["--import", new URL("report-memory.mjs", import.meta.url).href],
    stdio: ["ignore", 2, 2, "ipc"],
    env: {
      APP_ID: String(credentials.appId),
      PRIVATE_KEY: credentials.privateKey,
      WEBHOOK_SECRET: credentials.webhookSecret,
      HOST: LOOPBACK,
      PORT: String(port),
      GITHUB_API_URL: apiUrl,
      GITHUB_WRITES_PER_MINUTE: "0",
      LOG_LEVEL: "error",
      NODE_ENV: "production",
    },
  });
  const exited = once(child, "exit").then(() => rmSync(cwd, { recursive: true }));

  async function isUp(): Promise<boolean> {
    if (child.exitCode !== null) throw new Error(`${script} exited with ${child.exitCode} before it listened`);
    return (await fetch(`${origin}/ping`).catch(() => undefined))?.ok ?? false;
  }

  async function queueLength(): Promise<number> {
    const response = await fetch(`${origin}/metrics`);
    const length = QUEUE_LENGTH.exec(await response.text())?.[1];
    if (length === undefined) throw new Error("/metrics does not give the queue's length");
    return Number(length);
  }

  while (!(await isUp())) await sleep(POLL_MS);
  return {
    port,
    async idle() {
      while ((await queueLength()) > 0) await sleep(POLL_MS);
    },
    async peakMegabytes() {
      child.send("report");
      const [kilobytes] = await once(child, "message");
      return (kilobytes * 1024) / 1e6;
    },
    async stop() {
      child.kill("SIGKILL");
      await exited;
    },
  };
}
