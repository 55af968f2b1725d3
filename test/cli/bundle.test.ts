import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { bundleAction } from "../../scripts/bundling/action.js";
import { interviewBundle } from "./bundled.js";
import { scratchFolder } from "./process.js";

const { inputs, runs } = parse(readFileSync("action.yml", "utf8"));
const step = (id: string) => runs.steps.find((step) => step.id === id);

test("the bundle holds turns, and reaches a model, with no node_modules", async () => {
  const folder = scratchFolder();
  await bundleAction(folder);
  let modelCalls = 0;
  for await (const run of interviewBundle(folder, true)) {
    expect(run.output).not.toMatch(/^::|ENOENT|Cannot find|Dynamic require/m);
    modelCalls += run.modelCalls;
    if (modelCalls > 0) break;
  }
  expect(modelCalls).toBeGreaterThan(0);
  expect(readFileSync(join(folder, "THIRD-PARTY-LICENSES.txt"), "utf8")).toContain("@octokit/core");
});

test("a commit of main hands every input on as a release gets it", () => {
  const handed = Object.keys(inputs).map((name) => [
    `INPUT_${name.toUpperCase().replaceAll("-", "_")}`,
    `\${{ inputs.${name} }}`,
  ]);
  expect(step("run").env).toEqual(Object.fromEntries(handed));
});

test("the cache's key follows the sources, and nothing else", () => {
  const cwd = scratchFolder();
  for (const file of ["action.yml", "package.json", "package-lock.json", "tsconfig.json"])
    cpSync(file, join(cwd, file));
  for (const folder of ["corpus", "profiles", "scripts", "src", "strings"]) mkdirSync(join(cwd, folder));
  function keyAfter(path: string): string | undefined {
    writeFileSync(join(cwd, path), "changed");
    const env = { PATH: process.env.PATH, GITHUB_OUTPUT: "output" };
    execFileSync("bash", ["-e", "-o", "pipefail", "-c", step("sources").run], { cwd, env });
    return readFileSync(join(cwd, "output"), "utf8").trim().split("\n").at(-1);
  }
  const first = keyAfter("src/a.ts");
  expect(first).toMatch(/^key=prd-bot-[0-9a-f]{64}$/);
  expect(keyAfter("README.md")).toBe(first);
  expect(keyAfter("strings/한 글.yml")).not.toBe(first);
});
