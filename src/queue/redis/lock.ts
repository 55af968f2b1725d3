import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Confirm } from "../queue.js";
import type { RedisClient } from "./connect.js";

/** Short, so that a dead replica's lock is gone by the time its job is taken over. */
const LEASE_MS = 4000;
const POLL_MS = 50;
const EXTEND = 'if redis.call("get", KEYS[1]) == ARGV[1] then return redis.call("pexpire", KEYS[1], ARGV[2]) end';

/** Runs tasks with the same key in turn, across replicas. A freeze or a failover can end a lease early. */
export async function withRedisLock<Result>(
  redis: RedisClient,
  key: string,
  task: (confirmLease: Confirm) => Promise<Result>,
): Promise<Result> {
  const owner = randomUUID();
  while (!(await redis.set(key, owner, "PX", LEASE_MS, "NX"))) await sleep(POLL_MS);
  const extendBy = (ms: number): Promise<unknown> => redis.eval(EXTEND, 1, key, owner, ms);
  // If Redis is away, the lease runs out by itself.
  const renewal = setInterval(() => extendBy(LEASE_MS).catch(() => undefined), LEASE_MS / 4);
  try {
    return await task(async () => {
      if (!(await extendBy(LEASE_MS))) throw new Error("The lock's lease ran out, and another replica may hold it");
    });
  } finally {
    clearInterval(renewal);
    await extendBy(0).catch(() => undefined);
  }
}
