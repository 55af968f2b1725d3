import { pino } from "pino";
import { Probot } from "probot";
import { type Emulator, REPOSITORY } from "../../src/demo/emulator.js";
import { type ApiCall, jsonAnswer, startFront } from "../../src/demo/front.js";
import { appInstallations, PlainOctokit } from "../../src/github/client/installations.js";
import { createLocalPacer } from "../../src/github/client/pacer.js";
import { tokenLogin } from "../../src/github/client/token-login.js";
import { commentId } from "../../src/github/comment-ids.js";
import type { GitHub } from "../../src/github/gateway.js";
import { convertManifest, createInspector } from "../../src/github/inspect.js";
import { tokenConnection } from "../../src/github/octokit-gateway.js";

async function useEveryMethod(github: GitHub): Promise<void> {
  await Promise.all([github.botLogin(), github.repository(), github.canWrite("admin"), github.issue(1)]);
  await Promise.all([github.labelledIssues("prd"), github.labelledBy(1, "prd"), github.comments(1, 1, 100)]);
  await github.addLabel(1, "prd");
  const { id } = await github.postComment(1, "Hello");
  await Promise.all([github.comment(id), github.showThinking(1), github.showThinking(1, id)]);

  const base = (await github.headOf("main")) ?? "";
  const files = await github.listFiles(base, "");
  await github.readBlobs(files);
  await Promise.all([github.readBlob(files[0]?.blobId ?? ""), github.kindOf(base, "a"), github.readFile(base, "a")]);
  const first = await github.createCommit(base, "First", [{ path: "a.md", bytes: Buffer.from("plain") }]);
  const second = await github.createCommit(first, "Second", [{ path: "b.md", bytes: Buffer.from("wide", "utf16le") }]);
  await github.createBranch("prd/1", first);
  await github.advanceBranch("prd/1", second);
  await Promise.all([github.commitInfo(second), github.compare(base, second)]);

  const { number } = await github.createPull({ title: "T", body: "B", head: "prd/1", base: "main", draft: true });
  await github.describePull(number, { title: "T", body: "B" });
  await Promise.all([github.pull(number), github.pullsFrom("prd/1"), github.openPulls()]);
  const spot = { threadId: commentId("diff", 1), path: "a.md", commit: second };
  const reply = await github.postReply(number, spot, "Hello");
  await Promise.all([github.reviewComments(number), github.comment(reply.id), github.showThinking(1, reply.id)]);
  await Promise.all([github.editComment(id, "Edited"), github.editComment(reply.id, "Edited")]);
  const annotations = [{ path: "a.md", line: 1, level: "warning", message: "M" } as const];
  await github.createCheckRun({
    name: "N",
    headSha: second,
    conclusion: "success",
    title: "T",
    summary: "S",
    annotations,
  });
  await Promise.all([github.hasCheckRun("N", second), github.mergeQueueBranches()]);
  await Promise.all([github.merge(number), github.latestMerges(), github.issuesSince("2026-01-01T00:00:00Z")]);
  github.isOwn(await github.createIssue({ title: "T", body: "B" }));
}

/** Every kind of request that the bot can send. `unused` names the gateway's methods that this file forgot. */
export async function everyRequest(emulator: Emulator): Promise<{ calls: ApiCall[]; unused: string[] }> {
  const calls: ApiCall[] = [];
  const front = await startFront(emulator, async (call, next) => {
    calls.push(call);
    // Sends the search for a token's login on to its last resort.
    return call.path === "/user" ? jsonAnswer(403, {}) : next(call);
  });
  const log = pino({ level: "silent" });
  const probot = new Probot({ ...emulator.credentials, baseUrl: front.url, Octokit: PlainOctokit, log });
  const installations = appInstallations(probot, { apiUrl: front.url, pacerFor: () => createLocalPacer(0) });
  await emulator.as().issues.create({ ...REPOSITORY, title: "An issue", labels: ["prd"] });
  const [installationId = 0] = await installations.ids();
  const [repository = { id: 0, fullName: "" }] = await installations.repositories(installationId);
  await tokenLogin(tokenConnection(front.url, "admin", 0), repository.fullName);

  const inspector = createInspector(front.url, emulator.credentials);
  await Promise.all([inspector.installations(), inspector.webhook(), inspector.lastDelivery()]);
  const inspected = await inspector.repository(REPOSITORY.owner, REPOSITORY.repo);
  await Promise.all([inspected?.hasLabel("prd"), inspected?.rulesFor("prd/1")]);
  // The emulator cannot register an app, but the request is recorded.
  await convertManifest(front.url, "code").catch(() => undefined);

  const github = installations.open(installationId, repository, async () => {});
  const unused = new Set(Object.entries(github).flatMap(([name, value]) => (typeof value === "function" ? name : [])));
  function get(target: GitHub, name: string): unknown {
    unused.delete(name);
    return Reflect.get(target, name);
  }
  await useEveryMethod(new Proxy(github, { get }));
  await front.close();
  return { calls, unused: [...unused] };
}
