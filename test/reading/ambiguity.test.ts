import { expect, test } from "vitest";
import { LOANS, read } from "../pitch/samples.js";
import { replyTo } from "./listening.js";

const TWO_WAITS = ["The page warns after 5 minutes.", "The page signs the reader out after 30 minutes."];

test("an amendment that fits two values of a recommendation writes neither", () => {
  const recommended = TWO_WAITS.map((rule) => `MUST ${rule}`);
  const acts = (reply) => replyTo("rule", reply, { recommended, draft: undefined }).acts.map((act) => act.do);
  expect(acts("ok, but make it 10 minutes")).toEqual(["propose"]);
  expect(acts("ok, but 10 minutes, not 30")).toEqual(["add", "add"]);
});

test("a correction that fits two lines of the draft offers both, and changes neither", () => {
  const rules = TWO_WAITS.map((rule) => `- **[MUST]** ${rule}\n`).join("");
  const draft = read(LOANS.replace(/- \*\*\[MUST\].*\n/, rules));
  const { acts } = replyTo("changes", "Actually, make it 10 minutes.", { draft });
  expect(acts.map((act) => act.do)).toEqual(["propose"]);
  expect(acts[0].options.map(([{ label }]) => label).sort()).toEqual(["S1.R1", "S1.R2"]);
});
