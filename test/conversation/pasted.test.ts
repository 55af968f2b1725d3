import { expect, test } from "vitest";
import { startConversation } from "../support/conversation.js";
import { englishRepo, newPitch } from "../support/fixtures/english.js";

const PROBLEM = "Members wait 20 minutes at the desk, and a third of them give up.";
const LIST = "- long queues\n  - mostly on Saturdays\n- lost slips, see [the survey](https://example.test/a_b_/c)";
const TABLE = "| Branch | Wait |\n|---|---|\n| North | 25 minutes |\n| South | 15 minutes |";
const IMG = '<img width="640" alt="Queue" src="https://example.test/assets/ab12" />';
const PASTED = `${PROBLEM} <!-- ask Dana -->\n\n${IMG}\n\nTwo causes stand out:\n${LIST}\n\n<details><summary>More</summary>\n\n${TABLE}\n\n</details>`;

async function at(id: string, body = newPitch.issue.body) {
  const bot = await startConversation(englishRepo, { ...newPitch.issue, body });
  await bot.play(newPitch.answers, (asked) => asked === id);
  return { ...bot, text: () => bot.turn().state.drafts[0].text };
}

function expectKept(text: string) {
  expect(text).toContain(
    `${PROBLEM}\n\n![Queue](https://example.test/assets/ab12)\n\nTwo causes stand out:\n\n${LIST}\n`,
  );
  expect(text).toContain(TABLE);
  expect(text).not.toMatch(/Dana|details|summary|<img/);
}

test("a background keeps its list, table, link and picture", async () => {
  const bot = await at("background.problem");
  expect(await bot.say(PASTED)).toBe("background.audience");
  expectKept(bot.text());
});

test("so does the background of an issue", async () => {
  expectKept((await at("prefill", `## Problem\n${PASTED}\n\n## Who\nMembers who collect a hold.`)).text());
});

test("only a link to the web that says where it leads stays a link", async () => {
  const bot = await at("background.problem");
  await bot.say(`${PROBLEM}\n- [run](javascript:go) ![a](data:image/png,x)\n- [example.test](https://other.test)`);
  expect(bot.text()).toContain("- example.test (https://other.test)");
  expect(bot.text()).not.toMatch(/\]\(/);
});

test("a problem that is stated again replaces the whole list", async () => {
  const bot = await at("background.problem");
  await bot.say(`Members give up for two reasons:\n${LIST}`);
  await bot.say("Members who collect a hold on their way to work.");
  await bot.say(`Problem: ${PROBLEM}`);
  expect(bot.lines().slice(1)).toEqual([
    `B1 ${PROBLEM}`,
    "B2 Who it is for: Members who collect a hold on their way to work.",
  ]);
});
