import type { Logger } from "pino";
import { createLocalPacer, type Pacer } from "../github/pacer.js";
import { LocalQueue } from "./local-queue.js";
import type { Queue, Worker } from "./queue.js";

/** Where jobs and pacing are kept: in this process, or in a Redis that replicas share. */
export interface Backend {
  pacerFor(installationId: number): Pacer;
  startQueue(worker: Worker): Queue;
}

export interface BackendSettings {
  readonly appId: number;
  readonly writesPerMinute: number;
  readonly redisUrl?: string;
  readonly log: Logger;
}

export async function openBackend(settings: BackendSettings): Promise<Backend> {
  const { redisUrl, writesPerMinute } = settings;
  if (redisUrl) return (await import("./redis-backend.js")).openRedisBackend(redisUrl, settings);
  return { pacerFor: () => createLocalPacer(writesPerMinute), startQueue: (worker) => new LocalQueue(worker) };
}
