import { expect, test } from "vitest";
import { newPitch, update } from "../support/fixtures/english.js";
import { interviewed, interviewedOnEmulator, onlyPitch, receiptOf, rulesIn, times } from "./shortcuts.js";

const { answers } = newPitch;

const FULL_ISSUE = {
  title: "[Feature] Reserve a book",
  body: `### Problem

${answers["background.problem"]}

### Who is it for?

_No response_

### Acceptance criteria

Scenario: ${answers["story.happy"]}

Scenario: ${answers["story.alternate"]}

### Edge cases

- ${answers.edges.replace("\n", "\n- ")}

### Out of scope

- ${answers.nogos}
`,
};

test("an issue that covers every branch takes at most five replies", async () => {
  const { stage, asked } = await interviewed({ issue: FULL_ISSUE, answers: { prefill: "ok" } });
  const { text } = await onlyPitch(stage);
  expect(asked.length).toBeLessThanOrEqual(5);
  expect(text).toContain("# Reserve a book\n");
  expect(rulesIn(text)).toHaveLength(3);
  expect(text).not.toContain("No response");
});

test("what was read from the issue can be edited, or set aside", async () => {
  const { thread } = await interviewed({ issue: FULL_ISSUE }, "prefill");
  expect((await thread.reply('replace "120" with "150"')).body).toContain("150 of them");
  await thread.reply("/prd back");
  expect((await thread.reply("no")).ask).toBe("background.problem");
});

test("one reply can answer several questions", async () => {
  const { thread } = await interviewed({}, "background.problem");
  const reply = `${answers["background.problem"]}\n\nWho: ${answers["background.audience"]}\nApproach: ${answers["background.approach"]}`;
  expect((await thread.reply(reply)).ask).toBe("story.happy");
  expect((await thread.reply(`${answers["story.happy"]}\n\n${answers["story.alternate"]}`)).ask).toBe("story.more");
});

test("“ok, but” takes the recommendation with the change, and shows the line", async () => {
  const issue = { title: "Longer renewals", body: "Change the renewal from 14 days to 21 days." };
  const { stage, thread } = await interviewed({ issue, answers: update.answers }, "update.change");
  const amended = await thread.reply("ok, but 28 days instead of 21 days");
  expect(amended.ask).toBe("review");
  expect(receiptOf(amended)).toEqual([expect.stringMatching(/^`S1\.R1` .* by 28 days\./)]);
  await thread.play({});
  expect((await onlyPitch(stage)).text).toContain("by 28 days");
});

test("“ok, but” never opens the pull request", async () => {
  const { stage, thread } = await interviewed({}, "publish");
  expect((await thread.reply("ok, but make it shorter")).ask).toBe("publish");
  expect(await stage.pulls()).toEqual([]);
});

test("an incomplete story keeps what was understood, and no rule repeats its Then", async () => {
  const { thread } = await interviewed({}, "story.happy");
  const again = await thread.reply("given a book that is out, when a member presses Reserve");
  expect([again.ask, again.body.includes("S1 still lacks its **Then**")]).toEqual(["story.happy", true]);
  expect(receiptOf(again).slice(1)).toEqual([
    "`S1.G` **Given** a book that is out",
    "`S1.W` **When** a member presses Reserve",
  ]);
  const rules = await thread.reply("then the app shows their place in the queue");
  expect(rules.ask).toBe("story.rules");
  expect(rules.body).not.toMatch(/MUST.*place in the queue/);
});

test("two quick replies are one answer", async () => {
  const { stage, thread } = await interviewed({}, "background.problem");
  const before = (await thread.botComments()).length;
  await stage.webhooks.hold(async () => {
    await thread.say(answers["background.problem"]);
    await thread.say("It is worst in the holidays.");
  });
  const { ask, body } = await thread.last();
  expect([(await thread.botComments()).length, ask]).toEqual([before + 1, "background.audience"]);
  expect(body).toContain("`B2` It is worst in the holidays.");
});

test("a reply that lands while the bot is writing joins its own question, not the next", async () => {
  const { stage, thread } = await interviewedOnEmulator({}, "background.problem");
  stage.api.latencyMs = 150;
  stage.api.fault = ({ isWrite }) => {
    if (!isWrite) return undefined;
    stage.api.fault = () => undefined;
    void thread.say("It is worst in the holidays.");
  };
  await thread.say(answers["background.problem"]);
  const { ask, body } = await thread.last();
  expect(ask).toBe("background.audience");
  expect(body).toContain("`B2` It is worst in the holidays.");
});

test("editing the latest answer redoes that step, and an edit of an older one is offered", async () => {
  const { thread } = await interviewed({}, "background.problem");
  const id = await thread.say(answers["background.problem"]);
  await thread.edit(id, answers["background.problem"].replace("120", "200"));
  const redone = await thread.last();
  expect([redone.ask, redone.body.includes("200 of them"), redone.body.includes("120 of them")]).toEqual([
    "background.audience",
    true,
    false,
  ]);
  await thread.reply(answers["background.audience"]);
  await thread.edit(id, answers["background.problem"].replace("120", "300"));
  expect((await thread.last()).ask).toBe("confirm");
});

test("a quote-reply is read without the quote, marker and all", async () => {
  const { thread, last } = await interviewed({}, "background.problem");
  const { body } = await thread.reply(
    `${last.body.replace(/^/gm, "> ")}\r\n\r\n${answers["background.problem"]}\r\n\r\nSent from my iPhone`,
  );
  expect(body).toContain(`\`B1\` ${answers["background.problem"]}\n\n</details>`);
});

test("a vague word can be kept, and reviewers are told", async () => {
  const approach = "A queue tells members when a copy is waiting, so visits go smoothly.";
  const { stage, asked } = await interviewed({ answers: { "background.approach": approach, lint: "keep" } });
  expect(times(asked, "lint")).toBe(1);
  expect((await stage.pull()).body).toContain("`smoothly`");
});

test("a story told in one sentence takes one reply", async () => {
  const { thread } = await interviewed({}, "story.happy");
  const told = await thread.reply("a member presses Reserve and sees their place");
  expect(told.ask).toBe("story.rules");
  expect(receiptOf(told).slice(1)).toEqual([
    "`S1.G` **Given** a member",
    "`S1.W` **When** the member presses Reserve",
    expect.stringMatching(/^`S1\.T` .*sees their place$/),
  ]);
});

test("“ok, but” on the edge cases keeps the rest of what was recommended", async () => {
  const exported =
    "Given a member\nWhen they export their loans\nThen a CSV file is downloaded\nMUST It lists every loan.\nMUST It names each title.";
  const { thread, last } = await interviewed(
    { issue: { title: "Export my loans", body: "" }, answers: { "story.happy": exported } },
    "edges",
  );
  const count = /Take ([\d, ]+),/.exec(last.body)[1].split(",").length;
  const added = receiptOf(await thread.reply("ok, but also Lost copy: the queue is cancelled"));
  expect(added).toHaveLength(count + 1);
  expect(added.at(-1)).toBe(`\`E${count + 1}\` Lost copy: the queue is cancelled`);
});

test("answering a persona's question adds to the draft and takes nothing from it", async () => {
  const { stage, thread, last, finish } = await interviewed({}, "review");
  const [, number] = /\*\*(\d)\. \[Product Lead\]/.exec(last.body);
  await thread.reply(`${number}: Wasted visits fall by half\nthe rest is fine`);
  await finish();
  const { text } = await onlyPitch(stage);
  expect([text.includes("Wasted visits fall by half"), text.includes(answers["background.problem"])]).toEqual([
    true,
    true,
  ]);
});

test("rules in an issue's checklist wait for the first story", async () => {
  const body =
    "**Describe the solution you'd like**\nA queue for each title.\n\n- [ ] A reservation must lapse after 7 days";
  const { stage } = await interviewed({ issue: { title: "Reserve a book", body }, answers: { prefill: "ok" } });
  expect(rulesIn((await onlyPitch(stage)).text)).toContain("- **[MUST]** A reservation must lapse after 7 days.");
});
