import type { Job } from "../../src/queue/job.js";
import type { Worker } from "../../src/queue/queue.js";

export function threadJob(number: number, installationId = 1): Job & { kind: "thread" } {
  return { kind: "thread", installationId, repository: { id: installationId, fullName: "acme/specs" }, number };
}

export interface Run {
  readonly job: Job;
  confirmWrite(): Promise<void>;
  freeSlot(): void;
  finish(): void;
  fail(error: unknown): void;
}

/** A worker whose runs end when the test says so, until `finishAll`. */
export function probe() {
  const runs: Run[] = [];
  const abandoned: Job[] = [];
  let isHolding = true;
  const worker: Worker = {
    run: (job, { confirm, freeSlot }) =>
      new Promise((finish, fail) => {
        runs.push({ job, confirmWrite: confirm, freeSlot, finish, fail });
        if (!isHolding) finish();
      }),
    giveUp: (job) => void abandoned.push(job),
  };
  function finishAll(): void {
    isHolding = false;
    for (const run of runs) run.finish();
  }
  return { worker, runs, abandoned, finishAll };
}
