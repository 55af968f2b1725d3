import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { runAction } from "../../src/cli/action.js";
import { REPOSITORY } from "../../src/demo/emulator.js";
import { type Intercept, jsonAnswer } from "../../src/demo/front.js";
import { readComments } from "../../src/demo/issues.js";
import { readPulls } from "../../src/demo/repository.js";
import { scriptedReply } from "../../src/demo/script.js";
import type { Webhook } from "../../src/demo/webhooks.js";
import { englishRepo, update } from "../support/fixtures/english.js";
import { REJECT_ALL } from "../support/thread.js";
import { installationToken } from "./installation-token.js";
import { outside } from "./outside.js";
import { prdBot, scratchFolder } from "./process.js";

const VIEWER = jsonAnswer(200, { data: { viewer: { login: "prd-bot[bot]" } } });
const EDITED = Object.keys(englishRepo).find((path) => /^pitches\/.+\/\d/.test(path)) ?? "";

async function workflow(intercept: Intercept = (call, next) => next(call)) {
  const world = await outside(async (call, next) => (call.body.includes("viewer {") ? VIEWER : intercept(call, next)));
  const admin = world.github.as();
  const { data: repository } = await admin.repos.get(REPOSITORY);
  const runner = {
    GITHUB_TOKEN: await installationToken(world.github),
    GITHUB_API_URL: world.apiUrl,
    GITHUB_REPOSITORY: "acme/specs",
    GITHUB_REPOSITORY_ID: `${repository.id}`,
    GITHUB_EVENT_PATH: join(scratchFolder(), "event.json"),
    GITHUB_WRITES_PER_MINUTE: "0",
    LOG_LEVEL: "silent",
    // Whatever the developer has set.
    MODEL: "",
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
  /** One run a reply, until no question is left. Gives the exit codes. */
  async function interview(): Promise<number[]> {
    const codes = [await run(await world.open(update.issue))];
    for (let ids = await world.asked(); codes.length < 10; ids = await world.asked()) {
      const id = ids.pop() ?? "";
      if (id === "done" || id === "waiting") break;
      codes.push(await run(await world.say(scriptedReply({ review: REJECT_ALL, ...update.answers }, id, ids))));
    }
    return codes;
  }
  /** Opens a pull request that overwrites one file. */
  async function propose(path: string): Promise<Webhook> {
    const { data: main } = await admin.git.getRef({ ...REPOSITORY, ref: "heads/main" });
    await admin.git.createRef({ ...REPOSITORY, ref: "refs/heads/edit", sha: main.object.sha });
    const old = await admin.repos.getContent({ ...REPOSITORY, path }).catch(() => undefined);
    const content = Buffer.from(`${englishRepo[path] ?? ""}\nOne more line.\n`).toString("base64");
    const file = { path, content, sha: old?.data.sha, branch: "edit", message: "Edit" };
    await admin.repos.createOrUpdateFileContents({ ...REPOSITORY, ...file });
    return world.webhookOf(admin.pulls.create({ ...REPOSITORY, title: "Edit", head: "edit", base: "main" }));
  }
  async function verdicts() {
    const [pull] = await readPulls(admin);
    const { data } = await admin.checks.listForRef({ ...REPOSITORY, ref: pull?.headSha ?? "" });
    return data.check_runs.map(({ conclusion }) => conclusion);
  }
  return { ...world, run, variablesFor, interview, propose, verdicts, repository, token: runner.GITHUB_TOKEN };
}

function refuseChecks(isRefused: (authorization: string) => boolean): Intercept {
  return async (call, next) =>
    call.method === "POST" && call.path.endsWith("/check-runs") && isRefused(`${call.headers.authorization}`)
      ? jsonAnswer(403, { message: "You must authenticate via a GitHub App." })
      : next(call);
}

function printed(): string {
  return vi.mocked(console.log).mock.calls.join("\n");
}

beforeEach(() => void vi.spyOn(console, "log").mockReturnValue());
afterEach(() => void vi.unstubAllEnvs().restoreAllMocks());

describe("prd-bot action", () => {
  test("carries an interview to a draft, one run a reply, and checks its own pull request", async () => {
    const { github, asked, interview } = await workflow();
    expect(await interview()).toEqual((await asked()).map(() => 0));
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
    expect(await run(await open(update.issue), { BOT_LOGIN: "other[bot]" })).toBe(1);
    expect(printed()).toContain("comments as prd-bot[bot]");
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

  test.each([
    ["", true],
    ["prd-bot action", true],
    ["a new key, prd-bot action", true],
    ["a key of our own", false],
  ])("with the state secret %j, warns of the public key: %s", async (STATE_SECRET, isWarned) => {
    const { run } = await workflow();
    expect(await run({ event: "schedule", body: "{}" }, { STATE_SECRET })).toBe(0);
    expect(/^::warning .*public key.*state-secret/m.test(printed())).toBe(isWarned);
  });

  test.each([
    ["/pulls", "GitHub Actions is not permitted to create or approve pull requests.", /Settings → Actions → General/],
    ["/git/refs", "Resource not accessible by integration", /`permissions:`/],
  ])("names the setting in the run and in the thread when %s is refused", async (path, message, setting) => {
    const { github, interview } = await workflow(async (call, next) =>
      call.method === "POST" && call.path.endsWith(path) ? jsonAnswer(403, { message }) : next(call),
    );
    expect((await interview()).at(-1)).toBe(1);
    expect(printed()).toMatch(setting);
    expect((await readComments(github.as(), 1)).at(-1)?.body).toMatch(setting);
  });

  test("a merge has the open pull requests checked again, though a workflow's push event lists no files", async () => {
    const { propose, verdicts, run, repository } = await workflow();
    await propose(EDITED);
    const push = { ref: "refs/heads/main", repository, commits: [{ id: "a" }] };
    expect(await run({ event: "push", body: JSON.stringify(push) })).toBe(0);
    expect(await verdicts()).toEqual(["failure"]);
  });

  test("checks a merge queue's commit", async () => {
    const { propose, verdicts, run, repository } = await workflow();
    const { head, base } = JSON.parse((await propose(EDITED)).body).pull_request;
    const head_ref = `refs/heads/gh-readonly-queue/main/pr-1-${base.sha}`;
    const event = { action: "checks_requested", repository, merge_group: { head_sha: head.sha, head_ref } };
    expect(await run({ event: "merge_group", body: JSON.stringify(event) })).toBe(0);
    expect([await verdicts(), printed()]).toEqual([["failure"], ""]);
  });

  test("reports the check with the workflow's token when its own is a machine user's", async () => {
    const { propose, verdicts, run, token } = await workflow(refuseChecks((call) => !call.includes("ghs_")));
    const opened = await propose(EDITED);
    expect(await run(opened, { GITHUB_TOKEN: "admin" })).toBe(1);
    expect(printed()).toMatch(/::error .*only an app/i);
    expect(await run(opened, { GITHUB_TOKEN: "admin", CHECKS_TOKEN: token })).toBe(0);
    expect(await verdicts()).toEqual(["failure"]);
  });

  test.each([
    [1, EDITED, /^::error file=pitches\/.*,line=\d+::/m],
    [0, "NOTES.md", /^::notice /m],
  ])("a fork's run has no secrets and may not write, so it exits with the verdict: %i", async (code, path, told) => {
    const { propose, run, token } = await workflow(refuseChecks(() => true));
    const payload = JSON.parse((await propose(path)).body);
    payload.pull_request.head.repo = { id: 999, full_name: "stranger/specs" };
    const variables = {
      GITHUB_TOKEN: "",
      CHECKS_TOKEN: token,
      MODEL: "openai/m",
      MODEL_BASE_URL: "http://127.0.0.1:1",
    };
    expect(await run({ event: "pull_request", body: JSON.stringify(payload) }, variables)).toBe(code);
    expect(printed()).toMatch(told);
    expect(printed()).not.toMatch(/public key|checks: write/);
  });

  test("names what is missing outside a workflow", async () => {
    const { code, output } = await prdBot(["action"]).ended;
    expect(code).toBe(1);
    expect(output).toMatch(/GITHUB_EVENT_NAME is not set.*\nGITHUB_EVENT_PATH is not set/);
  });
});
