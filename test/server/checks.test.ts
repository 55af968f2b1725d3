import { expect, test } from "vitest";
import { REPOSITORY } from "../../src/demo/emulator.js";
import { englishRepo, SMALL } from "../support/fixtures/english.js";
import type { Stage } from "../support/stage.js";
import { stagedByHand } from "./signed.js";

const EDITED = { [SMALL]: `${englishRepo[SMALL]}\nOne more line.\n` };

async function verdicts(stage: Stage, ref: string) {
  const { data } = await stage.as("admin").checks.listForRef({ ...REPOSITORY, ref, filter: "all" });
  return data.check_runs.map(({ conclusion }) => conclusion);
}

test("the sweep restores a lost check once, and both re-run buttons work where GitHub names no pull request", async () => {
  const { stage, send } = await stagedByHand();
  const head_sha = await stage.commit(EDITED, "fix");
  await stage.as("writer").pulls.create({ ...REPOSITORY, title: "Fix", head: "fix", base: "main" });
  await stage.sweep();
  await stage.restart();
  expect(await verdicts(stage, head_sha)).toEqual(["failure"]);
  await send("check_run", { action: "rerequested", check_run: { head_sha, pull_requests: [] } });
  await send("check_suite", { action: "rerequested", check_suite: { head_sha, head_branch: null, pull_requests: [] } });
  expect(await verdicts(stage, head_sha)).toHaveLength(3);
});

test("a merge queue's commit is judged against the one ahead of it, by its event, its branch or the sweep", async () => {
  const { stage, send } = await stagedByHand();
  const ahead = await stage.commit(EDITED, "group");
  const behind = await stage.commit({ "src/code.ts": "" }, "group");
  const last = await stage.commit({ "src/more.ts": "" }, "group");
  const refOf = (base: string) => `refs/heads/gh-readonly-queue/main/pr-7-${base}`;
  const base_sha = (await stage.headOf()) ?? "";
  await send("merge_group", {
    action: "checks_requested",
    merge_group: { head_sha: ahead, head_ref: refOf(base_sha), base_sha },
  });
  await send("push", { ref: refOf(ahead), after: behind, created: true });
  await stage.as("admin").git.createRef({ ...REPOSITORY, ref: refOf(behind), sha: last });
  await stage.commit({ "notes.txt": "" }, "fix");
  await stage.as("writer").pulls.create({ ...REPOSITORY, title: "Fix", head: "fix", base: "main" });
  await stage.sweep();
  expect(await Promise.all([ahead, behind, last].map((sha) => verdicts(stage, sha)))).toEqual([
    ["failure"],
    ["success"],
    ["success"],
  ]);
});
