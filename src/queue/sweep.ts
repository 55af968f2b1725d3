import { LRUCache } from "lru-cache";
import type { GitHub } from "../github/gateway.js";
import { LABEL } from "../pull-request/branch.js";
import { issueOfPull } from "./events/place.js";
import { type Job, keyOf } from "./job.js";

type ThreadJob = Job & { kind: "thread" };

/** Even a thread that looks unchanged is read this often, for the changes that leave no trace in a listing. */
const FORGET_AFTER_MS = 6 * 3_600_000;

/** Finds the threads that may hold an unanswered reply, since GitHub never sends a lost webhook again. */
export class Sweep {
  /** How each thread looked when it was last queued. */
  private readonly seen = new LRUCache<string, string>({ max: 50_000, ttl: FORGET_AFTER_MS });

  /** One call for a repository without interviews, two for one with them. */
  async threads(github: GitHub, installationId: number, which: "changed" | "all"): Promise<Job[]> {
    const issues = await github.labelledIssues(LABEL);
    if (issues.length === 0) return [];
    const pulls = new Map((await github.openPulls()).map((pull) => [issueOfPull(pull), pull.updatedAt]));
    const repository = { id: github.repositoryId, fullName: github.fullName };
    return issues.flatMap(({ number, commentCount, updatedAt }) => {
      const job: ThreadJob = { kind: "thread", installationId, repository, number, commentCount };
      const look = `${commentCount} ${updatedAt} ${pulls.get(number)}`;
      if (which === "changed" && this.seen.get(keyOf(job)) === look) return [];
      this.seen.set(keyOf(job), look);
      return [job];
    });
  }

  /** Has the next sweep queue this job's thread again. */
  forget(job: Job): void {
    this.seen.delete(keyOf(job));
  }
}
