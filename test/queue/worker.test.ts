import { pino } from "pino";
import { describe, expect, test } from "vitest";
import { type GitHub, Refusal } from "../../src/github/gateway.js";
import { branchFor } from "../../src/pull-request/branch.js";
import type { Job } from "../../src/queue/job.js";
import { JobWorker } from "../../src/queue/worker.js";

/** An installation of two repositories, each with one interview and its pull request. */
function installation() {
  const world = {
    allowance: 1,
    pullUpdatedAt: "noon",
    otherHeads: [] as string[],
    troubleInFirst: undefined as Error | undefined,
  };
  const queued: Job[] = [];
  const gatewayOf = (repositoryId: number) => ({
    repositoryId,
    issue: () => Promise.reject(new Error("502")),
    comments: async () => ({ comments: [], hasMore: false }),
    openPulls: async () => [
      { headBranch: branchFor(4, "a", "b"), updatedAt: world.pullUpdatedAt },
      ...world.otherHeads.map((headSha) => ({ headBranch: "fix", headSha, updatedAt: "noon" })),
    ],
    mergeQueueBranches: async () => [],
    latestMerges: async () => [],
    async labelledIssues() {
      if (repositoryId === 1 && world.troubleInFirst) throw world.troubleInFirst;
      return [{ number: 4, commentCount: 2, updatedAt: "noon" }];
    },
  });
  const worker = new JobWorker({
    installations: {
      ids: async () => [1],
      repositories: async () => [1, 2].map((id) => ({ id, fullName: `acme/${id}` })),
      allowanceLeft: () => world.allowance,
      open: (_installationId, { id }) => gatewayOf(id) as unknown as GitHub,
    },
    stateKeys: ["key"],
    log: pino({ level: "silent" }),
    enqueue: async (job) => void queued.push(job),
    onOutcome: () => {},
  });
  const run = (job: Job) => worker.run(job, { confirm: async () => {}, freeSlot() {} });
  const taken = (kind = "thread") =>
    queued.splice(0).flatMap((job) => (job.kind === kind && "repository" in job ? job.repository.id : []));
  return {
    world,
    run,
    taken,
    worker,
    sweep: (kind?: string) => run({ kind: "sweep", installationId: 1 }).then(() => taken(kind)),
  };
}

const SECOND = { installationId: 1, repository: { id: 2, fullName: "acme/2" } };

describe("a sweep", () => {
  test("queues a thread again only when it, or its pull request, has changed", async () => {
    const { world, sweep } = installation();
    expect([await sweep(), await sweep()]).toEqual([[1, 2], []]);
    world.pullUpdatedAt = "evening";
    expect(await sweep()).toEqual([1, 2]);
  });

  test("queues an unchanged thread whose job failed, or whose settings were pushed", async () => {
    const { sweep, run, taken } = installation();
    await sweep();
    await expect(run({ kind: "thread", ...SECOND, number: 4 })).rejects.toThrow("502");
    expect(await sweep()).toEqual([2]);
    await run({ kind: "revisit", ...SECOND });
    expect(taken()).toEqual([2]);
  });

  test("looks for lost checks a few at a time, and once for each commit until the queue loses its jobs", async () => {
    const { world, sweep, worker } = installation();
    world.otherHeads = Array.from({ length: 12 }, (_, n) => `sha${n}`);
    const looked = async () => (await sweep("restore-check")).filter((id) => id === 1).length;
    expect([await looked(), await looked(), await looked()]).toEqual([10, 3, 0]);
    worker.sweep.forgetAll();
    expect(await looked()).toBe(10);
  });

  test("leaves the last of the rate limit to people", async () => {
    const { world, sweep } = installation();
    world.allowance = 0.1;
    expect(await sweep()).toEqual([]);
  });

  test("gets past a repository in trouble, and asks for a retry unless that was a refusal", async () => {
    const { world, sweep, taken } = installation();
    world.troubleInFirst = new Error("502");
    await expect(sweep()).rejects.toThrow("502");
    expect(taken()).toEqual([2]);
    world.troubleInFirst = new Refusal("permission", "No");
    expect(await sweep()).toEqual([]);
  });
});
