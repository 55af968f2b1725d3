import type { Model } from "../model/provider.js";
import type { Services } from "../thread/services.js";
import type { Backend, Claim, Confirm } from "./queue.js";

/** A write goes ahead only while the job, and every lock that it has taken, is still this worker's. */
export function fence(
  claim: Claim,
  lock: Backend["exclusively"],
): Pick<Services, "exclusively"> & { confirmWrite: Confirm } {
  const held = new Set([claim.confirm]);
  return {
    async confirmWrite(): Promise<void> {
      await Promise.all([...held].map((confirm) => confirm()));
    },
    exclusively: (key, task) =>
      lock(key, (confirmLease) => {
        if (!confirmLease) return task();
        held.add(confirmLease);
        return task().finally(() => held.delete(confirmLease));
      }),
  };
}

/** Frees the job's slot when it calls the model, which may take minutes. The short remainder runs without one. */
export function withoutSlot(model: Model, { freeSlot }: Claim): Model {
  return {
    ...model,
    ask(...request) {
      freeSlot();
      return model.ask(...request);
    },
  };
}
