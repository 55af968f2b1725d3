import { describe, expect, test } from "vitest";
import { readConfirmation } from "../../src/reading/confirmation.js";
import { startConversation } from "../support/conversation.js";
import { englishRepo, newPitch } from "../support/fixtures/english.js";
import { after } from "./after.js";

describe("a line is amended in plain words", () => {
  test.each([
    [
      "it's not a member with 5 reservations, it's a member who has reached the limit",
      "S2.G Given a member who has reached the limit",
    ],
    ["rename Join the queue to Wait in line", "S1 Wait in line"],
    [
      "the second story should end with the app names the oldest reservation",
      "S2.T Then the app names the oldest reservation",
    ],
    [
      "the offline case needs both: the app says so, and it retries later",
      "E1 The phone is offline: the app says so, and it retries later",
    ],
    [
      "For the lost last copy, order a new one instead of cancelling the queue",
      "E2 The last copy is lost: order a new one",
    ],
  ])("%s", async (reply, line) => expect((await after("flag", reply)).written).toEqual([line]));

  test("words that are to open a paragraph keep what it said", async () => {
    const { written } = await after("flag", 'B1 should start with "Queues are our top request."');
    expect(written).toEqual([expect.stringMatching(/^B1 Queues are our top request\. Members cannot queue/)]);
  });

  test.each(["Take Home delivery off the out of scope list", "home delivery isn't out of scope any more"])(
    "an exclusion is lifted: %s",
    async (reply) => expect(await after("flag", reply)).toMatchObject({ written: [], gone: ["N1"] }),
  );

  test.each([
    ["move B3 after B1", "B", [0, 2, 1]],
    ["put E2 before E1", "E", [1, 0]],
    ["S1.R1을 S1.R2 뒤로 옮겨 주세요", "S1.R", [1, 0]],
  ])("lines change places: %s", async (reply, prefix, order) => {
    const wordsOf = (lines: string[]) =>
      lines.filter((line) => line.startsWith(prefix)).map((line) => line.replace(/^\S+ /, ""));
    const { bot } = await after("flag", /[가-힣]/.test(reply) ? "잠시만요" : "hang on");
    const before = wordsOf(bot.lines());
    await bot.say(reply);
    expect(wordsOf(bot.lines())).toEqual(order.map((at) => before[at]));
  });

  test("a case that the pitch has gets a new outcome, and no rule beside it", async () => {
    const reply = "When the phone is offline we no longer reserve nothing, we queue the request";
    expect((await after("publish", reply)).written).toEqual(["E1 The phone is offline: we queue the request"]);
  });

  test("a flag gets the key that is named", async () => {
    const { written } = await after("scope", "yes. Make the flag key ff_book_queue", {
      flag: "yes",
      "flag.fallback": "ok",
    });
    expect(written).toEqual(["F1 Key: ff_book_queue"]);
  });
});

describe("putting a line back", () => {
  test("keeps the rest of the step that took it", async () => {
    const { bot } = await after("flag", 'remove E1\nreplace "120" with "140"');
    await bot.say("I didn't mean that, put the offline one back");
    expect(bot.lines().join("\n")).toMatch(/140 of them[\s\S]*The phone is offline/);
  });

  test("undoes one change of two, and the reply's answer counts", async () => {
    const { bot } = await after("flag", 'replace "120" with "140"\nreplace "20 minutes" with "an hour"');
    expect(await bot.say("you broke B2, put that one back how it was. No flag")).toBe("scope");
    expect(bot.lines().join("\n")).toMatch(/140 of them[\s\S]*20 minutes/);
  });
});

test.each([
  ["B obviously", 1],
  ["I said B!", 1],
  ["b, clearly", 1],
  ["A please", 0],
])("%j takes its own proposal", (reply, choice) => expect(readConfirmation(reply, 2).choice).toBe(choice));

test("an edge case is picked by its name beside one's own", async () => {
  const { written } = await after(
    "edges",
    "the no network one is fine. And if the book is withdrawn we email the queue",
  );
  expect(written).toEqual([expect.stringMatching(/^E1 No network connection/), expect.stringContaining("withdrawn")]);
});

test("a statement beside the end of the stories is not lost", async () => {
  const { written, wasAsked } = await after("story.more", "a hold lasts until the branch closes. no more stories");
  expect({ written, wasAsked }).toEqual({
    written: [expect.stringContaining("until the branch closes")],
    wasAsked: true,
  });
});

test.each([
  ["commuters who pass a branch", "B2 Who it is for: Commuters who pass a branch."],
  ["Commuters pass a branch every day.", "B2 Commuters pass a branch every day."],
])("an audience says what it is: %s", async (reply, line) => {
  const bot = await startConversation(englishRepo, newPitch.issue);
  await bot.play(newPitch.answers, (id) => id === "background.audience");
  await bot.say(reply);
  expect(bot.lines()).toContain(line);
});
