import { describe, expect, it } from "vitest";
import { overlapsOf } from "../../src/pitch/fold/overlaps.js";
import { writeFold } from "../../src/pitch/fold/write.js";
import { parsePitch } from "../../src/pitch/parse/parse.js";
import { auditFold } from "../../src/pitch/split/audit.js";
import { writeParts } from "../../src/pitch/split/write.js";
import { bundledProfile } from "../../src/spec-repo/bundled-profile.js";
import { LIBRARY, pitchText, withProfile } from "../spec-repo/repository.js";
import { check, FORK, NEW, NEWEST, OLD, OLD_NAME, OTHER } from "./judge.js";

const MAPS = "pitches/loans/2026-01-06-maps.md";
const TOPICS = ["a book", "a film", "a map", "a score"];
const read = (text, language = "en") => parsePitch(text, bundledProfile(language));
const kinds = (findings) =>
  findings.filter((one) => one.includes("regrouping")).map((one) => one.replace(/\d+ \w+\./, ""));

function detailed(options) {
  const details =
    "\n  - as in [the terms](https://example.com/a)\n\n| Tier | Days |\n|---|---|\n| Gold | 28 |\n\n```\nRenewed\n```";
  return pitchText(options)
    .replace("a book by 14 days.", `$&${details}`)
    .replace(/(borrowed a film[\s\S]*?)the due date moves/, "$1a slip is printed")
    .replace("The library extends a film by 14 days", "Staff rewind the tape");
}

const swap = (a, b) => (text) => text.replace(a, "§").replace(b, a).replace("§", b);
const TAMPERINGS = [
  ["drops a sub-bullet", (text) => text.replace(/ {2}- as in.*\n/, ""), "lost"],
  ["adds a sub-bullet", (text) => text.replace("the tape.", "$&\n  - Except on weekends."), "invented"],
  ["adds a paragraph", (text) => text.replace("the tape.", "$&\n\nNot on weekends."), "invented"],
  ["strikes a rule", (text) => text.replace("Staff rewind the tape.", "~~$&~~"), "invented"],
  ["drops a table", (text) => text.replace(/\| Tier[^`]*/, ""), "lost"],
  ["renames a column", (text) => text.replace("| Days", "| Hours"), "invented"],
  ["changes code", (text) => text.replace("Renewed\n", "Refused\n"), "invented"],
  ["changes an address", (text) => text.replace("com/a", "com/b"), "invented"],
  [
    "swaps outcomes",
    (text) =>
      text
        .replace("a slip is printed", "§")
        .replace("the due date moves", "a slip is printed")
        .replace("§", "the due date moves"),
    "moved",
  ],
  ["swaps situations", swap("borrowed a book", "borrowed a film"), "moved"],
  ["moves a rule", (text) => text.replace(/(### Renew a film[\s\S]*?)(- \*\*\[MUST.*tape.\n)/, "$2\n$1"), "moved"],
] as const;

describe("a fold", () => {
  const [books, maps] = [detailed({}), pitchText({ topics: TOPICS.slice(2) })];
  const folded = detailed({ supersedes: `[${OLD_NAME}, 2026-01-06-maps.md]`, topics: TOPICS });
  const judged = async (text, second = maps) => {
    const flips = { [OLD]: books.replace("false", "true"), [MAPS]: second.replace("false", "true") };
    return kinds(await check({ ...flips, [NEW]: text }, { fork: { ...LIBRARY, [OLD]: books, [MAPS]: second } }));
  };

  it("may change headings, emphasis and spacing", async () => {
    expect(await judged(folded.replace("Renew a film", "Films").replace("the tape", "the  *tape*"))).toEqual([]);
  });

  it.each(TAMPERINGS)("fails if it %s", async (_, tamper, fault) => {
    expect(await judged(tamper(folded))).toContain(`failure ${fault}`);
  });

  it("warns of a rule that gave way in an overlap", async () => {
    const second = maps.replace("a score by 14 days.", "$&\n- **[MUST]** The library extends a book by 21 days.");
    expect(await judged(folded, second)).toEqual(["warning dropped"]);
  });

  it("gives a story whose only rule gave way the whole of the one that stays", () => {
    const members = [read(books), read(maps.replace("a map by 14 days.", "a book by 7 days.\n  - once"))];
    const yielded = new Map([["1:S1.R1", { member: 0, line: members[0].stories[0].rules[0] }]]);
    const plan = { title: "All", names: [], yielded, sharedHeading: () => "", flagScope: () => "" };
    expect(auditFold(members, read(writeFold(members, plan)))).toEqual([]);
  });

  it.each([
    ["ko", "수업 예약", "앱은 수업 7일 전부터 예약을 받는다.", "체크인", "앱은 수업 30분 전부터 체크인을 받는다.", []],
    [
      "ko",
      "수업 예약",
      "앱은 수업 2시간 전부터 예약을 받는다.",
      "체크인",
      "앱은 수업 30분 전부터 체크인을 받는다.",
      [],
    ],
    [
      "ko",
      "수업 예약",
      "앱은 수업 7일 전부터 예약을 받는다.",
      "체크인",
      "앱은 수업 3일 전부터 예약을 받는다.",
      ["at-odds"],
    ],
    [
      "en",
      "Booking",
      "The app opens booking 7 days before a class.",
      "Door",
      "The app closes booking 7 minutes before a class.",
      [],
    ],
    [
      "en",
      "Cart",
      "The shop holds the items for 30 minutes.",
      "Gifts",
      "The shop keeps the items for 10 minutes.",
      ["at-odds"],
    ],
  ])("in %s, %s: “%s” and %s: “%s” overlap as %j", (language, title, rule, otherTitle, otherRule, hows) => {
    const member = (heading, text) => read(`# ${heading}\n\n- [MUST] ${text}\n`, language);
    expect(overlapsOf([member(title, rule), member(otherTitle, otherRule)]).map(({ how }) => how)).toEqual(hows);
  });
});

describe("a split", () => {
  const whole = detailed({ topics: TOPICS });
  const plan = {
    groups: [
      [1, 2],
      [3, 4],
    ],
    owners: {},
    titles: ["Media", "Maps"],
    scopeLines: ["", ""],
  };
  const [first, second] = writeParts(read(whole), plan).map((part) => part.replace("null", OLD_NAME));
  const judged = async (text, settings) => {
    const change = { [OLD]: whole.replace("false", "true"), [NEW]: text, [OTHER]: second };
    return kinds(await check(change, { fork: { ...settings, [OLD]: whole } }));
  };

  it("passes as the bot writes it", async () => {
    expect(await judged(first, NEWEST)).toEqual([]);
  });

  it.each(TAMPERINGS)("fails if it %s, and warns in an older repository", async (_, tamper, fault) => {
    expect(await judged(tamper(first), withProfile("profile_schema: 9"))).toContain(`failure ${fault}`);
    expect(new Set((await judged(tamper(first), LIBRARY)).map((one) => one.split(" ")[0]))).toEqual(
      new Set(["warning"]),
    );
  });
});

describe("a new pitch", () => {
  it.each([
    ["The library extends a book by 14 days.", "", "21 body.empty_rule"],
    ["14 days", "tbd days", "21 body.unresolved"],
    ["longer.", "longer. See [fees](../rooms/2026-01-01-nope.md).", "11 citation.missing"],
    ["longer.", "longer. See [fees](2026-01-01-nope.md#top).", "11 citation.missing"],
  ])("with “%s” turned into “%s” fails, and warns in an older repository", async (old, text, finding) => {
    const change = { [NEW]: pitchText().replace(old, text) };
    expect(await check(change, { fork: NEWEST })).toEqual([`failure ${finding}`]);
    expect(await check(change, { fork: FORK })).toEqual([`warning ${finding}`]);
  });

  it("may link to a pitch that exists and to other files, and put a rule's words under its keyword", async () => {
    const links = `[a](../loans/${OLD_NAME}), [b](./${OLD_NAME}), [c](../../adr/2026-01-01-tbd.md)`;
    const text = pitchText().replace("longer.", `longer: ${links}.`).replace(" The library", "\n  - The library");
    expect(await check({ [NEW]: text }, { fork: NEWEST })).toEqual([]);
  });
});

it("a flip that brings a comment is told so", async () => {
  const flipped = pitchText({ deprecated: "true # replaced by kiosk" });
  expect(await check({ [OLD]: flipped })).toEqual(["failure 4 history.comment"]);
  expect(await check({ [OLD]: flipped.replace("14", "7") })).toEqual(["failure 4 history.edited"]);
});
