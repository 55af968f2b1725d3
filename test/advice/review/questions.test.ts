import { expect, it } from "vitest";
import { consult } from "../fixtures.js";

const EN = "# Pin a report\nS Pin\nG an analyst with a report\nW they tap Pin\nT the report moves to the top";
const KO = "# 보고서 고정\nS 고정\nG 보고서를 연 직원\nW 핀을 누른다\nT 보고서가 맨 위로 간다";
const MERGE =
  "# Merge duplicate vendors\nS Merge\nG an admin has selected two vendors\nW they press Merge and confirm\nT one vendor is left";
const SNOOZE = "# Quiet hours for tasks\nS Wait\nG a user with a task\nW they pick a length\nT the task is greyed out";
const DRY_RUN =
  "# Preview a cleanup\nS Preview\nG a folder with old files\nW they run tidy --dry-run\nT the command prints each file\nX Delete a file.";
const COPY =
  "# 지난주 프로젝트 불러오기\nS 불러오기\nG 프로젝트가 있는 직원\nW 직원이 불러오기를 누른다\nT 프로젝트가 근무표에 표시된다";

async function asked(outline: string): Promise<string> {
  return (await consult(outline).review(true)).map(({ text }) => text).join("\n");
}

it.each([EN, KO])("each persona asks a question of its own, which is left open: %s", async (outline) => {
  const { review, draft } = consult(outline);
  const findings = await review(true);
  expect(findings.flatMap(({ personas }) => personas)).toEqual(draft.profile.personas.map(({ id }) => id));
  expect(new Set(findings.map(({ text }) => text)).size).toBe(4);
  for (const finding of findings) expect(finding).toMatchObject({ severity: "question", disposition: "open" });
  expect(await review(false)).toEqual([]);
});

it.each([
  [
    EN,
    "M An analyst pins at most 5 reports.",
    /the analyst told on going past 5 reports/,
    "E A 6th report is pinned | It says no",
  ],
  [EN, "M An analyst can pin 3 times a day.", /count of 3 times start over/, "M The count resets at midnight."],
  [
    EN,
    "M A pin expires 30 days after it is set.",
    /analyst warned before “30 days”/,
    "M The app reminds the analyst 1 day before.",
  ],
  [EN, "M The app takes a 15% fee.", /15% does not come out even/, "M The app rounds down."],
  [KO, "M 보고서는 5개까지 고정할 수 있다.", /“5개”를 넘기면 직원에게/, "E 한도를 넘긴 경우 | 안내한다"],
  [KO, "M 고정은 설정 30일 뒤에 만료된다.", /“30일”이 다 지나기 전에 직원에게/, "M 만료 1일 전에 알린다."],
  [EN, "M The app sends the digest at 9 am.", /whose time zone is “9 am”/, "M Times are in UTC."],
  [EN, "M Only an admin can unpin a report.", /other than the admin/, "M The Unpin button is hidden from the rest."],
  [MERGE, "", /point to the old vendor/, "M Links to the other vendor redirect."],
  [MERGE, "", /the admin does this to the wrong vendor/, "M An admin can undo a merge."],
  [SNOOZE, "", /choices of length does the user get/, "M The options are 1 hour and 1 day."],
  [DRY_RUN, "", /file changes between the dry run/, "E A file was added in the meantime | It is left alone"],
  [COPY, "", /같은 프로젝트가 이미 있으면/, "E 이미 있는 프로젝트 | 건너뛴다"],
])("asks in the draft's own words, until the draft answers: %#", async (opening, line, question, answer) => {
  expect(await asked(`${opening}\n${line}`)).toMatch(question);
  expect(await asked(`${opening}\n${line}\n${answer}`)).not.toMatch(question);
});

it("asks about the change in an update, and at least once", async () => {
  async function askedOfChange(before: string, after: string) {
    const given = { predecessor: "pitches/reports/pin.md", previous: consult(`${EN}\nM ${before}`).draft };
    const { advisor, situation } = consult(`${EN}\nM ${after}`, given);
    return (await advisor.review(situation, new Set(["S1.R1"]), true)).map(({ word }) => word);
  }
  const old = "A pin expires after 30 days, and an analyst has at most 5 pins.";
  expect(new Set(await askedOfChange(old, old.replace("5", "8")))).toEqual(new Set(["8 pins"]));
  // With nothing sharper, one persona asks about what exists already.
  expect(await askedOfChange("The pin is red.", "The pin is blue.")).toHaveLength(1);
});

it.each([EN, KO, MERGE, SNOOZE, DRY_RUN, COPY])("names the draft's actor, thing or title: %#", async (outline) => {
  const own = /analyst|report|직원|보고서|admin|vendor|task|length|file|cleanup|프로젝트/i;
  for (const { text } of await consult(outline).review(true)) expect(text).toMatch(own);
});

it("does not ask what a dry run leaves half done", async () => {
  expect(await asked(DRY_RUN)).not.toMatch(/halfway|twice|undo|restore/);
});

it.each([
  [
    "an activity",
    "# Skip audio\nS x\nG a learner on a listening one\nW they tap Skip\nT we swap the listening ones",
    /the listening/,
  ],
  [
    "a place",
    "# Minimum per depot\nS x\nG a manager sets a minimum for one depot\nW the count drops\nT the manager sees it at the depot",
    /the depot/,
  ],
  [
    "a setting",
    "# 예산 이월\nS x\nG 이월을 켠 사용자\nW 달이 바뀐다\nT 남은 돈이 더해진다\nM 이월은 따로 표시한다.",
    /(?<!예산 )이월|항목/,
  ],
  ["a date", "# 이월\nB 매달 1일에 예산을 손으로 고친다.\nS x\nW 달이 바뀐다\nT 남은 돈이 더해진다", /1일/],
  [
    "whoever only prepared it",
    "# Guest photos\nS x\nG the owner has a link\nW a guest uploads a photo\nT the photo shows",
    /owner (?:change|does|sends)/,
  ],
  [
    "what a second story answers",
    "# Roll back\nS x\nW an engineer runs ship --back on a release\nT it prints the release\nS y\nW there is no earlier healthy release to use\nT it prints an error",
    /no release to act on/,
  ],
])("does not ask about %s", async (_, outline, misfit) => {
  expect(await asked(outline)).not.toMatch(misfit);
});

it.each([
  ["About 18% of invitations are rebooked by hand.", EN, "Measure of success (today 18% of invitations)"],
  ["보고서를 못 찾겠다는 문의 40건이 들어왔다.", KO, "성공 기준 (현재 문의 40건)"],
])("labels a target with today's figure: %s", async (problem, outline, label) => {
  const findings = await consult(outline.replace("\nS ", `\nB ${problem}\nS `)).review(true);
  expect(findings.map(({ answerLabel }) => answerLabel)).toContain(label);
});

it("offers a rewrite only for a rule with one verb", async () => {
  const rewriteOf = async (rule: string) => (await consult(`${EN}\nM ${rule}`).review())[0];
  expect((await rewriteOf("The report is removed on request."))?.rewrite).toMatch(/removes the report on request/);
  expect(await rewriteOf("A report can be cancelled until it is sent.")).toEqual(
    expect.not.objectContaining({ rewrite: expect.anything() }),
  );
});
