import pLimit, { type LimitFunction } from "p-limit";
import { type Job, keyOf, rewriteOf, withRewrite } from "../job.js";
import { CONCURRENCY, MAX_ATTEMPTS, type Queue, retryDelay, type Worker } from "../queue.js";

interface Entry {
  job: Job;
  /** An event has arrived that no run has started to look at. */
  isDue: boolean;
  /** Ends the wait before another attempt. */
  wake?: () => void;
}

/** Jobs in this process's memory. What a crash loses, the next start's sweep finds. */
export class LocalQueue implements Queue {
  private readonly entries = new Map<string, Entry>();
  private readonly slots = pLimit(CONCURRENCY.total);
  private readonly installationSlots = new Map<number, LimitFunction>();
  private readonly onIdle: (() => void)[] = [];
  private phase: "open" | "draining" | "stopped" = "open";

  constructor(
    private readonly worker: Worker,
    private readonly mayRetry = (attempts: number, _error: unknown): boolean => attempts < MAX_ATTEMPTS,
  ) {}

  async add(job: Job): Promise<void> {
    const known = this.entries.get(keyOf(job));
    if (known) {
      Object.assign(known, { job: { ...withRewrite(job, rewriteOf(known.job)) }, isDue: true }).wake?.();
      return;
    }
    const entry = { job, isDue: true };
    this.entries.set(keyOf(job), entry);
    void this.work(entry);
  }

  async size(): Promise<number> {
    return this.entries.size;
  }

  async idle(): Promise<void> {
    if (this.entries.size > 0) await new Promise<void>((resolve) => this.onIdle.push(resolve));
  }

  async checkHealth(): Promise<void> {
    if (this.phase === "stopped") throw new Error("The queue has stopped");
  }

  async stop(graceMs: number): Promise<void> {
    this.phase = "draining";
    for (const entry of this.entries.values()) entry.wake?.();
    const deadline = setTimeout(() => this.announceIdle(), graceMs);
    await this.idle();
    clearTimeout(deadline);
    this.phase = "stopped";
  }

  private async work(entry: Entry): Promise<void> {
    let failures = 0;
    let failed: Job | undefined;
    while (entry.isDue && this.phase !== "stopped") {
      try {
        await this.withSlot(entry.job.installationId, (freeSlot) => this.attempt(entry, freeSlot));
        failures = 0;
      } catch (error) {
        // A new event is a new turn, whose first failure deserves a prompt retry.
        failures = (entry.job === failed ? failures : 0) + 1;
        failed = entry.job;
        if (this.mayRetry(failures, error)) await this.awaitRetry(entry, retryDelay(failures, error));
        else this.worker.giveUp(entry.job, error);
      }
    }
    this.entries.delete(keyOf(entry.job));
    if (this.entries.size === 0) this.announceIdle();
  }

  private async attempt(entry: Entry, freeSlot: () => void): Promise<void> {
    entry.isDue = false;
    if (this.phase === "stopped") return;
    await this.worker.run(entry.job, { confirm: () => this.checkHealth(), freeSlot });
  }

  private async awaitRetry(entry: Entry, ms: number): Promise<void> {
    if (this.phase !== "open" || entry.isDue) return;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, ms);
      entry.wake = (): void => {
        clearTimeout(timer);
        resolve();
      };
    });
    entry.wake = undefined;
    if (this.phase === "open") entry.isDue = true;
  }

  /** Takes the installation's slot before a shared one, so that its backlog does not hold up other installations. */
  private async withSlot(installationId: number, task: (freeSlot: () => void) => Promise<void>): Promise<void> {
    const own = this.installationSlots.get(installationId) ?? pLimit(CONCURRENCY.perInstallation);
    this.installationSlots.set(installationId, own);
    // The limiters count a promise that stays pending until the slot is freed.
    const freeSlot = await new Promise<() => void>(
      (grant) => void own(() => this.slots(() => new Promise<void>(grant))),
    );
    await task(freeSlot).finally(freeSlot);
  }

  private announceIdle(): void {
    for (const resolve of this.onIdle.splice(0)) resolve();
  }
}
