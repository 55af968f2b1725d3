import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { duration, type Figure, percentile } from "./figures.js";
import { largeOpenSpecRepo, largeRepo } from "./large-repo.js";
import { installOpenSpec, OPENSPEC, quietEnvironment } from "./openspec.js";

const RUNS = 7;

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

interface Command {
  readonly folder: string;
  readonly args: readonly string[];
  /** What it prints when it has looked at every document and found nothing. */
  readonly says: string;
}

/** Each command's median, start-up included. They take turns, so that a busy moment slows all alike. */
function medians(commands: readonly Command[], env: NodeJS.ProcessEnv): number[] {
  const rounds = Array.from({ length: RUNS }, () =>
    commands.map(({ folder, args, says }) => {
      const startedAt = performance.now();
      const output = execFileSync(process.execPath, args, { cwd: folder, env, encoding: "utf8", stdio: "pipe" });
      const elapsed = performance.now() - startedAt;
      if (!output.includes(says)) throw new Error(`Expected "${says}" from ${args.join(" ")}, and got:\n${output}`);
      return elapsed;
    }),
  );
  return commands.map((_, at) =>
    percentile(
      rounds.map((times) => times[at] as number),
      0.5,
    ),
  );
}

export function measureCheck(script: string, sizes: readonly number[], peerFolder?: string): Figure[] {
  const scratch = mkdtempSync(join(tmpdir(), "prd-bot-bench-"));
  try {
    const peer = installOpenSpec(peerFolder ?? join(scratch, "peer"));
    return sizes.flatMap((size) => {
      const [pitches, specs] = [join(scratch, `pitches-${size}`), join(scratch, `specs-${size}`)];
      write(specs, largeOpenSpecRepo(size));
      execFileSync("git", ["init", "--quiet", pitches]);
      for (const count of [0, size - 1, size]) {
        write(pitches, largeRepo(count));
        commitAll(pitches);
      }
      const check = (base: string, count: number): Command => ({
        folder: pitches,
        args: [script, "check", "--base", base],
        says: `pitches: ${count}, warnings: 0`,
      });
      const validate = {
        folder: specs,
        args: [peer, "validate", "--specs", "--strict"],
        says: `${size} passed, 0 failed`,
      };
      const commands = [validate, check("HEAD~2", size), check("HEAD~1", 1)];
      const [theirs = 0, ours = 0, oneNew = 0] = medians(commands, quietEnvironment(scratch));
      const target = { text: "under 1", isMet: ours < theirs };
      return [
        duration(`${size} specs, ${OPENSPEC}`, theirs),
        duration(`${size} pitches, all new`, ours),
        { name: `Ratio at ${size}`, value: (ours / theirs).toFixed(2), target },
        duration(`${size} pitches, one new`, oneNew),
      ];
    });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
