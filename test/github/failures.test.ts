import { describe, expect, onTestFinished, test, vi } from "vitest";
import { RateLimited } from "../../src/github/client/failures.js";
import { createLocalPacer } from "../../src/github/client/pacer.js";
import { type GitHub, Refusal } from "../../src/github/gateway.js";
import { COMMENT, mockGitHub, REPO, sha } from "./mock.js";

const COMMENTS = `${REPO}/issues/1/comments`;
const WRITES = {
  "issues/1/comments": (github: GitHub) => github.postComment(1, "Hi"),
  "git/refs": (github: GitHub) => github.createBranch("prd/1", sha("a")),
  pulls: (github: GitHub) => github.createPull({ title: "T", body: "B", head: "prd/1", base: "main", draft: true }),
};
const invalid = (message: string) => ({ message: "Validation Failed", errors: [{ code: "custom", message }] });
const failureOf = (promise: Promise<unknown>) => promise.catch((error) => error);

describe("refusals", () => {
  test.each([
    ["issues/1/comments", 403, { message: "Unable to create comment because issue is locked." }, "locked"],
    ["issues/1/comments", 403, { message: "Repository was archived so is read-only." }, "archived"],
    ["issues/1/comments", 403, { message: "Resource not accessible by integration" }, "permission"],
    ["issues/1/comments", 403, { message: "Blocked" }, "permission"],
    ["issues/1/comments", 410, { message: "This issue was deleted" }, "gone"],
    ["issues/1/comments", 422, invalid("Body is too long (maximum is 65536 characters)"), "invalid"],
    ["git/refs", 422, { message: "Reference update failed" }, "branch"],
    ["git/refs", 409, { message: "Repository rule violations found" }, "branch"],
    ["pulls", 422, invalid("Draft pull requests are not supported in this repository."), "drafts"],
    ["pulls", 403, { message: "GitHub Actions is not permitted to create or approve pull requests." }, "permission"],
  ] as const)("POST %s answered %i %j is refused as %s", async (path, status, body, reason) => {
    const { server, github } = mockGitHub();
    server.post(`${REPO}/${path}`).reply(status, body);
    const error = await failureOf(WRITES[path](github));
    expect(error).toBeInstanceOf(Refusal);
    expect(error.reason).toBe(reason);
  });

  test.each([
    ["git/refs", { message: "Reference already exists" }],
    ["pulls", invalid("A pull request already exists for acme:prd/1.")],
  ] as const)("what already exists at %s is worth another look", async (path, body) => {
    const { server, github } = mockGitHub();
    server.post(`${REPO}/${path}`).reply(422, body);
    const error = await failureOf(WRITES[path](github));
    expect(error.message).toContain("already exists");
    expect(error).not.toBeInstanceOf(Refusal);
  });

  test("a transferred issue is not followed into another repository", async () => {
    const { server, github } = mockGitHub();
    const location = { location: "https://github.test/repositories/9/issues/4" };
    server.get(`${REPO}/issues/1`).reply(301, {}, location).post(COMMENTS).reply(307, {}, location);
    server.get(`${REPO}/pulls/1`).reply(404);
    expect(await github.issue(1)).toBeUndefined();
    await expect(github.postComment(1, "Hi")).rejects.toMatchObject({ reason: "gone" });
  });

  test("an empty repository has no head", async () => {
    const { server, github } = mockGitHub();
    server.get(`${REPO}/git/ref/heads/main`).reply(409, { message: "Git Repository is empty." });
    expect(await github.headOf("main")).toBeUndefined();
  });

  test("an answer of the wrong shape names the route", async () => {
    const { server, github } = mockGitHub();
    server.get(`${REPO}/issues/1`).reply(200, "<html>Sign in to the proxy</html>");
    await expect(github.issue(1)).rejects.toThrow("Unexpected answer to GET /repos/{owner}/{repo}/issues/");
  });
});

describe("retries", () => {
  test("a write that fails is not sent again", async () => {
    const { server, github } = mockGitHub();
    server.post(COMMENTS).reply(502).post(COMMENTS).reply(201, COMMENT);
    await expect(github.postComment(1, "Hi")).rejects.toMatchObject({ status: 502 });
    expect(server.pendingMocks()).toHaveLength(1);
  });

  test("a read is tried three times", async () => {
    const { server, github } = mockGitHub();
    const path = `${REPO}/issues/comments/7`;
    server.get(path).reply(502).get(path).replyWithError("socket hang up").get(path).reply(200, COMMENT);
    expect(await github.comment(7)).toMatchObject({ id: 7, author: { isBot: true } });
    server.get(path).times(4).reply(500);
    await expect(github.comment(7)).rejects.toMatchObject({ status: 500 });
    expect(server.pendingMocks()).toHaveLength(1);
  });
});

describe("rate limits", () => {
  const date = "Mon, 05 Jan 2026 10:00:00 GMT";
  const spent = { date, "x-ratelimit-remaining": "0", "x-ratelimit-reset": `${Date.parse(date) / 1000 + 900}` };

  test.each([
    [403, "You have exceeded a secondary rate limit", { "retry-after": "30" }, 30_000],
    [403, "You have exceeded a secondary rate limit", {}, 60_000],
    [429, "Too many requests", { date, "retry-after": "Mon, 05 Jan 2026 10:00:45 GMT" }, 45_000],
    [403, "API rate limit exceeded", spent, 900_000],
    [422, "Validation Failed: was submitted too quickly", {}, 60_000],
  ])("%i %s %j stops every call for %i ms", async (status, message, headers, waitMs) => {
    const { server, github } = mockGitHub();
    server.post(COMMENTS).reply(status, { message }, headers).get(`${REPO}/issues/comments/7`).reply(200, COMMENT);
    await expect(github.postComment(1, "Hi")).rejects.toMatchObject({ waitMs });
    await expect(github.comment(7)).rejects.toBeInstanceOf(RateLimited);
    expect(server.pendingMocks()).toHaveLength(1);
  });

  test("a read sits out a short pause", async () => {
    const { server, github, connection } = mockGitHub();
    const path = `${REPO}/issues/comments/7`;
    const reset = `${Math.round(Date.now() / 1000) + 600}`;
    const left = { "x-ratelimit-limit": "5000", "x-ratelimit-remaining": "500", "x-ratelimit-reset": reset };
    server.get(path).reply(429, {}, { "retry-after": "1" }).get(path).reply(200, COMMENT, left);
    const startedAt = Date.now();
    expect(await github.comment(7)).toMatchObject({ id: 7 });
    expect(Date.now() - startedAt).toBeGreaterThan(950);
    expect(connection.allowanceLeft()).toBe(0.1);
  });

  test("writes are spaced evenly, by each installation for itself", async () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const [busy, quiet, unpaced] = [createLocalPacer(60), createLocalPacer(60), createLocalPacer(0)];
    expect(await Promise.all([busy, busy, busy, quiet, unpaced, unpaced].map((pacer) => pacer.bookWrite()))).toEqual([
      0, 1000, 2000, 0, 0, 0,
    ]);
    vi.advanceTimersByTime(10_000);
    expect([await busy.bookWrite(), await busy.bookWrite()]).toEqual([0, 1000]);
  });

  test("an unchanged listing is asked for conditionally", async () => {
    const { server, github } = mockGitHub();
    const text = { title: "", state: "open", created_at: "", updated_at: "noon", html_url: "" };
    const issue = { ...text, number: 1, user: null, labels: [], locked: false, comments: 2 };
    const listing = () => server.get(`${REPO}/issues`).query(true);
    listing().reply(200, [issue, { ...issue, number: 2, pull_request: {} }], { etag: '"v1"' });
    const first = await github.labelledIssues("prd");
    expect(first).toMatchObject([{ number: 1, commentCount: 2, updatedAt: "noon" }]);
    listing().matchHeader("if-none-match", '"v1"').reply(304);
    expect(await github.labelledIssues("prd")).toEqual(first);
    expect(server.isDone()).toBe(true);
  });
});
