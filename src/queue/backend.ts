import { createLocalPacer } from "../github/client/pacer.js";
import { oneAtATime } from "./local/one-at-a-time.js";
import { LocalQueue } from "./local/queue.js";
import type { Backend, BackendSettings } from "./queue.js";

export async function openBackend(settings: BackendSettings): Promise<Backend> {
  const { redisUrl, writesPerMinute } = settings;
  if (redisUrl) return (await import("./redis/backend.js")).openRedisBackend(redisUrl, settings);
  return {
    pacerFor: () => createLocalPacer(writesPerMinute),
    startQueue: (worker) => new LocalQueue(worker),
    exclusively: oneAtATime,
  };
}
