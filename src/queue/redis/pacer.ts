import { type Pacer, writeGapMs } from "../../github/client/pacer.js";
import type { RedisClient } from "./connect.js";

// A key's time to live is the wait, so replicas need not agree on the time of day.
const BOOK_WRITE = `
  local wait = math.max(redis.call("PTTL", KEYS[1]), 0)
  redis.call("SET", KEYS[1], "", "PX", wait + ARGV[1])
  return wait`;
const PAUSE = `
  if redis.call("PTTL", KEYS[1]) < tonumber(ARGV[1]) then redis.call("SET", KEYS[1], "", "PX", ARGV[1]) end`;

export function createRedisPacer(redis: RedisClient, key: string, writesPerMinute: number): Pacer {
  const gap = writeGapMs(writesPerMinute);
  return {
    bookWrite: async () => (gap === 0 ? 0 : Number(await redis.eval(BOOK_WRITE, 1, `${key}:write`, gap))),
    pausedFor: async () => Math.max(0, await redis.pttl(`${key}:pause`)),
    async pause(ms): Promise<void> {
      await redis.eval(PAUSE, 1, `${key}:pause`, Math.ceil(ms));
    },
  };
}
