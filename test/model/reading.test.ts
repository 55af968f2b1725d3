import { describe, expect, test } from "vitest";
import { pitchOf } from "../../src/interview/draft/draft.js";
import { markOf } from "../../src/interview/model/marks.js";
import type { Line } from "../../src/pitch/document.js";
import { lineAt } from "../../src/pitch/lines.js";
import { act, add, HOLD, issue, ORDER, opening, reword } from "./drafts.js";
import { interviewWith } from "./scripted.js";

async function at(question: string, readings: object[], script = {}) {
  const bot = await interviewWith({ opening: [opening], reading: readings, ...script }, issue);
  await bot.play({}, (id) => id === question);
  return bot;
}

const shorter = reword("S1.R2", "The app holds a freed place for 15 minutes.", "only 15 minutes");

describe("the reading call", () => {
  test("sees the question, the labelled draft, the last turn and the related pitches", async () => {
    const bot = await at("clarify", [{ acts: [act("talk", "back in a moment")] }]);
    await bot.say("back in a moment");
    expect(bot.callsOf("reading")[0].data).toMatchObject({
      question: expect.stringContaining("How long is a freed place held?"),
      draft: expect.arrayContaining([`S1.R2 [MUST] ${HOLD}`]),
      earlier: [{ by: "person", text: "ok" }, { by: "bot" }],
      relatedPitches: [{ lines: expect.any(Array) }, {}, {}],
    });
  });

  test("amends the recommended answer, shows before and after, and moves on", async () => {
    const bot = await at("clarify", [{ changes: [shorter], acts: [act("accept", "same as you wrote")] }]);
    await bot.say("same as you wrote, only 15 minutes");
    expect(bot.shown()).toMatch(/15 minutes\.\s+was: .*30 minutes[^#]*### Is this what you want/i);
  });

  test("takes a correction of the first draft for an ok to the rest", async () => {
    const bot = await at("route", [{ changes: [shorter], acts: [] }]);
    await bot.say("hold it for only 15 minutes");
    expect(await bot.play({})).toEqual(["clarify", "review", "publish"]);
  });

  test("still asks its question after a detail is added to the answer for another reason", async () => {
    const changes = opening.changes.map((change) => ({ ...change, question: Number(change.text === ORDER) }));
    const questions = [{ text: "Who gets a freed place?", why: "It may be a race." }];
    const widened = reword("S1.R1", `${ORDER.slice(0, -1)}, for courses too.`, "courses too");
    const bot = await at("route", [{ changes: [widened], acts: [] }], {
      opening: [{ ...opening, changes, questions }],
    });
    await bot.say("it should work for courses too");
    expect(bot.shown()).toContain("### Who gets a freed place?");
  });

  test("does not confirm an assumed MUST by rewording it on request", async () => {
    const bot = await at("route", [
      { changes: [reword("S1.R1", "The app serves whoever joined first.", "make it all terser")], acts: [] },
    ]);
    await bot.say("Could you make it all terser");
    await bot.say("ok");
    expect([bot.ask(), bot.shown()]).toEqual(["clarify", expect.stringContaining("whoever joined first")]);
  });

  test.each([
    [
      "a MUST that the author only adds to",
      "S1.R1",
      "The app offers places by email in the order of joining.",
      "offer places by email",
      true,
    ],
    [
      "a line with one of its two numbers left",
      "S1.R3",
      "The app reminds them 4 times over 20 minutes.",
      "over 20 minutes",
      true,
    ],
    [
      "a line whose numbers are the author's by now",
      "S1.R3",
      "The app reminds them 2 times over 7 days.",
      "twice over a week",
      false,
    ],
  ])("knows whether to ask about %s", async (_name, label, text, reply, isAsked) => {
    const reminder = add("rule", "The app reminds them 4 times over 25 minutes.", { keyword: "SHOULD" });
    const changes = opening.changes.toSpliced(7, 0, reminder);
    const bot = await at("route", [{ changes: [reword(label, text, reply)], acts: [] }], {
      opening: [{ ...opening, changes }],
    });
    await bot.say(`Please change it: ${reply}`);
    await bot.play({}, (id) => id !== "clarify" || bot.shown().split("###")[1].includes(text));
    expect(bot.ask() === "clarify").toBe(isAsked);
  });

  test("asks about a number in a recommended story that was amended and then confirmed whole", async () => {
    const story = {
      title: "Payment fails",
      givens: ["a member with an expired card"],
      whens: ["they take the place"],
      thens: ["it fails with an error"],
      rules: [{ token: "SHOULD", text: "The app retries the card 4 times." }],
    };
    const changes = [reword("#2", "Given a member with a blocked card", "a blocked card")];
    const bot = await at("route", [{ changes, acts: [] }], { other: () => ({ story }) });
    await bot.say("remove S2");
    await bot.play({}, (id) => id === "story.alternate");
    expect([await bot.say("make it a blocked card"), await bot.say("ok")]).toEqual(["confirm", "clarify"]);
  });

  test.each([
    [[], "queue-for-a-class"],
    [["slug: class-queue"], "class-queue"],
  ])("after %j, a new title gives the file name %s", async (before, slug) => {
    const bot = await at("publish", [
      { changes: [add("title", "Queue for a class", { quotes: ["a queue"] })], acts: [] },
    ]);
    for (const reply of [...before, "let's call it a queue instead"]) await bot.say(reply);
    expect(bot.shown()).toContain(`2026-06-01-${slug}.md`);
  });

  test("keeps the failure story as that under a new title", async () => {
    const bot = await at("route", [{ changes: [reword("S2", "Ten are waiting", "a better title")], acts: [] }]);
    await bot.say("the second story needs a better title");
    expect(await bot.play({})).not.toContain("story.alternate");
  });

  test("reports a new order of the stories", async () => {
    const quotes = ["swap the stories"];
    const first = opening.changes.slice(1, 7).map((change) => ({ ...change, quotes }));
    const bot = await at("publish", [{ changes: [{ do: "remove", label: "S1", quotes }, ...first], acts: [] }]);
    await bot.say("please swap the stories");
    expect(bot.shown()).toContain("in this order: The list is full → Join the list");
  });

  test("changes the class of a no-go", async () => {
    const change = reword("N1", "Paying to skip the list", "just later, not never", {
      cells: ["It comes later", "deferred"],
    });
    const bot = await at("publish", [{ changes: [change], acts: [] }]);
    await bot.say("paying to skip is just later, not never");
    expect(bot.lines()).toContain("N1 Paying to skip the list — It comes later (Deferred).");
  });

  test("shows what is all its own guess before writing it", async () => {
    const edge = add("edge", "The member is offline", {
      cells: ["The app keeps their turn"],
      quotes: ["suggest one more yourself"],
    });
    const bot = await at("publish", [{ changes: [edge], acts: [] }]);
    expect(await bot.say("suggest one more yourself")).toBe("confirm");
    await bot.say("ok");
    expect(bot.shown()).toContain("Assumed, and not your words: `E3`");
  });

  test("has the last word when it finds a reply unclear, and accounts for what it passed over", async () => {
    const bot = await at("publish", [{ acts: [act("unclear", "The desk gets an email on submit.")] }]);
    const before = bot.lines();
    await bot.say("The desk gets an email on submit. Coaches see the list on the door.");
    expect(bot.lines()).toEqual(before);
    expect(bot.shown()).toMatch(/email on submit.*on the door/);
  });

  test.each([
    "ok",
    'replace "30 minutes" with "15 minutes"',
    "remove E1",
    "MUST The app shows the list.",
    "title: Lists",
  ])("is not made for %j", async (reply) => {
    const bot = await at("clarify", []);
    await bot.say(reply);
    expect(bot.callsOf("reading")).toEqual([]);
  });
});

describe("an answer that has been given", () => {
  const asksOrder = {
    opening: [
      {
        ...opening,
        questions: [{ text: "Who is offered a freed place first?", why: "It decides who waits." }],
        changes: opening.changes.map((each) => ({ ...each, question: each.text === ORDER ? 1 : 0 })),
      },
    ],
  };
  const markAt = (bot: Awaited<ReturnType<typeof at>>, label: string) =>
    markOf(bot.turn(), lineAt(pitchOf(bot.turn()), label) as Line);

  test.each([
    [
      "corrects the line",
      {
        changes: [reword("S1.R1", "The app offers places to annual members first.", "annual members come first")],
        acts: [],
      },
      "annual members come first",
    ],
    [
      "says the same",
      { acts: [act("restate", "places go in the order of joining", { text: "S1.R1" }), act("accept", "Looks good")] },
      "Looks good, places go in the order of joining",
    ],
  ])("is not asked for again when a reply %s, which is then in the author's words", async (_name, read, reply) => {
    const bot = await at("route", [read], asksOrder);
    await bot.say(reply);
    expect(bot.shown()).toContain("### Is this figure right: 30 minutes?");
    expect(markAt(bot, "S1.R1")).toEqual({ quote: expect.any(String) });
  });

  test.each([
    ["a general ok", "S1.R1", "the rest is fine"],
    ["words without its number", "S1.R2", "a freed place is held"],
  ])("is not read into %s", async (_name, label, reply) => {
    const bot = await at("route", [{ acts: [act("restate", reply, { text: label })] }], asksOrder);
    await bot.say(reply);
    expect(markAt(bot, label)?.isToAsk).toBe(true);
  });

  test.each([
    ["in the order of joining", "in the order of joining"],
    ["네 근데 안내는 문자로 보내요", "네"],
    ["fair, nobody jumps the queue then", "fair, nobody jumps the queue then"],
  ])("may be %j", async (reply, quote) => {
    const bot = await at("clarify", [{ acts: [act("accept", quote)] }], asksOrder);
    await bot.say(reply);
    expect(bot.shown()).toContain("Confirmed S1.R1");
  });

  test.each([[["restate"]], [["accept", "restate"]]])("is confirmed once when it is read as %j", async (names) => {
    const acts = names.map((name) => act(name, "yes, in the order of joining", { text: "S1.R1" }));
    const bot = await at("clarify", [{ acts }], asksOrder);
    await bot.say("yes, in the order of joining");
    expect(bot.shown().match(/Confirmed/g)).toHaveLength(1);
    expect(bot.shown().split("###")[1]).toContain(HOLD);
  });

  test("is not doubted when it changes the line that was asked about", async () => {
    const bot = await at("clarify", [{ changes: [shorter], acts: [act("accept", "the desk decided")] }]);
    await bot.say("the desk decided. only 15 minutes");
    expect(bot.shown()).not.toContain("⚠️");
  });

  test.each(["dont-know", "open-point"])("stands beside a doubt that is read as %s", async (name) => {
    const doubt = "no idea whether staff go first";
    const acts = [act("accept", "the order of joining is right"), act(name, doubt)];
    const bot = await at("clarify", [{ acts }], asksOrder);
    await bot.say(`the order of joining is right but ${doubt}`);
    expect(markAt(bot, "S1.R1")?.confirmedBy).toBeDefined();
    expect(bot.turn().state.model?.leftOpen).toEqual([doubt]);
  });

  test("keeps a removed story from being recommended again", async () => {
    const story = {
      title: "No room on the list",
      givens: ["a full waiting list"],
      whens: ["another member tries to join"],
      thens: ["they are told that there is no room"],
      rules: [{ token: "SHOULD", text: "The app says that there is no room." }],
    };
    const bot = await at("route", [], { other: () => ({ story }) });
    await bot.say("remove S2");
    await bot.play({}, (id) => id === "story.alternate");
    expect(bot.callsOf("other").at(-1)?.data.removedStories).toEqual([expect.stringContaining("The list is full")]);
    expect(bot.shown()).not.toContain("no room");
  });

  test("does not keep out another story that shares words with the removed one", async () => {
    const story = {
      title: "Joined already",
      givens: ["a member who is on the list"],
      whens: ["that member tries to join another time"],
      thens: ["they are told their position, and it fails"],
      rules: [{ token: "SHOULD", text: "The app keeps their position." }],
    };
    const bot = await at("route", [], { other: () => ({ story }) });
    await bot.say("remove S2");
    expect(bot.shown()).toContain("the only story in which something goes wrong");
    await bot.play({}, (id) => id === "story.alternate");
    expect(bot.shown()).toContain("Joined already");
  });
});

describe("a model that reads badly", () => {
  test("gets one repair for a label that does not exist", async () => {
    const bot = await at("clarify", [
      { changes: [{ ...shorter, label: "S7.R1" }], acts: [] },
      { changes: [shorter], acts: [] },
    ]);
    await bot.say("only 15 minutes");
    expect(bot.callsOf("reading")[1].data.faults).toEqual([expect.stringContaining("S7.R1")]);
    expect(bot.lines()).toContain(`S1.R2 [MUST] ${shorter.text}`);
  });

  test("writes nothing on a quote that it invented, and the rules read the reply", async () => {
    const bad = {
      changes: [add("rule", "The app charges a fee.", { keyword: "MUST", label: "S1", quotes: ["charge a fee"] })],
      acts: [],
    };
    const bot = await at("clarify", [bad, bad]);
    await bot.say("Actually it should be 20 minutes, not 30");
    expect(bot.callsOf("reading")).toHaveLength(2);
    expect(bot.lines().join("\n")).toMatch(/20 minutes/);
    expect(bot.lines().join("\n")).not.toMatch(/fee/);
  });

  test.each([
    ["hang on, in a meeting", "hang on"],
    ["I need to ask the front desk about that", "about that"],
    ["Some of our members never open their email", "our members"],
    ["That is not ok", "ok"],
    ["Who decided that?", "looks good"],
    ["No, we never hold a freed place", "hold a freed place"],
    ["Why hold a freed place at all?", "hold a freed place"],
  ])("cannot take %j for assent", async (reply, quote) => {
    const bad = { acts: [act("accept", quote)] };
    const bot = await at("clarify", [bad, bad]);
    await bot.say(reply);
    expect(Object.values(bot.turn().state.model?.marks ?? {}).filter(({ confirmedBy }) => confirmedBy)).toEqual([]);
  });

  test("cannot remove a line over plain talk without asking", async () => {
    const bot = await at("clarify", [
      { changes: [{ do: "remove", label: "S1.R1", quotes: ["in a meeting"] }], acts: [] },
    ]);
    expect(await bot.say("Sorry, I am in a meeting until three")).toBe("confirm");
    expect(bot.lines().join("\n")).toContain(ORDER);
  });

  test("cannot publish", async () => {
    const bot = await at("publish", [{ acts: [act("accept", "good, but let me show it to legal first")] }]);
    expect(await bot.say("good, but let me show it to legal first")).toBe("publish");
  });
});

describe("a model's findings", () => {
  const finding = (more: object) => ({
    persona: "new_engineer",
    label: "S1.R1",
    quote: ORDER,
    check: "gap",
    text: "Something is missing.",
    severity: "warning",
    ...more,
  });
  const rule = finding({ mend: "rule", rewrite: "[MUST] The app tells the member by email." });
  const edge = finding({
    check: "tie",
    persona: "customer_support",
    mend: "edge",
    rewrite: "Two join at once: The earlier request wins",
  });

  test("bring no MUST in with a bulk ok", async () => {
    const bot = await at("review", [], { review: [{ findings: [rule, edge] }] });
    expect([await bot.say("ok"), bot.shown()]).toEqual(["clarify", expect.stringContaining("by email")]);
    expect(await bot.say("ok")).toBe("publish");
  });

  test("are not asked about again when taken by number", async () => {
    const bot = await at("review", [], { review: [{ findings: [rule, edge] }] });
    await bot.say("1 accept, 2 accept, reject the rest");
    expect([bot.ask(), bot.lines().join("\n")]).toEqual(["publish", expect.stringContaining("by email")]);
  });

  test("bring no MUST in because the reply has some other number, and confirm the other lines", async () => {
    const bot = await at("review", [{ changes: [shorter], acts: [act("accept", "All fine")] }], {
      review: [{ findings: [rule, edge] }],
    });
    await bot.say("All fine. Oh, and only 15 minutes");
    expect([bot.ask(), bot.shown()]).toEqual(["clarify", expect.stringMatching(/###[^#]*by email/)]);
    await bot.say("ok");
    expect(bot.shown()).toContain("The earlier request wins *(assumed, confirmed)*");
  });

  test("bring no number into the author's own line with a bulk ok", async () => {
    const quote = "The app keeps at most 10 people on a waiting list.";
    const rewrite = "[MUST] The app keeps at most 10 people on a waiting list, for 14 days.";
    const bot = await at("review", [], { review: [{ findings: [finding({ quote, mend: "line", rewrite }), edge] }] });
    await bot.say("ok");
    expect(bot.shown()).toContain("### Is this figure right: 14 days?");
  });

  test("keep a rejected wording out when the rest is accepted", async () => {
    const acts = [
      act("reject-finding", "we never send mail", { numbers: [1], text: "We never send mail" }),
      act("accept", "The others are fine"),
    ];
    const bot = await at("review", [{ acts }], { review: [{ findings: [rule, edge] }] });
    await bot.say("First one no, we never send mail. The others are fine");
    expect(bot.lines().join("\n")).toContain("Two join at once");
    expect(bot.lines().join("\n")).not.toContain("by email");
  });

  test("may add a story", async () => {
    const rewrite =
      "Leave the list\nGiven a member on a list\nWhen they press Leave\nThen their place goes to the next\n[SHOULD] The app asks nothing more.";
    const bot = await at("review", [], { review: [{ findings: [finding({ mend: "story", rewrite })] }] });
    await bot.say("ok");
    expect(bot.lines()).toEqual(
      expect.arrayContaining(["S3 Leave the list", "S3.R1 [SHOULD] The app asks nothing more."]),
    );
  });

  test.each([
    ["warning", "publish"],
    ["critical", "review"],
  ])("lead from a %s about the author's answer to one of them to %s", async (severity, next) => {
    const text = "The app texts the member about their place.";
    const changes = [add("rule", text, { keyword: "MUST", label: "S1", quotes: ["text them about the place"] })];
    const acts = [
      act("answered-finding", "text them about the place", { numbers: [1] }),
      act("accept", "Rest is fine"),
    ];
    const later = finding({ label: "S1.R3", quote: text, check: "no-number", severity });
    const bot = await at("review", [{ changes, acts }], { review: [{ findings: [rule] }, { findings: [later] }] });
    expect(await bot.say("Rest is fine, but text them about the place")).toBe(next);
  });

  test("may lead to a split", async () => {
    const bot = await at("review", [], { review: [{ findings: [finding({ mend: "split" })] }] });
    expect(await bot.say("ok")).toBe("split.boundaries");
  });

  test("are sought again after a review that failed", async () => {
    const bot = await at("review", [], { review: ["nonsense", { findings: [edge] }] });
    expect(bot.shown()).not.toContain("Two join at once");
    expect([await bot.say("ok"), bot.shown()]).toEqual(["review", expect.stringContaining("Two join at once")]);
    expect(bot.callsOf("review")[1].instructions).toContain("Every persona has an entry");
    expect(await bot.play({})).toEqual(["review", "publish"]);
  });
});
