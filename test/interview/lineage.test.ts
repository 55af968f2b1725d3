import { expect, it } from "vitest";
import { saysSupersedes } from "../../src/pitch/edit/lineage.js";
import { startConversation } from "../support/conversation.js";
import { englishRepo, L2, SMALL, update } from "../support/fixtures/english.js";
import { proposed } from "./proposed.js";

const STALE = "This pitch supersedes\n`2026-01-01-renewals.md`.";

it("an update drops the copied sentence about its predecessor's predecessor, which is not its change", async () => {
  const files = { ...englishRepo, [SMALL]: englishRepo[SMALL].replace("Members phone", `${STALE} Members phone`) };
  const bot = await startConversation(files, update.issue);
  await bot.play(update.answers, (id) => id === "update.change");
  expect(await bot.say("done")).toBe("update.change");
  await bot.play(update.answers, (id) => id === "publish");
  const { texts, failures } = await proposed(bot, files);
  expect(texts[0]).toContain("Problem\n\nMembers phone");
  expect(failures).toEqual([]);
});

it("a split says where each row goes, and each part names the original's file", async () => {
  const edges = "| The author is unknown | Both are listed |\n| The network drops on a branch | It retries |\n";
  const inputs = `## Inputs\n\n| Field | How it is entered | Accepted values | On an invalid value |\n|---|---|---|---|\n| Due date | picked | any author or branch | refused |\n| Nickname | typed | letters | refused |\n\n`;
  const text = englishRepo[L2].replace("| The phone", `${edges}| The phone`).replace("## Edge", `${inputs}## Edge`);
  const files = { ...englishRepo, [L2]: text.replace("Families", `${STALE}\n\nFamilies`) };
  const bot = await startConversation(files, update.issue);
  await bot.play({ route: `split ${L2}`, "split.boundaries": "1+2, 3+4+5" }, (id) => id === "publish");
  for (const row of [
    "Edge case: The author is unknown | Part 1 |",
    "Edge case: The network drops on a branch | Every part |",
    "Edge case: The library card has lapsed | Every part |",
    "Input: Due date | Part 2 |",
    "Input: Nickname | Every part |",
  ]) {
    expect(bot.shown().toLowerCase()).toContain(row.toLowerCase());
  }
  const { texts, failures } = await proposed(bot, files);
  for (const part of texts)
    expect(part).toMatch(/Problem\n\nFamilies.*\n\n.* one part of `2026-04-20-shelf-filters.md`, /);
  expect(failures).toEqual([]);
});

it.each([
  ["**Supersedes** [the old one](2026-01-01-renewals.md).", true],
  ["This PRD replaces the previous pitch.", true],
  ["본 Pitch는 `2026-01-01-renewals.md`를 supersede한다.", true],
  ["이 피치는 `2026-01-01-renewals.md`를 대체한다.", true],
  ["This pitch replaces the paper form.", false],
  ["This pitch does not supersede `2026-01-01-renewals.md`.", false],
  ["The newest card supersedes the others, as `2026-01-01-cards.md` says.", false],
])("%s is about lineage: %s", (sentence, isStale) => {
  expect(saysSupersedes(sentence)).toBe(isStale);
});
