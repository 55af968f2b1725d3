import { describe, expect, test } from "vitest";
import { readConfirmation } from "../../src/reading/confirmation.js";
import { withOfferedPlaces } from "../../src/reading/recommended.js";
import { LOANS, read } from "../pitch/samples.js";
import { listeningTo } from "../reading/listening.js";
import { startConversation } from "../support/conversation.js";
import * as en from "../support/fixtures/english.js";
import { after } from "./after.js";

describe("a request finds its line by what the line says", () => {
  test.each([
    ["flag", "drop the one about the lost copy, that never happens", ["E2"]],
    ["flag", "home delivery can go, nobody asked for it", ["N1"]],
    ["flag", "분실 케이스는 빼주세요, 그런 일은 없어요", ["E2"]],
  ])("at %s: %s", async (at, reply, gone) => expect(await after(at, reply)).toMatchObject({ gone, written: [] }));

  test.each([
    ["The second story's name is clumsy. Call it Limit is reached", "S2 Limit is reached"],
    ["the rule about the order is only nice to have", "S1.R1 [SHOULD] The app serves the queue"],
    ["put this in the background: we get 40 calls a day about it", "We get 40 calls a day about it."],
    ["두 번째 스토리 이름이 어색해요. 한도 초과로 바꿔주세요", "S2 한도 초과"],
  ])("%s", async (reply, line) => {
    expect((await after("flag", reply)).written).toEqual([expect.stringContaining(line)]);
  });
});

describe("a reply that does several things", () => {
  test.each([
    [
      "The lost copy row is pointless, delete it. Leave the offline one alone. No e-books, the licence forbids it.",
      /^N1 E-books — the licence/i,
    ],
    [
      "분실 케이스는 의미 없으니 지워주세요. 네트워크는 그대로 두시고요. 전자책은 라이선스 문제로 이번엔 제외해요.",
      /^N1 전자책 — 라이선스/,
    ],
  ])("has its request carried out, its answer written and its talk dropped: %s", async (reply, line) => {
    expect(await after("nogos", reply)).toMatchObject({ gone: ["E2"], written: [expect.stringMatching(line)] });
  });

  test("has a complaint with no request quoted back", async () => {
    const { written, gone, bot } = await after("edges", "The second story came out as nonsense.");
    expect([written, gone]).toEqual([[], []]);
    expect(bot.shown()).toContain("came out as nonsense");
  });
});

describe("an answer that only looks like a request", () => {
  test.each([
    ["story.more", "When a member removes a book from their list, the next in the queue moves up."],
    ["edges", "account closed → delete their reservations"],
    ["edges", "예약 중 탈퇴 → 예약 삭제"],
  ])("changes no line at %s: %s", async (at, reply) => {
    const { written, gone } = await after(at, reply);
    expect(gone).toEqual([]);
    expect(written).not.toEqual([]);
  });
});

test("a first name below a mail is not written", async () => {
  const { written } = await after("nogos", "E-books are out, because the licence forbids it.\n\nDana");
  expect(written).toEqual([expect.stringMatching(/^N1 E-books/)]);
});

test("a Korean word that ends in the sound of a negation is no prohibition", async () => {
  const story = { "story.happy": "예약\nGiven 대출 중인 책에서\nWhen 예약을 누르면\nThen 순번이 표시된다" };
  const { written } = await after("story.rules", "가까운 지점을 먼저 제안하는 것이 좋습니다.", story);
  expect(written).toEqual([expect.stringContaining("[SHOULD] ")]);
});

describe("nothing is lost for a few words", () => {
  test.each([
    ['Remove "a week" from the background', "B1 Members cannot queue for a book that is out, so 120 of them visit"],
    ['Reword the first edge case to "No signal: the app waits" and drop the second one', "E1 No signal: the app waits"],
    ['S2.G는 "연체한 회원이", S2.W는 "예약을 요청하면"으로 해 주세요', "S2.W When 예약을 요청하면"],
  ])("%s", async (reply, line) => {
    expect((await after("flag", reply)).written).toContainEqual(expect.stringContaining(line));
  });

  test.each(['rename S1 to "Delete a hold"', "edit S1: Delete a hold", "and call the first story Delete a hold"])(
    "%j names the story, and deletes nothing",
    async (reply) => expect(await after("flag", reply)).toMatchObject({ written: ["S1 Delete a hold"], gone: ["S1"] }),
  );

  test("a story that is not named by its label is removed only after a yes", async () => {
    const { wasAsked, gone } = await after("flag", "drop the second story");
    expect([wasAsked, gone]).toEqual([true, expect.arrayContaining(["S2", "S2.W"])]);
  });

  test("a wording that drops most of a line is shown first", async () => {
    const { wasAsked } = await after("flag", 'Reword the second paragraph of the background to "Regulars."');
    expect(wasAsked).toBe(true);
  });
});

describe("a reply to a proposal", () => {
  const proposal = "Also add that the app may email the member. And the app may never show the queue to guests.";

  async function atProposal() {
    const bot = await startConversation(en.englishRepo, en.newPitch.issue);
    await bot.play(en.newPitch.answers, (id) => id === "publish");
    expect(await bot.say(proposal)).toBe("confirm");
    return bot;
  }

  test("may take one of its lines", async () => {
    const bot = await atProposal();
    await bot.say("only the second one");
    expect(bot.lines().join()).toContain("guests");
    expect(bot.lines().join()).not.toContain("email the member");
  });

  test.each(["neither, leave it alone", "둘 다 아니에요 배경은 건드리지 마세요"])("turns it down with %j", (reply) => {
    expect(readConfirmation(reply, 2).choice).toBeUndefined();
  });
});

test("what follows “take that back” answers the question again", async () => {
  const { bot } = await after("nogos", "Fines — the council sets them (deferred)");
  await bot.say("No, take that back. E-books are out, because the licence forbids it.");
  expect(bot.lines().filter((line) => line.startsWith("N"))).toEqual([expect.stringMatching(/^N1 E-books/)]);
});

describe("at the review", () => {
  test.each(["1 is not a problem", "1 and 2 are fine as they are", "first two are non-issues, drop them"])(
    "%j writes nothing",
    async (reply) => expect(await after("review", reply)).toMatchObject({ written: [], gone: [] }),
  );

  test("a target is added to the background, and today's figure stays", async () => {
    const bot = await startConversation(en.englishRepo, en.newPitch.issue);
    const problem = "Members cannot queue for a book that is out, so the desk gets 120 calls a week.";
    await bot.play({ ...en.newPitch.answers, "background.problem": problem }, (id) => id === "review");
    const [, number] = /(\d)\. \[Product Lead\]/.exec(bot.shown());
    await bot.say(`${number}: under 20 calls a week`);
    expect(bot.lines()).toContain("B4 Measure of success (today 120 calls a week): under 20 calls a week.");
    expect(bot.lines().join()).toContain("120 calls");
  });
});

test("an edge case is picked by a word of its handling", async () => {
  const { written } = await after("edges", "the blank area one");
  expect(written).toEqual([expect.stringContaining("Nothing to show")]);
});

test("an approval beside a sentence that was not used opens nothing", async () => {
  const reply =
    "still missing the permission case. If a file can't be deleted, it names the file and stops. Then open it";
  const { bot } = await after("publish", reply);
  expect(bot.ask()).not.toBe("done");
});

test("a label is believed, though the new wording is like another line", async () => {
  const { written } = await after("flag", "S2.G should be the app serves the queue in order");
  expect(written).toEqual(["S2.G Given the app serves the queue in order"]);
});

test("a label that the draft lacks changes no other line", async () => {
  expect(await after("flag", "S5.G should be the book is on loan")).toMatchObject({ written: [], gone: [] });
});

test("a figure that an update offers to change twice is changed in both lines", () => {
  const swap = { do: "replace", old: "14 days", replacement: "30 days", label: "S1.R1" } as const;
  const draft = read(LOANS);
  const recommended = ['replace "14 days" with "21 days" in S1.R1', 'replace "14 days" with "21 days" in S1.T'];
  const { acts } = withOfferedPlaces({ acts: [swap], unplaced: [] }, listeningTo("changes", { draft, recommended }));
  expect(acts).toEqual([swap, { ...swap, label: "S1.T" }]);
});

test.each([
  ["new one under loans, and I have no docs for you", true],
  ["new one under loans", false],
])("after %j, the question about material is skipped: %s", async (reply, isSkipped) => {
  expect((await after("route", reply)).bot.ask() !== "context").toBe(isSkipped);
});

test("a second step that is named is of the same story as the first", async () => {
  const reply = 'In the second story the Given should be "a full list" and the When should be "a member presses Join"';
  expect((await after("flag", reply)).written).toEqual(["S2.G Given a full list", "S2.W When a member presses Join"]);
});

test("a no-go keeps the verb that is ruled out", async () => {
  const { written } = await after("nogos", "We'll never edit fines from here, the council owns those");
  expect(written).toEqual([expect.stringMatching(/^N1 Edit fines/)]);
});

test("a setting that says what is lacking stays the story's Given", async () => {
  const reply = "The book is out and there is no queue. If a member presses Reserve, the app fails with an error.";
  expect((await after("story.alternate", reply)).written.join()).toMatch(/S2\.G Given the book is out.*no queue/);
});
