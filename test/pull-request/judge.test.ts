import { expect, it } from "vitest";
import { REPOSITORY } from "../../src/demo/emulator.js";
import { FORK } from "../check/judge.js";
import { CONFIG, CONFIG_TEXT } from "../spec-repo/repository.js";
import { staged } from "../support/staged.js";

it("fails a pull request that only mistypes pitches_path, and names the base", async () => {
  const stage = await staged({ files: FORK });
  await stage.commit({ [CONFIG]: CONFIG_TEXT.replace("pitches/", "pitchs/") }, "topic");
  await stage.as("writer").pulls.create({ ...REPOSITORY, title: "A change", head: "topic", base: "main" });
  await stage.idle();
  const [run] = await (await stage.pull()).checks();
  expect(run?.conclusion).toBe("failure");
  expect(run?.output.summary).toMatch(/Compared with main \(\w{7}\)[\s\S]*config\.yml:4/);
});
