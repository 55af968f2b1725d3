import { expect, test } from "vitest";
import { readMoveForm } from "../../src/reading/commands/moves.js";
import { startConversation } from "../support/conversation.js";
import { englishRepo, newPitch } from "../support/fixtures/english.js";
import { specOf, storyWith } from "../support/large-spec.js";
import { prose } from "../support/prose.js";
import { interviewed, rulesIn, story, times } from "./shortcuts.js";

const FAILS = "an error says that the queue is full";
const lopsided = specOf(storyWith("Reserve a book", 44, 0), storyWith("Join a full queue", 3, 44, FAILS));
const twoMore = {
  "story.rules": "MUST The app marks each free locker in green.",
  "story.more": [[story("locker map"), story("locker", "the locker fails to open")].join("\n\n"), "no"],
};

async function reach(at: string, issue = newPitch.issue, answers = {}) {
  const bot = await startConversation(englishRepo, issue);
  const script = { ...newPitch.answers, prefill: "ok", ...answers };
  await bot.play(script, (id) => id === at);
  expect(bot.ask()).toBe(at);
  const headings = () => bot.turn().state.drafts.map(({ text }) => text.match(/(?<=^### ).*/gm));
  return { ...bot, headings, finish: () => bot.play(script) };
}

test("2 stories with 47 rules are told so at once, and become two pitches with every rule", async () => {
  const issue = specOf(storyWith("Reserve a book", 24, 0), storyWith("Join a full queue", 23, 24, FAILS));
  const { stage, thread, last, finish } = await interviewed({ issue }, "prefill");
  expect(last.body).toMatch(prose("split.too_large_ahead"));
  expect((await thread.reply("ok")).ask).toBe("split.boundaries");
  await finish();
  const pull = await stage.pull();
  const kept = Object.values(pull.added).map((text) => rulesIn(text).filter((rule) => rule.endsWith("of the book.")));
  expect(kept.map(({ length }) => length).sort()).toEqual([23, 24]);
  expect(new Set(kept.flat()).size).toBe(47);
  expect(await pull.checks()).toMatchObject([{ conclusion: "success" }]);
});

test("a story that is too large by itself goes on under a second heading", async () => {
  const bot = await reach("split.boundaries", lopsided);
  expect(bot.shown()).toMatch(/S1\.R23.*S1\.R44.*Reserve a book \(2\)/);
  await bot.finish();
  expect(bot.headings()).toEqual([
    ["Reserve a book", "Reservation is refused"],
    ["Reserve a book (2)", "Join a full queue"],
  ]);
});

test("rules are moved to a new story, and the proposal follows", async () => {
  const bot = await reach("split.boundaries", lopsided);
  await bot.say("/prd move S1.R21-R44 to new story Reminders");
  expect(bot.shown()).toContain("3. Reminders (rules: 24)");
  await bot.say("put 1 and 2 together, and 3 on its own");
  expect(bot.headings()).toEqual([["Reserve a book", "Join a full queue"], ["Reminders"]]);
  await bot.finish();
  expect(bot.ask()).toBe("done");
});

test("many stories are split in their own order, and each failure stays with its story", async () => {
  const pairs = ["book", "room", "laptop", "locker", "ticket"].flatMap((thing, at) => [
    storyWith(`Borrow a ${thing}`, 2, 4 * at),
    storyWith(`Borrow a taken ${thing}`, 2, 4 * at + 2, "an error is shown"),
  ]);
  expect((await reach("split.boundaries", specOf(...pairs))).shown()).toMatch(/`1\+2\+3\+4(?:\+5\+6)?`.*\n- `[57]\+/);
});

test("a split that is put off comes back at the gate", async () => {
  const bot = await reach("split.boundaries", lopsided);
  expect(await bot.say("no")).not.toBe("split.boundaries");
  await bot.play(newPitch.answers, (id) => id === "split.boundaries");
  expect(await bot.say("no")).toBe("split.boundaries");
  await bot.finish();
  expect(bot.headings()).toHaveLength(2);
});

test("no to the single flag leads to a split, with a flag for each part", async () => {
  const bot = await reach("scope", newPitch.issue, { ...twoMore, flag: "yes" });
  expect(await bot.say("no")).toBe("split.boundaries");
  expect(await bot.finish()).not.toContain("scope");
  const keys = bot.turn().state.drafts.map(({ text }) => /ff_\w+/.exec(text)[0]);
  expect(new Set(keys).size).toBe(2);
});

test("a feature is not parted from its own failure", async () => {
  const bot = await reach("split.boundaries", newPitch.issue, { scope: "no" });
  expect(await bot.say("ok")).toBe("split.boundaries");
  expect(bot.shown()).toContain("/prd add story");
});

test("after /prd split in the middle, what the parts share is asked once", async () => {
  const bot = await reach("edges", newPitch.issue, twoMore);
  expect(await bot.say("/prd split 1+2, 3+4")).toBe("edges");
  const asked = await bot.finish();
  expect(["edges", "nogos", "flag"].map((id) => times(asked, id))).toEqual([1, 1, 1]);
  expect([bot.ask(), bot.headings().length]).toEqual(["done", 2]);
});

test("/prd split adds a file to an open pull request", async () => {
  const { stage, thread, finish } = await interviewed({ answers: twoMore });
  expect((await thread.reply("/prd split")).ask).toBe("split.boundaries");
  await finish();
  const pull = await stage.pull();
  expect(Object.values(pull.added).map((text) => text.match(/^### /gm).length)).toEqual([2, 2]);
  expect(await pull.checks()).toMatchObject([{ conclusion: "success" }]);
});

test.each([
  ["move S1.R3-5, R9 and S2.R1 to story S3", "S1.R3 S1.R4 S1.R5 S1.R9 S2.R1 > S3"],
  ['move `S1.R9` to `S1.R10` to a new story called "Late to work"', "S1.R9 S1.R10 > Late to work"],
  ["S1.R2~R4를 S2로 옮겨 주세요", "S1.R2 S1.R3 S1.R4 > S2"],
  ["S1.R2, S1.R12 규칙을 새 스토리 연체 안내로 옮겨줘", "S1.R2 S1.R12 > 연체 안내"],
  ["move S1.R5-S2.R7 to S3", undefined],
])("reads %j", (text, meant) => {
  const form = readMoveForm(text);
  expect(form && `${[form.label, ...form.others].join(" ")} > ${form.title ?? form.to}`).toBe(meant);
});
