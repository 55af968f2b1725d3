import { expect, it } from "vitest";
import { REPOSITORY } from "../../src/demo/emulator.js";
import { CONFIG, CONFIG_TEXT, LIBRARY, pitchText } from "../spec-repo/repository.js";
import type { Stage } from "../support/stage.js";
import { staged } from "../support/staged.js";

const OLD = "pitches/loans/2026-01-05-renewals.md";
const NEW = "pitches/loans/2026-03-01-renewals.md";
const files = { ...LIBRARY, [OLD]: pitchText() };
const update = { [OLD]: pitchText({ deprecated: "true" }), [NEW]: pitchText({ supersedes: "2026-01-05-renewals.md" }) };

async function runsOn(stage: Stage, ref: string) {
  await stage.idle();
  return (await stage.as("admin").checks.listForRef({ ...REPOSITORY, ref })).data.check_runs;
}

async function propose(stage: Stage, changes: Record<string, string>, head = "topic") {
  const sha = await stage.commit(changes, head);
  await stage.as("writer").pulls.create({ ...REPOSITORY, title: "A change", head, base: "main" });
  return runsOn(stage, sha);
}

it.each([true, false])("fails an edit, and passes once it is an update (GraphQL: %s)", async (hasGraphql) => {
  const stage = await staged({ files, hasGraphql });
  const runs = await propose(stage, { [OLD]: pitchText().replace("14 days", "7 days") });
  expect(runs).toMatchObject([{ name: "prd-bot", conclusion: "failure", output: { annotations_count: 1 } }]);
  expect(runs[0]?.output.summary).toContain(`${OLD}:21`);
  const mended = await stage.commit(update, "topic");
  // The emulator sends no `synchronize`.
  const pull = await stage.pull();
  await pull.close();
  await pull.reopen();
  expect((await runsOn(stage, mended))[0]?.conclusion).toBe("success");
});

it("passes a change that touches no pitch", async () => {
  const runs = await propose(await staged({ files }), { "README.md": "Hello" });
  expect(runs).toMatchObject([{ conclusion: "success", output: { title: "No pitch is changed" } }]);
});

it("fails a successor that the base branch has overtaken", async () => {
  const stage = await staged({ files });
  await stage.commit({ "notes.md": "Started" }, "topic");
  await stage.commit({ [OLD]: update[OLD], "pitches/loans/2026-02-01-rival.md": update[NEW] });
  const [run] = await propose(stage, update);
  expect(run?.output.summary).toContain("already superseded by 2026-02-01-rival.md");
  expect(run?.output.annotations_count).toBe(1);
});

it("with a broken config, fails pitches and lets the mend through", async () => {
  const stage = await staged({ files: { ...files, [CONFIG]: "repo_mode: mono" } });
  expect(await propose(stage, update)).toMatchObject([{ conclusion: "failure" }]);
  expect(await propose(stage, { [CONFIG]: CONFIG_TEXT }, "mend")).toMatchObject([{ conclusion: "success" }]);
});
