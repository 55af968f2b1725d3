import { pino } from "pino";
import { expect, onTestFinished } from "vitest";
import type { GitHub } from "../../src/github/gateway.js";
import type { Model } from "../../src/model/provider.js";
import { openBackend } from "../../src/queue/backend.js";
import { CONCURRENCY, type Confirm } from "../../src/queue/queue.js";
import { JobWorker } from "../../src/queue/worker.js";
import type { Services } from "../../src/thread/services.js";
import { threadJob } from "./probe.js";

export const THINKERS = CONCURRENCY.total + 6;

/** Stands in for a turn. The first `THINKERS` issues ask the model while they hold a lock, and every issue writes. */
async function think({ model, github, exclusively }: Services, number: number) {
  await exclusively(`pitch-${number}`, async () => {
    if (number < THINKERS) await model?.ask({ data: `${number}` } as never);
    await github.postComment(number, "");
  });
  return {};
}

/** A real queue and worker, full of jobs whose model answers only when the test says so. */
export async function thinking(redisUrl?: string) {
  const log = pino({ level: "silent" });
  const [asked, written, failures] = [[] as string[], [] as number[], [] as string[]];
  let answer = () => {};
  const answered = new Promise<void>((resolve) => {
    answer = resolve;
  });
  const model = { ask: ({ data }: { data: string }) => asked.push(data) && answered } as unknown as Model;
  const open = (_id: number, _repository: unknown, confirm: Confirm) =>
    ({ postComment: (number: number) => confirm().then(() => written.push(number)) }) as unknown as GitHub;
  const backend = await openBackend({ appId: 1, writesPerMinute: 0, redisUrl, log });
  const queue = backend.startQueue(
    new JobWorker({
      installations: { open, ids: async () => [], repositories: async () => [], allowanceLeft: () => 1 },
      exclusively: backend.exclusively,
      stateKeys: [],
      model,
      log,
      playTurn: think,
      enqueue: async () => {},
      onOutcome: ({ error }) => void (error && failures.push(`${error}`)),
    }),
  );
  onTestFinished(() => queue.stop(0));
  for (let number = 0; number < THINKERS; number++) await queue.add(threadJob(number));
  await expect.poll(() => asked, { timeout: 30_000 }).toHaveLength(THINKERS);
  return { queue, asked, written, failures, answer };
}

/** Another interview is answered meanwhile. A second event for a waiting one is not started beside it. */
export async function expectNoHoldUp(wait: () => Promise<unknown>, redisUrl?: string) {
  const { queue, asked, written, failures, answer } = await thinking(redisUrl);
  for (const number of [0, 1000]) await queue.add(threadJob(number));
  await expect.poll(() => written, { timeout: 30_000 }).toEqual([1000]);
  await wait();
  expect(asked).toHaveLength(THINKERS);
  answer();
  await queue.idle();
  expect([written.length, failures]).toEqual([THINKERS + 2, []]);
}
