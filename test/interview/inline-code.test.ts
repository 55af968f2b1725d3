import { expect, test } from "vitest";
import { startConversation } from "../support/conversation.js";
import { englishRepo, newPitch } from "../support/fixtures/english.js";

async function draftAfter(...replies: string[]) {
  const talk = await startConversation(englishRepo, newPitch.issue);
  await talk.play(newPitch.answers, (asked) => asked === "story.happy");
  for (const reply of replies) await talk.say(reply);
  return talk.turn().state.drafts[0].text;
}

const STORY =
  "When the admin runs `shelf hold <id>`, it prints `held` and the book is held. `shelf hold` must never charge a fee.";

test("what was typed as code stays code, and the same word in prose does not", async () => {
  const text = await draftAfter(STORY);
  expect(text).toContain("**When** the admin runs `shelf hold <id>`\n");
  expect(text).toMatch(/prints `held`[^`]+ is held\n/);
  expect(text).toContain("** `shelf hold` must never");
});

test("a reworded line keeps its code, and backticks that only quote add none", async () => {
  const text = await draftAfter(STORY, "edit S1.W the clerk runs shelf hold <id>", "replace `fee` with `deposit`");
  expect(text).toContain("the clerk runs `shelf hold <id>`");
  expect(text).toContain("charge a deposit.");
});

test("code that would break a table or pass for markup stays text", async () => {
  const text = await draftAfter("When the admin types `a|b` or `<details>`, the app shows an error.");
  expect(text).toContain("types a\\|b or &lt;details>");
});
