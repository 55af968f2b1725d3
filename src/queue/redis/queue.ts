import { setTimeout as sleep } from "node:timers/promises";
import {
  type Job as BullJob,
  Queue as BullQueue,
  Worker as BullWorker,
  DelayedError,
  UnrecoverableError,
} from "bullmq";
import { type Job, jobSchema, keyOf, rewriteOf, rewriteSchema, withRewrite } from "../job.js";
import { CONCURRENCY, MAX_ATTEMPTS, type Queue, retryDelay, type Worker } from "../queue.js";
import { disconnect, probeWrite, type RedisClients } from "./connect.js";

interface RedisLinks extends RedisClients {
  readonly onRecovery?: () => void;
  readonly onError: (error: Error) => void;
}

const NAME = "jobs";
/** A dead replica's job is taken over once its lock has run out. */
const LOCK_MS = 4000;
/** As long as any replica may remember a thread as it was. */
const REWRITE_SECONDS = 3600;
const CROWDED_DELAY_MS = 250;
/** Far above `CONCURRENCY`, which is counted here: BullMQ would also count the jobs that have freed their slots. */
const MAX_CLAIMS = 10_000;
const HEARTBEAT_MS = 1000;

/** Jobs that several replicas share. */
export class RedisQueue implements Queue {
  private readonly queue: BullQueue;
  private readonly consumer: BullWorker;
  /** The jobs that take a slot. */
  private readonly running = new Set<Job>();
  private readonly heartbeat: NodeJS.Timeout;
  private wasAway = false;

  constructor(
    private readonly worker: Worker,
    private readonly links: RedisLinks,
  ) {
    const { impatient, patient, prefix, onError } = links;
    this.queue = new BullQueue(NAME, { connection: impatient, prefix }).on("error", onError);
    this.consumer = new BullWorker(NAME, (stored, token = "") => this.process(stored, token), {
      connection: patient,
      prefix,
      concurrency: MAX_CLAIMS,
      lockDuration: LOCK_MS,
      lockRenewTime: LOCK_MS / 4,
      stalledInterval: 500,
      maxStalledCount: 10,
      runRetryDelay: 1000,
      settings: { backoffStrategy: (failures, _type, error) => retryDelay(failures, error) },
    }).on("error", onError);
    impatient.on("close", () => {
      this.wasAway = true;
    });
    this.heartbeat = setInterval(() => this.beat(), HEARTBEAT_MS);
  }

  async add(job: Job): Promise<void> {
    // Kept beside the job, because BullMQ drops the data of all but one in a burst.
    if (rewriteOf(job)) {
      const rewrite = JSON.stringify(rewriteOf(await this.withStoredRewrite(job)));
      await this.links.impatient.set(this.rewriteKey(job), rewrite, "EX", REWRITE_SECONDS);
    }
    await this.queue.add(job.kind, job, {
      // At most one job runs and one waits for each key. A new event ends the wait before a retry.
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

  async checkHealth(): Promise<void> {
    await probeWrite(this.links);
    if (this.links.patient.status !== "ready" || !this.consumer.isRunning()) throw new Error("No jobs are being taken");
  }

  /** Jobs that wait stay in Redis, for another replica or the next start. */
  async stop(graceMs: number): Promise<void> {
    clearInterval(this.heartbeat);
    const closed = Promise.allSettled([this.consumer.close(), this.queue.close()]);
    await Promise.race([closed, sleep(graceMs, undefined, { ref: false })]);
    disconnect(this.links);
  }

  /** Meets a failover before a webhook does, and tells when it is over. */
  private async beat(): Promise<void> {
    try {
      await this.checkHealth();
      if (this.wasAway) this.links.onRecovery?.();
      this.wasAway = false;
    } catch (error) {
      this.wasAway = true;
      this.links.onError(error as Error);
    }
  }

  private async process(stored: BullJob, token: string): Promise<void> {
    const job = jobSchema.safeParse(stored.data).data;
    if (!job) throw new UnrecoverableError(`This version does not know the job ${stored.name}`);
    if (!this.hasSlotFor(job)) {
      // Set aside, so that other installations' jobs get past this one's backlog.
      await stored.moveToDelayed(Date.now() + Math.ceil(CROWDED_DELAY_MS * (1 + Math.random())), token);
      throw new DelayedError();
    }
    // A replica that froze for longer than its lock must not write what another has since written.
    async function confirm(): Promise<void> {
      if (!(await stored.extendLock(token, LOCK_MS))) throw new Error("Another replica has taken this job over");
    }
    const freeSlot = (): void => void this.running.delete(job);
    this.running.add(job);
    try {
      await this.worker.run(await this.withStoredRewrite(job), { confirm, freeSlot });
    } catch (error) {
      if (stored.attemptsMade + 1 >= MAX_ATTEMPTS) this.worker.giveUp(job, error);
      throw error;
    } finally {
      freeSlot();
    }
  }

  private rewriteKey(job: Job): string {
    return `${this.links.prefix}:rewrite:${keyOf(job)}`;
  }

  private async withStoredRewrite(job: Job): Promise<Job> {
    const stored = await this.links.impatient.get(this.rewriteKey(job));
    return stored ? withRewrite(job, rewriteSchema.parse(JSON.parse(stored))) : job;
  }

  private hasSlotFor({ installationId }: Job): boolean {
    const own = [...this.running].filter((job) => job.installationId === installationId);
    return this.running.size < CONCURRENCY.total && own.length < CONCURRENCY.perInstallation;
  }
}
