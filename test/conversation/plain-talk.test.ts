import { describe, expect, test } from "vitest";
import { startConversation } from "../support/conversation.js";
import { englishRepo, newPitch } from "../support/fixtures/english.js";
import { after } from "./after.js";

describe("an answer is not bent into the shape that was asked for", () => {
  test("rules that are given for a story stay rules", async () => {
    const { written } = await after(
      "story.happy",
      "Nothing is charged for a reservation. Members can cancel at any time.",
    );
    expect(written.map((line) => line.split(" ")[0])).toEqual(["R1", "R2"]);
  });

  test("a range that ends at a figure of the draft corrects nothing", async () => {
    const { written, gone } = await after(
      "story.rules",
      "1) supports Android 13 through 17\n2) names must not appear in the logs",
      {
        "background.problem": "Last year 17 members left because they could not queue.",
        "story.happy": "When a member taps Reserve, they join the queue",
      },
    );
    expect([written.join(), gone]).toEqual([expect.stringContaining("13 through 17"), []]);
  });

  test("a Korean person with a pointing word is no Given", async () => {
    const { written } = await after(
      "story.alternate",
      "기다리는 사이에 그 회원이 탈퇴했으면 예약을 취소하고 다음 사람에게 알려줘요",
    );
    expect(written).toContainEqual(expect.stringContaining("When 기다리는 사이에 그 회원이 탈퇴했으면"));
  });

  test("an edge case is excepted by its name", async () => {
    const { written } = await after("edges", "all of them apart from the emoji one");
    expect(written.length).toBeGreaterThanOrEqual(5);
    expect(written.join()).not.toContain("emoji");
  });

  test("after a story's step, the title is that story's", async () => {
    const { written } = await after(
      "flag",
      "두 번째 스토리 조건은 회원이 한도를 채운 상태예요. 제목은 한도 도달로 해주세요",
    );
    expect(written).toEqual(["S2 한도 도달", "S2.G Given 회원이 한도를 채운 상태"]);
  });
});

test.each(["new one, lockers", "none of these, it's about lockers"])("%s names a new domain", async (reply) => {
  const bot = await startConversation(englishRepo, newPitch.issue);
  await bot.say(reply);
  expect(bot.shown()).toContain("lockers");
  expect(bot.ask()).toMatch(/^(?:domain\.|route)/);
  expect(bot.turn().state.unused).toBeUndefined();
});

test("a sentence that was not used is asked for by its words", async () => {
  const body =
    "Members who go away for a while cancel their card and most never come back. Could we let them pause it for 1-3 months instead? No fees while paused, and they can resume any time.";
  const bot = await startConversation(englishRepo, { title: "Pause instead of cancelling", body });
  await bot.play({ route: "new loans", context: "none" }, (id) => id === "prefill");
  await bot.say("yes, and the no fees and resume any time bits are rules");
  const rules = bot.lines().filter((line) => line.includes("[M"));
  expect(rules.join()).toMatch(/No fees while paused[.,] .*resume any time/);
  expect(rules.join()).not.toContain("bits");
});

describe("a name that users type", () => {
  async function atLint(approach: string) {
    const bot = await startConversation(englishRepo, newPitch.issue);
    const answers = {
      "background.problem": `${newPitch.answers["background.problem"]} Nobody finds max_holds.`,
      "background.approach": approach,
    };
    await bot.play({ ...newPitch.answers, ...answers }, (id) => id === "lint");
    return bot;
  }

  test("is listed once, and allowed by ok when the draft calls it a setting", async () => {
    const bot = await atLint("We add a max_holds setting because branches differ in size.");
    expect(bot.shown().match(/^- `B\d` max_holds/gm)).toHaveLength(1);
    await bot.say("ok");
    expect(bot.turn().state.allowedTerms).toEqual(["max_holds"]);
  });

  test("is refused when it is only code", async () => {
    const bot = await atLint("A queue is fairer than a phone call because it keeps the order.");
    await bot.say("allow max_holds");
    expect([bot.turn().state.allowedTerms, bot.ask()]).toEqual([[], "lint"]);
  });

  test("is allowed by saying that it is the name", async () => {
    const bot = await atLint("We add a max_holds setting because branches differ in size.");
    await bot.say("max_holds is the actual name, librarians type it");
    expect(bot.turn().state.unused).toBeUndefined();
    expect(bot.turn().state.allowedTerms).toEqual(["max_holds"]);
  });
});
