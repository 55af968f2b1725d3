import { setTimeout as sleep } from "node:timers/promises";
import { failureOf } from "./failures.js";

const PAUSES_MS = [100, 250];

/**
 * Sends a write again after a 5xx, unless `look` finds that it landed. Without `look`, the write must be safe to
 * repeat. After a third 5xx, or any other failure, the job goes back to the queue.
 */
export async function retryWrite<Value>(
  write: () => Promise<Value>,
  look?: () => Promise<Value | undefined>,
): Promise<Value> {
  for (const pause of PAUSES_MS) {
    try {
      return await write();
    } catch (error) {
      if ((failureOf(error)?.status ?? 0) < 500) throw error;
    }
    await sleep(pause);
    const landed = await look?.();
    if (landed !== undefined) return landed;
  }
  return write();
}
