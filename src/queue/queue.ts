import type { Logger } from "pino";
import { RateLimited } from "../github/client/failures.js";
import type { Pacer } from "../github/client/pacer.js";
import type { Job } from "./job.js";

export interface Queue {
  /** Resolves once the job is queued, not once it has run. */
  add(job: Job): Promise<void>;
  /** Jobs that wait, run or are due another attempt. */
  size(): Promise<number>;
  /** Resolves when there are none. */
  idle(): Promise<void>;
  /** Throws with the cause unless a job could be queued and run now. */
  checkHealth(): Promise<void>;
  /** Lets work in hand finish, for `graceMs` at most. */
  stop(graceMs: number): Promise<void>;
}

/** Throws when a job, or a lock, is no longer this worker's. Called before each write. */
export type Confirm = () => Promise<void>;

/** A queue's grant of one attempt at a job. */
export interface Claim {
  readonly confirm: Confirm;
  /** Stops counting the job against `CONCURRENCY`. It stays this worker's, and no other with its key starts. */
  freeSlot(): void;
}

export interface Worker {
  run(job: Job, claim: Claim): Promise<void>;
  giveUp(job: Job, error: unknown): void;
}

/** Where jobs and pacing are kept: in this process, or in a Redis that replicas share. */
export interface Backend {
  /** Runs tasks with the same key in turn. A lock that can be lost gives its task the means to confirm it. */
  exclusively<Result>(key: string, task: (confirmLease?: Confirm) => Promise<Result>): Promise<Result>;
  pacerFor(installationId: number): Pacer;
  startQueue(worker: Worker): Queue;
}

export interface BackendSettings {
  readonly appId: number;
  readonly writesPerMinute: number;
  readonly redisUrl?: string;
  readonly log: Logger;
  /** Redis is back, and may have lost jobs or turned some away. */
  readonly onRecovery?: () => void;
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
