import { createLocalPacer } from "../github/pacer.js";
import { LocalQueue } from "./local-queue.js";
import { oneAtATime } from "./one-at-a-time.js";
import type { Backend, BackendSettings } from "./queue.js";

export async function openBackend(settings: BackendSettings): Promise<Backend> {
  const { redisUrl, writesPerMinute } = settings;
  if (redisUrl) return (await import("./redis-backend.js")).openRedisBackend(redisUrl, settings);
  return {
    pacerFor: () => createLocalPacer(writesPerMinute),
    startQueue: (worker) => new LocalQueue(worker),
    exclusively: oneAtATime,
  };
}
