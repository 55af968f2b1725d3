import { brotliDecompressSync } from "node:zlib";
import { expect, test } from "vitest";
import { issue as drafted, opening } from "../model/drafts.js";
import { scriptedModel } from "../model/scripted.js";
import { newPitch, update } from "../support/fixtures/english.js";
import { stagedInMemory } from "../support/memory/stage.js";
import { inOrder, prose } from "../support/prose.js";
import { interviewed, interviewedOnEmulator, onlyPitch } from "./shortcuts.js";

const { answers } = newPitch;

/** A comment's text and its state. */
function allOf({ body }) {
  const state = /state=(\S+)\.\S{22} -->$/.exec(body)?.[1];
  return body + (state ? brotliDecompressSync(Buffer.from(state, "base64")) : "");
}

test("an edited issue is read again at prefill, offered after it, and passed over where nothing follows", async () => {
  const body = (share, more = "") =>
    `## Problem\nMembers cannot queue and ${share}% of them leave without a book.\n\n## Who\nMembers who borrow monthly.${more}`;
  const { thread } = await interviewed({ issue: { title: "Reserve a book", body: body(81) } }, "prefill");
  await thread.editIssue({ body: body(17) });
  const reread = await thread.last();
  expect([reread.ask, reread.body.includes("17%"), reread.body.includes("81%")]).toEqual(["prefill", true, false]);
  await thread.reply("ok");
  const next = await thread.reply('/prd replace "monthly" with "weekly"');
  await thread.editIssue({ body: `${body(17)}\n` });
  expect((await thread.last()).id).toBe(next.id);

  await thread.editIssue({
    title: "Queue for a book",
    body: body(19, "\n\n## Out of scope\n- E-books — never out (deferred)"),
  });
  expect((await thread.last()).ask).toBe("confirm");
  const taken = await thread.reply("ok");
  expect(taken.ask).toBe(next.ask);
  expect(taken.body).toMatch(inOrder(prose("comment.draft"), "Queue for a book", "19%", "weekly", "E-books"));
});

test("an edit of the change that an update's issue asks for is offered", async () => {
  const issue = (days) => ({ title: "Longer renewals", body: `Change the renewal from 14 days to ${days} days.` });
  const { thread } = await interviewed({ issue: issue(21), answers: update.answers }, "update.change");
  await thread.editIssue(issue(25));
  expect((await thread.reply("ok")).body).toContain("by 25 days");
  await thread.editIssue(issue(28));
  expect((await thread.last()).body).toMatch(/I would change\n.* by 28 days/);
});

test("an edited older answer is offered, and one whose event was lost still stops an approval", async () => {
  const { stage, thread, finish } = await interviewed({}, "background.problem");
  const problem = await thread.say(answers["background.problem"]);
  await thread.play(answers, { stopAt: "story.happy" });
  const story = await thread.say(answers["story.happy"]);
  await thread.reply('/prd replace "place in" with "position in"');
  await thread.edit(
    story,
    `${answers["story.happy"].replace(/\nMUST NOT.*/, "")}\nMUST The app confirms within 2 seconds.`,
  );
  const offer = await thread.last();
  expect(offer.body).toMatch(/was edited[\s\S]*confirms within 2 seconds/);
  expect((await thread.reply("ok")).body).toMatch(inOrder(prose("comment.draft"), "position in", "confirms within"));
  await thread.play(answers, { stopAt: "publish" });

  stage.webhooks.copies = () => [];
  await thread.edit(problem, answers["background.problem"].replace("120", "200"));
  stage.webhooks.copies = () => [0];
  expect([(await thread.reply("ok")).ask, await stage.pulls()]).toEqual(["confirm", []]);
  await finish();
  const { text } = await onlyPitch(stage);
  expect([text.includes("200 of them"), text.includes("who else")]).toEqual([true, false]);
});

test("a deleted reply is reported once, and forget takes its words from the draft, the comments and their states", async () => {
  const { stage, thread } = await interviewedOnEmulator({}, "background.audience");
  const id = await thread.say("Members of the Zanzibar branch who borrow 3 books a month.");
  await thread.reply(answers["background.approach"]);
  await thread.reply('/prd replace "3 books" with "4 books"');
  expect((await thread.reply("/prd forget")).body).toMatch(prose("second_thoughts.nothing_deleted"));
  await thread.delete(id);
  const notice = await thread.last();
  expect([notice.ask, notice.body]).toEqual(["story.happy", expect.stringMatching(/draft \(`B2`\).*`\/prd forget`/)]);
  await stage.restart();
  expect((await thread.last()).id).toBe(notice.id);

  stage.api.failOnce(/^PATCH \/issues\/comments/, { crash: true });
  const forgotten = await thread.reply("/prd forget");
  expect([forgotten.ask, forgotten.body.includes("no visit is wasted")]).toEqual(["background.audience", true]);
  expect((await thread.botComments()).map(allOf).join()).not.toContain("Zanzibar");
  expect((await thread.reply(answers["background.audience"])).ask).toBe("story.happy");
});

test("forget takes a deleted story, and leaves a step that another story shares with it", async () => {
  const { thread } = await interviewed({}, "story.happy");
  const id = await thread.say(answers["story.happy"]);
  await thread.reply(answers["story.alternate"].replace("they press", "a member presses"));
  await thread.delete(id);
  const { body } = await thread.reply("/prd forget");
  expect(body).toMatch(/`S1` \*\*Reservation is refused[\s\S]*`S1.W` \*\*When\*\* a member presses Reserve/);
  expect(body).not.toContain("serves the queue");
});

test("forget puts back a line that the deleted reply only reworded, on the pull request too", async () => {
  const { stage, thread } = await interviewed(update);
  const { conversation } = await stage.pull();
  const id = await conversation.say('/prd replace "21 days" with "21 days for Zanzibar"');
  await conversation.delete(id);
  expect((await thread.last()).body).toContain("/prd forget");
  await conversation.say("/prd forget");
  await thread.play({});
  const { text, pull } = await onlyPitch(stage);
  expect(text).toContain("21 days");
  const comments = [...(await thread.botComments()), ...(await conversation.botComments())];
  expect([text, pull.body, ...comments.map(allOf)].join()).not.toContain("Zanzibar");
});

test("opposite answers in one turn are asked about again, and one person's last word stands", async () => {
  const { stage, thread } = await interviewed(update, "publish");
  const together = (...said) =>
    stage.webhooks.hold(async () => {
      for (const [text, as] of said) await thread.say(text, as);
    });
  for (const approval of ["ok", "Looks good to me, go ahead"]) {
    await together(["no"], [`/prd answer ${approval}`, "admin"]);
    expect(await thread.last()).toMatchObject({ ask: "publish", body: expect.stringContaining("writer, admin") });
  }
  await together(["no"], ["yes"], ["/prd answer ok", "admin"]);
  expect((await thread.last()).ask).toBe("done");
});

test("a model drafts again from an edited issue, and once its draft is kept, a new figure is offered", async () => {
  const { model } = scriptedModel({ opening: [opening, opening].map((each) => ({ ...each, domain: "loans" })) });
  const stage = await stagedInMemory({ settings: { model } });
  const thread = await stage.openIssue(drafted);
  await thread.editIssue({ body: `${drafted.body}\n\nThanks!` });
  expect(await thread.last()).toMatchObject({
    ask: "route",
    body: expect.stringMatching(/read it again[\s\S]*at most 10/),
  });
  await thread.reply("ok");
  await thread.editIssue({ body: drafted.body.replace("at most 10", "at most 12") });
  expect((await thread.last()).body).toMatch(inOrder(prose("proposal.changed"), /`S2.R1` .*at most 12/));
});
