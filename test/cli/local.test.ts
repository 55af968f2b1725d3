import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { runCheck } from "../../src/cli/check.js";
import { runList } from "../../src/cli/list.js";
import { CONFIG, CONFIG_TEXT, type Files, LIBRARY, pitchText } from "../spec-repo/repository.js";
import { prose } from "../support/prose.js";

const OLD = "pitches/loans/2026-01-05-renewals.md";
const NEW = "pitches/loans/2026-03-01-renewals.md";
const FILES = { ...LIBRARY, [OLD]: pitchText() };
const EDITED = { [OLD]: pitchText().replace("14 days", "7 days") };
const UPDATE = { [OLD]: pitchText({ deprecated: "true" }), [NEW]: pitchText({ supersedes: "2026-01-05-renewals.md" }) };

function folder(files: Files) {
  const root = mkdtempSync(join(tmpdir(), "prd-bot-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgsign=false"].flatMap((pair) => [
    "-c",
    pair,
  ]);
  const git = (...args: string[]) => execFileSync("git", [...settings, ...args], { cwd: root, stdio: "pipe" });
  function write(changed: Files) {
    for (const [path, saved] of Object.entries(changed)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), saved);
    }
  }
  function commit(changed: Files) {
    write(changed);
    git("add", ".");
    git("commit", "-m", "Change");
  }
  write(files);
  return { root, git, write, commit };
}

function checkout(files: Files = FILES) {
  const made = folder({});
  made.git("init", "-b", "main");
  made.commit(files);
  made.git("checkout", "-b", "topic");
  return made;
}

async function run(command: typeof runCheck, ...args: string[]) {
  const spies = (["log", "error"] as const).map((stream) => vi.spyOn(console, stream).mockImplementation(() => {}));
  const code = await command(args);
  const [out = "", err = ""] = spies.map((spy) => spy.mock.calls.join("\n"));
  vi.restoreAllMocks();
  return { code, out, err };
}

describe("prd-bot check", () => {
  beforeEach(() => void vi.stubEnv("GITHUB_BASE_REF", ""));

  it("names its base, and stops where it has none to trust", async () => {
    const { root, git, commit } = checkout();
    commit(EDITED);
    const outcome = async (dir = root) => {
      const { code, out, err } = await run(runCheck, dir);
      return `${code} ${/Compared with \S+/.exec(out) ?? err}`;
    };
    git("clone", "--depth=1", `file://${root}`, "shallow");
    git("clone", root, "whole");
    expect(await outcome(join(root, "shallow"))).toMatch(/^2 .*shallow/);
    expect(await outcome(join(root, "whole"))).toBe("1 Compared with origin/main");
    git("clone", "--single-branch", root, "single");
    expect(await outcome(join(root, "single"))).toMatch(/^2 .*this branch itself/);
    git("-C", "single", "remote", "set-url", "origin", "https://example.com/specs.git");
    expect((await run(runCheck, join(root, "single"))).out).toMatch(prose("check.report.base_is_own"));
    vi.stubEnv("GITHUB_BASE_REF", "topic");
    expect(await outcome(join(root, "whole"))).toBe("0 Compared with origin/topic");
    git("branch", "-m", "main", "trunk");
    git("checkout", "--detach");
    expect(await outcome()).toBe("1 Compared with trunk");
    git("branch", "-m", "trunk", "specs");
    expect(await outcome()).toMatch(/^2 .*--base/);
    git("branch", "main");
    expect(await outcome()).toMatch(/^2 .*detached/);
  });

  it("finds the config from a folder that holds the pitches", async () => {
    const config = CONFIG_TEXT.replace("pitches/", "spec/pitches/").replace(": en", ": ko");
    const { root, write } = checkout({ [CONFIG]: config, [`spec/${OLD}`]: pitchText() });
    write({ [`spec/${OLD}`]: EDITED[OLD] });
    expect((await run(runCheck, join(root, "spec"))).out).toContain(`spec/${OLD}:21: error: 머지된`);
  });

  it("takes neither a link nor a sparse checkout for a deletion", async () => {
    const { root, git, commit } = checkout();
    symlinkSync("2026-01-05-renewals.md", join(root, "pitches/loans/2026-01-06-current.md"));
    commit({ "pitches/rooms/2026-01-07-rooms.md": pitchText({ domain: "rooms" }) });
    git("branch", "-f", "main");
    expect((await run(runCheck, root)).out).toContain("Passed (pitches: 2, warnings: 0)");
    commit({ "pitches/rooms/2026-01-07-rooms.md": pitchText({ domain: "rooms", topics: [] }) });
    git("sparse-checkout", "set", "pitches/loans");
    expect((await run(runCheck, root)).out).toMatch(
      /^\S+rooms.md:15: error: A merged pitch cannot be edited.*\nCompared/,
    );
  });

  it("passes an update and fails an edit, committed or not", async () => {
    const { root, write, commit } = checkout();
    commit(UPDATE);
    expect(await run(runCheck, root, "--base", "main")).toMatchObject({
      code: 0,
      out: expect.stringContaining("pitches: 2"),
    });
    write(EDITED);
    for (const args of [[root, "--base", "main"], [root], [join(root, "pitches/loans")]]) {
      expect(await run(runCheck, ...args)).toMatchObject({
        code: 1,
        out: expect.stringContaining(`${OLD}:21: error: `),
      });
    }
  });

  it("prints JSON and workflow commands", async () => {
    const { root, commit } = checkout();
    commit(EDITED);
    const json = JSON.parse((await run(runCheck, root, "--format", "json")).out);
    expect(json).toMatchObject({ passed: false, findings: [{ path: OLD, line: 21, level: "failure" }] });
    expect((await run(runCheck, root, "--format=github")).out).toContain(`::error file=${OLD},line=21::A merged pitch`);
  });

  it("takes the config from the base, and sees what the base did meanwhile", async () => {
    const { root, git, commit } = checkout();
    commit({ ...UPDATE, [CONFIG]: "pitches_path: elsewhere" });
    git("checkout", "main");
    commit({ [OLD]: UPDATE[OLD], "pitches/loans/2026-02-01-rival.md": UPDATE[NEW] });
    git("checkout", "topic");
    expect((await run(runCheck, root, "--base", "main")).out).toContain("already superseded by 2026-02-01-rival.md");
  });

  it("is not misled by line endings that git converts", async () => {
    const { root, git, write } = checkout();
    write({ [OLD]: UPDATE[OLD].replaceAll("\n", "\r\n") });
    git("config", "core.autocrlf", "false");
    expect((await run(runCheck, root)).code).toBe(1);
    git("config", "core.autocrlf", "true");
    expect((await run(runCheck, root)).code).toBe(0);
  });

  it("works where the spec is a folder of a larger repository", async () => {
    const below = (files: Files) =>
      Object.fromEntries(Object.entries(files).map(([path, saved]) => [`한글 spec/${path}`, saved]));
    const { root, commit } = checkout(below(FILES));
    commit(below(EDITED));
    expect((await run(runCheck, join(root, "한글 spec"), "--base", "main")).out).toContain(`${OLD}:21`);
  });

  it("without a base, follows old chains and leaves old bodies alone", async () => {
    const old = pitchText({ topics: [] });
    expect((await run(runCheck, checkout({ ...LIBRARY, [OLD]: old }).root)).code).toBe(0);
    expect((await run(runCheck, checkout({ ...FILES, [NEW]: UPDATE[NEW] }).root)).out).toMatch(
      prose("check.lineage.still_active"),
    );
  });

  it("outside git, judges every active pitch", async () => {
    expect((await run(runCheck, folder({ ...FILES, ...UPDATE }).root)).code).toBe(0);
    expect((await run(runCheck, folder({ ...FILES, [NEW]: pitchText({ topics: [] }) }).root)).code).toBe(1);
  });

  it("exits with 2 when it cannot check", async () => {
    const { root } = checkout();
    const cases = [
      [[root, "--base", "nope"], 'no commit "nope"'],
      [[root, "--format", "xml"], "text, json, github"],
      [[root, "--fast"], "--fast"],
      [[root, "more"], "one folder"],
      [[join(root, "absent")], "not a folder"],
      [[folder(FILES).root, "--base", "main"], "--base needs git"],
      [[checkout({ "README.md": "" }).root], "no pitches folder"],
      [[folder({ ...FILES, ".git": "gitdir: gone" }).root], "git cannot read"],
      [[checkout({ ...FILES, [CONFIG]: "pitches_path: pitchs" }).root], "pitchs, which does not exist"],
      [[folder({ [CONFIG]: "repo_mode: mono" }).root], "line 1: repo_mode"],
    ] as const;
    for (const [args, cause] of cases) {
      expect(await run(runCheck, ...args)).toEqual({ code: 2, out: "", err: expect.stringContaining(cause) });
    }
  });
});

describe("prd-bot list", () => {
  it("prints active pitches by domain with tier and chain, and names the unreadable", async () => {
    const { root } = folder({
      ...LIBRARY,
      [OLD]: UPDATE[OLD],
      [NEW]: UPDATE[NEW].replace("false", "true"),
      "pitches/loans/2026-04-01-renewals.md": pitchText({ supersedes: "2026-03-01-renewals.md" }),
      "pitches/rooms/2026-04-02-rooms.md": pitchText({ domain: "rooms", topics: [..."abcde"] }),
      "pitches/rooms/2026-04-03-notes.md": "No frontmatter",
    });
    const { code, out, err } = await run(runList, root);
    expect(out).toBe(`loans
  2026-04-01-renewals.md  --  Renewals  (stories: 2, rules: 2)
    supersedes 2026-03-01-renewals.md → 2026-01-05-renewals.md
rooms
  2026-04-02-rooms.md  L2  Renewals  (stories: 5, rules: 5)`);
    expect([code, err]).toEqual([0, expect.stringContaining("2026-04-03-notes.md, line 1")]);
  });

  it("ends on a cycle", async () => {
    const { root } = folder({ ...LIBRARY, [OLD]: UPDATE[NEW] });
    expect(JSON.parse((await run(runList, root, "--format", "json")).out)[0].predecessors).toEqual([
      "2026-01-05-renewals.md",
    ]);
  });

  it("says where an app-only repository keeps its pitches", async () => {
    const { root } = folder({ [CONFIG]: "repo_mode: two-repo-app\nspec_repo_path: ../spec" });
    expect(await run(runList, root)).toMatchObject({ code: 2, err: expect.stringContaining("../spec/pitches/") });
  });
});
