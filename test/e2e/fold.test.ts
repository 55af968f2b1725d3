import { expect, test } from "vitest";
import { englishRepo, L2, SMALL } from "../support/fixtures/english.js";
import { flipped, interviewed, onlyPitch } from "./shortcuts.js";

test("a fold flips every member, is revised from its pull request, and keeps a rival waiting", async () => {
  const { stage, thread, last } = await interviewed({ answers: { route: `fold ${SMALL} ${L2}` } });
  const before = await onlyPitch(stage);
  expect(before.pull.edited).toEqual({ [SMALL]: flipped(englishRepo[SMALL]), [L2]: flipped(englishRepo[L2]) });
  expect(before.text).toContain("supersedes: [2026-03-09-renew-a-loan.md, 2026-04-20-shelf-filters.md]");
  expect(before.pull.body).toMatch(/0\.17 or later.*Filter by author.*shelf-filters.*Audit passed/s);
  expect(last.body).toContain(L2);

  expect((await thread.reply('/prd replace "14 days" with "21 days"')).body).toContain("⚠️");
  await before.pull.conversation.reply('/prd replace "20 or more" with "25 or more"');
  expect((await onlyPitch(stage)).text.split("\n---\n")[1]).toBe(
    before.text.split("\n---\n")[1].replace("20 or", "25 or"),
  );

  const rival = await stage.openIssue({ title: "Withdraw the shelf filters", body: "Search has replaced them." });
  expect((await rival.play({ route: `deprecate ${L2}` })).last.ask).toBe("waiting");
});
