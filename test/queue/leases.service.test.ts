import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { startRedis } from "./redis.js";
import { expectNoHoldUp, THINKERS, thinking } from "./slow-model.js";

test("jobs that wait for the model hold up no other, and keep their locks for longer than one lease", async () => {
  await expectNoHoldUp(() => sleep(5000), (await startRedis()).url);
});

test("a job whose lock has gone writes nothing until it has taken the lock again", async () => {
  const { url, cli } = await startRedis();
  const { queue, written, failures, answer } = await thinking(url);
  await cli("del", "prd-bot:1:lock:pitch-3");
  answer();
  await queue.idle();
  expect([written.length, failures]).toEqual([THINKERS, [expect.stringContaining("lease ran out")]]);
});
