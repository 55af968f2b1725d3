import { describe, expect, test } from "vitest";
import { startConversation } from "../support/conversation.js";
import { englishRepo, newPitch } from "../support/fixtures/english.js";

const { answers } = newPitch;
const spec = (rule = "") => `## Problem
${answers["background.problem"]}

## Stories
${answers["story.happy"]}
${rule}

${answers["story.alternate"]}

## Edge cases
${answers.edges}

## Out of scope
${answers.nogos}

## Timeline
Design in May, build in June.`;

async function opened(body: string, stopAt: string, script = {}) {
  const bot = await startConversation(englishRepo, { title: "Reserve a book", body });
  await bot.play({ ...answers, prefill: "ok", ...script }, (id) => id === stopAt);
  expect(bot.ask()).toBe(stopAt);
  return bot;
}

describe("a finished spec", () => {
  test("lists what was not used, and does not claim to have kept it all", async () => {
    const bot = await opened(spec(), "prefill");
    expect(bot.shown()).toMatch(/Not used.*\n- Design in May, build in June\./);
    await bot.say("ok");
    expect(bot.shown()).not.toContain("Kept what your issue says");
    expect(bot.lines().join()).not.toContain("June");
  });

  test("takes four replies", async () => {
    const bot = await startConversation(englishRepo, { title: "Reserve a book", body: spec() });
    expect(await bot.play({ route: "new loans" })).toEqual(["route", "prefill", "review", "publish"]);
  });

  test.each(["context", "background.problem"])("is read whole when it is pasted at %s", async (at) => {
    const bot = await opened(newPitch.issue.body, at);
    await bot.say(spec());
    expect(bot.lines()).toContain("S2.R1 [MUST] The app keeps the 5 earlier reservations unchanged.");
    expect(bot.shown()).toContain("Design in May");
  });

  test("is offered at context when the issue names its file, and read whole", async () => {
    const bot = await opened("The spec is in docs/specs/reserve.md", "context");
    bot.turn().world.takeSources = async (name) => ({ sources: [{ name, text: spec() }], refusals: [] });
    expect(bot.shown()).toContain("docs/specs/reserve.md");
    expect(await bot.say("ok")).toBe("prefill");
    expect(bot.lines()).toContain("S1 Join the queue");
  });

  test("on a web page is only summarised", async () => {
    const bot = await opened(newPitch.issue.body, "context");
    bot.turn().world.takeSources = async (name) => ({ sources: [{ name, text: spec() }], refusals: [] });
    expect(await bot.say("https://example.com/spec")).toBe("context.summary");
  });
});

describe("a rule that leaves a value open", () => {
  const ruleOf = (bot) => bot.lines().find((line) => line.startsWith("S1.R3"));

  test.each([
    ["TBD days", "3", "3 days"],
    ["TBD days", "let's say five days", "5 days"],
    ["[TBD] days", "48 hours", "48 hours"],
    ["[NEEDS CLARIFICATION: how long?]", "2 days", "2 days"],
    ["TBD days", "The app holds a copy for a week.", "a week"],
  ])("has “%s” filled by “%s”", async (open, reply, filled) => {
    const bot = await opened(spec(`MUST The app holds a copy for ${open}.`), "clarify");
    expect(await bot.say(reply)).toBe("review");
    expect(ruleOf(bot)).toBe(`S1.R3 [MUST] The app holds a copy for ${filled}.`);
  });

  test.each(["ok", "one sec, in a meeting"])("stays as it is after “%s”", async (reply) => {
    const bot = await opened(spec("MUST The app holds a copy for TBD days."), "clarify");
    expect([await bot.say(reply), ruleOf(bot)]).toEqual(["clarify", "S1.R3 [MUST] The app holds a copy for TBD days."]);
  });

  test("comes back at the gate after “don't know”, and may be removed", async () => {
    const bot = await opened(spec("MUST The app holds a copy for [NEEDS CLARIFICATION: how long?]."), "clarify");
    expect(await bot.say("don't know")).toBe("review");
    expect(await bot.say("ok")).toBe("clarify");
    await bot.say("remove S1.R3");
    expect([bot.ask(), ruleOf(bot)]).toEqual(["publish", undefined]);
  });
});

test("a request's first person becomes the user, outside its background and its quotations", async () => {
  const body = `I lose my place in the queue every week, because I only hear about a return days later.

When I reserve a book, the page shows my place in the queue.

- I can cancel my reservation until I collect the book.
- The button must say "Notify me".`;
  const lines = (await opened(body, "prefill")).lines().join("\n");
  expect(lines).toContain("I lose my place in the queue every week");
  expect(lines).toContain("When they reserve a book\nS1.T Then the page shows their place in the queue");
  expect(lines).toContain("Users can cancel their reservation until they collect the book.");
  expect(lines).toContain('"Notify me"');
});
