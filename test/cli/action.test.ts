import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { runAction } from "../../src/cli/action.js";
import { REPOSITORY } from "../../src/demo/emulator.js";
import { type Intercept, jsonAnswer } from "../../src/demo/front.js";
import { readPulls } from "../../src/demo/repository.js";
import { scriptedReply } from "../../src/demo/script.js";
import type { Webhook } from "../../src/demo/webhooks.js";
import { update } from "../support/fixtures/english.js";
import { REJECT_ALL } from "../support/thread.js";
import { installationToken } from "./installation-token.js";
import { outside } from "./outside.js";
import { prdBot, scratchFolder } from "./process.js";

const VIEWER = jsonAnswer(200, { data: { viewer: { login: "prd-bot[bot]" } } });

async function workflow(intercept: Intercept = (call, next) => next(call)) {
  const world = await outside(async (call, next) => (call.body.includes("viewer {") ? VIEWER : intercept(call, next)));
  const runner = {
    GITHUB_TOKEN: await installationToken(world.github),
    GITHUB_API_URL: world.apiUrl,
    GITHUB_REPOSITORY: "acme/specs",
    GITHUB_REPOSITORY_ID: `${(await world.github.as().repos.get(REPOSITORY)).data.id}`,
    GITHUB_EVENT_PATH: join(scratchFolder(), "event.json"),
    GITHUB_WRITES_PER_MINUTE: "0",
    LOG_LEVEL: "silent",
  };
  function variablesFor({ event, body }: Pick<Webhook, "event" | "body">) {
    // A workflow's event has no installation.
    writeFileSync(runner.GITHUB_EVENT_PATH, JSON.stringify({ ...JSON.parse(body), installation: undefined }));
    return { ...runner, GITHUB_EVENT_NAME: event };
  }
  function run(webhook: Pick<Webhook, "event" | "body">, more = {}): Promise<number> {
    for (const [name, value] of Object.entries({ ...variablesFor(webhook), ...more })) vi.stubEnv(name, value);
    return runAction([]);
  }
  return { ...world, run, variablesFor };
}

afterEach(() => void vi.unstubAllEnvs().restoreAllMocks());

describe("prd-bot action", () => {
  test("carries an interview to a draft, one run a reply, and checks its own pull request", async () => {
    const { github, open, say, asked, run } = await workflow();
    expect(await run(await open(update.issue))).toBe(0);
    for (let ids = await asked(); ids.at(-1) !== "done" && ids.length < 10; ids = await asked()) {
      const reply = scriptedReply({ review: REJECT_ALL, ...update.answers }, ids.at(-1) ?? "", ids.slice(0, -1));
      expect(await run(await say(reply))).toBe(0);
      expect(await asked()).toHaveLength(ids.length + 1);
    }
    const [pull] = await readPulls(github.as());
    expect(pull?.isDraft).toBe(true);
    const checks = await github.as().checks.listForRef({ ...REPOSITORY, ref: pull?.headSha ?? "" });
    expect(checks.data.check_runs).toMatchObject([{ conclusion: "success" }]);
  });

  test("a scheduled run answers what a cancelled run left", async () => {
    const { open, asked, run } = await workflow();
    await open(update.issue);
    expect(await run({ event: "schedule", body: "{}" })).toBe(0);
    expect(await asked()).toEqual(["route"]);
  });

  test("fails when its comments carry another login than it was told", async () => {
    const { open, run } = await workflow();
    const printed = vi.spyOn(console, "log").mockReturnValue();
    expect(await run(await open(update.issue), { BOT_LOGIN: "other[bot]" })).toBe(1);
    expect(printed).toHaveBeenCalledWith(expect.stringContaining("comments as prd-bot[bot]"));
  });

  test.each([
    [403, "Resource not accessible by integration", /issues: write/],
    [403, "API rate limit exceeded", /rate limit/, { "retry-after": "3000" }],
    [502, "Server Error", /Server Error/],
  ])("exits with 1 when its comment is answered %i %s", async (status, message, told, headers = {}) => {
    const { open, variablesFor } = await workflow(async (call, next) =>
      call.method === "POST" && call.path.endsWith("/comments") ? jsonAnswer(status, { message }, headers) : next(call),
    );
    const { ended } = prdBot(["action"], variablesFor(await open(update.issue)));
    expect(await ended).toMatchObject({ code: 1, output: expect.stringMatching(told) });
  });

  test("names what is missing outside a workflow", async () => {
    const { code, output } = await prdBot(["action"]).ended;
    expect(code).toBe(1);
    expect(output).toMatch(/GITHUB_TOKEN is not set.*\nGITHUB_EVENT_NAME is not set/);
  });
});
