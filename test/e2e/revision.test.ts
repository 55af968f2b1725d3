import { expect, test } from "vitest";
import { englishRepo, SMALL, split, update } from "../support/fixtures/english.js";
import { prose } from "../support/prose.js";
import { REJECT_ALL } from "../support/thread.js";
import { flipped, interviewed, interviewedOnEmulator, onlyPitch, receiptOf, wholePitch } from "./shortcuts.js";

const EDIT = '/prd replace "120 of them" with "150 of them"';

test("an edit from the issue arrives as a new commit, with a refreshed description", async () => {
  const { stage, thread } = await interviewed(wholePitch);
  const before = await stage.pull();
  expect((await thread.reply(EDIT)).ask).toBe("done");
  const { pull, text } = await onlyPitch(stage);
  expect(pull.headSha).not.toBe(before.headSha);
  expect(text).toContain("150 of them");
  expect(pull.body).toContain("150 of them");
});

test("a writer revises from the pull request, answering the language check there; a stranger cannot", async () => {
  const { stage } = await interviewedOnEmulator(wholePitch);
  const { conversation, headSha } = await stage.pull();
  await conversation.say(EDIT, "stranger");
  await conversation.say("Looks good to me.");
  expect(await conversation.botComments()).toEqual([]);
  expect((await conversation.reply("/prd add rule S1 The app must show queueLength within 2 seconds.")).ask).toBe(
    "lint",
  );
  expect((await stage.pull()).headSha).toBe(headSha);
  await conversation.say("Let me ask the desk about that.");
  expect(await conversation.botComments()).toHaveLength(1);
  expect(
    (
      await conversation.play({
        lint: '/prd replace "queueLength" with "the length of the queue"',
        review: `/prd answer ${REJECT_ALL}`,
      })
    ).last.ask,
  ).toBe("done");
  expect((await onlyPitch(stage)).text).toContain("must show the length of the queue");
});

test("a comment on the pull request that names the bot corrects a value in plain words", async () => {
  const { stage } = await interviewed(wholePitch);
  const before = await onlyPitch(stage);
  const answer = await before.pull.conversation.reply("@prd-bot Actually it should be 30 minutes, not 20");
  expect(answer.ask).toBe("done");
  expect(receiptOf(answer)).toEqual([expect.stringMatching(/^`B2` .* 30 minutes/)]);
  expect((await onlyPitch(stage)).text).toBe(before.text.replace("20 minutes", "30 minutes"));
});

test("a change that fails the gate is not committed, and cancel drops it", async () => {
  const { stage, thread } = await interviewed();
  const { headSha } = await stage.pull();
  const refusal = await thread.reply("/prd remove N1");
  expect([refusal.ask, prose("gate.blocked").test(refusal.body), (await stage.pull()).headSha]).toEqual([
    "nogos",
    true,
    headSha,
  ]);
  await thread.reply("/prd cancel");
  await thread.reply(EDIT);
  expect((await onlyPitch(stage)).text).toMatch(/150 of them[\s\S]*Home delivery/);
});

test("a person's commit becomes the draft, and is never overwritten", async () => {
  const { stage, thread } = await interviewedOnEmulator(wholePitch);
  const { pull, path, text } = await onlyPitch(stage);
  const theirs = text.replace("20 minutes", "half an hour");
  await stage.commit({ [path]: theirs }, pull.branch);
  expect((await thread.reply(EDIT)).body).toMatch(prose("note.took_commit"));
  expect((await onlyPitch(stage)).text).toBe(theirs.replace("120 of them", "150 of them"));
});

test.each([/^PATCH \/git\/refs/, /^PATCH \/pulls/])(
  "a revision is applied once though the answer to %s is lost",
  async (route) => {
    const { stage, thread } = await interviewedOnEmulator(wholePitch);
    stage.api.failOnce(route, { afterEffect: true });
    const { body } = await thread.reply('/prd replace "a courier" with "a courier and insurance"');
    expect(body).toMatch(prose("saved.commit"));
    expect((await onlyPitch(stage)).text.match(/and insurance/g)).toHaveLength(1);
  },
);

test("after the merge, commands point to a new update issue", async () => {
  const { stage, thread } = await interviewedOnEmulator(wholePitch);
  const pull = await stage.pull();
  await pull.merge();
  stage.api.calls = [];
  expect((await thread.reply(EDIT)).body).toMatch(prose("ending.merged"));
  expect(stage.api.calls.filter(({ isWrite }) => isWrite)).toHaveLength(1);
});

test("after a close, resume picks the draft up for a new pull request", async () => {
  const { stage, thread } = await interviewedOnEmulator(wholePitch);
  await (await stage.pull()).close();
  expect((await thread.reply(EDIT)).body).toContain("/prd resume");
  expect((await thread.reply("/prd resume")).ask).toBe("publish");
  expect((await thread.reply("ok")).ask).toBe("done");
  expect((await stage.pulls()).map(({ isOpen }) => isOpen).sort()).toEqual([false, true]);
});

test("a pure split takes no edits", async () => {
  const { stage, thread } = await interviewed(split);
  const { headSha, body } = await stage.pull();
  expect(body).toMatch(/\| Turn off fine notices \| 2 \| `[\w-]+\.md` \|/);
  expect((await thread.reply('/prd replace "1 hour" with "2 hours"')).body).toMatch(prose("edit.carried"));
  expect((await stage.pull()).headSha).toBe(headSha);
});

test("losing the confirmation of a revision does not commit it again", async () => {
  const { stage, thread } = await interviewed(wholePitch);
  const confirmation = await thread.reply("/prd add no-go Audiobooks — licensed apart (deferred)");
  const { pull, path, text } = await onlyPitch(stage);
  await stage.commit({ [path]: text.replace("Audiobooks", "Talking books") }, pull.branch);
  await thread.delete(confirmation.id, "admin");
  expect((await onlyPitch(stage)).text).not.toContain("Audiobooks");
});

test("the check runs again on a push to the branch, and when the base supersedes the same pitch", async () => {
  const { stage, thread } = await interviewedOnEmulator(update);
  const verdict = async () => (await (await stage.pull()).checks()).toSorted((a, b) => b.id - a.id)[0]?.conclusion;
  await thread.reply('/prd replace "21 days" with "28 days"');
  expect(await verdict()).toBe("success");
  const rival = englishRepo[SMALL].replace("supersedes: null", "supersedes: 2026-03-09-renew-a-loan.md");
  await stage.commit({ [SMALL]: flipped(englishRepo[SMALL]), "pitches/loans/2026-06-01-renewals.md": rival });
  expect(await verdict()).toBe("failure");
});

test("a check with more findings than GitHub takes in one request still reports", async () => {
  const { stage } = await interviewedOnEmulator(wholePitch);
  const { pull, path, text } = await onlyPitch(stage);
  await stage.commit({ [path]: text + "- [TBD]\n".repeat(60) }, pull.branch);
  const { conclusion, output } = JSON.parse(stage.api.calls.findLast(({ route }) => route === "POST /check-runs").body);
  expect([conclusion, output.annotations.length]).toEqual(["failure", 50]);
});
