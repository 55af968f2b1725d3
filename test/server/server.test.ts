import { createHmac } from "node:crypto";
import { describe, expect, test } from "vitest";
import { REPOSITORY } from "../../src/demo/emulator.js";
import { deliver } from "../../src/demo/webhooks.js";
import { newPitch, SMALL, update } from "../support/fixtures/english.js";
import { staged } from "../support/staged.js";

describe("the server", () => {
  test("answers /ping, and counts what it does in /metrics", async () => {
    const stage = await staged();
    await stage.openIssue(newPitch.issue);
    const get = async (path: string) => fetch(`http://127.0.0.1:${await stage.botPort()}${path}`);
    expect(await (await get("/ping")).text()).toBe("PONG");
    expect((await get("/elsewhere")).status).toBe(404);
    const metrics = await (await get("/metrics")).text();
    expect(metrics).toMatch(/^prd_bot_webhooks_total\{event="issues"\} 2$/m);
    expect(metrics).toMatch(/^prd_bot_jobs_total\{kind="thread",outcome="done"\} 1$/m);
    expect(metrics).toMatch(/^prd_bot_github_requests_total\{route="POST .*\/comments",status="201"\} 1$/m);
    expect(metrics).not.toContain("acme");
  });

  test("turns away a webhook with the wrong signature, or too large to be one", async () => {
    const stage = await staged();
    const body = JSON.stringify({ action: "created", installation: { id: 1 } });
    const signature = `sha256=${createHmac("sha256", "development").update(body).digest("hex")}`;
    const webhook = { event: "installation", deliveryId: "1", signature, body };
    expect(await deliver(webhook, await stage.botPort())).toBe(400);
    expect(await deliver({ ...webhook, body: " ".repeat(26 * 1024 * 1024) }, await stage.botPort())).toBe(413);
    await stage.idle();
    expect(stage.api.calls).toEqual([]);
  });

  test("adds no call to an ordinary turn, and makes none for the echo of its own comment", async () => {
    const stage = await staged();
    const thread = await stage.openIssue(newPitch.issue);
    await thread.play(newPitch.answers, { stopAt: "background.audience" });
    stage.api.calls = [];
    await thread.reply(newPitch.answers["background.audience"]);
    expect(stage.api.calls.map(({ route }) => route).sort()).toEqual([
      "GET /issues/1",
      "GET /issues/1/comments",
      "POST /issues/1/comments",
    ]);
  });

  test.each([
    ["a 502 that landed", { afterEffect: true }],
    ["a 502 that did not", {}],
    ["a secondary limit", { status: 403, message: "secondary rate limit", headers: { "retry-after": "1" } }],
  ])("comments once through repeated webhooks and %s", async (_name, fault) => {
    const stage = await staged();
    stage.webhooks.copies = () => [0, 0, 30];
    stage.api.failOnce(/^POST .*comments$/, fault);
    const thread = await stage.openIssue(newPitch.issue, { label: "with" });
    expect(await thread.botComments()).toMatchObject([{ ask: "route" }]);
  });

  test("checks a pull request that anyone opens", async () => {
    const stage = await staged();
    await stage.commit({ [SMALL]: `${await stage.read(SMALL)}\nOne more line.\n` }, "fix");
    await stage.as("writer").pulls.create({ ...REPOSITORY, title: "Fix", head: "fix", base: "main" });
    await stage.idle();
    expect(await (await stage.pull()).checks()).toMatchObject([{ name: "prd-bot", conclusion: "failure" }]);
  });
});

describe("the sweep", () => {
  test("answers at start-up what no webhook told of", async () => {
    const stage = await staged();
    const answered = await stage.openIssue(newPitch.issue);
    stage.webhooks.copies = () => [];
    await answered.say("new loans");
    const unopened = await stage.openIssue(update.issue);
    stage.api.failOnce(/installation\/repositories/, { status: 429, headers: { "retry-after": "1" } });
    await stage.restart();
    expect(await answered.botComments()).toHaveLength(2);
    expect(await unopened.botComments()).toHaveLength(1);
  });

  test("finds a command left on the bot's pull request", async () => {
    const stage = await staged();
    const thread = await stage.openIssue(update.issue);
    await thread.play(update.answers);
    stage.webhooks.copies = () => [];
    await (await stage.pull()).conversation.say('/prd replace "21 days" with "28 days"', "writer");
    stage.api.calls = [];
    await stage.restart();
    expect(stage.api.calls.filter(({ route }) => /^POST .*comments$/.test(route))).not.toEqual([]);
  });

  test("comes round again, and leaves a thread alone until it changes", async () => {
    const stage = await staged({ settings: { sweepSeconds: 0.2 } });
    stage.webhooks.copies = () => [];
    const thread = await stage.openIssue(newPitch.issue);
    const count = (route: string) => stage.api.calls.filter((call) => call.route === route).length;
    async function afterSweeps(sweeps: number) {
      stage.api.calls = [];
      await expect.poll(() => count("GET /issues"), { timeout: 20_000 }).toBeGreaterThanOrEqual(sweeps);
      await stage.idle();
    }
    await expect.poll(thread.botComments, { timeout: 20_000 }).toHaveLength(1);
    await afterSweeps(2);
    await afterSweeps(2);
    expect(count("GET /issues/1")).toBe(0);
    await thread.say("new loans");
    await expect.poll(thread.botComments, { timeout: 20_000 }).toHaveLength(2);
  });
});
