import { expect, test } from "vitest";
import { englishRepo, newPitch, SMALL, update } from "./fixtures/english.js";
import { staged } from "./staged.js";

// Other tests prove that faults change nothing. These prove that the faults happen.

test("a dropped webhook reaches no bot, and a restart sweeps", async () => {
  const stage = await staged();
  stage.webhooks.copies = () => [];
  const thread = await stage.openIssue(newPitch.issue);
  expect(stage.api.calls).toEqual([]);
  await stage.restart();
  expect((await thread.last()).ask).toBe("route");
});

test("idle waits for a late webhook and for slow calls", async () => {
  const stage = await staged();
  stage.webhooks.copies = () => [150];
  stage.api.latencyMs = 20;
  expect((await (await stage.openIssue(newPitch.issue)).last()).ask).toBe("route");
});

test("held webhooks arrive only afterwards", async () => {
  const stage = await staged();
  const thread = await stage.openIssue(newPitch.issue);
  await stage.webhooks.hold(async () => {
    await thread.say("new loans");
    expect(await thread.botComments()).toHaveLength(1);
  });
  expect(await thread.botComments()).toHaveLength(2);
});

test.each([
  [{ afterEffect: false }, 2, 0],
  [{ afterEffect: true }, 1, 0],
  [{ afterEffect: false, crash: true }, 2, 1],
  [{ afterEffect: true, crash: true }, 1, 1],
])("a write that fails with %j is sent %i times, with %i start-ups", async (fault, writes, startUps) => {
  const stage = await staged();
  const thread = await stage.openIssue(newPitch.issue);
  stage.api.calls = [];
  stage.api.failOnce(/^POST .*comments$/, fault);
  await thread.reply("new loans");
  expect(stage.api.calls.filter((call) => call.isWrite)).toHaveLength(writes);
  expect(stage.api.calls.filter((call) => call.route === "GET /app")).toHaveLength(startUps);
});

test("GraphQL serves seeded and later files alike", async () => {
  const stage = await staged({ hasGraphql: true });
  await stage.commit({ [SMALL]: englishRepo[SMALL].replace("30%", "40%") });
  await stage.openIssue(newPitch.issue);
  const routes = stage.api.calls.map((call) => call.route);
  expect(routes).toContain("POST /graphql");
  // The config and the allowlist.
  expect(routes.filter((route) => route.includes("/git/blobs/"))).toHaveLength(2);
});

test("a pull request is read with its files, before and after its merge", async () => {
  const stage = await staged({ isPrivate: true });
  await (await stage.openIssue(update.issue)).play(update.answers);
  const pull = await stage.pull();
  expect(Object.keys(pull.edited)).toEqual([SMALL]);
  expect(Object.values(pull.added)).toEqual([expect.stringContaining("21 days")]);
  await pull.merge();
  expect(await stage.read(SMALL)).toContain("deprecated: true");
  expect(await stage.pull()).toMatchObject({ isOpen: false, added: pull.added });
});
