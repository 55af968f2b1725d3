import type { Backend, BackendSettings } from "../queue.js";
import { connectRedis } from "./connect.js";
import { withRedisLock } from "./lock.js";
import { createRedisPacer } from "./pacer.js";
import { RedisQueue } from "./queue.js";

const COMPLAINT_GAP_MS = 10_000;

export async function openRedisBackend(
  url: string,
  { appId, writesPerMinute, log, onRecovery }: BackendSettings,
): Promise<Backend> {
  let complainedAt = 0;
  function onError(error: Error): void {
    if (Date.now() - complainedAt < COMPLAINT_GAP_MS) return;
    complainedAt = Date.now();
    log.error({ err: error }, "Trouble with Redis");
  }
  const clients = await connectRedis(url, `prd-bot:${appId}`, onError);
  const { impatient, prefix } = clients;
  return {
    pacerFor: (installationId) => createRedisPacer(impatient, `${prefix}:pace:${installationId}`, writesPerMinute),
    exclusively: (key, task) => withRedisLock(impatient, `${prefix}:lock:${key}`, task),
    startQueue: (worker) => new RedisQueue(worker, { ...clients, onError, onRecovery }),
  };
}
