import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { RateLimited } from "../../src/github/client/failures.js";
import { LocalQueue } from "../../src/queue/local/queue.js";
import { CONCURRENCY, MAX_ATTEMPTS } from "../../src/queue/queue.js";
import { probe, threadJob } from "./probe.js";
import { expectNoHoldUp } from "./slow-model.js";

const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

async function started(...jobs: ReturnType<typeof threadJob>[]) {
  const watcher = probe();
  const queue = new LocalQueue(watcher.worker);
  for (const job of jobs) await queue.add(job);
  await pass();
  return { ...watcher, queue };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe("the in-process queue", () => {
  test("runs one job at a time per issue, and once more for any number of events during it", async () => {
    const { queue, runs, finishAll } = await started(threadJob(1), threadJob(2));
    for (let event = 0; event < 5; event++) await queue.add(threadJob(1));
    await pass();
    expect(runs).toHaveLength(2);
    finishAll();
    await queue.idle();
    expect(runs.map(({ job }) => job)).toEqual([1, 2, 1].map((number) => threadJob(number)));
  });

  test("one installation's backlog leaves room for another", async () => {
    const backlog = Array.from({ length: 200 }, (_, number) => threadJob(number));
    const { queue, runs, finishAll } = await started(...backlog, threadJob(1, 2));
    expect(runs).toHaveLength(CONCURRENCY.perInstallation + 1);
    expect(runs.at(-1)?.job.installationId).toBe(2);
    finishAll();
    await queue.idle();
    expect(runs).toHaveLength(201);
  });

  test("jobs that wait minutes for the model hold up no other", () => expectNoHoldUp(() => pass(600_000)));

  test("a burst keeps what its earlier events knew", async () => {
    const { queue, runs, finishAll } = await started(threadJob(1));
    for (const rewrite of [{ deletedCommentId: 9 }, {}, undefined]) await queue.add({ ...threadJob(1), rewrite });
    finishAll();
    await queue.idle();
    expect(runs[1]?.job).toMatchObject({ rewrite: { deletedCommentId: 9 } });
  });

  test("never runs more than its total", async () => {
    const { runs } = await started(...Array.from({ length: 100 }, (_, id) => threadJob(1, id)));
    expect(runs).toHaveLength(CONCURRENCY.total);
  });

  test("retries soon, then less and less often, then gives up", async () => {
    const { queue, runs, abandoned } = await started(threadJob(1));
    runs[0]?.fail(new Error("502"));
    await pass(125);
    runs[1]?.fail(new Error("502"));
    await pass(150);
    expect(runs).toHaveLength(2);
    while (abandoned.length === 0) {
      runs.at(-1)?.fail(new Error("502"));
      await pass(400_000);
    }
    expect(runs).toHaveLength(MAX_ATTEMPTS);
    expect(await queue.size()).toBe(0);
  });

  test("waits as long as GitHub asks", async () => {
    const { runs } = await started(threadJob(1));
    runs[0]?.fail(new RateLimited(60_000));
    await pass(60_000);
    expect(runs).toHaveLength(1);
    await pass(200);
    expect(runs).toHaveLength(2);
  });

  test("an event cuts short the wait before a retry", async () => {
    const { queue, runs } = await started(threadJob(1));
    runs[0]?.fail(new Error("502"));
    await pass(1);
    await queue.add(threadJob(1));
    await pass(1);
    expect(runs).toHaveLength(2);
  });

  test("stopping waits for work in hand but not for retries", async () => {
    const { queue, runs } = await started(threadJob(1), threadJob(2));
    runs[1]?.fail(new RateLimited(60_000));
    const stopped = vi.fn();
    await pass();
    void queue.stop(20_000).then(stopped);
    await pass(1000);
    expect(stopped).not.toHaveBeenCalled();
    await expect(runs[0]?.confirmWrite()).resolves.toBeUndefined();
    runs[0]?.finish();
    await pass();
    expect(stopped).toHaveBeenCalled();
    expect(runs).toHaveLength(2);
  });

  test("a job that outlives the grace period may not write", async () => {
    const { queue, runs } = await started(threadJob(1));
    await Promise.all([queue.stop(1000), pass(1000)]);
    await expect(runs[0]?.confirmWrite()).rejects.toThrow("stopped");
  });
});
