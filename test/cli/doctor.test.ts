import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { runDoctor } from "../../src/cli/doctor/doctor.js";
import { readManifest } from "../../src/cli/manifest.js";
import { jsonAnswer } from "../../src/demo/front.js";
import { freePort, LOOPBACK, listen } from "../../src/demo/loopback.js";
import { commitFiles } from "../../src/demo/repository.js";
import { outside } from "./outside.js";
import { appVariables, scratchFolder } from "./process.js";

const { default_permissions: permissions, default_events: events } = readManifest();
const WEB = "https://github.test";
const acme = { login: "acme", type: "Organization" };
const app = { slug: "bot", html_url: `${WEB}/apps/bot`, owner: acme, permissions, events };
const installation = { id: 1, account: acme, html_url: `${WEB}/installations/1`, permissions, events };
const hook = { url: "https://bot.example/api/github/webhooks", secret: "********" };
const delivery = { delivered_at: "2026-01-01T00:00:00Z", status: "OK", status_code: 200 };
const repository = { id: 1, html_url: `${WEB}/acme/specs`, default_branch: "main", archived: false, has_issues: true };
const REPO = "/repos/acme/specs";
/** What the emulator lacks, or has otherwise. A number is a failure with that status. */
const HEALTHY = {
  "/app": app,
  "/app/installations": [installation],
  "/app/hook/config": hook,
  "/app/hook/deliveries": [delivery],
  [REPO]: repository,
};

async function clinic() {
  let answers: Record<string, unknown> = {};
  const writes: string[] = [];
  const { github, apiUrl } = await outside(async (call, next) => {
    const path = call.path.replace(/\?.*|(?<=\/rules)\/.*/, "");
    if (call.method !== "GET" && !/access_tokens|graphql/.test(path)) writes.push(path);
    const answer = answers[path];
    if (answer === undefined) return next(call);
    return typeof answer === "number" ? jsonAnswer(answer, { message: "No" }) : jsonAnswer(200, answer);
  });
  // Neither the developer's own variables nor their .env may send a request off this machine.
  vi.spyOn(process, "cwd").mockReturnValue(scratchFolder());
  const { env } = process;
  onTestFinished(() => {
    process.env = env;
  });
  const printed = vi.spyOn(console, "log").mockReturnValue();

  async function doctor(changes = {}, variables = {}, args = ["acme/specs"]) {
    answers = { ...HEALTHY, ...changes };
    process.env = { ...appVariables(github, apiUrl), ...variables };
    printed.mockClear();
    const code = await runDoctor(args);
    return { code, output: printed.mock.calls.join("\n") };
  }
  return { github, doctor, writes };
}

afterEach(() => void vi.restoreAllMocks());

test("finds nothing to mend in a sound setup, writes nothing, and speaks Korean too", async () => {
  const { doctor, writes } = await clinic();
  const { code, output } = await doctor({}, { PUBLIC_URL: "https://bot.example/" });
  expect([code, writes]).toEqual([0, []]);
  expect(output).not.toMatch(/^[!✗]/m);
  for (const topic of ["Credentials", "Permissions", "Events", "Webhook", "Repository", "Label", "Settings"])
    expect(output).toContain(`✓ ${topic}: `);
  expect((await doctor({}, {}, ["--language", "ko"])).output).toContain("✓ 권한: ");
});

test("names each fault with its mend, and fails unless the bot still works", async () => {
  const { doctor } = await clinic();
  const nobody = `${LOOPBACK}:${await freePort()}`;
  const without = (...names: string[]) => events.filter((event) => !names.includes(event));
  const readOnly = { ...permissions, contents: "read" };
  const cases: [RegExp, object, object?, string[]?][] = [
    [/✗ Variables: PORT .* REDIS_URL .*\n {2}→ /, {}, { PORT: "x", REDIS_URL: "y" }],
    [/✗ Credentials: .*\n.*prd-bot serve/, {}, { APP_ID: "", PRIVATE_KEY: "" }],
    [/✗ Credentials: PRIVATE_KEY .*\.pem/, {}, { PRIVATE_KEY: "x" }],
    [/✗ Credentials: .*\n.*same app/, { "/app": 401 }],
    [/✗ Credentials: .*ECONNREFUSED.*\n.*GITHUB_API_URL/, {}, { GITHUB_API_URL: `http://${nobody}` }],
    [/! Credentials: WEBHOOK_SECRET.*\n.*openssl/, {}, { WEBHOOK_SECRET: "" }],
    [
      /✗ Permissions: .*contents \(write\).*\n.*\/organizations\/acme\/settings\/apps\/bot\/permissions/,
      { "/app": { ...app, permissions: readOnly } },
    ],
    [
      /! Events: .* to pull_request_review\.\n/,
      { "/app": { ...app, events: without("pull_request_review", "check_run") } },
    ],
    [/✗ Events: .*issue_comment/, { "/app": { ...app, events: without("issue_comment") } }],
    [/✗ Installations: .*\n.*installations\/new/, { "/app/installations": [] }],
    [
      /✗ Installations: .*accepted contents.*\n.*installations\/1/,
      { "/app/installations": [{ ...installation, permissions: readOnly }] },
    ],
    [/✗ Installations: .*suspended/, { "/app/installations": [{ ...installation, suspended_at: "2026" }] }],
    [/✗ Webhook: .*\n.*"Active"/, { "/app/hook/config": 404 }],
    [
      /✗ Webhook: .*not to https:\/\/bot.example\/api/,
      { "/app/hook/config": { ...hook, url: "https://u:p@bot.example/" } },
    ],
    [/✗ Webhook: .*not to https:\/\/new.example\/api/, {}, { PUBLIC_URL: "https://new.example" }],
    [/✗ Webhook: .*\n.*WEBHOOK_PROXY_URL=https/, { "/app/hook/config": { ...hook, url: "https://smee.io/a" } }],
    [/✗ Webhook: .*no webhook secret/, { "/app/hook/config": { url: hook.url } }],
    [/✗ Webhook: .*\n.*WEBHOOK_SECRET/, { "/app/hook/deliveries": [{ ...delivery, status_code: 400 }] }],
    [
      /✗ Webhook: .*timed out\n.*firewall/,
      { "/app/hook/deliveries": [{ ...delivery, status: "timed out", status_code: 0 }] },
    ],
    [/✗ Webhook: Could not be checked[\s\S]*✓ Label/, { "/app/hook/config": 403 }],
    [/✗ Repository: .*not installed.*\n.*Add it/, {}, {}, ["acme/other"]],
    [/✗ Repository: .*belongs to acme.*\n.*Transfer it to globex/, {}, {}, ["globex/specs"]],
    [/✗ Repository: Issues are turned off/, { [REPO]: { ...repository, has_issues: false } }],
    [/! Repository: .*ruleset.*creation\.\n/, { [`${REPO}/rules`]: [{ type: "creation" }, { type: "deletion" }] }],
    [/✗ Label: .*\n.*acme\/specs\/labels/, { [`${REPO}/labels/prd`]: 404 }],
    [/✗ Redis: .*ECONNREFUSED.*\n {2}→ /, {}, { REDIS_URL: `redis://${nobody}` }],
    [/✗ Model: MODEL must be/, {}, { MODEL: "nonsense" }],
  ];
  for (const [told, ...setup] of cases) {
    const code = told.source.startsWith("!") ? 0 : 1;
    expect.soft(await doctor(...setup)).toEqual({ code, output: expect.stringMatching(told) });
  }
});

test("names the line of a broken setting", async () => {
  const { github, doctor } = await clinic();
  await commitFiles(github.as(), { ".immutable-prd/config.yml": "pitches_path: ../up\n" });
  expect((await doctor()).output).toMatch(/✗ Settings: .*config\.yml.*\n.*on main/);
});

test("asks the model, even when GitHub refuses the credentials", async () => {
  const { doctor } = await clinic();
  const model = await listen(async (request, response) => {
    const choices = [{ message: { role: "assistant", content: '{"ready":true}' }, finish_reason: "stop" }];
    const isKnown = request.headers.authorization === "Bearer right";
    response.writeHead(isKnown ? 200 : 401, { "content-type": "application/json" }).end(JSON.stringify({ choices }));
  });
  onTestFinished(model.close);
  const asking = (MODEL_API_KEY: string) =>
    doctor({ "/app": 401 }, { MODEL: "compatible/mock", MODEL_BASE_URL: model.url, MODEL_API_KEY });
  expect((await asking("right")).output).toContain("✓ Model: compatible/mock");
  expect((await asking("wrong")).output).toMatch(/✗ Model: .*MODEL_API_KEY/);
});
