// The Action's CPU-seconds, user and system, from bundle/ alone. Run `npm run bundle` first. Fails over the budget.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "yaml";
import { interviewBundle, type Run } from "../cli/bundled.js";

const BUDGET_SECONDS = 3;

const scratch = mkdtempSync(join(tmpdir(), "prd-bot-action-"));
process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));
// Outside the project, so that no node_modules is within reach.
const folder = join(scratch, "bundle");
cpSync("bundle", folder, { recursive: true });

function spread(values: number[]): string {
  const sorted = values.toSorted((a, b) => a - b);
  return `median ${sorted[sorted.length >> 1]?.toFixed(2)}, worst ${sorted.at(-1)?.toFixed(2)}`;
}

function cpuOfShell(script: string): number {
  const env = { ...process.env, GITHUB_OUTPUT: join(scratch, "output"), LC_ALL: "C" };
  const times = execFileSync("bash", ["-e", "-o", "pipefail", "-c", `${script}\ntimes`], { env, encoding: "utf8" });
  return [...times.matchAll(/(\d+)m([\d.]+)s/g)].reduce((sum, [, m, s]) => sum + Number(m) * 60 + Number(s), 0);
}

/** What a commit of main adds: its cache key, and unpacking an archive as actions/cache does. */
function cpuOfWarmCache(): number {
  const { steps } = parse(readFileSync("action.yml", "utf8")).runs;
  const hash = steps.find(({ id }: { id?: string }) => id === "sources").run;
  execFileSync("tar", ["--zstd", "-cf", "cache.tzst", "bundle"], { cwd: scratch });
  return cpuOfShell(`${hash}\ncd "${scratch}" && mkdir restored && tar --zstd -xf cache.tzst -C restored`);
}

const cache = cpuOfWarmCache();
console.log(`Hashing the sources and unpacking the cache: ${cache.toFixed(2)}`);
for (const withModel of [false, true]) {
  const runs: Run[] = [];
  for await (const run of interviewBundle(folder, withModel)) runs.push(run);
  const starts = runs.map(({ cpuToFirstCall }) => cpuToFirstCall);
  const modelCalls = runs.reduce((sum, run) => sum + run.modelCalls, 0);
  const ending = runs.at(-1)?.ask;
  console.log(`${withModel ? "With" : "Without"} a model: ${runs.length} runs, ${modelCalls} model calls, "${ending}"`);
  console.log(`  To the first API call: ${spread(starts)}`);
  console.log(`  The whole run: ${spread(runs.map(({ cpuInAll }) => cpuInAll))}`);
  const isMet = cache + Math.max(...starts) < BUDGET_SECONDS && ending === "done" && withModel === modelCalls > 0;
  if (!isMet) process.exitCode = 1;
}
