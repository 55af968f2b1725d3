import { Redis } from "ioredis";
import type { Backend, BackendSettings } from "../queue.js";
import { withRedisLock } from "./lock.js";
import { createRedisPacer } from "./pacer.js";
import { RedisQueue } from "./queue.js";

const COMPLAINT_GAP_MS = 10_000;

async function connectOrExplain(redis: Redis): Promise<void> {
  // `connect` only ever says that the connection is closed. The cause comes as an event.
  let cause: Error | undefined;
  redis.on("error", (error) => {
    cause ??= error;
  });
  try {
    await redis.connect();
  } catch (error) {
    redis.disconnect();
    const { message, code } = (cause ?? error) as NodeJS.ErrnoException;
    throw new Error(`REDIS_URL names a Redis that cannot be used: ${message || code}`);
  }
}

export async function openRedisBackend(
  url: string,
  { appId, writesPerMinute, log }: BackendSettings,
): Promise<Backend> {
  const impatient = new Redis(url, { lazyConnect: true, enableOfflineQueue: false, commandTimeout: 5000 });
  await connectOrExplain(impatient);
  let complainedAt = 0;
  function onError(error: Error): void {
    if (Date.now() - complainedAt < COMPLAINT_GAP_MS) return;
    complainedAt = Date.now();
    log.error({ err: error }, "Trouble with Redis");
  }
  impatient.on("error", onError);
  const patient = new Redis(url, { maxRetriesPerRequest: null }).on("error", onError);
  const prefix = `prd-bot:${appId}`;
  return {
    pacerFor: (installationId) => createRedisPacer(impatient, `${prefix}:pace:${installationId}`, writesPerMinute),
    exclusively: (key, task) => withRedisLock(impatient, `${prefix}:lock:${key}`, task),
    startQueue: (worker) => new RedisQueue(worker, { impatient, patient, prefix, onError }),
  };
}
