import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Redis } from "ioredis";

/** Short, so that a dead replica's lock is gone by the time its job is taken over. */
const LEASE_MS = 4000;
const POLL_MS = 50;
const RENEW = 'if redis.call("get", KEYS[1]) == ARGV[1] then redis.call("pexpire", KEYS[1], ARGV[2]) end';

/** Runs tasks with the same key in turn, across replicas. */
export async function withRedisLock<Result>(redis: Redis, key: string, task: () => Promise<Result>): Promise<Result> {
  const owner = randomUUID();
  while (!(await redis.set(key, owner, "PX", LEASE_MS, "NX"))) await sleep(POLL_MS);
  // If Redis is away, the lease runs out by itself.
  const extendBy = (ms: number): Promise<unknown> => redis.eval(RENEW, 1, key, owner, ms).catch(() => undefined);
  const renewal = setInterval(() => extendBy(LEASE_MS), LEASE_MS / 4);
  try {
    return await task();
  } finally {
    clearInterval(renewal);
    await extendBy(0);
  }
}
