import { describe, expect, it } from "vitest";
import { readOverlapChoice } from "../../src/reading/commands/overlap.js";
import { withProfile } from "../e2e/shortcuts.js";
import { startConversation } from "../support/conversation.js";
import { englishRepo, L2, L3, SMALL } from "../support/fixtures/english.js";
import { koreanRepo } from "../support/fixtures/korean.js";
import { proposed } from "./proposed.js";

const DESK = "pitches/loans/2026-05-01-desk-renewals.md";
const WORKFLOW = ".github/workflows/validate-docs.yml";
const ISSUE = { title: "Tidy up the specs", body: "They are scattered." };
const FOLD = `fold ${SMALL} ${DESK}`;

const desk = `---
domain: loans
supersedes: null
deprecated: false
owner: desk
---

# Desk renewals

## Background and Problem

This pitch supersedes \`2026-01-01-old.md\`. Staff renew by hand, 40 times a day.

## User Stories and Acceptance Criteria

### Renew at the desk

- **Given** a member at the desk
- **When** staff press Renew
- **Then** a slip is printed

- **[MUST]** The app extends a loan by 3 weeks.
- **[SHOULD]** The app shows how many renewals are left.

### Renewal is refused

- **Given** a reserved book
- **When** staff press Renew
- **Then** the renewal fails

- **[MUST]** The screen names the branch that is waiting for the book.

## Edge Cases

| Case | Expected handling |
|---|---|
| The phone is offline | The app keeps the screen as it was and offers to try again |
| The printer is out of paper | The slip is emailed |

## Out of Scope

- **Renewing a loan** — another pitch has it (*Outside scope*).
- **Kiosks** — there are none (*Deferred*).

## Feature Flag

- **Key**: \`ff_desk\`
`;
const files = { ...englishRepo, [DESK]: desk };
const count = (text, part) => text.split(part).length - 1;

async function folded(answers, repo = files) {
  const bot = await startConversation(repo, ISSUE);
  const asked = await bot.play({ route: FOLD, ...answers }, (id) => id === "publish");
  return { bot, asked, ...(await proposed(bot, repo)) };
}

describe("a fold", () => {
  it("asks about each overlap, flips every member and passes the check", async () => {
    const saved = { ...files, [DESK]: desk.replaceAll("\n", "\r\n") };
    const { asked, paths, texts, frontmatters, failures } = await folded({ "fold.overlap": ["ok", "2", "ok"] }, saved);
    const [text] = texts;
    expect(asked).toEqual(["route", "fold.overlap", "fold.overlap", "fold.overlap", "fold.nogo"]);
    expect(paths).toEqual(["pitches/loans/2026-06-01-renew-a-loan-and-desk-renewals.md", SMALL, DESK]);
    expect(frontmatters[0]).toMatchObject({
      supersedes: ["2026-03-09-renew-a-loan.md", "2026-05-01-desk-renewals.md"],
      owner: "desk",
    });
    const once = [
      "3 weeks",
      "renewals are left",
      "is offline",
      "Expected handling",
      "out of paper",
      "Kiosks",
      "by hand",
    ];
    expect(once.map((part) => count(text, part))).toEqual(once.map(() => 1));
    expect(text).not.toMatch(/14 days|Renewing a loan|This pitch supersedes|\r/);
    expect(text).toContain("### Renewal is refused (Desk renewals)");
    expect(text).toContain("This flag switches: Renew at the desk, Renewal is refused.");
    expect(failures).toEqual([]);
  });

  it("tells a story that both members tell once, with the rules of both", async () => {
    const twin = files[SMALL].replace("14 days.", "14 days.\n- **[MAY]** Staff print a slip.");
    const { texts, failures } = await folded({}, { ...files, [DESK]: twin });
    expect(
      ["### Renew from", "### Renewal is", "14 days", "print a slip"].map((part) => count(texts[0], part)),
    ).toEqual([1, 1, 1, 1]);
    expect(failures).toEqual([]);
  });

  it("leaves no story without a rule", async () => {
    const { texts, failures } = await folded({ "fold.overlap": "1" });
    expect(texts[0]).toMatch(/a slip is printed\n\n- \*\*\[MUST\]\*\* The app extends the loan by 14 days.\n\n###/);
    expect(failures).toEqual([]);
  });

  it("keeps rules outside a story from binding the other member's, and heads an old flat list", async () => {
    const repo = {
      ...files,
      [SMALL]: files[SMALL].replace(/### .*\n\n/g, ""),
      [DESK]: desk.replace("### ", "- **[MUST]** Staff sign in first.\n\n### "),
    };
    const { texts, failures } = await folded({ "fold.overlap": "both" }, repo);
    expect(texts[0]).toContain("### Desk renewals: shared rules\n\n- **[MUST]** Staff sign in first.");
    expect(texts[0]).toContain("Criteria\n\n### They press Renew");
    expect(failures).toEqual([]);
  });

  it("keeps one row for an input that both define", async () => {
    const withInput = (text, accepted) =>
      text.replace(
        "## Edge",
        `## Inputs\n\n| Field | How it is entered | Accepted values | On an invalid value |\n|---|---|---|---|\n| Card number | keypad | ${accepted} | refused |\n\n## Edge`,
      );
    const members = { [SMALL]: withInput(files[SMALL], "8 digits"), [DESK]: withInput(desk, "10 digits") };
    const repo = withProfile({ ...files, ...members }, "profile_schema: 9\n");
    const { texts, failures } = await folded({ "fold.overlap": "both", "fold.input": ["both", "10 digits"] }, repo);
    expect(texts[0].match(/\| Card number.*/g)).toEqual(["| Card number | keypad | 10 digits | refused |"]);
    expect(failures).toEqual([]);
  });

  it("takes edits to its background, and none to a promise", async () => {
    const { bot } = await folded({ "fold.overlap": "both" });
    for (const edit of ['replace "3 weeks" with "9 days"', "remove E1", "/prd edit B1 It is TBD."]) {
      const before = bot.lines();
      await bot.say(edit);
      expect([bot.lines(), bot.shown()]).toEqual([before, expect.stringMatching(/⚠️.*fold/)]);
    }
    await bot.say('replace "40 times" with "50 times"');
    expect(bot.lines()).toContain("B2 Staff renew by hand, 50 times a day.");
  });

  it.each([
    ["immutable--v0.8.0", /pins the validator to 0.8.0/],
    ["immutable--v0.17.0", /^(?!.*⚠️)/s],
  ])("warns of a validator that is too old: %s", async (pin, said) => {
    const bot = await startConversation({ ...files, [WORKFLOW]: `env:\n  IMMUTABLE_REF: ${pin}\n` }, ISSUE);
    await bot.say(FOLD);
    expect(bot.shown()).toMatch(said);
  });

  it.each([
    [`fold ${SMALL}`, /two or more/],
    [`fold ${SMALL} ${SMALL}`, /two or more/],
    [`fold ${SMALL} ${L3}`, /different domains/],
    [`fold ${SMALL} 2026-01-01-nothing.md`, /no pitch called/],
    [`fold ${SMALL} ${DESK} ${L2}`, /too large/],
  ])("refuses %s", async (reply, cause) => {
    const bot = await startConversation(files, ISSUE);
    expect([await bot.say(reply), bot.shown()]).toEqual(["route", expect.stringMatching(cause)]);
  });
});

describe("asking for a fold", () => {
  it.each([
    [files, "Fold renew-a-loan and shelf-filters", "fold"],
    [files, "please combine the shelf filters pitch with the one on renewing a loan", "fold"],
    [englishRepo, "merge all the loans pitches", "fold"],
    [files, "merge it into the shelf filters pitch", "update"],
    [files, "don't merge shelf filters and desk renewals, just update desk renewals", "update"],
    [files, "new pitch in loans, about merging two loans", "new"],
    [koreanRepo, "대출 연장이랑 내 서재 필터 피치를 하나로 합쳐 주세요", "fold"],
    [koreanRepo, "내 서재 필터를 대출 연장에 통합해 주세요", "fold"],
    [koreanRepo, "대출 연장 피치에 합쳐 주세요", "update"],
  ])("in a reply, case %#", async (repo, reply, intent) => {
    const bot = await startConversation(repo, ISSUE);
    await bot.say(reply);
    const { route } = bot.turn().state;
    expect(route?.intent).toBe(intent);
    if (intent === "fold") expect([route.target, ...route.others].map(({ path }) => path).sort()).toEqual([SMALL, L2]);
  });

  it.each([
    ["Merge the renew a loan and desk renewals pitches", true],
    ["Merge desk renewals and shelf filters on one screen", false],
  ])("in the issue: %s", async (title, isFold) => {
    const bot = await startConversation(files, { title });
    expect(bot.turn().state.routeOptions[0].startsWith("fold")).toBe(isFold);
  });
});

it.each([
  ["2", 1],
  ["2 days", 0],
  ["21 days is right", 1],
  ["drop the first", 1],
  ["don't drop the first", 0],
  ["the desk one", 1],
  ["1번 말고 2번", 1],
  ["둘 다 남겨 주세요", "shared"],
  ["not both", undefined],
  ["I'll check in 2 hours", undefined],
])("of two overlapping rules, “%s” keeps %s", (reply, index) => {
  const rules = ["[MUST] The app extends the loan by 2 days.", "[MUST] The desk extends the loan by 21 days."];
  expect(readOverlapChoice(reply, rules)?.index).toBe(index);
});
