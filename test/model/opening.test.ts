import { describe, expect, test } from "vitest";
import { add, BOOKING, HOLD, issue, ORDER, opening, openingWith } from "./drafts.js";
import { interviewWith } from "./scripted.js";

const sooner = { title: "Book earlier", body: "Booking should open two weeks ahead." };
const update = {
  intent: "update",
  path: BOOKING,
  changes: [
    {
      do: "reword",
      label: "S1.R1",
      keyword: "MUST",
      text: "The app opens booking 14 days before a class.",
      quotes: ["open two weeks ahead"],
    },
  ],
};

describe("the opening call", () => {
  test("sees the issue, the domains, an index and the closest pitches in full", async () => {
    const [{ data, instructions }] = (await interviewWith({ opening: [update] }, sooner)).callsOf("opening");
    expect(data).toMatchObject({ issueBody: sooner.body, domains: { classes: expect.any(String) } });
    expect(data.pitchIndex).toContain(`${BOOKING}: Book a class`);
    expect(data.closestPitches).toHaveLength(3);
    expect(data.closestPitches[0].lines).toContain("S1.R1 [MUST] The app opens booking 7 days before a class.");
    expect(instructions).not.toContain("two weeks");
  });

  test("shows a whole draft with its assumptions, and then asks only about those that bind", async () => {
    const bot = await interviewWith({ opening: [opening] }, issue);
    expect(bot.shown()).toContain("they see their position *(assumed)*");
    expect(bot.shown()).toContain(`${ORDER} *(assumed: I will ask)*`);
    expect(bot.shown()).toMatch(/at most 10 people on a waiting list\.\n/);
    expect(bot.shown()).toContain("- Thanks!");
    expect(await bot.play({})).toEqual(["route", "clarify", "clarify", "review", "publish"]);
    expect(bot.callsOf("reading")).toEqual([]);
  });

  test("takes an update to the pull request in three replies", async () => {
    const bot = await interviewWith({ opening: [update] }, sooner);
    expect(bot.shown()).toMatch(/14 days before a class\.\s+was: .*7 days/i);
    expect(await bot.play({})).toEqual(["route", "review", "publish"]);
    expect(bot.callsOf("review")[0].data.previousWording.changed).toEqual([expect.stringContaining("7 days")]);
  });

  test("does not ask for the scope of an update that gains a story", async () => {
    const story = [
      add("story", "Book too early"),
      add("given", "a class that is not open for booking"),
      add("when", "a member opens it"),
      add("then", "they see when booking opens"),
      add("rule", "The app shows the day on which booking opens.", { keyword: "SHOULD" }),
    ];
    const bot = await interviewWith({ opening: [{ ...update, changes: [...update.changes, ...story] }] }, sooner);
    expect(bot.shown()).toContain("It is one feature");
    expect(await bot.play({})).toEqual(["route", "review", "publish"]);
  });

  test("drafts again for a route that it did not foresee", async () => {
    const bot = await interviewWith({ opening: [opening, update] }, { ...issue, body: `${issue.body} ${sooner.body}` });
    expect(await bot.say(`update ${BOOKING}`)).toBe("prefill");
    expect(bot.callsOf("opening")[1].data.decided).toMatchObject({ path: BOOKING });
    expect(bot.lines().join("\n")).toContain("14 days");
    expect(bot.lines().join("\n")).not.toContain("waiting list");
  });

  test("keeps its draft for another domain, to be approved still", async () => {
    const bot = await interviewWith({ opening: [opening] }, issue);
    expect(await bot.say("new billing")).toBe("prefill");
    expect(bot.turn().state.route?.domain).toBe("billing");
    expect(bot.callsOf("opening")).toHaveLength(1);
  });

  test.each(["yep that's it", "done", "keep it"])("is kept by %j", async (reply) => {
    expect(await (await interviewWith({ opening: [opening] }, issue)).say(reply)).toBe("clarify");
  });

  test("is set aside by a no, and comes back with undo", async () => {
    const bot = await interviewWith({ opening: [opening] }, issue);
    expect([await bot.say("no"), bot.lines()]).toEqual(["route", []]);
    await bot.say("undo");
    expect(bot.lines().join("\n")).toContain(HOLD);
  });

  test("is not made for an issue that asks for a fold", async () => {
    const bot = await interviewWith(
      { opening: [opening] },
      { title: "Merge the Book a class and Check in at the door pitches" },
    );
    expect([bot.callsOf("opening"), bot.turn().state.routeOptions[0]]).toEqual([[], expect.stringMatching(/^fold /)]);
  });

  test("leaves the interview to the rules when it fails", async () => {
    const bot = await interviewWith({}, issue);
    expect([bot.ask(), bot.lines()]).toEqual(["route", []]);
    expect(await bot.say("new classes")).toBe("context");
  });
});

describe("an assumption", () => {
  async function atFirstQuestion() {
    const bot = await interviewWith({ opening: [opening] }, issue);
    await bot.say("ok");
    return bot;
  }

  test("is asked on its own, the model's questions first", async () => {
    const bot = await atFirstQuestion();
    expect(bot.shown()).toContain("### How long is a freed place held?");
    expect(bot.shown()).toContain(HOLD);
    expect(bot.shown()).not.toContain(ORDER);
    await bot.say("ok");
    expect(bot.shown()).toContain(ORDER);
  });

  test("leaves the draft when the author does not know, and its question goes to the reviewers", async () => {
    const bot = await atFirstQuestion();
    await bot.say("don't know");
    await bot.say("no");
    expect(bot.lines().join("\n")).not.toMatch(/30 minutes|order of joining/);
    expect(bot.turn().state.model?.leftOpen).toEqual(["How long is a freed place held?"]);
  });

  test("is not confirmed by a word that is replaced all through the draft", async () => {
    const bot = await atFirstQuestion();
    await bot.say('/prd replace "The app" with "The club"');
    await bot.play({}, (id) => id !== "clarify" || bot.shown().includes("order of joining"));
    expect(bot.ask()).toBe("clarify");
  });
});

describe("a model that drafts badly", () => {
  const rule = (text: string, quotes: string[], keyword = "MUST") => add("rule", text, { keyword, quotes });

  test.each([
    ["a quote that nobody wrote", rule("The app charges a fee to join.", ["we charge a fee to join"])],
    ["a true quote about something else", rule("The app charges a fee.", ["Keep at most 10 people on it."])],
    [
      "a number of its own under a true quote",
      rule("The app keeps a list for 45 people.", ["Keep at most 10 people"], "SHOULD"),
    ],
    ["a spelled number", rule("The app reminds a member three times.", [], "SHOULD")],
  ])("is asked about for %s", async (_name, change) => {
    const bot = await interviewWith({ opening: [openingWith(change)] }, issue);
    expect(bot.shown()).toContain(`${change.text} *(assumed: I will ask)*`);
  });

  test("gets one repair for a label that does not exist, and then loses only that change", async () => {
    const bad = { ...update, changes: [...update.changes, { do: "remove", label: "S9.R9" }] };
    const bot = await interviewWith({ opening: [bad, bad] }, sooner);
    expect(bot.callsOf("opening").map(({ data }) => data.faults)).toEqual([
      undefined,
      [expect.stringContaining("S9.R9")],
    ]);
    expect(bot.shown()).toContain("14 days");
  });

  test("cannot route to a pitch that does not exist", async () => {
    const bad = { ...update, path: "pitches/classes/none.md" };
    const bot = await interviewWith({ opening: [bad, bad] }, sooner);
    expect(bot.shown()).not.toContain("none.md");
    expect(bot.lines()).toEqual([]);
  });

  test("cannot make the author answer for more than five guesses", async () => {
    const many = openingWith(
      ...["warns", "greets", "bills", "ranks", "calls", "texts"].map((verb) => rule(`The app ${verb} the member.`, [])),
    );
    const bot = await interviewWith({ opening: [many, many] }, issue);
    expect((await bot.play({})).filter((id) => id === "clarify")).toHaveLength(5);
    expect(bot.lines().join("\n")).not.toContain("texts");
  });
});
