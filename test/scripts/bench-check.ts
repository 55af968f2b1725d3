// Times `prd-bot check` and `list` on generated repositories: npx tsx test/scripts/bench-check.ts
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { runCheck } from "../../src/cli/check.js";
import { runList } from "../../src/cli/list.js";
import { LIBRARY, pitchText } from "../spec-repo/repository.js";

const SIZES = [200, 1000, 2000, 4000];

function write(root: string, path: string, text: string): void {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

/** No two sections are alike, so that no cache flatters the figure. */
function writePitch(root: string, id: string): void {
  const text = pitchText({ topics: ["book", "film", "map"].map((topic) => `${topic} ${id}`) });
  write(root, `pitches/loans/2026-01-05-loan-${id}.md`, text.replace(/desk|waiting|Fines/g, `$& ${id}`));
}

async function timed(command: typeof runCheck, ...args: string[]): Promise<string> {
  const { log } = console;
  console.log = () => {};
  const [start, before] = [performance.now(), process.cpuUsage()];
  const code = await command(args);
  console.log = log;
  if (code !== 0) throw new Error(`The command exited with ${code}`);
  const { user, system } = process.cpuUsage(before);
  return `${((performance.now() - start) / 1000).toFixed(2)} s (CPU ${((user + system) / 1e6).toFixed(2)})`;
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
console.log("| Pitches | One new, `--base` | One new, no `--base` | All new | `list` |\n|---|---|---|---|---|");
for (const size of SIZES) {
  const root = mkdtempSync(join(tmpdir(), "prd-bot-bench-"));
  const identity = ["-c", "user.name=bench", "-c", "user.email=bench@example.com"];
  for (const [path, text] of Object.entries(LIBRARY)) write(root, path, text);
  for (let n = 0; n < size; n++) writePitch(root, `${size}-${n}`);
  const allNew = await timed(runCheck, root);
  for (const args of [
    ["init", "-b", "main"],
    ["add", "."],
    ["commit", "-m", "Pitches"],
  ]) {
    execFileSync("git", [...identity, ...args], { cwd: root, stdio: "ignore" });
  }
  writePitch(root, "new");
  const cells = [
    await timed(runCheck, root, "--base", "main"),
    await timed(runCheck, root),
    allNew,
    await timed(runList, root),
  ];
  console.log(`| ${size} | ${cells.join(" | ")} |`);
  rmSync(root, { recursive: true });
}
