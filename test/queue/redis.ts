import { execFile, spawn } from "node:child_process";
import { promisify } from "node:util";
import { pino } from "pino";
import { onTestFinished } from "vitest";
import { freePort, LOOPBACK } from "../../src/demo/loopback.js";
import type { Worker } from "../../src/queue/queue.js";
import { openRedisBackend } from "../../src/queue/redis/backend.js";
import { scratchFolder } from "../cli/process.js";

export async function startRedis(wantedPort?: number, ...options: string[]) {
  const port = wantedPort ?? (await freePort());
  const child = spawn("redis-server", ["--bind", LOOPBACK, "--port", `${port}`, "--save", "", ...options], {
    cwd: scratchFolder(),
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  await new Promise((resolve, reject) => {
    child.on("error", reject).stdout.on("data", (text) => `${text}`.includes("Ready to accept") && resolve(true));
  });
  const cli = async (...command: (string | number)[]) =>
    (await promisify(execFile)("redis-cli", ["-h", LOOPBACK, "-p", port, ...command].map(String))).stdout;
  return { child, port, cli, url: `redis://${LOOPBACK}:${port}` };
}

export async function replica(url: string, worker: Worker) {
  const backend = await openRedisBackend(url, { appId: 1, writesPerMinute: 6, log: pino({ level: "silent" }) });
  const queue = backend.startQueue(worker);
  onTestFinished(() => queue.stop(1000));
  return { queue, ...backend };
}
