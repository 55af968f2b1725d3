import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { runExport } from "../../src/cli/export.js";
import { runHistory } from "../../src/cli/history.js";
import { type Files, LIBRARY, pitchText } from "../spec-repo/repository.js";
import { inOrder, prose } from "../support/prose.js";

const OLD = "pitches/loans/2026-01-05-renewals.md";
const NEW = "pitches/loans/2026-03-01-renewals.md";
const ROOMS = "pitches/rooms/2026-03-01-renewals.md";
const UPDATE = { [OLD]: pitchText({ deprecated: "true" }), [NEW]: pitchText({ supersedes: "2026-01-05-renewals.md" }) };
const FILES = { ...LIBRARY, ...UPDATE, [ROOMS]: pitchText({ domain: "rooms" }) };

function folder(files: Files, root = mkdtempSync(join(tmpdir(), "prd-bot-"))) {
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [path, saved] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), saved);
  }
  return root;
}

async function run(command: typeof runExport, ...args: string[]) {
  const [log, error] = [vi.spyOn(console, "log").mockReturnValue(), vi.spyOn(console, "error").mockReturnValue()];
  const result = { code: await command(args), out: log.mock.calls.join("\n"), err: error.mock.calls.join("\n") };
  vi.restoreAllMocks();
  return result;
}

test("exports the active pitches that were asked for, and names the unreadable", async () => {
  const root = folder({ ...FILES, "pitches/loans/2026-04-01-broken.md": "---\n[" });
  const paths = async (...args: string[]) =>
    JSON.parse((await run(runExport, root, ...args)).out).map(({ path }) => path);
  expect(await paths()).toEqual([NEW, ROOMS]);
  expect(await paths("--domain", "rooms")).toEqual([ROOMS]);
  expect(await paths("--pitch", join(root, NEW))).toEqual([NEW]);
  expect(await paths("--pitch", "2026-03-01-renewals", "--domain", "loans")).toEqual([NEW]);
  expect((await run(runExport, root)).err).toContain("2026-04-01-broken.md");
});

test("names a pitch in which it finds no story", async () => {
  const { out, err } = await run(
    runExport,
    folder({ ...LIBRARY, [OLD]: pitchText().replace("## User Stories", "## Stories") }),
  );
  expect(err).toContain(`No story was found in ${OLD}`);
  expect(out).toContain("they press Renew");
});

test("says why it cannot export, and writes nothing", async () => {
  const root = folder({ ...FILES, "docs/rooms.md": "Our own notes" });
  for (const [args, reason] of [
    [["--domain", "loan"], "The domains are: loans, rooms"],
    [["--pitch", "nothing.md"], prose("export.problem.no_pitch")],
    [["--pitch", "2026-03-01-renewals.md"], `${NEW}, ${ROOMS}`],
    [["--pitch", OLD], `Export what replaced it: ${NEW}`],
    [["--format", "gherkin", "--out", join(root, "pitches")], prose("export.problem.among_pitches")],
    [["--format", "markdown", "--out", join(root, "docs")], prose("export.problem.not_ours")],
    [["--out", join(root, "docs/rooms.md")], prose("export.problem.unwritable")],
  ] as const) {
    expect(await run(runExport, root, ...args)).toEqual({
      code: 2,
      out: "",
      err: expect.stringMatching(inOrder(reason)),
    });
  }
});

test("--out replaces its own files, and names one that is no longer in force", async () => {
  const root = folder({ ...FILES, [OLD]: pitchText() });
  const out = join(root, "out");
  for (const format of ["json", "markdown", "gherkin"]) await run(runExport, root, "--format", format, "--out", out);
  folder(UPDATE, root);
  expect((await run(runExport, root, "--out", out)).code).toBe(0);
  await run(runExport, root, "--format", "markdown", "--out", out);
  expect(readFileSync(join(out, "loans.md"), "utf8")).not.toContain(OLD);
  const { err } = await run(runExport, root, "--format", "gherkin", "--out", out);
  expect(err).toContain("2026-01-05-renewals.feature is left from an earlier export");
});

test("history finds the checkout from the file", async () => {
  const { out } = await run(runHistory, join(folder(FILES), OLD));
  expect(out).toContain(`${NEW}  Renewals  (active)\n  Updates 2026-01-05-renewals.md.\n  No rule changed.`);
  expect((await run(runHistory)).code).toBe(2);
});
