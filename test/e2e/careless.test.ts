import { expect, test } from "vitest";
import { englishRepo, L2, L3, newPitch, SMALL, update } from "../support/fixtures/english.js";
import { koreanRepo } from "../support/fixtures/korean.js";
import { stagedInMemory } from "../support/memory/stage.js";
import { prose } from "../support/prose.js";
import { interviewed, onlyPitch, receiptOf, rulesIn, times } from "./shortcuts.js";

const { answers } = newPitch;

test.each(["why does this matter", "thanks", "same as above", "no, that's wrong", "1"])(
  "“%s” is no answer, and is neither stored nor offered as one",
  async (reply) => {
    const { thread } = await interviewed({}, "background.problem");
    const { ask, body } = await thread.reply(reply);
    expect([ask, prose("comment.draft").test(body)]).toEqual(["background.problem", false]);
  },
);

test("not knowing leaves a tag, without the words that said so", async () => {
  const { thread } = await interviewed({}, "background.problem");
  const { body } = await thread.reply("no idea, ask the desk");
  expect([body.includes("Marked as [TBD]"), body.includes("ask the desk")]).toEqual([true, false]);
});

test("a number picks from the recommended list", async () => {
  const { thread, last } = await interviewed(
    {
      issue: {
        title: "Card payment",
        body: "Let members pay a fine by card. Cash is out of scope because the desk takes it. Refunds are out of scope because finance handles them.",
      },
      answers: {
        "story.happy":
          "Given a member with a fine\nWhen they pay by card\nThen the payment is confirmed\nMUST The app charges once.\nMUST The app shows a receipt.",
      },
    },
    "nogos",
  );
  const [, first, second] = /^1\. (.+?) — .*\n2\. (.+?) — /m.exec(last.body);
  expect((await thread.reply("3")).ask).toBe("nogos");
  const { body } = await thread.reply("just the second one");
  expect([body.includes(first), body.includes(second)]).toEqual([false, true]);
});

test("a bare number in answer to a finding is worked into the line, and never replaces it", async () => {
  const rule = "The app limits how many branches a member can pick";
  const { stage, thread, last, finish } = await interviewed(
    { answers: { "story.happy": `${answers["story.happy"]}\nMUST ${rule}.` } },
    "review",
  );
  const [, number] = /\*\*(\d)\. [^\n]*\n> `S1\.R3`/.exec(last.body);
  await thread.reply(`${number}: 3 branches\nreject the rest: agreed`);
  await finish();
  expect(rulesIn((await onlyPitch(stage)).text)).toContain(`- **[MUST]** ${rule} (3 branches)`);
});

test("rules for two bare stories take one question each, and the pull request knows who wrote twin lines", async () => {
  const bare = "Given a book that is out\nWhen a member presses Reserve\nThen their place in the queue is shown";
  const failing = "Given a member with 5 reservations\nWhen a member presses Reserve\nThen the reservation fails";
  const rules = [
    "The queue keeps its order. A member sees only their own place.",
    "The 5 reservations stay as they are.",
  ];
  const { stage, asked } = await interviewed({
    answers: { "story.happy": bare, "story.alternate": failing, "story.rules": rules },
  });
  expect(times(asked, "story.rules")).toBe(2);
  expect((await stage.pull()).body).toMatch(/^- `S2` `S2\.G` `S2\.W` `S2\.T` · /m);
});

test.each(["ok, but make it 10 days", "The app must extend the loan by 10 days."])(
  "“%s” changes the one value in an update",
  async (reply) => {
    const issue = { title: "Change the renewal from 14 days to 21 days", body: "" };
    const { stage } = await interviewed({ issue, answers: { ...update.answers, "update.change": [reply, "done"] } });
    const rules = rulesIn((await onlyPitch(stage)).text);
    expect([rules.length, rules[0].endsWith("by 10 days.")]).toEqual([3, true]);
  },
);

test("an issue that only names a new value is routed to an update", async () => {
  const stage = await stagedInMemory();
  const recommended = async (title: string, body = "") =>
    /Recommended.*/.exec((await (await stage.openIssue({ title, body })).last()).body)[0];
  const name = SMALL.split("/").at(-1);
  expect(await recommended("Renew a loan: 21 days")).toContain(`Update \`${name}`);
  expect(await recommended("14 day loan is too short", "Should be 21.")).toContain(`Update \`${name}`);
  expect(await recommended("Email a reminder 2 days before a loan is due")).toContain("A new pitch");
});

test("exclusions and the flag are read from an issue however it heads them", async () => {
  const body = `## Problem\n${answers["background.problem"]}\n\n## Won't do\n- Audiobooks — licensed apart\n\nNo feature flag needed.`;
  const { asked } = await interviewed({ issue: { title: "Reserve a book", body }, answers: { prefill: "ok" } });
  expect(asked.filter((id) => ["background.problem", "nogos", "nogos.reason", "flag"].includes(id))).toEqual([]);
});

test.each([
  [englishRepo, "Make the filters 2 seconds instead of 1 second"],
  [koreanRepo, "필터 적용을 1초에서 2초로"],
])("a recommended change names each line, and one can be picked", async (files, title) => {
  const answers = { route: `update ${L2}`, "route.reason": "Only a number changes." };
  const { thread, last } = await interviewed({ files, issue: { title, body: "" }, answers }, "update.change");
  expect(last.body.match(/^\d\. .*S\d\.R1/gm)).toHaveLength(5);
  expect(receiptOf(await thread.reply("2"))).toEqual([expect.stringMatching(/^`S2\.R1` .*2(?: seconds|초)/)]);
});

test("rules of sibling stories may have different numbers without a contradiction being raised", async () => {
  const edits = ['replace "1 hour" with "10 minutes" in S2.R1', "done"];
  const { last } = await interviewed(
    { answers: { route: `split-from ${L3}`, "split.target": "1", "update.change": edits } },
    "review",
  );
  expect([last.ask, last.body.includes("Part 1"), last.body.includes("disagree")]).toEqual(["review", true, false]);
});
