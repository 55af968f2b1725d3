import { expect, test } from "vitest";
import { newPitch } from "../support/fixtures/english.js";
import { prose } from "../support/prose.js";
import { interviewed, onlyPitch, story } from "./shortcuts.js";

test("the edit commands change the draft by label", async () => {
  const { stage, thread, finish } = await interviewed({}, "flag");
  await thread.reply("/prd edit S1.R1 The app serves the oldest reservation first.\n/prd remove E1");
  await thread.reply('/prd replace "5 reservations" with "8 reservations"');
  await thread.reply("/prd add rule S2 The app must name the oldest reservation.");
  await thread.reply("/prd add edge The card has lapsed: the app shows how to renew it");
  await thread.reply("/prd add no-go Audiobooks — licensed apart (outside scope)");
  expect((await thread.reply(`/prd add story ${story("queue")}`)).ask).toBe("flag");
  await finish();
  const { text } = await onlyPitch(stage);
  for (const part of [
    "**[MUST]** The app serves the oldest",
    "8 reservations",
    "must name the oldest",
    "| The card has lapsed |",
    "**Audiobooks**",
    "### Open the queue",
  ]) {
    expect(text).toContain(part);
  }
  expect(text).not.toContain("The phone is offline");
});

test("labels in one reply mean the lines that the author saw", async () => {
  const edges = "Offline: the app says so\nLost copy: the app says so\nClosed branch: the app says so";
  const { thread } = await interviewed({ answers: { edges } }, "flag");
  const { body } = await thread.reply("/prd remove E1\n/prd remove E2");
  expect(body).toContain("`E1` Closed branch");
});

test("back undoes one step at a time", async () => {
  const { thread } = await interviewed({}, "background.approach");
  await thread.reply("/prd status");
  expect((await thread.reply("/prd back")).ask).toBe("background.audience");
  const undone = await thread.reply("/prd back");
  expect(undone.ask).toBe("background.problem");
  expect(undone.body).toContain(`✓ Removed\n- \`B1\` ${newPitch.answers["background.problem"]}`);
  expect((await thread.reply("/prd status")).body).not.toContain("120 of them");
});

test("cancel stops and keeps the answers, resume carries on, and restart forgets them", async () => {
  const { thread } = await interviewed({}, "story.happy");
  const stopped = await thread.reply("/prd cancel");
  expect([stopped.ask, prose("outcome.stopped").test(stopped.body)]).toEqual(["stopped", true]);
  await thread.say("Just thinking aloud.");
  expect((await thread.last()).id).toBe(stopped.id);
  expect((await thread.reply("/prd resume")).ask).toBe("story.happy");
  const fresh = await thread.reply("/prd restart");
  expect([fresh.ask, fresh.body.includes("120 of them")]).toEqual(["route", false]);
});

test.each([
  ["/prd help", "<details open><summary>Commands"],
  ["/prd status", "<details open><summary>Draft so far"],
  ["/prd stauts", "Did you mean `/prd status`?"],
  ["/prd remove S9", "no line S9"],
  ['/prd replace "nowhere" with "x"', prose("edit.not_found")],
  ["what do you mean?", prose("topic.stories.explain")],
])("“%s” is answered, and the question stands", async (command, answer) => {
  const { thread } = await interviewed({}, "story.happy");
  const reply = await thread.reply(command);
  expect(reply.ask).toBe("story.happy");
  expect(reply.body).toMatch(answer);
});

test("a product name is allowed by command, and listed for reviewers", async () => {
  const approach = `${newPitch.answers["background.approach"]} It reuses ShelfMate.`;
  const { stage, asked } = await interviewed({
    answers: { "background.approach": approach, lint: "/prd allow ShelfMate" },
  });
  const { text, pull } = await onlyPitch(stage);
  expect(asked).toContain("lint");
  expect(text).toContain("ShelfMate");
  expect(pull.body).toContain("Allowed as product names: `ShelfMate`");
});
