import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { githubUrls, readPlace } from "../../src/cli/app-variables.js";
import { readDotEnv } from "../../src/cli/dot-env.js";
import { jsonAnswer } from "../../src/demo/front.js";
import { prose } from "../support/prose.js";
import { outside } from "./outside.js";
import { PATIENTLY, scratchFolder, serving } from "./process.js";

async function visit(url: string, headers = {}) {
  const { document } = parseHTML(await (await fetch(url, { headers })).text());
  const field = (name: string) => document.querySelector(`[name=${name}]`)?.getAttribute("value");
  const action = document.querySelector("form")?.getAttribute("action") ?? "";
  return { action, field, alert: document.querySelector("[role=alert]")?.textContent };
}

test.each([
  ["GITHUB_API_URL", (server: URL) => ({ GITHUB_API_URL: `${server.origin}/api/v3` })],
  ["GHE_HOST", (server: URL) => ({ GHE_HOST: server.host, GHE_PROTOCOL: "http" })],
])("with %s alone, registers an organisation's app on that server, and starts as it", async (_, variablesFor) => {
  const { github, apiUrl: server } = await outside(async (call, next) => {
    if (call.path !== "/api/v3/app-manifests/good/conversions")
      return next({ ...call, path: call.path.replace(/^\/api\/v3/, "") });
    const { appId: id, privateKey: pem, webhookSecret: webhook_secret } = github.credentials;
    return jsonAnswer(201, { id, pem, webhook_secret, client_secret: "oauth", html_url: `${server}/github-apps/bot` });
  });
  const folder = scratchFolder();
  writeFileSync(join(folder, ".env"), "# Mine\n");
  const { url } = await serving({ ...variablesFor(new URL(server)), PUBLIC_URL: "https://bot.example" }, folder);

  for (const path of ["/", "/probot"]) expect((await visit(url + path)).field("owner")).toBe("");
  expect((await visit(`${url}/?owner=Acme Inc.`, { "accept-language": "ko-KR" })).alert).toMatch(
    prose("register.bad_owner", "ko"),
  );
  expect((await visit(`${url}/?personal`)).action).toContain(`${server}/settings/apps/new?`);
  const { action, field } = await visit(`${url}/?owner=acme`);
  expect(action).toContain(`${server}/organizations/acme/settings/apps/new?state=`);
  const manifest = JSON.parse(field("manifest") ?? "");
  expect(manifest).toMatchObject({
    public: false,
    hook_attributes: { url: "https://bot.example/api/github/webhooks" },
    default_permissions: { checks: "write" },
  });

  const back = manifest.redirect_url + new URL(action).search;
  expect((await visit(`${manifest.redirect_url}?code=good&state=other`)).alert).toMatch(prose("register.stale"));
  expect((await visit(`${back}&code=spent`)).alert).toMatch(prose("register.failed"));
  const done = await fetch(`${back}&code=good`, { redirect: "manual" });
  expect(done.headers.get("location")).toBe(`${server}/github-apps/bot/installations/new`);
  expect(readDotEnv(folder)).toEqual({
    APP_ID: `${github.credentials.appId}`,
    PRIVATE_KEY: expect.stringContaining("PRIVATE KEY"),
    WEBHOOK_SECRET: github.credentials.webhookSecret,
    GITHUB_API_URL: `${server}/api/v3`,
    PUBLIC_URL: "https://bot.example",
  });
  expect(readFileSync(join(folder, ".env"), "utf8")).toMatch(/^# Mine\n/);
  expect(statSync(join(folder, ".env")).mode & 0o077).toBe(0);
  const metrics = async () => (await fetch(`${url}/metrics`)).text();
  await expect.poll(metrics, PATIENTLY).toContain('route="GET /app",status="200"');
});

test.each([
  [undefined, "https://github.com"],
  ["https://api.acme.ghe.com", "https://acme.ghe.com"],
  ["https://api.example.com/api/v3", "https://api.example.com"],
])("the pages beside the API %s are at %s", (GITHUB_API_URL, webUrl) => {
  expect(githubUrls({ GITHUB_API_URL, GHE_PROTOCOL: "https" }).webUrl).toBe(webUrl);
});

test.each([
  [" @acme ", { owner: "acme" }],
  ["acme/specs.io", { owner: "acme", repo: "specs.io" }],
  ["https://github.com/acme/specs.git", { owner: "acme", repo: "specs" }],
  ["github.com/acme/specs/issues?q=a", { owner: "acme", repo: "specs" }],
  ["https://github.com/organizations/acme", { owner: "acme" }],
  ["Acme Inc.", undefined],
])("%j names %j", (typed, place) => {
  expect(readPlace(typed)).toEqual(place);
});

test.each(["utf8", "utf16le"] as const)("reads a .env that Windows saved as %s", (encoding) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, ".env"), "\uFEFFAPP_ID=1\r\nPORT=2\r\n", encoding);
  expect(readDotEnv(folder)).toEqual({ APP_ID: "1", PORT: "2" });
});
