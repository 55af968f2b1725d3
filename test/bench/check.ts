import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { duration, type Figure, percentile } from "./figures.js";
import { largeRepo } from "./large-repo.js";

const RUNS = 3;

function write(folder: string, files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

function commitAll(folder: string): void {
  const identity = ["-c", "user.name=Bench", "-c", "user.email=bench@example.com", "-c", "commit.gpgsign=false"];
  execFileSync("git", ["add", "."], { cwd: folder });
  execFileSync("git", [...identity, "commit", "--quiet", "--message", "Add files"], { cwd: folder });
}

/** The whole command, start-up included. The pitches are valid, so any finding stops the benchmark. */
function timeCheck(script: string, args: readonly string[]): number {
  const times = Array.from({ length: RUNS }, () => {
    const startedAt = performance.now();
    execFileSync(process.execPath, [script, "check", ...args], { encoding: "utf8" });
    return performance.now() - startedAt;
  });
  return percentile(times, 0.5);
}

export function measureCheck(script: string, sizes: readonly number[]): Figure[] {
  return sizes.flatMap((size) => {
    const folder = mkdtempSync(join(tmpdir(), "prd-bot-bench-"));
    try {
      execFileSync("git", ["init", "--quiet"], { cwd: folder });
      for (const count of [0, size - 1, size]) {
        write(folder, largeRepo(count));
        commitAll(folder);
      }
      return [
        duration(`${size} pitches, all new`, timeCheck(script, [folder, "--base", "HEAD~2"])),
        duration(`${size} pitches, one new`, timeCheck(script, [folder, "--base", "HEAD~1"])),
      ];
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
}
