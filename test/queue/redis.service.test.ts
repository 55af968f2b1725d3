import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import type { Intercept } from "../../src/demo/front.js";
import { deliver } from "../../src/demo/webhooks.js";
import { RateLimited } from "../../src/github/client/failures.js";
import { CONCURRENCY } from "../../src/queue/queue.js";
import { holdFirstComment, outside } from "../cli/outside.js";
import { appVariables, PATIENTLY, serving } from "../cli/process.js";
import { newPitch } from "../support/fixtures/english.js";
import { probe, threadJob } from "./probe.js";
import { replica, startRedis } from "./redis.js";

describe("queues that share a Redis", () => {
  test("run one job at a time per issue, and once more for any number of events during it", async () => {
    const [{ url }, { worker, runs, finishAll }] = [await startRedis(), probe()];
    const [one, other] = [await replica(url, worker), await replica(url, worker)];
    await one.queue.add(threadJob(1));
    await expect.poll(() => runs, PATIENTLY).toHaveLength(1);
    await other.queue.add({ ...threadJob(1), rewrite: { deletedCommentId: 9 } });
    for (const { queue } of [other, one, other]) await queue.add(threadJob(1));
    await other.queue.add(threadJob(2));
    await expect.poll(() => runs.map(({ job }) => job), PATIENTLY).toEqual([threadJob(1), threadJob(2)]);
    finishAll();
    await one.queue.idle();
    expect(runs.slice(2)).toMatchObject([{ job: { number: 1, rewrite: { deletedCommentId: 9 } } }]);
  });

  test("retry, wait as long as GitHub asks, and look again at once when an event comes", async () => {
    const [{ url }, { worker, runs, finishAll }] = [await startRedis(), probe()];
    const { queue } = await replica(url, worker);
    await queue.add(threadJob(1));
    await expect.poll(() => runs, PATIENTLY).toHaveLength(1);
    runs[0]?.fail(new Error("502"));
    await expect.poll(() => runs, PATIENTLY).toHaveLength(2);
    runs[1]?.fail(new RateLimited(600_000));
    await sleep(1000);
    expect(runs).toHaveLength(2);
    finishAll();
    await queue.add(threadJob(1));
    await queue.idle();
    expect(runs).toHaveLength(3);
  });

  test("let one installation past another's backlog", async () => {
    const [{ url }, { worker, runs, finishAll }] = [await startRedis(), probe()];
    const { queue } = await replica(url, worker);
    for (let number = 0; number < 100; number++) await queue.add(threadJob(number));
    await queue.add(threadJob(1, 2));
    await expect.poll(() => runs.at(-1)?.job.installationId, PATIENTLY).toBe(2);
    expect(runs).toHaveLength(CONCURRENCY.perInstallation + 1);
    finishAll();
    await queue.idle();
    expect(runs).toHaveLength(101);
  });

  test("share each installation's pacing and pauses", async () => {
    const [{ url }, { worker }] = [await startRedis(), probe()];
    const [one, other] = [await replica(url, worker), await replica(url, worker)];
    expect(await one.pacerFor(1).bookWrite()).toBe(0);
    expect(await other.pacerFor(1).bookWrite()).toBeGreaterThan(5000);
    await one.pacerFor(1).pause(60_000);
    await one.pacerFor(1).pause(1000);
    expect(await other.pacerFor(1).pausedFor()).toBeGreaterThan(30_000);
    expect([await other.pacerFor(2).bookWrite(), await other.pacerFor(2).pausedFor()]).toEqual([0, 0]);
  });

  test("take turns at a lock, and let go of it after a failure", async () => {
    const [{ url }, { worker }] = [await startRedis(), probe()];
    const replicas = [await replica(url, worker), await replica(url, worker)];
    const steps: string[] = [];
    async function task() {
      steps.push("in");
      await sleep(100);
      steps.push("out");
      throw new Error("502");
    }
    await Promise.allSettled(replicas.map(({ exclusively }) => exclusively("pitch", task)));
    expect(steps).toEqual(["in", "out", "in", "out"]);
  });

  test("refuse jobs while Redis is away, and carry on when it is back", async () => {
    const [redis, { worker, runs, finishAll }] = [await startRedis(), probe()];
    const { queue } = await replica(redis.url, worker);
    finishAll();
    await queue.idle();
    await new Promise((resolve) => redis.child.once("close", resolve).kill());
    await expect(queue.add(threadJob(1))).rejects.toThrow();
    await startRedis(redis.port);
    await expect.poll(() => queue.add(threadJob(2)).then(() => true), PATIENTLY).toBe(true);
    await expect.poll(() => runs.map(({ job }) => job), PATIENTLY).toEqual([threadJob(2)]);
  });
});

describe("two replicas", () => {
  /** The first is in the middle of the opening turn when the second starts. Only Redis can tell it of that turn. */
  async function midTurn(intercept: Intercept, isMidTurn: () => boolean) {
    const world = await outside(async (call, next) =>
      call.path.startsWith("/app/installations?") ? { status: 404, headers: {}, body: "" } : intercept(call, next),
    );
    const variables = { ...appVariables(world.github, world.apiUrl), REDIS_URL: (await startRedis()).url };
    const first = await serving(variables);
    await deliver(await world.open(newPitch.issue), first.port);
    await expect.poll(isMidTurn, PATIENTLY).toBe(true);
    const second = await serving(variables);
    const metrics = async () => (await fetch(`${second.url}/metrics`)).text();
    const idle = () => expect.poll(metrics, PATIENTLY).toMatch(/^prd_bot_queue_jobs 0$/m);
    return { ...world, first, second, idle };
  }

  test.each([
    ["before", false],
    ["after", true],
  ])("ask each question once when one is killed %s its comment lands", async (_when, lands) => {
    const comment = holdFirstComment();
    const { first, second, say, asked, idle } = await midTurn(comment.intercept, comment.isHeld);
    first.child.kill("SIGKILL");
    await first.ended;
    comment.release(lands);
    await idle();
    expect(await asked()).toEqual(["route"]);
    await deliver(await say("new loans"), second.port);
    await idle();
    expect(await asked()).toHaveLength(2);
  });

  test("one that froze does not repeat the comment that the other has posted", async () => {
    let thaw: (() => void) | undefined;
    const holdFirstRead: Intercept = async (call, next) => {
      const answer = await next(call);
      if (!thaw && call.path.includes("/git/trees/")) {
        await new Promise<void>((resolve) => {
          thaw = resolve;
        });
      }
      return answer;
    };
    const { first, asked, idle } = await midTurn(holdFirstRead, () => thaw !== undefined);
    first.child.kill("SIGSTOP");
    await idle();
    first.child.kill("SIGCONT");
    thaw?.();
    first.child.kill("SIGTERM");
    expect((await first.ended).output).toContain("Another replica has taken this job over");
    expect(await asked()).toEqual(["route"]);
  });
});
