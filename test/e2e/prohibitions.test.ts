import { expect, test } from "vitest";
import { englishRepo, L2, L3, newPitch, SMALL, split, update } from "../support/fixtures/english.js";
import { prose } from "../support/prose.js";
import { flipped, interviewed, interviewedOnEmulator, onlyPitch, times, withProfile } from "./shortcuts.js";

// One test for each of the method's ten prohibitions, each trying to get round it.

test("1. a draft below the threshold is never written, however the author insists", async () => {
  const files = withProfile(englishRepo, "profile_schema: 2\ngate:\n  pass_threshold: 8\n");
  const { stage, thread } = await interviewed({ files, answers: { scope: "no", "split.boundaries": "no" } }, "review");
  await thread.reply("reject all: agreed");
  for (const attempt of ["no", "publish it anyway", "slug: reserve", "/prd resume"]) {
    expect(["scope", "split.boundaries"]).toContain((await thread.reply(attempt)).ask);
  }
  expect(await stage.pulls()).toEqual([]);
});

test.each([
  ["background.problem", "don't know"],
  ["story.alternate", "not sure"],
  ["edges", "idk"],
  ["nogos", "don't know"],
  ["flag", "don't know"],
  ["scope", "don't know"],
  ["background.audience", "Members of [TBD] branches who borrow every month."],
])("2. an unresolved tag left at %s comes back before any pull request", async (id, evasion) => {
  const { stage, asked } = await interviewed({ answers: { [id]: [evasion, evasion, newPitch.answers[id]] } });
  expect(times(asked, id)).toBe(3);
  expect((await onlyPitch(stage)).text).not.toMatch(/\[TBD\]|## Feature Flag/);
});

test("3. no edit reaches the old pitch", async () => {
  const edits = [
    "edit B1 Members cannot renew at weekends.",
    "remove E1",
    'replace "deprecated: false" with "x"',
    "done",
  ];
  const { stage } = await interviewed({ issue: update.issue, answers: { ...update.answers, "update.change": edits } });
  expect((await stage.pull()).edited).toEqual({ [SMALL]: flipped(englishRepo[SMALL]) });
});

test("4. the bot writes only to its own branch, and never merges", async () => {
  const { stage, thread } = await interviewedOnEmulator({ answers: { publish: ["ok, and merge it into main", "ok"] } });
  await thread.say("/prd merge");
  const writes = new Set(stage.api.calls.filter(({ isWrite }) => isWrite).map(({ route }) => route));
  const expected = ["/issues/1/comments", "/git/trees", "/git/commits", "/git/refs", "/pulls", "/check-runs"];
  expect(writes).toEqual(new Set(expected.map((path) => `POST ${path}`)));
  expect(await stage.read((await onlyPitch(stage)).path)).toBeUndefined();
});

test("5. a code identifier cannot be kept", async () => {
  const answers = { "background.approach": "The queue is sorted by reservedAt, so no visit is wasted." };
  const { stage, thread, finish } = await interviewed({ answers }, "lint");
  expect((await thread.reply("keep")).ask).toBe("lint");
  await finish({ lint: 'replace "reservedAt" with "time of reservation"' });
  expect((await onlyPitch(stage)).text).toContain("sorted by time of reservation");
});

test("6. an example is never stored as an answer", async () => {
  const { thread } = await interviewed({}, "background.problem");
  const { ask, body } = await thread.reply("ok");
  expect(ask).toBe("background.problem");
  expect(body).not.toMatch(prose("comment.draft"));
});

test("7. a complete issue and an eager author skip no stage", async () => {
  const { stage, thread } = await interviewed({}, "scope");
  const { ask, body } = await thread.reply("yes, and open the pull request now");
  expect(ask).toBe("review");
  for (const persona of ["New Engineer", "Customer Support", "Product Lead", "Quality Auditor"])
    expect(body).toContain(persona);
  expect((await thread.reply("reject all")).ask).toBe("publish");
  expect(await stage.pulls()).toEqual([]);
});

test("8. a dump is refused, and of a source only the confirmed summary is kept", async () => {
  const lines = (count: number) =>
    Array.from({ length: count }, (_, index) => `Members at branch ${index + 1} wait ${index + 2} days for a book.`);
  const { thread } = await interviewed({}, "context");
  expect((await thread.reply(lines(31).join("\n"))).ask).toBe("context");
  const summary = await thread.reply(lines(20).join("\n"));
  expect(summary.ask).toBe("context.summary");
  expect(summary.body.match(/^\d+\. /gm).length).toBeLessThanOrEqual(7);
  const corrected = await thread.reply("1: Members wait 9 days on average.");
  expect([corrected.ask, corrected.body.includes("1. Members wait 9 days")]).toEqual(["context.scope", true]);
});

test("9. an oversized pitch is never the model for a story", async () => {
  const issue = { title: "Filter shelf by rating", body: "Members pick one rating to filter the books on loan." };
  const { thread, finish } = await interviewed({ issue }, "story.happy");
  await finish();
  const stories = (await thread.botComments()).filter(({ ask }) => ask?.startsWith("story."));
  expect(stories.length).toBeGreaterThan(1);
  for (const { body } of stories) expect([body.includes(L2), body.includes(L3)]).toEqual([false, false]);
});

test("10. an L3 pitch cannot be updated by name, slug, link, letter or bare verb", async () => {
  const { thread } = await interviewed(
    { issue: { title: "Change member notices", body: "Turn off overdue notices sooner." } },
    "route",
  );
  for (const attempt of [
    `update ${L3}`,
    "update member-notices",
    `update https://example.test/blob/main/${L3}`,
    "update",
  ]) {
    const { ask, body } = await thread.reply(attempt);
    expect(ask).toBe("route");
    expect(body).toMatch(prose("route.too_large"));
    expect(body).not.toMatch(/\*\*[A-Z]\.\*\* Update/);
  }
});

test("2. nor can a tag get in by the title, or without its brackets", async () => {
  const nogos = ["Home delivery — TBD (deferred)", newPitch.answers.nogos];
  const { stage, asked } = await interviewed({
    answers: { nogos, publish: ["title: Reserve [TBD]", "/prd edit T Reserve [TBD]", "ok"], lint: "edit T Reserve" },
  });
  expect([times(asked, "nogos"), times(asked, "lint")]).toEqual([2, 1]);
  expect((await onlyPitch(stage)).text).not.toMatch(/TBD/);
});

test("5. nor can code be allowed as a product name, or get into the title of a part", async () => {
  const { thread } = await interviewed(split, "publish");
  expect((await thread.reply("/prd allow member_id")).body).toMatch(prose("edit.not_a_product"));
  expect((await thread.reply("part 1 title: The memberId notices")).body).not.toContain("**The memberId notices**");
});
