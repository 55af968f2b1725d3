import type { Logger } from "pino";
import { RateLimited } from "../github/client/failures.js";
import type { Installations } from "../github/client/installations.js";
import { type GitHub, Refusal } from "../github/gateway.js";
import { CHECK_NAME, checkMergeGroup, checkPull } from "../pull-request/check-pull.js";
import { openStoryIssues } from "../pull-request/stories/story-issues.js";
import { createMemory } from "../thread/read/memory.js";
import type { Hint, Services } from "../thread/services.js";
import { reconcile } from "../thread/turn/reconcile.js";
import { fence, withoutSlot } from "./claim.js";
import { issueOfPull } from "./events/place.js";
import type { Job } from "./job.js";
import type { Backend, Claim, Worker } from "./queue.js";
import { Sweep } from "./sweep.js";

export interface Report {
  readonly job: Job;
  readonly outcome: "done" | "refused" | "limited" | "failed" | "abandoned";
  readonly error?: unknown;
  readonly seconds?: number;
}

interface WorkerSettings extends Omit<Services, "github" | "memory" | "exclusively">, Pick<Backend, "exclusively"> {
  readonly installations: Installations;
  readonly enqueue: (job: Job) => Promise<void>;
  readonly onOutcome: (report: Report) => void;
  /** Takes the place of a thread's turn, to test a queue without one. */
  readonly playTurn?: typeof reconcile;
}

/** The last part of an installation's hourly allowance is kept for people who are waiting for an answer. */
const RESERVED_ALLOWANCE = 0.2;
/** The newest pull requests only, so that one merge cannot spend the hourly allowance. */
const MAX_RECHECKS = 50;

/** Does what a job says, the same way under every queue. */
export class JobWorker implements Worker {
  readonly sweep = new Sweep();
  private readonly memory = createMemory();

  constructor(private readonly settings: WorkerSettings) {}

  async run(job: Job, claim: Claim): Promise<void> {
    const log = this.logOf(job);
    const startedAt = performance.now();
    const end = (outcome: Report["outcome"], error?: unknown): void =>
      this.settings.onOutcome({ job, outcome, error, seconds: (performance.now() - startedAt) / 1000 });
    try {
      await this.perform(job, claim, log);
      log.debug("Job done");
      end("done");
    } catch (error) {
      // An app that may not report checks would be refused again for every pull request, on every sweep.
      if (!(error instanceof Refusal && job.kind === "restore-check")) this.sweep.forget(job);
      if (error instanceof Refusal) {
        log.warn({ err: error, reason: error.reason }, "GitHub refused the job");
        return end("refused", error);
      }
      log.warn({ err: error }, "Job failed");
      end(error instanceof RateLimited ? "limited" : "failed", error);
      throw error;
    }
  }

  giveUp(job: Job, error: unknown): void {
    this.logOf(job).error({ err: error }, "Job abandoned until its next event or sweep");
    this.settings.onOutcome({ job, outcome: "abandoned", error });
  }

  private logOf(job: Job): Logger {
    return this.settings.log.child({
      job: job.kind,
      installation: job.installationId,
      repository: "repository" in job ? job.repository.fullName : undefined,
      number: "number" in job ? job.number : undefined,
    });
  }

  private async perform(job: Job, claim: Claim, log: Logger): Promise<void> {
    const { installations, stateKeys } = this.settings;
    const { confirmWrite, exclusively } = fence(claim, this.settings.exclusively);
    const model = this.settings.model && withoutSlot(this.settings.model, claim);
    if (job.kind === "sweep-all") {
      return this.enqueue((await installations.ids()).map((installationId) => ({ kind: "sweep", installationId })));
    }
    if (job.kind === "sweep") return this.sweepInstallation(job.installationId, confirmWrite, log);
    const github = installations.open(job.installationId, job.repository, confirmWrite);
    if (job.kind === "revisit") return this.enqueue(await this.sweep.allThreads(github, job));
    if (job.kind === "command") return this.enqueue(await threadOfCommand(github, job));
    if (job.kind === "push") return this.enqueue(await checksAfterPush(github, job));
    if (job.kind === "check" || job.kind === "recheck") {
      const conclusion = await checkPull(github, job.number, { onlyIfPitches: job.kind === "recheck" });
      return log.info({ conclusion }, "Pull request checked");
    }
    if (job.kind === "check-commit" || job.kind === "restore-check") return this.checkCommit(github, job, log);
    if (job.kind === "stories") {
      // Stacked pull requests merge together and add the same pitch. The wait, like the paced writes, needs no slot.
      claim.freeSlot();
      const issues = await exclusively(`${job.repository.id}-stories`, () => openStoryIssues(github, job.number));
      return issues.length > 0 ? log.info({ issues }, "Story issues opened") : undefined;
    }
    const { revisedPull: number } = await (this.settings.playTurn ?? reconcile)(
      { github, stateKeys, model, log, exclusively, memory: this.memory },
      job.number,
      hintOf(job),
    );
    // The bot need not wait for a webhook to learn of its own commit.
    if (number)
      await this.enqueue([{ kind: "check", installationId: job.installationId, repository: job.repository, number }]);
  }

  private async checkCommit(github: GitHub, job: Extract<Job, { headSha: string }>, log: Logger): Promise<void> {
    const { installationId, repository, headSha } = job;
    if (job.kind === "restore-check" && (await github.hasCheckRun(CHECK_NAME, headSha))) return;
    // Pull requests come first: anyone who may push could name a branch like a queue's, and so choose its base.
    const pulls = (await github.openPulls()).filter((pull) => pull.headSha === headSha);
    if (pulls.length > 0)
      return this.enqueue(pulls.map(({ number }) => ({ kind: "check", installationId, repository, number })));
    const conclusion = await checkMergeGroup(github, job);
    if (conclusion) log.info({ conclusion, headSha }, "Merge group checked");
  }

  private async sweepInstallation(
    installationId: number,
    confirmWrite: () => Promise<void>,
    log: Logger,
  ): Promise<void> {
    const { installations } = this.settings;
    const isShort = (): boolean => installations.allowanceLeft(installationId) < RESERVED_ALLOWANCE;
    const failures: unknown[] = [];
    for (const repository of await installations.repositories(installationId)) {
      if (isShort()) return log.warn("Sweep put off: little is left of the hourly rate limit");
      try {
        const github = installations.open(installationId, repository, confirmWrite);
        for await (const jobs of this.sweep.changes(github, { installationId, repository })) await this.enqueue(jobs);
      } catch (error) {
        // One repository's trouble must not hide the others' replies.
        if (error instanceof Refusal) log.warn({ err: error, repository: repository.fullName }, "Not swept");
        else failures.push(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  }

  private async enqueue(jobs: readonly Job[]): Promise<void> {
    try {
      await Promise.all(jobs.map(this.settings.enqueue));
    } catch (error) {
      for (const job of jobs) this.sweep.forget(job);
      throw error;
    }
  }
}

async function checksAfterPush(
  github: GitHub,
  { branch, installationId, repository }: Job & { kind: "push" },
): Promise<Job[]> {
  return (await github.openPulls())
    .filter((pull) => pull.baseBranch === branch || (pull.headBranch === branch && !pull.isFromFork))
    .slice(0, MAX_RECHECKS)
    .map(({ number, headBranch }) => ({
      kind: headBranch === branch ? "check" : "recheck",
      installationId,
      repository,
      number,
    }));
}

function hintOf({ commentCount, rewrite }: Job & { kind: "thread" }): Hint {
  return { commentCount, isRewritten: rewrite !== undefined, deletedCommentId: rewrite?.deletedCommentId };
}

async function threadOfCommand(github: GitHub, job: Job & { kind: "command" }): Promise<Job[]> {
  const pull = await github.pull(job.number);
  const number = pull ? issueOfPull(pull) : job.number;
  return number === undefined ? [] : [{ ...job, kind: "thread", number }];
}
