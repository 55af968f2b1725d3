import { expect, test } from "vitest";
import { REPOSITORY } from "../../src/demo/emulator.js";
import { update } from "../support/fixtures/english.js";
import { interviewedOnEmulator, onlyPitch, wholePitch } from "./shortcuts.js";

test("a line's comment is answered in its thread, once, and so is the question that it raises", async () => {
  const { stage } = await interviewedOnEmulator();
  const pull = await stage.pull();
  await pull.commentOn(["120 of them", "Should be 150, I think."]);
  await pull.commentOn(["120 of them", "/prd remove"], { as: "stranger" });
  expect(await pull.botReplies()).toEqual([]);

  stage.api.failOnce(/replies$/, { afterEffect: true });
  const first = await pull.commentOn(["120 of them", "@prd-bot make this 150"]);
  expect(await pull.botReplies()).toMatchObject([{ inReplyTo: first, ask: "done" }]);

  // The line has changed since this commit.
  const second = await pull.commentOn(["120 of them", '/prd replace "visit" with "visitBranch"'], {
    commit: pull.headSha,
  });
  expect((await pull.botReplies())[1]).toMatchObject({ inReplyTo: second, ask: "lint" });
  await pull.replyTo(first, "ok");
  expect(await pull.botReplies()).toHaveLength(2);
  await pull.replyTo(second, 'replace "visitBranch" with "come by"');
  await stage.restart();

  const { text, pull: revised } = await onlyPitch(stage);
  expect(text).toMatch(/150 of them a week come by[\s\S]*no visit is wasted/);
  expect((await pull.botReplies()).map(({ ask }) => ask)).toEqual(["done", "lint", "done"]);
  expect(await pull.conversation.botComments()).toEqual([]);
  expect(revised.body).toContain("#discussion_r");
});

test("a mistyped command that is mended by an edit is offered in its thread", async () => {
  const { stage } = await interviewedOnEmulator(update);
  const pull = await stage.pull();
  const id = await pull.commentOn(["21 days", '/prd repalce "21" with "28"']);
  await stage
    .as("admin")
    .pulls.updateReviewComment({ ...REPOSITORY, comment_id: id, body: '/prd replace "21" with "28"' });
  await stage.idle();
  await pull.replyTo(id, "ok");
  expect((await pull.botReplies()).map(({ ask }) => ask).slice(0, 2)).toEqual(["done", "confirm"]);
  expect((await pull.botReplies())[2].body).toMatch(/Changed\n.*28 days/);
});

test("a review is one commit and one answer, when it is submitted and even without its event", async () => {
  const { stage } = await interviewedOnEmulator(wholePitch);
  const pull = await stage.pull();
  const submit = await pull.beginReview('Two things.\n/prd replace "a courier" with "a courier and insurance"', [
    ["The phone is offline", "Good one."],
    ["120 of them", "@prd-bot this should be 150"],
    ["20 minutes", "@prd-bot make it 30 minutes"],
    ["serves the queue", "@prd-bot hmm"],
  ]);
  await pull.conversation.reply("/prd status");
  expect((await stage.pull()).headSha).toBe(pull.headSha);
  stage.webhooks.copies = () => [];
  await submit();
  await stage.restart();

  const { text, pull: revised } = await onlyPitch(stage);
  expect(text).toMatch(/150 of them[\s\S]*30 minutes[\s\S]*phone is offline[\s\S]*courier and insurance contract/);
  expect(revised.commits).toHaveLength(pull.commits.length + 1);
  const [, answer, ...more] = await pull.conversation.botComments();
  expect([more, await pull.botReplies()]).toEqual([[], []]);
  expect(answer.body).toContain("About `S1.R1`: I found no change");
});

test("a revision keeps what people wrote in the title and around the bot's part", async () => {
  const { stage, thread } = await interviewedOnEmulator(update);
  await thread.reply("/prd edit T Renew for longer");
  const { number, title, body } = await stage.pull();
  expect(title).toContain("Renew for longer");
  const edited = { title: "LIB-7 Renewals", body: `Read this first.\r\n\r\n${body}\r\n\r\n- [ ] Tell support` };
  await stage.as("admin").pulls.update({ ...REPOSITORY, pull_number: number, ...edited });
  await thread.reply('/prd replace "21 days" with "28 days"');
  await thread.play({});
  const revised = await stage.pull();
  expect(revised.title).toBe(edited.title);
  expect(revised.body).toMatch(/^Read this first\.\n[\s\S]*28 days[\s\S]*\n- \[ \] Tell support$/);
  expect(revised.body.match(/Closes #/g)).toHaveLength(1);
});
