import { describe, expect, test } from "vitest";
import { startConversation } from "../support/conversation.js";
import * as en from "../support/fixtures/english.js";
import * as ko from "../support/fixtures/korean.js";
import { after } from "./after.js";

describe("instructions that name their lines", () => {
  test.each([
    [
      'S2.G should be "a member with a fine" and S2.W should be "they join a queue".',
      ["S2.G Given a member with a fine", "S2.W When they join a queue"],
      ["S2.G", "S2.W"],
    ],
    [
      "Change S2.G to a member who owes a fine. Rename S2 to Fine is owed.",
      ["S2 Fine is owed", "S2.G Given a member who owes a fine"],
      ["S2", "S2.G"],
    ],
    [
      "S1.R1 should say: The app serves the oldest request first. Remove S1.R2.",
      ["S1.R1 [MUST] The app serves the oldest request first."],
      ["S1.R1", "S1.R2"],
    ],
    ["No. Delete E1, it's a duplicate.", [], ["E1"]],
    ['And remove "The app keeps the 5 earlier reservations unchanged", that was just for you.', [], ["S2.R1"]],
    [
      "The background should be: Members leave without a book 90 times a week.",
      ["B1 Members leave without a book 90 times a week."],
      ["B1"],
    ],
    [
      'S1.R2는 지우고, S1에 규칙으로 "순번은 1분마다 갱신한다"를 넣어 주세요.',
      ["S1.R2 [MUST] 순번은 1분마다 갱신한다."],
      ["S1.R2"],
    ],
    ["맞아요. 제목만 도서 대기 신청으로 바꿔 주세요.", ["T 도서 대기 신청"], ["T"]],
    [
      "배경은 이렇게 바꿔 주세요. 회원이 빈손으로 돌아가는 일이 주 90건이다.",
      ["B1 회원이 빈손으로 돌아가는 일이 주 90건이다."],
      ["B1"],
    ],
  ])("%s", async (reply, written, gone) => {
    expect(await after("nogos", reply)).toMatchObject({ written, gone, wasAsked: false });
  });

  test("an instruction and an answer share a line", async () => {
    const { written, gone } = await after(
      "nogos",
      "Remove E2. Home delivery is out of scope, because it needs a courier.",
    );
    expect([gone, written]).toEqual([["E2"], [expect.stringMatching(/^N1 Home delivery — it needs a courier/)]]);
  });

  test("a swap beside a label changes only those words", async () => {
    const { written } = await after("nogos", "But B2 should say every week, not every month.");
    expect(written).toEqual([expect.stringMatching(/^B2 .*Members who borrow every week and live/)]);
  });

  test("a rule moves to a story that is named by its title", async () => {
    const { bot } = await after(
      "nogos",
      "The rule about showing who is in the queue belongs under Reservation is refused, not Join the queue.",
    );
    expect(bot.lines()).toContain("S2.R2 [MUST NOT] The app shows a member who else is in the queue.");
  });

  test("when two rules fit a move, both are offered before either moves", async () => {
    const { bot, wasAsked } = await after("nogos", "The rule about the queue belongs under Reservation is refused.");
    expect(wasAsked).toBe(true);
    expect(bot.lines()).toContain("S2.R2 [MUST] The app serves the queue in the order that members joined it.");
  });
});

describe("instructions about a part of a line", () => {
  test.each([
    ["Make S1.R1 SHOULD. Remove E1, and mark N1 as outside scope.", /^N1 .*\(Outside scope\)/],
    ['E1 is wrong: its case should be "The queue is closed", it was never about that.', /^E1 The queue is closed: \w/],
    ["N1 should read: Paying for a place, because it is unfair.", /^N1 Paying for a place — it is unfair \(/],
    ['B2 should say "It is for students." And call it Book queue.', /^B2 It is for students\.$/],
    ["Add to the background: Success is under 20 complaints within 3 months.", /^B4 Success is under 20 complaints/],
    ["Add to the first story: the app shows the place in the queue.", /^S1\.R3 .*shows the place/],
    ['E1 처리를 "예약을 막고 이유를 알려 준다"로 바꿔 주세요.', /^E1 [^:"]+: 예약을 막고 이유를 알려 준다$/],
    ['S1.R1은 문장이 끊겼네요, "앱은 신청한 순서대로 빌려준다"로 고쳐 주세요.', /^S1\.R1 .*\] 앱은 신청한 순서대로/],
  ])("%s", async (reply, line) => {
    expect((await after("flag", reply)).written).toContainEqual(expect.stringMatching(line));
  });

  test("a value is changed by one of its own unit", async () => {
    const story = `${ko.newPitch.answers["story.happy"]}\nMUST 앱은 1년에 30일까지 정지를 허용한다.`;
    const { written } = await after("flag", "아니요, 1년에 60일까지예요.", { "story.happy": story });
    expect(written).toEqual([expect.stringContaining("1년에 60일까지")]);
  });

  test("a whole clause of new behaviour is not cut down to its last word", async () => {
    const edges = `같은 책을 이미 예약해 둠: 겹치는 예약을 알려 주고 어느 쪽을 남길지 묻는다\n${ko.newPitch.answers.edges}`;
    const reply = "같은 책을 예약해 둔 경우에는 묻지 말고 예약을 막고 겹치는 예약을 알려 주는 걸로 바꿔 주세요.";
    expect((await after("flag", reply, { edges })).written.join()).not.toContain("걸고");
  });

  test("a number with only a polite ending takes its line as it stands", async () => {
    expect((await after("edges", "1번이요.")).written).toEqual((await after("edges", "1번")).written);
  });
});

describe("an answer changes no other line", () => {
  test.each([
    ["flag", "Please keep the goal too: complaints fall from 5 to 2 within 3 months."],
    [
      "story.more",
      "if the number is wrong we tell the member and they can fix it. the queue must be held for 30 min meanwhile",
    ],
    ["flag", "Also keep the two points about the queue."],

    ["flag", '"S1.R1 and S1.R2 are musts" was only for you, take that sentence out.'],
    ["edges", "Phones differ, so a slow one can cut out and you lose your place in the queue."],
    ["story.more", "If they hold 5 to 8 reservations, the app warns them about the queue."],
    ["nogos", "But the list of members is the result, not part of the trigger."],
  ])("at %s: %s", async (at, reply) => expect((await after(at, reply)).gone).toEqual([]));

  test("two steps that are asked to be one keep the words of both", async () => {
    const { written, gone } = await after("flag", "Also you cut a sentence in half: S1.W and S1.T should be one line.");
    expect(gone).toEqual(["S1.W", "S1.T"]);
    expect(written).toEqual(["S1.W When a member presses Reserve and their place in the queue is shown"]);
  });

  test("a remark on the draft is not written into it", async () => {
    expect((await after("edges", "That's mixed up. Seeing their place is the result.")).written).toEqual([]);
  });
});

describe("a story in prose", () => {
  const steps = async (reply: string) => (await after("story.happy", reply)).written.slice(1);

  test("has its outcome in its first sentence, whatever follows", async () => {
    expect(
      await steps(
        "When the listener opens the timer and picks 3 episodes, playback pauses after the third. They can pick 1 to 10 episodes.",
      ),
    ).toEqual([
      "S1.G Given a listener",
      "S1.W When the listener opens the timer and picks 3 episodes",
      "S1.T Then playback pauses after the third",
      "S1.R1 [MUST] They can pick 1 to 10 episodes.",
    ]);
  });

  test("keeps an “or” inside its condition", async () => {
    expect(
      (await steps("If the invoice is already paid or not yet due, the app refuses and says why.")).join(),
    ).toContain("the invoice is already paid or not yet due");
  });

  test("is cut where someone gets something", async () => {
    expect(
      await steps("The engineer runs the cleanup and gets a list of every old tag. Nothing is removed."),
    ).toContain("S1.W When the engineer runs the cleanup");
  });
});

test("lines that were proposed as rules become the background when the author says so", async () => {
  const bot = await startConversation(en.englishRepo, en.newPitch.issue);
  await bot.play(en.newPitch.answers, (id) => id === "publish");
  expect(await bot.say("Also, members may phone the desk every morning to ask for a copy.")).toBe("confirm");
  await bot.say("That's the problem, not a rule.");
  expect(bot.lines()).toContain("B4 Members may phone the desk every morning to ask for a copy.");
  expect(bot.lines()).toContain(`B1 ${en.newPitch.answers["background.problem"]}`);
});

test.each(["1 reject: we agreed on it. Leave the rest open.", "1번은 해당 없고 나머지는 PR에 남겨 주세요."])(
  "“%s” ends the review",
  async (reply) => {
    expect((await after("review", reply)).bot.ask()).toBe("publish");
  },
);

test("a figure in the problem leaves the title's figure alone", async () => {
  const bot = await startConversation(en.englishRepo, { ...en.newPitch.issue, title: "Reserve 1 book at once" });
  await bot.play(en.newPitch.answers, (id) => id === "background.problem");
  expect(await bot.say("Members reserve 1 book by phone, so 120 of them a week give up.")).toBe("background.audience");
  expect(bot.lines()).toContain("T Reserve 1 book at once");
});

test("a yes that goes on is a yes", async () => {
  expect((await after("scope", "네, 하나면 돼요")).bot.turn().state.drafts[0].singleFlag).toBe(true);
});

test.each([
  ["Those plus the network one.", /^E\d No network/],
  ["2번은 빼고 권한 없는 경우를 넣어 주세요.", /^E\d 권한 없음/],
])("“%s” picks an edge case by its words", async (reply, line) => {
  expect((await after("edges", reply)).written).toContainEqual(expect.stringMatching(line));
});

test.each(["Leave 1 open, reject the rest.", "1 open, reject the rest", "1번은 PR에 남기고 나머지는 기각할게요"])(
  "“%s” leaves that finding alone open",
  async (reply) => {
    const { bot, written } = await after("review", reply);
    const decided = bot.turn().state.drafts[0].review.map(({ decision }) => decision?.disposition);
    expect([written, decided[0], new Set(decided.slice(1))]).toEqual([[], "open", new Set(["reject"])]);
  },
);

test("“no” to a proposal does not answer the question behind it", async () => {
  const bot = await startConversation(en.englishRepo, en.newPitch.issue);
  await bot.play(en.newPitch.answers, (id) => id === "flag");
  expect(await bot.say("The rule about the queue belongs under Reservation is refused.")).toBe("confirm");
  expect(await bot.say("No. Move S1.R2 to S2.")).toBe("flag");
});
