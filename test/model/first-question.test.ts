import { expect, test } from "vitest";
import { expectedLength, questionById } from "../../src/interview/plan.js";
import { describeOrigins } from "../../src/pull-request/description/decisions.js";
import { add, BOOKING, HOLD, issue, ORDER, opening, reword } from "./drafts.js";
import { interviewWith } from "./scripted.js";

const QUESTION = "How long is a freed place held?";
/** Its only assumption that binds is the answer to its question. */
const oneQuestion = {
  ...opening,
  changes: [
    ...opening.changes.map((each) => (each.text === ORDER ? { ...each, keyword: "SHOULD" } : each)),
    add("rule", "The app suggests another class.", { keyword: "SHOULD" }),
  ],
};
const restate = (quote: string) => ({ do: "restate", text: "S1.R2", quote });

async function after(reply: string, reading?: object) {
  const bot = await interviewWith({ opening: [oneQuestion], reading: [reading] }, issue);
  await bot.say(reply);
  return bot;
}

test("the first comment ends in the first question, and asks no other", async () => {
  const bot = await interviewWith({ opening: [opening] }, issue);
  expect(bot.ask()).toBe("route");
  expect(bot.shown().match(/\?/g)).toHaveLength(1);
  expect(bot.shown().split(`### ${QUESTION}`)[1]).toContain(HOLD);
});

test.each([
  ["only 15 minutes", { changes: [reword("S1.R2", HOLD.replace("30", "15"), "only 15 minutes")], acts: [] }],
  [
    "a freed place is held 30 minutes, by text",
    {
      changes: [reword("S1.R2", HOLD.replace(".", ", by text."), "a freed place is held 30 minutes, by text")],
      acts: [],
    },
  ],
  ["30 minutes is fine", { acts: [restate("30 minutes is fine")] }],
  ["yes, hold it that long", { acts: [restate("yes, hold it that long")] }],
  ["S1.R2 is fine", { acts: [restate("S1.R2 is fine")] }],
])("%j answers it, and takes the draft and the route", async (reply, reading) => {
  const bot = await after(reply, reading);
  expect(bot.turn().state.route).toEqual({ intent: "new", domain: "classes" });
  expect(await bot.play({})).toEqual(["review", "publish"]);
});

test.each([
  ["ok", undefined],
  ["looks good to me overall", { acts: [{ do: "accept", quote: "looks good" }, restate("looks good to me overall")] }],
  [
    "Good, the waiting list is right",
    { acts: [{ do: "accept", quote: "Good" }, restate("the waiting list is right")] },
  ],
  [
    "say seat, not place",
    { changes: [reword("S1.R2", HOLD.replace("place", "seat"), "say seat, not place")], acts: [] },
  ],
])("%j takes the draft, and the question is asked on its own", async (reply, reading) => {
  const bot = await after(reply, reading);
  expect([bot.ask(), bot.shown()]).toEqual(["clarify", expect.stringMatching(/###[^#]*30 minutes/)]);
});

test("don't know leaves it to the reviewers, and takes the draft", async () => {
  const bot = await after("don't know");
  expect([bot.ask(), bot.turn().state.model?.leftOpen]).toEqual(["review", [QUESTION]]);
  expect(bot.lines().join("\n")).not.toContain("30 minutes");
});

test("don't know goes with another domain and a correction", async () => {
  const bot = await after("No idea how long. It belongs in billing. Say number for position", {
    changes: [reword("S1.T", "they see their number", "Say number for position")],
    acts: [
      { do: "dont-know", quote: "No idea how long" },
      { do: "choose", text: "new billing", quote: "It belongs in billing" },
    ],
  });
  const { route, model } = bot.turn().state;
  expect([bot.ask(), route?.domain, model?.leftOpen]).toEqual(["review", "billing", [QUESTION]]);
});

test("an update with assumed figures takes three replies when the first changes one of them", async () => {
  const rule = "The app reminds a member 5 hours and 9 hours before a class.";
  const changes = [add("rule", rule, { keyword: "MUST", label: "S1", quotes: ["Remind members before a class"] })];
  const reading = { changes: [reword("S1.R3", rule.replace("9", "24"), "24 hours instead of 9")], acts: [] };
  const bot = await interviewWith(
    { opening: [{ intent: "update", path: BOOKING, changes }], reading: [reading] },
    { title: "Remind members before a class" },
  );
  expect(expectedLength(bot.turn(), questionById(bot.turn(), "route"))).toBe(3);
  expect(bot.shown()).toContain("### Which figure do you want: 5 hours, 9 hours, or another?");
  expect(await bot.play({ route: "24 hours instead of 9" })).toEqual(["route", "review", "publish"]);
});

test.each([
  ["give it a better name", false],
  ["call it Queue for a class", true],
])("after %j, the pull request credits the title to a person: %s", async (reply, isCredited) => {
  const bot = await after(reply, { changes: [reword("T", "Queue for a class", reply)], acts: [] });
  const origins = describeOrigins(bot.turn(), { url: "" }, bot.turn().state.drafts);
  expect(origins.includes("`T`")).toBe(isCredited);
});
