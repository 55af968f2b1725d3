import { setTimeout as sleep } from "node:timers/promises";
import {
  type Job as BullJob,
  Queue as BullQueue,
  Worker as BullWorker,
  DelayedError,
  UnrecoverableError,
} from "bullmq";
import type { Redis } from "ioredis";
import { type Job, jobSchema, keyOf, rewriteOf, rewriteSchema, withRewrite } from "../job.js";
import { CONCURRENCY, MAX_ATTEMPTS, type Queue, retryDelay, type Worker } from "../queue.js";

export interface RedisLinks {
  /** Fails at once while Redis is away, so that a webhook is not left hanging. */
  readonly impatient: Redis;
  /** Waits for Redis to come back. */
  readonly patient: Redis;
  readonly prefix: string;
  readonly onError: (error: Error) => void;
}

const NAME = "jobs";
/** A dead replica's job is taken over once its lock has run out. */
const LOCK_MS = 4000;
/** As long as any replica may remember a thread as it was. */
const REWRITE_SECONDS = 3600;
const CROWDED_DELAY_MS = 250;

/** Jobs that several replicas share. */
export class RedisQueue implements Queue {
  private readonly queue: BullQueue;
  private readonly consumer: BullWorker;
  private readonly running = new Map<number, number>();

  constructor(
    private readonly worker: Worker,
    private readonly links: RedisLinks,
  ) {
    const { impatient, patient, prefix, onError } = links;
    this.queue = new BullQueue(NAME, { connection: impatient, prefix }).on("error", onError);
    this.consumer = new BullWorker(NAME, (stored, token = "") => this.process(stored, token), {
      connection: patient,
      prefix,
      concurrency: CONCURRENCY.total,
      lockDuration: LOCK_MS,
      lockRenewTime: LOCK_MS / 4,
      stalledInterval: 500,
      maxStalledCount: 10,
      runRetryDelay: 1000,
      settings: { backoffStrategy: (failures, _type, error) => retryDelay(failures, error) },
    }).on("error", onError);
  }

  async add(job: Job): Promise<void> {
    // Kept beside the job, because BullMQ drops the data of all but one in a burst.
    if (rewriteOf(job)) {
      const rewrite = JSON.stringify(rewriteOf(await this.withStoredRewrite(job)));
      await this.links.impatient.set(this.rewriteKey(job), rewrite, "EX", REWRITE_SECONDS);
    }
    await this.queue.add(job.kind, job, {
      // One runs and one waits at most, and an event cuts short the wait before another attempt.
      deduplication: { id: keyOf(job), keepLastIfActive: true, reschedule: true },
      attempts: MAX_ATTEMPTS,
      backoff: { type: "custom" },
      removeOnComplete: true,
      removeOnFail: true,
    });
  }

  size(): Promise<number> {
    return this.queue.getJobCountByTypes("waiting", "active", "delayed");
  }

  async idle(): Promise<void> {
    while ((await this.size()) > 0) await sleep(20);
  }

  /** Jobs that wait stay in Redis, for another replica or the next start. */
  async stop(graceMs: number): Promise<void> {
    const closed = Promise.allSettled([this.consumer.close(), this.queue.close()]);
    await Promise.race([closed, sleep(graceMs, undefined, { ref: false })]);
    this.links.impatient.disconnect();
    this.links.patient.disconnect();
  }

  private async process(stored: BullJob, token: string): Promise<void> {
    const job = jobSchema.safeParse(stored.data).data;
    if (!job) throw new UnrecoverableError(`This version does not know the job ${stored.name}`);
    if (this.count(job, 0) >= CONCURRENCY.perInstallation) {
      // Set aside, so that other installations' jobs get past this one's backlog.
      await stored.moveToDelayed(Date.now() + Math.ceil(CROWDED_DELAY_MS * (1 + Math.random())), token);
      throw new DelayedError();
    }
    // A replica that froze for longer than its lock must not write what another has since written.
    async function confirmWrite(): Promise<void> {
      if (!(await stored.extendLock(token, LOCK_MS))) throw new Error("Another replica has taken this job over");
    }
    this.count(job, 1);
    try {
      await this.worker.run(await this.withStoredRewrite(job), confirmWrite);
    } catch (error) {
      if (stored.attemptsMade + 1 >= MAX_ATTEMPTS) this.worker.giveUp(job, error);
      throw error;
    } finally {
      this.count(job, -1);
    }
  }

  private rewriteKey(job: Job): string {
    return `${this.links.prefix}:rewrite:${keyOf(job)}`;
  }

  private async withStoredRewrite(job: Job): Promise<Job> {
    const stored = await this.links.impatient.get(this.rewriteKey(job));
    return stored ? withRewrite(job, rewriteSchema.parse(JSON.parse(stored))) : job;
  }

  private count({ installationId }: Job, change: number): number {
    const count = (this.running.get(installationId) ?? 0) + change;
    this.running.set(installationId, count);
    return count;
  }
}
