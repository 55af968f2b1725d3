import { describe, expect, test } from "vitest";
import { replyTo } from "../reading/listening.js";
import { after } from "./after.js";

describe("what is said beside an answer", () => {
  test("a duty and a goal are written", async () => {
    const reply = "no flag. Every reservation must be logged with who made it. And the goal is complaints under 3%";
    const { written, bot } = await after("flag", reply);
    expect(written).toEqual(["B4 The goal is complaints under 3%.", expect.stringContaining("must be logged")]);
    expect(bot.ask()).toBe("scope");
  });

  test("a case that was said to be missing is added, and the pull request waits", async () => {
    const { written, bot } = await after(
      "publish",
      "still missing the blocked edge case. If the member is blocked, the app says why. Then open it",
    );
    expect(written).toEqual(["E3 The member is blocked: the app says why"]);
    expect(bot.ask()).toBe("publish");
  });

  test("a request that finds no line is quoted back", async () => {
    const { bot } = await after("flag", "No flag. Remove the parking voucher rule.");
    expect(bot.shown()).toContain("Remove the parking voucher rule.");
    expect(bot.ask()).toBe("scope");
  });

  test("a figure for something that the draft lacks changes no line unasked", () => {
    const { acts } = replyTo("edits", "Change the parking voucher to 4 hours.");
    expect(acts.filter((act) => act.do === "replace")).toEqual([]);
  });

  test("the reason for a no is not quoted back", async () => {
    const { bot, written } = await after("flag", "nah, members opt in anyway");
    expect(written).toEqual([]);
    expect(bot.shown()).not.toContain("⚠️");
  });
});

describe("a story that was cut wrongly", () => {
  test("gets the steps and the name that are said", async () => {
    const reply =
      "the first story is garbled. The situation is that the book is out, and the trigger is the member taps Reserve. Name it Wait in line";
    expect((await after("flag", reply)).written).toEqual([
      "S1 Wait in line",
      "S1.G Given the book is out",
      "S1.W When the member taps Reserve",
    ]);
  });

  test.each([
    "Redo the first story: the book is out. When a member taps Reserve, the app shows their place.",
    "첫 번째 스토리 다시 쓸게요: 책이 대출 중일 때 회원이 예약을 누르면 순번을 보여줘요",
  ])("can be told again, and keeps its rules: %s", async (reply) => {
    const { written, gone } = await after("flag", reply);
    expect(written.map((line) => line.split(" ")[0])).toEqual(["S1.G", "S1.W", "S1.T"]);
    expect(gone).toEqual(["S1.G", "S1.W", "S1.T"]);
  });
});

test("a figure that is taken back at once gives way to the next", () => {
  const { acts } = replyTo("edits", "Make the extension 20 days, not 15. No wait, 25.");
  expect(new Set(acts.map((act) => act.do === "replace" && act.replacement))).toEqual(new Set(["25 days"]));
});

describe("a request changes what it names, and no more", () => {
  test.each([
    ["rename the second story to The shelf is also empty", "S2 The shelf is also empty"],
    ['Call the stories "Wait in line" and "Line is full"', "S2 Line is full"],
    ['rename S1 to "Wait in line" and S2 to "Line is full"', "S1 Wait in line"],
    ["S1.W is a member scans the shelf label", "S1.W When a member scans the shelf label"],
    [
      "the offline one should read: if the phone has had no signal for 2 days, the app waits",
      "E1 The phone has had no signal for 2 days: the app waits",
    ],
    ["the offline case deserves its own story", "S3.T Then the app reserves nothing and offers to try again"],
  ])("%s", async (reply, line) => expect((await after("flag", reply)).written).toContain(line));

  test("a step that was removed can be given again by its label", async () => {
    const { bot } = await after("flag", "remove S1.G");
    await bot.say("S1.G should be the book is out");
    expect(bot.lines()).toContain("S1.G Given the book is out");
  });

  test("a rule becomes a prohibition by its keyword", async () => {
    expect((await after("flag", "S1.R1을 MUST NOT으로 바꿔주세요")).written).toEqual([
      expect.stringMatching(/^S1.R1 \[MUST NOT\]/),
    ]);
  });
});

test("“one feature” is a yes", async () => {
  expect((await after("scope", "one feature")).bot.ask()).toBe("review");
});

test.each(["1 is on purpose, leave 2", "1번은 무시하고 2번만 PR에 남겨주세요"])(
  "a finding is left open by %j",
  (reply) => {
    const findings = [1, 2].map(
      (number) => ({ number, text: "", mend: "extend", disposition: "open", reason: "" }) as const,
    );
    const { acts } = replyTo("decisions", reply, { findings, options: ["a", "b"] });
    expect(acts).toMatchObject([
      { number: 1, disposition: "reject" },
      { number: 2, disposition: "open" },
    ]);
  },
);

test("an addition to an update keeps the change that the issue asked for", () => {
  const recommended = ['replace "15 days" with "21 days" in S1.R1'];
  const { acts } = replyTo("changes", "A reader with a fine must not renew.", { recommended, options: recommended });
  expect(acts).toMatchObject([{ do: "add" }, { do: "propose", options: [[{ replacement: "21 days" }]] }]);
});
