import type { Logger } from "pino";
import { RateLimited } from "../github/client/failures.js";
import type { Pacer } from "../github/client/pacer.js";
import type { Services } from "../thread/services.js";
import type { Job } from "./job.js";

export interface Queue {
  /** Resolves once the job is queued, not once it has run. */
  add(job: Job): Promise<void>;
  /** Jobs that wait, run or are due another attempt. */
  size(): Promise<number>;
  /** Resolves when there are none. */
  idle(): Promise<void>;
  /** Lets work in hand finish, for `graceMs` at most. */
  stop(graceMs: number): Promise<void>;
}

export interface Worker {
  /** `confirmWrite` throws when the job is no longer this worker's to finish. */
  run(job: Job, confirmWrite: () => Promise<void>): Promise<void>;
  giveUp(job: Job, error: unknown): void;
}

/** Where jobs and pacing are kept: in this process, or in a Redis that replicas share. */
export interface Backend extends Pick<Services, "exclusively"> {
  pacerFor(installationId: number): Pacer;
  startQueue(worker: Worker): Queue;
}

export interface BackendSettings {
  readonly appId: number;
  readonly writesPerMinute: number;
  readonly redisUrl?: string;
  readonly log: Logger;
}

export const CONCURRENCY = { total: 64, perInstallation: 16 };
/** With the delays below, about an hour of trying. */
export const MAX_ATTEMPTS = 24;
const FIRST_RETRY_MS = 100;
const MAX_RETRY_MS = 300_000;

export function retryDelay(failures: number, error: unknown): number {
  const backoff = Math.min(FIRST_RETRY_MS * 2 ** (failures - 1), MAX_RETRY_MS);
  // The spread keeps jobs that failed together from coming back together.
  const spread = backoff * (1 + Math.random() / 4);
  return Math.ceil(error instanceof RateLimited ? error.waitMs + spread : spread);
}
