import { expect, test } from "vitest";
import { englishRepo, newPitch, SMALL, update } from "../support/fixtures/english.js";
import { inOrder, prose } from "../support/prose.js";
import { flipped, interviewed, interviewedOnEmulator, onlyPitch, wholePitch } from "./shortcuts.js";

const { answers } = newPitch;
const WRITES = ["/git/trees", "/git/commits", "/git/refs", "/pulls", "/issues/1/comments"];

test.each([{}, { afterEffect: true }, { afterEffect: true, crash: true }])(
  "one pull request and one comment when each write fails once with %j",
  async (fault) => {
    const { stage, thread } = await interviewedOnEmulator(update, "publish");
    const before = (await thread.botComments()).length;
    const unspent = new Set(WRITES.map((path) => `POST ${path}`));
    stage.api.fault = ({ route }) => (unspent.delete(route) ? fault : undefined);
    expect((await thread.reply("ok")).ask).toBe("done");
    expect([...unspent]).toEqual([]);
    expect(await thread.botComments()).toHaveLength(before + 1);
    const { pull, text } = await onlyPitch(stage);
    expect([pull.commits.length, text]).toEqual([1, expect.stringContaining("21 days")]);
  },
);

test("a reply whose webhook was lost is found by the sweep", async () => {
  const { stage, thread } = await interviewedOnEmulator({}, "context");
  stage.webhooks.copies = () => [];
  await thread.say("none");
  await stage.sweep();
  expect((await thread.last()).ask).toBe("background.problem");
});

test("an ordinary turn is two reads and one write, at comment 300 as at comment 10", async () => {
  const { stage, thread } = await interviewedOnEmulator({}, "background.audience");
  async function callsFor(reply: string) {
    stage.api.calls = [];
    await thread.reply(reply);
    return stage.api.calls.map(({ route }) => route).sort();
  }
  const early = await callsFor(answers["background.audience"]);
  expect(early).toEqual(["GET /issues/1", "GET /issues/1/comments", "POST /issues/1/comments"]);
  for (let count = 1; count <= 290; count++) {
    // They come in bursts, which the bot reads at once.
    stage.webhooks.copies = () => (count % 5 === 0 ? [0] : []);
    await thread.post("+1", "stranger");
  }
  await stage.idle();
  expect(await callsFor(answers["background.approach"])).toEqual(early);
  expect(await callsFor(answers["story.happy"])).toEqual(early);
});

test("a target that changed meanwhile is confirmed again, with the edits carried over", async () => {
  const { stage, thread, finish } = await interviewed(update, "publish");
  await stage.commit({ [SMALL]: englishRepo[SMALL].replace("30%", "35%") });
  expect((await thread.reply("ok")).ask).toBe("route");
  await finish();
  expect((await onlyPitch(stage)).text).toMatch(/35%[\s\S]*21 days/);
});

test("a target that was withdrawn meanwhile is not superseded", async () => {
  const { stage, thread } = await interviewed(update, "publish");
  await stage.commit({ [SMALL]: flipped(englishRepo[SMALL]) });
  expect((await thread.reply("ok")).body).toMatch(prose("recheck.target_gone"));
  expect(await stage.pulls()).toEqual([]);
});

test("a domain that left the list meanwhile is chosen again, and no answer is asked twice", async () => {
  const { stage, thread, finish } = await interviewed({}, "publish");
  await stage.commit({ "pitches/README.md": englishRepo["pitches/README.md"].replace(/.*`loans`.*\n/, "") });
  await thread.reply("ok");
  expect((await finish({ route: "new members" })).asked).toEqual(["route", "publish"]);
  expect((await onlyPitch(stage)).text).toContain("domain: members\n");
});

test("a name that was taken meanwhile gains -rev2, and the bot says so", async () => {
  const { stage, thread, last } = await interviewed({}, "publish");
  await stage.commit({ [/pitches\/loans\/[\w-]+reserve-a-book\.md/.exec(last.body)[0]]: englishRepo[SMALL] });
  expect((await thread.reply("ok")).body).toMatch(/was taken.*-rev2\.md/);
  expect((await onlyPitch(stage)).path).toMatch(/-rev2\.md$/);
});

test("a second update of the same pitch waits for the first pull request", async () => {
  const { stage } = await interviewedOnEmulator(update);
  const second = await stage.openIssue(update.issue);
  expect((await second.play(update.answers)).last.ask).toBe("waiting");
  await (await stage.pull()).close();
  expect((await second.reply("/prd resume")).ask).toBe("done");
});

test.each([
  ["POST /git/refs", { status: 422, message: "Reference update failed" }, "refused.branch"],
  ["POST /git/trees", { status: 403, message: "Resource not accessible by integration" }, "refused.permission"],
])("a refused %s names the way out, and the answers survive", async (route, fault, key) => {
  const { stage, thread } = await interviewedOnEmulator(wholePitch, "publish");
  stage.api.fault = (call) => (call.route === route ? fault : undefined);
  const refusal = await thread.reply("ok");
  expect([refusal.ask, refusal.body]).toEqual(["waiting", expect.stringMatching(prose(key))]);
  stage.api.fault = () => undefined;
  expect((await thread.reply("/prd resume")).ask).toBe("done");
});

test("where drafts are unavailable, the bot asks before opening an ordinary pull request", async () => {
  const { stage, thread } = await interviewedOnEmulator(wholePitch, "publish");
  stage.api.failOnce(/^POST \/pulls$/, {
    status: 422,
    message: "Draft pull requests are not supported in this repository.",
  });
  expect([(await thread.reply("ok")).ask, await stage.pulls()]).toEqual(["publish", []]);
  await thread.reply("ok");
  expect((await stage.pull()).isDraft).toBe(false);
});

test.each([
  ["close", "reopen"],
  ["unlabel", "label"],
])("%s pauses the interview, and %s carries it on", async (pause, resume) => {
  const { thread } = await interviewedOnEmulator({}, "story.happy");
  await thread[pause]();
  const paused = await thread.last();
  await thread.say("Not now.");
  expect([paused.ask, (await thread.last()).id]).toEqual(["stopped", paused.id]);
  await thread[resume]();
  const { ask, body } = await thread.last();
  expect([ask, body.includes("120 of them")]).toEqual(["story.happy", true]);
});

test("a locked issue is answered once it is unlocked", async () => {
  const { thread, last } = await interviewedOnEmulator({}, "context");
  await thread.lock();
  await thread.say("none");
  expect((await thread.last()).id).toBe(last.id);
  await thread.unlock();
  expect((await thread.last()).ask).toBe("background.problem");
});

test.each(["deleted", "damaged"])("a %s bot comment falls back to the last good state, and says so", async (harm) => {
  const { thread, last } = await interviewedOnEmulator({}, "background.approach");
  await (harm === "deleted" ? thread.delete(last.id, "admin") : thread.edit(last.id, last.body.slice(0, -40), "admin"));
  const { ask, body } = await thread.last();
  expect(ask).toBe("background.approach");
  expect(body).toMatch(inOrder(prose("note.fell_back"), "20 minutes from a branch"));
});

test.each(["edited", "copied from another issue", "copied from earlier"])(
  "state that was %s waits for a maintainer",
  async (harm) => {
    const { stage, thread, last } = await interviewed({}, "background.approach");
    const forged = {
      edited: async () => last.body.replace("ask=background.approach", "ask=publish"),
      "copied from another issue": async () => (await (await stage.openIssue(update.issue)).last()).body,
      "copied from earlier": async () => (await thread.botComments())[0].body,
    };
    await thread.edit(last.id, await forged[harm](), "admin");
    const waiting = await thread.last();
    await thread.say("/prd resume", "stranger");
    await thread.say("ok");
    expect([waiting.ask, (await thread.last()).id]).toEqual(["waiting", waiting.id]);
    const resumed = await thread.reply("/prd resume", "admin");
    expect([resumed.ask, resumed.body.includes("20 minutes from a branch")]).toEqual(["background.approach", true]);
  },
);

test("a rotated key verifies while it is listed, and afterwards takes a maintainer's word", async () => {
  const { stage, thread } = await interviewed({ settings: { stateKeys: ["first"] } }, "background.problem");
  await stage.restart({ stateKeys: ["second", "first"] });
  expect((await thread.reply(answers["background.problem"])).ask).toBe("background.audience");
  await stage.restart({ stateKeys: ["third"] });
  expect((await thread.last()).ask).toBe("waiting");
  const resumed = await thread.reply("/prd resume", "admin");
  expect([resumed.ask, resumed.body.includes("120 of them")]).toEqual(["background.audience", true]);
});

test("of two updates of one pitch approved at the same moment, only one opens", async () => {
  const { stage, thread } = await interviewedOnEmulator(update, "publish");
  const second = await stage.openIssue(update.issue);
  await second.play(update.answers, { stopAt: "publish" });
  stage.api.latencyMs = 20;
  const endings = await Promise.all([thread.reply("ok"), second.reply("ok")]);
  expect(endings.map(({ ask }) => ask).sort()).toEqual(["done", "waiting"]);
});

test("answers on either side of comments deleted without a webhook stay apart", async () => {
  const { stage, thread } = await interviewed({}, "context");
  // Played here, since the bot must remember posting what is deleted.
  await thread.play(answers, { stopAt: "background.approach" });
  stage.webhooks.copies = () => [];
  for (const { id } of (await thread.botComments()).slice(-2)) await thread.delete(id, "admin");
  stage.webhooks.copies = () => [0];
  const { ask, body } = await thread.reply(answers["background.approach"]);
  expect(ask).toBe("story.happy");
  expect(body).toMatch(inOrder(prose("note.fell_back"), "`B3` A queue for each title"));
});

test("an answer that comes just before a close, or a refused read, is read afterwards", async () => {
  const { stage, thread } = await interviewedOnEmulator({}, "background.problem");
  await stage.webhooks.hold(async () => {
    await thread.say(answers["background.problem"]);
    await thread.close();
  });
  await thread.reopen();
  expect((await thread.last()).ask).toBe("background.audience");
  await stage.restart();
  stage.api.fault = ({ route }) =>
    route.startsWith("GET /git/") ? { status: 403, message: "Resource not accessible by integration" } : undefined;
  expect((await thread.reply(answers["background.audience"])).ask).toBe("waiting");
  stage.api.fault = () => undefined;
  expect((await thread.reply("/prd resume")).ask).toBe("background.approach");
});

test.each([
  ["cancel", "stopped"],
  ["No, wait, do not open it yet.", "publish"],
])("“%s” while publishing is held up opens nothing", async (reply, ask) => {
  const { stage, thread } = await interviewedOnEmulator(wholePitch, "publish");
  stage.api.fault = ({ route }) =>
    route === "POST /pulls" ? { status: 403, message: "Resource not accessible by integration" } : undefined;
  await thread.reply("ok");
  stage.api.fault = () => undefined;
  expect([(await thread.reply(reply)).ask, await stage.pulls()]).toEqual([ask, []]);
});

test("a new key leaves a finished interview in peace, and gives its resumer no say", async () => {
  const { stage, thread, last } = await interviewed({ settings: { stateKeys: ["first"] } });
  const open = await stage.openIssue(newPitch.issue);
  await stage.restart({ stateKeys: ["second"] });
  expect((await thread.last()).id).toBe(last.id);
  const resumed = await open.reply("/prd resume", "admin");
  await open.say("Resumed it for you.", "admin");
  expect([resumed.ask, (await open.last()).id]).toEqual(["route", resumed.id]);
});

test("two open pull requests never add the same file", async () => {
  const { stage } = await interviewed();
  expect((await (await stage.openIssue(newPitch.issue)).play(answers)).last.body).toContain("-rev2.md");
});

test.each([
  { period: 3, afterEffect: false },
  { period: 3, afterEffect: true },
  { period: 4, afterEffect: true },
])(
  "an update gets through though one call in $period fails (after its effect: $afterEffect)",
  async ({ period, afterEffect }) => {
    const { stage, thread } = await interviewedOnEmulator(update, "route");
    stage.api.fault = () => (stage.api.calls.length % period === 0 ? { afterEffect } : undefined);
    const { asked } = await thread.play(update.answers);
    expect(await thread.botComments()).toHaveLength(asked.length + 1);
    expect((await onlyPitch(stage)).text).toContain("21 days");
  },
);

test("a turn that could not be posted for want of a permission is taken up by the sweep", async () => {
  const { stage, thread } = await interviewedOnEmulator({}, "context");
  stage.api.fault = ({ isWrite }) =>
    isWrite ? { status: 403, message: "Resource not accessible by integration" } : undefined;
  await thread.say("none");
  await stage.sweep();
  stage.api.fault = () => undefined;
  await stage.sweep();
  expect((await thread.last()).ask).toBe("background.problem");
});
