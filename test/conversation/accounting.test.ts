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
    const { bot } = await after("flag", "No flag. Change the parking voucher to 4 hours.");
    expect(bot.shown()).toContain("Change the parking voucher to 4 hours.");
    expect(bot.ask()).toBe("scope");
  });

  test("the reason for a no is not", async () => {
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
