import { describe, expect, test } from "vitest";
import * as en from "../support/fixtures/english.js";
import * as ko from "../support/fixtures/korean.js";
import { prose } from "../support/prose.js";
import { staged } from "../support/staged.js";
import { flipped, interviewed, interviewedOnEmulator, onlyPitch, rulesIn, times } from "./shortcuts.js";

const LANGUAGES = [
  {
    name: "English",
    files: en.englishRepo,
    ...en,
    heading: "## Out of Scope",
    advice: "Recommended",
    days: ["14 days", "21 days"],
  },
  {
    name: "Korean",
    files: ko.koreanRepo,
    ...ko,
    heading: "## 범위 제외 (No-gos)",
    advice: "추천",
    days: ["14일", "21일"],
  },
];

describe.each(LANGUAGES)("in $name", ({ files, newPitch, update, SMALL, heading, advice, days }) => {
  test("a new pitch becomes a draft pull request in the author's words", async () => {
    const { stage, thread, last } = await interviewedOnEmulator({ files, ...newPitch });
    const { pull, path, text } = await onlyPitch(stage);
    expect(pull.isDraft).toBe(true);
    expect(pull.edited).toEqual({});
    expect(path).toMatch(/^pitches\/loans\/\d{4}-\d\d-\d\d-reserve-a-book\.md$/);
    expect(text).toMatch(/^---\ndomain: loans\nsupersedes: null\ndeprecated: false\n---\n/);
    expect(text).toContain(newPitch.answers["background.problem"]);
    expect(text).toContain(heading);
    expect(rulesIn(text)).toHaveLength(3);
    expect(pull.body).toContain(`Closes #${thread.number}`);
    expect(last.body).toContain(`[#${pull.number}]`);
    expect(last.body).toContain(path);
    for (const { body } of (await thread.botComments()).slice(0, -1)) expect(body).toContain(advice);
    expect((await pull.checks()).map(({ conclusion }) => conclusion)).toEqual(["success"]);
  });

  test("an update is a copy with the one change, in at most five replies", async () => {
    const { stage, asked } = await interviewedOnEmulator({
      files,
      issue: update.issue,
      answers: { ...update.answers, publish: "ok" },
    });
    const { pull, text } = await onlyPitch(stage);
    const bodyOf = (pitch: string) => pitch.slice(pitch.indexOf("\n# "));
    expect(bodyOf(text)).toBe(bodyOf(files[SMALL]).replace(days[0], days[1]));
    expect(text).toContain("supersedes: 2026-03-09-renew-a-loan.md\n");
    expect(text).toMatch(/changes:\n.*section: .*\n.*kind: modify/);
    expect(pull.edited).toEqual({ [SMALL]: flipped(files[SMALL]) });
    expect(pull.body).toMatch(new RegExp(`${days[0]}.* → .*${days[1]}`));
    expect(asked.length).toBeLessThanOrEqual(5);
    expect((await pull.checks()).map(({ conclusion }) => conclusion)).toEqual(["success"]);
  });
});

test("a one-line issue takes at most 14 replies", async () => {
  const { asked, last } = await interviewed();
  expect(last.ask).toBe("done");
  expect(asked.length).toBeLessThanOrEqual(14);
});

test("so does a Korean one, with the slug and the approval in one reply", async () => {
  const answers = { ...ko.newPitch.answers, publish: "slug: book-queue\n좋아요" };
  const { asked, last } = await interviewed({ files: ko.koreanRepo, issue: ko.newPitch.issue, answers });
  expect(last.body).toContain("-book-queue.md");
  expect(asked.length).toBeLessThanOrEqual(14);
});

test("an issue opened with the label starts one interview", async () => {
  const stage = await staged();
  stage.webhooks.copies = () => [0, 0];
  const thread = await stage.openIssue(en.newPitch.issue, { label: "with" });
  await thread.label();
  expect((await thread.botComments()).map(({ ask }) => ask)).toEqual(["route"]);
});

test("an issue that says nothing is asked what it is about, and the answer names the pitch", async () => {
  const { stage, asked } = await interviewed({ issue: { title: "New PRD" }, answers: { idea: "Queue for a book" } });
  expect(asked[0]).toBe("idea");
  expect((await onlyPitch(stage)).text).toContain("# Queue for a book\n");
});

test("a Korean title cannot be published without an English slug, and a forbidden slug says why", async () => {
  const issue = { title: "줄 서기", body: "빌릴 수 없는 책에 줄을 설 수 있게 해 주세요." };
  const { thread } = await interviewed({ files: ko.koreanRepo, issue, answers: ko.newPitch.answers }, "publish");
  expect((await thread.reply("좋아요")).ask).toBe("publish");
  expect((await thread.reply("slug: final-queue")).body).toContain("⚠️");
  await thread.reply("slug: book-queue");
  expect((await thread.reply("좋아요")).body).toContain("-book-queue.md");
});

test("a flag is named after the file, whatever the slug becomes", async () => {
  const { stage } = await interviewed({
    answers: { flag: "yes", "flag.fallback": "The Reserve button is hidden.", publish: ["slug: book-queue", "ok"] },
  });
  const { text } = await onlyPitch(stage);
  expect(text).toContain("`ff_book_queue`");
  expect(text).toContain("The Reserve button is hidden.");
});

test.each([
  ["We have no PRD for this yet, so this document aligns the spec with the code.", "background.document-meta"],
  ["This is sub-pitch 1 of 4 in the loans domain.", "background.positioning"],
  ["This pitch defines reserve a book.", "background.restates-title"],
])("the background “%s” is asked again", async (answer, key) => {
  const { thread } = await interviewed({}, "background.problem");
  const reply = await thread.reply(answer);
  expect(reply.ask).toBe("background.problem");
  expect(reply.body).toMatch(prose(key));
});

test("edge cases are picked by number, and a case without a handling is asked for one", async () => {
  const { stage, asked } = await interviewed({
    answers: { edges: "1\nThe branch is closed", "edges.handling": "The pickup waits a day." },
  });
  const { text, pull } = await onlyPitch(stage);
  expect(asked).toContain("edges.handling");
  expect(text).toContain("| The branch is closed | The pickup waits a day. |");
  expect(pull.body).toMatch(/accepted, not written by a person:\n- `E1`/);
});

test("review findings are accepted, moved out of scope or rejected, and the pull request says which", async () => {
  const { stage, asked } = await interviewed({
    answers: {
      review: ["1 accept, 2 no-go", "reject all: the desk staff agreed"],
      "review.revise": "MUST The app names the branch that holds the copy.",
    },
  });
  const { text, pull } = await onlyPitch(stage);
  expect(times(asked, "review.revise")).toBe(1);
  expect(text).toContain("The app names the branch that holds the copy.");
  expect(text.slice(text.indexOf("## Out of Scope")).match(/^- /gm)).toHaveLength(2);
  for (const decision of ["Accepted by writer", "Moved out of scope by writer", "the desk staff agreed"])
    expect(pull.body).toContain(decision);
});

test("a refusal shows every verdict and asks the question that mends the first failure", async () => {
  const happyTwice =
    "See the queue\nGiven a member in a queue\nWhen they open it\nThen their place is shown\nMUST The app shows the place within 2 seconds.";
  const { thread } = await interviewed(
    { answers: { "story.alternate": happyTwice, scope: "no", "split.boundaries": "no" } },
    "review",
  );
  const refusal = await thread.reply("reject all: agreed");
  expect(refusal.ask).toBe("story.alternate");
  expect(refusal.body.match(/✅|❌/g)).toHaveLength(8);
  expect(refusal.body.match(/❌/g)).toHaveLength(2);
});

test("the template's guidance and placeholders stay out of the pitch", async () => {
  const template =
    "---\ndomain: <domain>\nsupersedes: null\ndeprecated: false\ntype: pitch\n---\n\n# <Title>\n\n<!-- Say why. -->\n\n## Background and Problem\n\n<The problem>\n";
  const { stage } = await interviewed({ files: { ...en.englishRepo, "pitches/TEMPLATE.md": template } });
  const { text } = await onlyPitch(stage);
  expect(text).toContain("type: pitch\n");
  expect(text).not.toMatch(/<|Say why/);
});
