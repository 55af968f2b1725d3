import { describe, expect, test } from "vitest";
import { REPOSITORY } from "../../src/demo/emulator.js";
import { commitFiles } from "../../src/demo/repository.js";
import { emulated } from "./emulated.js";

const bytes = (text: string, encoding: BufferEncoding = "utf8") => new Uint8Array(Buffer.from(text, encoding));

describe("the gateway on the emulator", () => {
  test("reads an issue, who labelled it, and its comments a page at a time", async () => {
    const { github, admin } = await emulated({ "a.md": "a" });
    const { number } = (await admin.issues.create({ ...REPOSITORY, title: "Reserve" })).data;
    await admin.issues.create({ ...REPOSITORY, title: "Unlabelled" });
    await github.addLabel(number, "prd");
    for (const body of ["one", "two", "three"]) await github.postComment(number, body);

    expect(await github.issue(number)).toMatchObject({ body: "", labels: ["prd"], isOpen: true, commentCount: 3 });
    expect(await github.issue(99)).toBeUndefined();
    expect(await github.labelledIssues("prd")).toMatchObject([{ number, commentCount: 3 }]);
    expect(await github.labelledBy(number, "prd")).toEqual({ login: "admin", isBot: false });
    expect(await github.comments(number, 1, 2)).toMatchObject({ comments: [{ body: "one" }, {}], hasMore: true });
    const last = await github.comments(number, 2, 2);
    expect(last).toMatchObject({ comments: [{ body: "three" }], hasMore: false });
    expect(await github.comment(last.comments[0]?.id ?? 0)).toEqual(last.comments[0]);
    expect(await github.comment(999)).toBeUndefined();
    await expect(github.showThinking(number)).resolves.toBeUndefined();
  });

  test("write access goes by collaborator permission", async () => {
    const { github, admin } = await emulated({ "a.md": "a" });
    await admin.repos.addCollaborator({ ...REPOSITORY, username: "writer", permission: "push" });
    await admin.repos.addCollaborator({ ...REPOSITORY, username: "reader", permission: "triage" });
    const logins = ["admin", "writer", "reader", "stranger", "nobody[bot]"];
    expect(await Promise.all(logins.map(github.canWrite))).toEqual([true, true, false, false, false]);
  });

  test("one listing answers every question about a commit's paths", async () => {
    const { github, commit, calls } = await emulated({ "docs/a/1.md": "1", "docs/2.md": "22", "docs-old/3.md": "3" });
    const listed = await github.listFiles(commit, "docs");
    expect(listed.map(({ path, size }) => `${path} ${size}`).sort()).toEqual(["docs/2.md 2", "docs/a/1.md 1"]);
    expect(await github.kindOf(commit, "docs/a")).toBe("folder");
    expect(await github.readFile(commit, "docs/a")).toBeUndefined();
    expect(await github.readFile(commit, "missing.md")).toBeUndefined();
    expect(calls).toHaveLength(1);
  });

  test("a branch name is never cached", async () => {
    const { github, admin } = await emulated({ "a.md": "before" });
    expect(await github.readFile("main", "a.md")).toEqual(bytes("before"));
    await commitFiles(admin, { "a.md": "after" });
    expect(await github.readFile("main", "a.md")).toEqual(bytes("after"));
  });

  test("a commit keeps every byte and every other file", async () => {
    const { github, commit } = await emulated({ "kept.md": "kept" });
    const changes = [
      { path: "p/plain.md", bytes: bytes("한글\r\n") },
      { path: "p/bom.md", bytes: bytes("\uFEFFtext") },
      { path: "p/utf16.md", bytes: bytes("\uFEFF한글", "utf16le") },
      { path: "p/latin.md", bytes: bytes("café", "latin1") },
    ];
    const made = await github.createCommit(commit, "Add", changes);
    for (const change of changes) expect(await github.readFile(made, change.path)).toEqual(change.bytes);
    expect(await github.readFile(made, "kept.md")).toEqual(bytes("kept"));
    expect(await github.commitInfo(made)).toEqual({ message: "Add", parents: [commit] });
    expect(await github.headOf("main")).toBe(commit);
    const comparison = await github.compare("main", made);
    expect(comparison).toMatchObject({ mergeBase: commit, isComplete: true });
    expect(comparison.paths.sort()).toEqual(changes.map(({ path }) => path).sort());
  });

  test("a branch advances but is never forced, and its pull request follows", async () => {
    const { github, commit, admin } = await emulated({ "a.md": "a" });
    const change = (parent: string, text: string) =>
      github.createCommit(parent, text, [{ path: "a.md", bytes: bytes(text) }]);
    const branch = "prd/1-c#-été";
    const first = await change(commit, "first");
    expect(await github.headOf(branch)).toBeUndefined();
    await github.createBranch(branch, first);
    const pull = await github.createPull({ title: "T", body: "B", head: branch, base: "main", draft: true });
    const second = await change(first, "second");

    expect(await github.advanceBranch(branch, second)).toBe(true);
    expect(await github.advanceBranch(branch, await change(first, "rival"))).toBe(false);
    await github.describePull(pull.number, { title: "T2", body: "B2" });
    expect(await github.pull(pull.number)).toMatchObject({ headSha: second, body: "B2", isFromFork: false });
    expect(await github.issue(pull.number)).toMatchObject({ isPull: true, isOpen: true });
    expect(await github.openPulls()).toHaveLength(1);
    await admin.pulls.update({ ...REPOSITORY, pull_number: pull.number, state: "closed" });
    expect(await github.pullsFrom(branch)).toMatchObject([{ number: pull.number, state: "closed" }]);
    expect(await github.pullsFrom("prd/2")).toEqual([]);
  });
});
