import { describe, expect, test } from "vitest";
import { REPOSITORY } from "../../src/demo/emulator.js";
import { changedStories } from "../../src/pull-request/stories/changed-stories.js";
import { storyIssue } from "../../src/pull-request/stories/issue-text.js";
import { readPitches } from "../../src/spec-repo/assemble.js";
import { bundledProfile } from "../../src/spec-repo/bundled-profile.js";
import { loadStrings } from "../../src/text/catalogs.js";
import { englishRepo, SMALL } from "../support/fixtures/english.js";
import { koreanRepo } from "../support/fixtures/korean.js";
import { pitchText } from "../support/fixtures/pitch.js";
import type { Stage } from "../support/stage.js";
import { staged } from "../support/staged.js";

/** Each story is its title, then its rules. */
function pitch(name: string, stories: string[][], supersedes = "null", deprecated = false) {
  const text = pitchText({
    language: "en",
    domain: "loans",
    title: name,
    background: "Why.",
    edges: [],
    noGo: "None",
    stories: stories.map(([title = "", ...rules]) => {
      const [word] = title.split(" ");
      return {
        title,
        steps: [`a ${word} screen`, `${word} is pressed`, "it works"],
        rules: rules.map((rule) => `MUST ${rule}`),
      };
    }),
  }).replace("supersedes: null\ndeprecated: false", `supersedes: ${supersedes}\ndeprecated: ${deprecated}`);
  const entry = { path: `pitches/loans/${name}`, name, domain: "loans", blobId: name };
  return readPitches([entry], new Map([[name, Buffer.from(text)]]), bundledProfile("en")).pitches[0];
}

const [RENEW, RETURN] = [
  ["Renew", "a", "b"],
  ["Return", "c"],
];
const known = [pitch("a.md", [RENEW, RETURN], "null", true), pitch("b.md", [["Hold", "c", "d"]], "null", true)];

describe("the stories that ask for work", () => {
  test.each([
    ["a new pitch", [pitch("n.md", [RENEW, RETURN])], ["Renew new", "Return new"]],
    [
      "a changed rule, and a new story",
      [pitch("n.md", [["Renew", "a", "x"], RETURN, ["Pay", "y"]], "a.md")],
      ["Renew changed", "Pay new"],
    ],
    ["a removed rule", [pitch("n.md", [["Renew", "a"], RETURN], "a.md")], ["Renew changed"]],
    ["a new order and title", [pitch("n.md", [RETURN, ["Renew a book", "b", "a"]], "a.md")], []],
    [
      "a split that moves a rule",
      [pitch("n.md", [["Renew", "a"]], "a.md"), pitch("o.md", [["Return", "c", "b"]], "a.md")],
      [],
    ],
    ["a fold that drops an overlap", [pitch("n.md", [RENEW, RETURN, ["Hold", "d"]], "[a.md, b.md]")], []],
    [
      "a split, then an update of one part",
      [pitch("n.md", [RENEW], "a.md", true), pitch("o.md", [RETURN], "a.md"), pitch("p.md", [["Renew", "a"]], "n.md")],
      ["Renew changed"],
    ],
    ["a pitch that supersedes itself", [pitch("n.md", [RENEW], "n.md")], ["Renew new"]],
  ])("%s", (_name, added, expected) => {
    const stories = changedStories(added, known);
    expect(stories.map(({ title, earlier }) => `${title} ${earlier ? "changed" : "new"}`)).toEqual(expected);
  });
});

test("rules that a pitch lists apart from its stories are on each story's checklist", () => {
  const story = (when: string) => `- **Given** a loan\n- **When** ${when}\n- **Then** it works\n`;
  const text = `---\ndomain: loans\ndeprecated: false\n---\n# Loans\n\n## User Stories and Acceptance Criteria\n
${story("it is renewed")}\n${story("it is returned")}\n### Acceptance Criteria\n\n- **[MUST]** Say so.\n`;
  const entry = { path: "pitches/loans/n.md", name: "n.md", domain: "loans", blobId: "n" };
  const profile = { ...bundledProfile("en"), storyStructure: "consolidated" } as const;
  const { pitches } = readPitches([entry], new Map([["n", Buffer.from(text)]]), profile);
  const merge = { number: 9, commit: "c", mergedAt: "", baseSha: "", headSha: "" };
  expect(changedStories(pitches, []).map((each) => storyIssue(each, merge, "", loadStrings("en")))).toEqual(
    ["Loans: it is renewed", "Loans: it is returned"].map((title) => ({
      title,
      body: expect.stringMatching(/### Rules\n\n- \[ \] \[MUST\] Say so.\n\n<!--/),
    })),
  );
});

test("an issue pings nobody, refers to nothing but its pull request, and fits", () => {
  const rules = ["Tell @ann, fixes #3", ...Array.from({ length: 700 }, (_, n) => `${n} ${"long ".repeat(20)}`)];
  const [story] = changedStories([pitch("n.md", [["Ask @acme/team about #4", ...rules]])], []);
  const merge = { number: 9, commit: "c", mergedAt: "", baseSha: "", headSha: "" };
  const { title, body } = storyIssue(story, merge, "https://github.test/acme/specs", loadStrings("en"));
  expect(`${title} ${body}`.match(/@\w|#\d/g)).toEqual(["#9"]);
  expect(body.length).toBeLessThan(65_536);
  expect(body).toMatch(/Read it in the pitch.\n\n<!-- prd-bot-story \w+ -->$/);
});

describe("merging a hand-written pull request", () => {
  const NEXT = "pitches/loans/2026-09-01-renew-for-longer.md";
  const CONFIG = ".immutable-prd/config.yml";
  const switchedOn = (repo: Record<string, string>) => ({
    ...repo,
    [CONFIG]: `${repo[CONFIG]}bot:\n  story_issues: true\n`,
  });

  async function merge(stage: Stage, files: Record<string, string>, head: string, method: "merge" | "squash") {
    await stage.commit(files, head);
    const { data } = await stage.as("writer").pulls.create({ ...REPOSITORY, title: "By hand", head, base: "main" });
    await stage.as("admin").pulls.merge({ ...REPOSITORY, pull_number: data.number, merge_method: method });
    await stage.idle();
  }

  async function issuesOn(stage: Stage) {
    const { data } = await stage.as("admin").issues.listForRepo({ ...REPOSITORY, state: "all", direction: "asc" });
    return data.filter((issue) => !issue.pull_request);
  }

  test("opens each issue once, through repeated events, a lost answer, a crash and an edit", async () => {
    const stage = await staged({ files: switchedOn(koreanRepo) });
    stage.webhooks.copies = () => [0, 0, 30];
    stage.api.failOnce(/^POST \/issues$/, { afterEffect: true, crash: true });
    stage.api.failOnce(/^POST \/issues$/, { afterEffect: true });
    await merge(stage, { [NEXT]: koreanRepo[SMALL].replace("14일", "21일") }, "new", "squash");
    const issues = await issuesOn(stage);
    expect(issues).toMatchObject([
      {
        title: "대출 연장: 앱에서 연장",
        labels: [],
        comments: 0,
        body: expect.stringContaining("### 규칙\n\n- [ ] [MUST] 앱은 대출 기간을 21일"),
      },
      { title: "대출 연장: 연장 거절", labels: [], comments: 0 },
    ]);
    await stage.as("admin").issues.update({ ...REPOSITORY, issue_number: issues[0].number, body: "Rewritten" });
    await stage.restart();
    expect(await issuesOn(stage)).toHaveLength(2);
  });

  test("opens nothing until it is switched on, and then the sweep makes up for a lost event", async () => {
    const stage = await staged();
    await merge(
      stage,
      { "pitches/loans/2026-08-01-early.md": englishRepo[SMALL].replace("14", "7") },
      "early",
      "merge",
    );
    stage.webhooks.copies = () => [];
    await stage.commit({ [CONFIG]: switchedOn(englishRepo)[CONFIG] });
    const successor = englishRepo[SMALL].replace("14 days", "21 days").replace("null", "2026-03-09-renew-a-loan.md");
    const flipped = englishRepo[SMALL].replace("deprecated: false", "deprecated: true");
    await merge(stage, { [NEXT]: successor, [SMALL]: flipped }, "update", "merge");
    await stage.restart();
    const issues = await issuesOn(stage);
    expect(issues.map(({ title }) => title)).toEqual(["Renew a loan: Renew from the app"]);
    expect(issues[0].body).toMatch(/blob\/\w{40}\/pitches\/loans\/2026-09-01-renew-for-longer.md\), merged in #2\./);
    expect(issues[0].body).toMatch(
      /- \[ \] .*21 days\. \*\*\(new\)\*\*\n- \[ \] .*are left\.\n\n### No longer.*\n\n- .*14 days/,
    );
  });
});
