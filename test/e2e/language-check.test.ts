import { expect, test } from "vitest";
import { startConversation } from "../support/conversation.js";
import * as en from "../support/fixtures/english.js";
import * as ko from "../support/fixtures/korean.js";
import { interviewed, onlyPitch, withProfile } from "./shortcuts.js";

/** An interview that is edited at its last drafting question, and then goes on. */
async function edited(edits: string, { newPitch } = en, files = en.englishRepo) {
  const bot = await startConversation(files, newPitch.issue);
  await bot.play(newPitch.answers, (id) => id === "scope");
  await bot.say(edits);
  await bot.say("yes");
  return bot;
}

test("wording that says nothing outlasts ok and no, and is listed once it is kept", async () => {
  const { stage, thread, finish } = await interviewed({}, "scope");
  await thread.reply("/prd edit S1.R1 Dark mode\n/prd edit E1 The branch is closed: handle it somehow");
  for (const reply of ["yes", "ok", "no"]) expect((await thread.reply(reply)).ask).toBe("lint");
  await finish({ lint: "keep" });
  expect((await onlyPitch(stage)).pull.body).toMatch(/Kept on purpose.*`Dark mode`, `handle it somehow`/);
});

test("an update answers only for its own lines", async () => {
  const old = en.englishRepo[en.SMALL].replace(/(?<=\[MUST\]\*\* ).*/, "$& Loan_Service copes somehow.");
  const bot = await startConversation({ ...en.englishRepo, [en.SMALL]: old }, en.update.issue);
  const asked = await bot.play({
    ...en.update.answers,
    "update.change": ["add edge No card: the desk asks for a name", "done"],
  });
  expect([bot.ask(), asked.includes("lint")]).toEqual(["done", false]);
});

test("ok allows a name, and leaves code to the author", async () => {
  const bot = await edited("/prd edit S1.R1 The app sends each withdrawn_user to PostgreSQL and Loan_Service.");
  expect(await bot.say("ok")).toBe("lint");
  expect(bot.lines()).toContain("S1.R1 [MUST] The app sends each withdrawn_user to PostgreSQL and Loan_Service.");
  expect(bot.turn().state.allowedTerms).toEqual(["PostgreSQL"]);
  const mends = 'replace "withdrawn_user" with "former member"\nreplace "Loan_Service" with "the desk"';
  expect(await bot.say(mends)).not.toBe("lint");
});

test("ok makes the rewrites to the plain style that were shown", async () => {
  const edits = '/prd edit S1.R1 앱은 "예약됐어요" 문구를 보여줘요.\n/prd edit B2 매달 빌리는 회원들이 불편해요 ㅠㅠ';
  const bot = await edited(edits, ko, ko.koreanRepo);
  const plain = ['앱은 "예약됐어요" 문구를 보여준다.', "매달 빌리는 회원들이 불편하다"];
  expect(bot.ask()).toBe("lint");
  for (const words of plain) expect(bot.shown()).toContain(words);
  expect(await bot.say("ok")).not.toBe("lint");
  expect(bot.lines()).toEqual(expect.arrayContaining([`S1.R1 [MUST] ${plain[0]}`, `B2 ${plain[1]}`]));
});

test.each([
  ["A member enters a pickup note.", "inputs"],
  ["A member reserves without typing a card number.", "edges"],
  ["The app lists all media types.", "edges"],
])("none for Inputs beside %j leads to %s", async (rule, next) => {
  const bot = await startConversation(withProfile(en.englishRepo, "profile_schema: 9\n"), en.newPitch.issue);
  await bot.play(en.newPitch.answers, (id) => id === "inputs");
  await bot.say(`/prd add rule S1 MUST ${rule}`);
  expect(await bot.say("none")).toBe(next);
  if (next === "edges") expect(await bot.say("/prd add rule S1 MUST A member types a nickname.")).toBe("inputs");
});
