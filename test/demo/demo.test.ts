import { readdirSync } from "node:fs";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { runDemo } from "../../src/cli/demo.js";
import { listen } from "../../src/demo/loopback.js";
import { englishRepo } from "../support/fixtures/english.js";
import { inOrder, prose } from "../support/prose.js";
import { folderWith } from "./folder.js";
import { seedOf } from "./start.js";

afterEach(() => vi.restoreAllMocks());

async function run(...args: string[]) {
  const lines: string[] = [];
  for (const stream of ["log", "error"] as const)
    vi.spyOn(console, stream).mockImplementation((line) => lines.push(line));
  return { exitCode: await runDemo(args), output: lines.join("\n") };
}

test.each([
  ["en", "+- **[MUST]** A waitlist holds at most 10 members."],
  ["ko", "+- **[MUST]** 대기자는 수업마다 최대 10명까지만 받는다."],
])("--play --language %s ends in the diff of a pull request", async (language, rule) => {
  const { exitCode, output } = await run("--play", "--language", language);
  expect(output).toContain(rule);
  expect(output).toMatch(/pitches\/classes\/\d{4}-\d\d-\d\d-[a-z-]*waitlist/);
  expect(output).not.toContain("state=");
  expect(exitCode).toBe(0);
});

test("--repo is interviewed about, and left as it was", async () => {
  const folder = folderWith(englishRepo);
  const before = readdirSync(folder, { recursive: true });
  const { exitCode, output } = await run("--play", "--repo", folder);
  expect(output).toContain("loans");
  expect(exitCode).toBe(0);
  expect(readdirSync(folder, { recursive: true })).toEqual(before);
  expect(seedOf("en", folder).files).toEqual(englishRepo);
});

test("an empty --repo gets its scaffolding", async () => {
  const { exitCode, output } = await run("--play", "--repo", folderWith({}));
  expect(output).toContain("── .immutable-prd/config.yml");
  expect(exitCode).toBe(0);
});

test("--play says so when the repository stops the interview", async () => {
  const folder = folderWith({ ...englishRepo, ".immutable-prd/config.yml": "version: [" });
  expect(await run("--play", "--repo", folder)).toEqual({
    exitCode: 1,
    output: expect.stringMatching(prose("demo.play.unfinished")),
  });
});

test.each([
  [["--language", "fr"], "en, ko"],
  [["--port", "eighty"], '"eighty" is not a port'],
  [["--port", "70000"], '"70000" is not a port'],
  [["--repo", "no/such/folder"], "no folder at no/such/folder"],
  [["--language", "ko", "--repo", "no/such/folder"], prose("demo.error.no_folder", "ko")],
  [["--fast"], prose("demo.usage")],
])("%j is refused with its cause", async (args, cause) => {
  expect(await run(...args)).toEqual({ exitCode: 2, output: expect.stringMatching(inOrder(cause)) });
});

test("a port that is taken is named", async () => {
  const { port, close } = await listen(async () => {});
  onTestFinished(close);
  expect(await run("--port", String(port))).toEqual({
    exitCode: 1,
    output: expect.stringContaining(`${port} is in use`),
  });
});
