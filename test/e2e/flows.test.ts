import { describe, expect, test } from "vitest";
import * as en from "../support/fixtures/english.js";
import * as ko from "../support/fixtures/korean.js";
import { flipped, interviewed, interviewedOnEmulator, onlyPitch, rulesIn, story } from "./shortcuts.js";

const LANGUAGES = [
  { name: "English", files: en.englishRepo, ...en, edit: 'replace "1 hour" with "2 hours"', edited: "2 hours" },
  { name: "Korean", files: ko.koreanRepo, ...ko, edit: '"1시간"을 "2시간"으로 바꿔 주세요', edited: "2시간" },
];

async function expectGreen(pull) {
  expect((await pull.checks()).map(({ conclusion }) => conclusion)).toEqual(["success"]);
}

describe.each(LANGUAGES)("in $name", ({ files, newDomain, deprecate, split, L2, L3, edit, edited }) => {
  test("a new domain adds its row, and records who vouched for it", async () => {
    const { stage } = await interviewed({ files, ...newDomain });
    const { pull, path } = await onlyPitch(stage);
    expect(path).toMatch(/^pitches\/reservations\//);
    const row = `| \`reservations\` | ${newDomain.answers["domain.description"]} |\n`;
    expect(pull.edited).toEqual({ "pitches/README.md": files["pitches/README.md"] + row });
    expect(pull.body).toMatch(/reservations.*\[writer\]\(.*#issuecomment-\d+\)/);
    await expectGreen(pull);
  });

  test("deprecating flips one line", async () => {
    const { stage, asked } = await interviewed({ files, ...deprecate });
    const pull = await stage.pull();
    expect(asked).toEqual(["route", "deprecate.reason", "publish"]);
    expect([pull.added, pull.edited]).toEqual([{}, { [L2]: flipped(files[L2]) }]);
    expect(pull.body).toContain(deprecate.answers["deprecate.reason"]);
    await expectGreen(pull);
  });

  test("a split keeps every rule exactly once", async () => {
    const { stage } = await interviewed({ files, ...split });
    const pull = await stage.pull();
    expect(Object.keys(pull.added)).toHaveLength(3);
    expect(Object.values(pull.added).flatMap(rulesIn).sort()).toEqual(rulesIn(files[L3]).sort());
    expect(pull.edited).toEqual({ [L3]: flipped(files[L3]) });
    await expectGreen(pull);
  });

  test("split-from is the split, then an update of one part, in two commits", async () => {
    const answers = {
      ...split.answers,
      route: `split-from ${L3}`,
      "split.target": "2",
      "update.change": [edit, "done"],
    };
    const { stage } = await interviewedOnEmulator({ files, issue: split.issue, answers });
    const pull = await stage.pull();
    const texts = Object.values(pull.added);
    expect(texts).toHaveLength(4);
    expect(texts.filter((text) => text.includes("deprecated: true"))).toHaveLength(1);
    expect(texts.filter((text) => text.includes(edited))).toEqual([expect.stringContaining("deprecated: false")]);
    expect(stage.api.calls.filter(({ route }) => route === "POST /git/commits")).toHaveLength(2);
    await expectGreen(pull);
  });
});

test("a new domain stops without a lead's approval, and resumes with it", async () => {
  const { stage, thread, last } = await interviewed({ answers: { ...en.newDomain.answers, "domain.approval": "no" } });
  expect([last.ask, await stage.pulls()]).toEqual(["stopped", []]);
  expect((await thread.reply("/prd resume")).ask).toBe("domain.approval");
});

test("a domain's name is checked, and a lookalike can be used instead", async () => {
  const { thread } = await interviewed(en.newDomain, "domain.slug");
  for (const bad of ["Book Club!", "_shared", "../secrets"]) expect((await thread.reply(bad)).ask).toBe("domain.slug");
  expect((await thread.reply("loan")).ask).toBe("domain.similar");
  expect((await thread.reply("use loans")).ask).toBe("context");
});

test("deprecating warns of the pitches that cite the target", async () => {
  const files = {
    ...en.englishRepo,
    [en.SMALL]: `${en.englishRepo[en.SMALL]}- **Filters** — see ${en.L2} (*Outside scope*).\n`,
  };
  const { last } = await interviewed({ files, ...en.deprecate }, "publish");
  expect(last.body).toMatch(new RegExp(`cite it.*${en.SMALL}`));
});

test("updating an L2 pitch takes a reason, which stays out of the pull request", async () => {
  const answers = {
    route: `update ${en.L2}`,
    "route.reason": "Only the timing differs.",
    "update.change": ['replace "1 second" with "2 seconds"', "done"],
  };
  const { stage, asked } = await interviewed({ answers });
  const { pull, text } = await onlyPitch(stage);
  expect(asked[1]).toBe("route.reason");
  expect(pull.body + text).not.toContain("Only the timing");
});

test("groups that lose or repeat a story are asked again", async () => {
  const { thread } = await interviewed(en.split, "split.boundaries");
  for (const groups of ["1+2, 3+4", "1+2+3+4, 4+5+6+7+8", "whatever"])
    expect((await thread.reply(groups)).ask).toBe("split.boundaries");
  expect((await thread.reply("cancel")).ask).toBe("stopped");
});

test.each([
  ["2", 3],
  ["shared", 4],
])("a cross-cutting rule given to “%s” ends up in one of %i files", async (owner, count) => {
  const rule = "- **[MUST]** Every switch has a label.";
  const text = en.englishRepo[en.L3].replace("Criteria\n\n", `Criteria\n\n${rule}\n\n`);
  const { stage } = await interviewed({
    files: { ...en.englishRepo, [en.L3]: text },
    issue: en.split.issue,
    answers: { ...en.split.answers, "split.owner": owner },
  });
  const parts = Object.values((await stage.pull()).added);
  expect(parts).toHaveLength(count);
  expect(parts.filter((part) => part.includes(rule))).toHaveLength(1);
});

test("a draft over L3 is split where it stands", async () => {
  const more = ["queue", "history", "receipt", "map", "calendar", "catalogue"].map((name) => story(name));
  const failing = story("locker", "the locker fails to open and an error is shown");
  const answers = { "story.more": [[...more, failing].join("\n\n"), "no"], "split.boundaries": "1+2+3+4, 5+6+7+8+9" };
  const { stage, thread, asked } = await interviewed({ answers });
  const proposal = (await thread.botComments()).find(({ ask }) => ask === "split.boundaries");
  expect(proposal.body).toContain("L3");
  expect(asked.indexOf("split.boundaries")).toBeLessThan(asked.indexOf("review"));
  const pull = await stage.pull();
  expect(
    Object.values(pull.added)
      .map((text) => rulesIn(text).length)
      .sort(),
  ).toEqual([5, 5]);
  await expectGreen(pull);
});

test("a new word for something that active pitches already name is pointed out", async () => {
  const files = {
    ...en.englishRepo,
    [en.SMALL]: en.englishRepo[en.SMALL].replaceAll("a book", "a cart").replaceAll("the loan", "the cart"),
  };
  const answers = { "background.approach": "A basket for each member holds the titles, so no visit is wasted." };
  const { last } = await interviewed({ files, answers }, "lint");
  expect(last.body).toMatch(new RegExp(`basket.*${en.SMALL}.*cart`));
});

test("context comes from a file and an issue of the repository", async () => {
  const notes =
    "Members leave without a book 120 times a week. The desk keeps a paper list. Nobody is told when a copy returns.";
  const { stage, thread } = await interviewedOnEmulator(
    { files: { ...en.englishRepo, "notes/queue.md": notes } },
    "context",
  );
  const other = await stage.openIssue(
    { title: "Paper list", body: "The paper list at the desk was lost twice last year." },
    { label: "never" },
  );
  expect((await thread.reply(`notes/queue.md\n#${other.number}`)).body).toContain("The desk keeps a paper list.");
  expect((await thread.reply("ok")).body).toContain("lost twice");
  await thread.reply("ok");
  expect((await thread.reply("Only the queue itself.")).body).toMatch(/from your material.*\n- .*120 times/);
});
