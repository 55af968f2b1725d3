import { describe, expect, test } from "vitest";
import { describeReview } from "../../src/pull-request/description/decisions.js";
import { act, add, BOOKING, HOLD, issue, ORDER, opening, reword } from "./drafts.js";
import { interviewWith } from "./scripted.js";

// What an author has said once is neither lost nor asked for again.

const update = (...changes: object[]) => ({ intent: "update", path: BOOKING, changes });

async function at(question: string, script: object) {
  const bot = await interviewWith({ opening: [opening], ...script }, issue);
  await bot.play({}, (id) => id === question);
  return bot;
}

describe("a reply to the first draft", () => {
  test("that changes the route takes its answer to the new draft", async () => {
    const [reply, answer] = ["hold it for 15 minutes. But make it a pitch of its own", HOLD.replace("30", "15")];
    const first = { ...opening, ...update(add("rule", HOLD, { keyword: "MUST", label: "S1", question: 1 })) };
    const changes = opening.changes.map((each) =>
      each.text === HOLD ? add("rule", answer, { keyword: "MUST", quotes: ["hold it for 15 minutes"] }) : each,
    );
    const reading = {
      changes: [reword("S1.R3", answer, "hold it for 15 minutes")],
      acts: [act("choose", "make it a pitch of its own", { text: "new classes" })],
    };
    const bot = await interviewWith({ opening: [first, { ...opening, changes }], reading: [reading] }, issue);
    expect(await bot.say(reply)).toBe("prefill");
    expect(bot.callsOf("opening")[1].data.replies).toEqual([{ to: expect.stringContaining("How long"), reply }]);
    expect(bot.shown()).toContain(`${answer}\n`);
    expect(bot.turn().state.model?.replies).toEqual([]);
  });

  const questions = [
    {
      text: "Who gets a place when the list has its 10 people?",
      why: "Either the longest waiting member or the most loyal one.",
    },
  ];
  const changes = opening.changes.map((each) => ({ ...each, question: Number(each.text === ORDER) }));
  const asking = { ...opening, questions, changes };

  test.each(["yes the longest waiting, don't favour anyone", "longest waiting"])(
    "answers its question in the words of the reason under it: %s",
    async (reply) => {
      const reading = { acts: [act("restate", reply, { text: "S1.R1" })] };
      const bot = await interviewWith({ opening: [asking], reading: [reading] }, issue);
      await bot.say(reply);
      expect(bot.shown()).toContain("Confirmed S1.R1");
    },
  );

  test("leaves no question that names a figure which it has changed", async () => {
    const change = reword("S2.R1", "The app keeps at most 8 people on a waiting list.", "make the list 8 people");
    const bot = await interviewWith({ opening: [asking], reading: [{ changes: [change], acts: [] }] }, issue);
    expect(await bot.say("make the list 8 people")).toBe("clarify");
    expect(bot.shown()).not.toContain("Who gets a place");
    expect(bot.shown()).toContain(ORDER);
  });
});

describe("an update", () => {
  const reason = (text: string) => add("problem", text, { quotes: [text] });

  test("adds its reasons below the background that it inherits", async () => {
    const [first, second] = ["Members phone every day.", "The desk cannot keep up with the calls."];
    const reading = [{ changes: [reason(second)], acts: [] }];
    const bot = await interviewWith({ opening: [update(reason(first))], reading }, issue);
    const [original] = bot.lines().filter((line) => line.startsWith("B1 "));
    await bot.say(second);
    const background = bot.lines().filter((line) => /^B\d /.test(line));
    expect(original).not.toContain(first);
    expect([background[0], ...background.slice(-2).map((line) => line.slice(3))]).toEqual([original, first, second]);
  });

  test("is sent back for leaving a required section empty", async () => {
    const emptied = update({ do: "remove", label: "N1" });
    const bot = await interviewWith({ opening: [emptied, emptied] }, issue);
    expect(bot.callsOf("opening")[1]?.data.faults).toEqual([expect.stringContaining("Out of Scope")]);
  });
});

describe("a new keyword on an assumed line", () => {
  const text = "The app suggests another class.";
  const script = (quote: string) => ({
    opening: [{ ...opening, changes: [...opening.changes, add("rule", text, { keyword: "SHOULD" })] }],
    reading: [{ changes: [reword("S2.R2", text, quote, { keyword: "MUST" })], acts: [] }],
  });

  test("makes it the author's when they ask for it", async () => {
    const reply = "suggesting another class is a must, not a should. then open it";
    const bot = await at("publish", script("suggesting another class is a must, not a should"));
    // The approval is for the lines as they were shown.
    expect(await bot.say(reply)).toBe("publish");
    expect(bot.shown()).not.toMatch(/not your words|another class\. \*\(assumed/);
  });

  test("is asked about when they do not", async () => {
    const bot = await at("publish", script("tidy up the wording about another class"));
    await bot.say("tidy up the wording about another class");
    expect([bot.ask(), bot.shown()]).toEqual(["clarify", expect.stringContaining(text)]);
  });
});

describe("the review", () => {
  const finding = (persona: string, mend: string, rewrite: string) => ({
    persona,
    label: "S1.R1",
    quote: ORDER,
    check: persona,
    text: "Something is missing.",
    severity: "warning",
    mend,
    rewrite,
  });
  const findings = [
    finding("new_engineer", "rule", "[MUST] The app tells the member by email and by text."),
    finding("customer_support", "edge", "Two join at once: The earlier request wins"),
    finding("quality_auditor", "edge", "The offer times out: The member stays on the list"),
  ];
  const reviewed = (...reading: object[]) => at("review", { review: [{ findings }], reading });
  const numberOf = (shown: string, words: string) => shown.split(/\d\. \[/).findIndex((piece) => piece.includes(words));

  test.each(["all fine except timeouts", "looks good apart from timeouts"])("takes %j as agreed", async (agreed) => {
    const answer = "timeouts, those burn an hour so no second offer";
    const bot = await reviewed({
      changes: [add("edge", "The offer times out", { cells: ["The member gets no second offer"], quotes: [answer] })],
      acts: [act("accept", agreed), act("answered-finding", answer, { numbers: [3] })],
    });
    expect(numberOf(bot.shown(), "times out")).toBe(3);
    await bot.say(`${agreed}, those burn an hour so no second offer`);
    expect(bot.shown()).toContain("1, 2 accepted");
    // The MUST came in with the rest, so it is still asked about.
    expect([bot.ask(), bot.shown()]).toEqual(["clarify", expect.stringContaining("3 answered")]);
    expect(describeReview(bot.turn(), bot.turn().state.drafts)).toMatch(/Answered by .*no second offer/);
  });

  test.each([
    ["the email one yes", "publish"],
    ["first one is good", "publish"],
    ["email and all the others are fine", "clarify"],
    ["sounds sensible to me", "clarify"],
  ])("says that a MUST needs its own yes, and after %j goes to %s", async (quote, next) => {
    const bot = await reviewed({ acts: [act("accept-finding", quote, { numbers: [1] }), act("accept", "rest ok")] });
    expect(bot.shown().match(/`\d accept, rest ok`/g)).toHaveLength(1);
    expect(await bot.say(`${quote}. rest ok then, thanks a lot for these`)).toBe(next);
  });

  test.each(["1 accept, rest ok", "1 수용, 나머지 좋아요"])("takes the MUST and the rest with %j", async (reply) => {
    const bot = await reviewed();
    expect([await bot.say(reply), bot.lines().join("\n")]).toEqual(["publish", expect.stringContaining("by email")]);
    expect(bot.shown()).toContain("1, 2, 3");
  });

  test.each([1, 9])(
    "sends back an amended suggestion that lost a part, and is then told of finding %i",
    async (again) => {
      const reply = "the email is a must for the member";
      const amended = (number: number) => ({
        changes: [add("rule", "The app tells the member by email.", { keyword: "MUST", label: "S1", quotes: [reply] })],
        acts: [act("answered-finding", reply, { numbers: [number] })],
      });
      // The first reading stands if the second is the same, or is faulty.
      const bot = await reviewed(amended(1), amended(again));
      await bot.say(reply);
      expect(bot.callsOf("reading")[1]?.data.faults).toEqual([expect.stringContaining("by email and by text")]);
      expect(bot.modelTrouble()).toBeUndefined();
    },
  );

  test("does not raise again what the model called mistaken", async () => {
    const vague = (text: string) => `The app ${text} the member quickly.`;
    const bot = await interviewWith(
      {
        opening: [{ ...opening, changes: [...opening.changes, add("rule", vague("tells"), { keyword: "SHOULD" })] }],
        review: [{ findings: [], mistaken: [1, 2, 3, 4, 5, 6, 7, 8] }],
      },
      issue,
    );
    await bot.play({ lint: "keep" }, (id) => id === "publish");
    const foundIn = (index: number) => bot.callsOf("review")[index].data.alreadyFound;
    expect(foundIn(0)).toContainEqual(expect.objectContaining({ label: "S2.R2" }));
    await bot.say(`/prd edit S2.R2 ${vague("informs")}`);
    await bot.play({ lint: "keep" }, (id) => id === "publish");
    expect(foundIn(1)).toEqual([]);
  });
});
