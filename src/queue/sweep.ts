import { LRUCache } from "lru-cache";
import { unlessGone } from "../github/client/failures.js";
import { RECENT_MERGE_MS } from "../github/client/installations.js";
import type { GitHub, Pull } from "../github/gateway.js";
import { LABEL } from "../pull-request/branch.js";
import { storyLayout } from "../pull-request/stories/story-issues.js";
import { issueOfPull } from "./events/place.js";
import { type Job, keyOf } from "./job.js";

type Place = Omit<Job & { kind: "revisit" }, "kind">;

/** Even a thread that looks unchanged is read this often, for the changes that leave no trace in a listing. */
const FORGET_AFTER_MS = 6 * 3_600_000;
/** In one sweep of a repository, so that a backlog of old pull requests does not hold up the interviews' writes. */
const MAX_RESTORED_CHECKS = 10;

/** Finds the work that a lost webhook asked for, since GitHub never sends one again. */
export class Sweep {
  /** How each job's subject looked when it was last queued. */
  private readonly seen = new LRUCache<string, { installationId: number; look: string }>({
    // `max` would set all of its room aside at the start.
    maxSize: 50_000,
    sizeCalculation: () => 1,
    ttl: FORGET_AFTER_MS,
  });

  /** One kind of job after another, so that trouble with a later listing loses none of the earlier jobs. */
  async *changes(github: GitHub, place: Place): AsyncGenerator<Job[]> {
    const pulls = (await unlessGone(github.openPulls())) ?? [];
    yield await this.threads(github, place, pulls);
    if (pulls.length > 0) yield await this.checks(github, place, pulls);
    yield await this.merges(github, place);
  }

  /** Every open interview, changed or not. */
  async allThreads(github: GitHub, { installationId, repository }: Place): Promise<Job[]> {
    const issues = await github.labelledIssues(LABEL);
    return issues.map(({ number, commentCount }) => ({
      kind: "thread",
      installationId,
      repository,
      number,
      commentCount,
    }));
  }

  /** Has the next sweep queue this job again. */
  forget(job: Job): void {
    this.seen.delete(keyOf(job));
  }

  /** Has the next sweep queue everything again, in one installation or in all. */
  forgetAll(installationId?: number): void {
    for (const [key, seen] of [...this.seen.entries()]) {
      if (installationId === undefined || seen.installationId === installationId) this.seen.delete(key);
    }
  }

  private async threads(github: GitHub, place: Place, pulls: readonly Pull[]): Promise<Job[]> {
    const pullTimes = new Map(pulls.map((pull) => [issueOfPull(pull), pull.updatedAt]));
    return (await github.labelledIssues(LABEL)).flatMap(({ number, commentCount, updatedAt }) => {
      const job: Job = { kind: "thread", ...place, number, commentCount };
      const look = `${commentCount} ${updatedAt} ${pullTimes.get(number)}`;
      return this.isSeen(job, look) ? [] : this.note(job, look);
    });
  }

  private async checks(github: GitHub, place: Place, pulls: readonly Pull[]): Promise<Job[]> {
    const newestFirst = pulls.toSorted((a, b) => b.updatedAt.localeCompare(a.updatedAt));
    return [...(await github.mergeQueueBranches()), ...newestFirst.map(({ headSha }) => ({ headSha }))]
      .map((commit): Job => ({ kind: "restore-check", ...place, ...commit }))
      .filter((job) => !this.isSeen(job))
      .slice(0, MAX_RESTORED_CHECKS)
      .map((job) => this.note(job));
  }

  private async merges(github: GitHub, place: Place): Promise<Job[]> {
    const jobOf = ({ number }: { number: number }): Job => ({ kind: "stories", ...place, number });
    const merges = (await github.latestMerges())
      .filter((merge) => Date.now() - Date.parse(merge.mergedAt) < RECENT_MERGE_MS && !this.isSeen(jobOf(merge)))
      .sort((a, b) => b.mergedAt.localeCompare(a.mergedAt));
    // Most repositories have story issues off, so read the setting once before queueing any.
    const isWanted = merges[0] && (await storyLayout(github, merges[0]));
    const jobs = merges.map((merge) => this.note(jobOf(merge)));
    return isWanted ? jobs : [];
  }

  private isSeen(job: Job, look = ""): boolean {
    return this.seen.get(keyOf(job))?.look === look;
  }

  private note(job: Job, look = ""): Job {
    this.seen.set(keyOf(job), { installationId: job.installationId, look });
    return job;
  }
}
