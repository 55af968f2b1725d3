import { readFileSync } from "node:fs";
import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from "@cucumber/gherkin";
import { IdGenerator } from "@cucumber/messages";
import { Ajv } from "ajv";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Chains } from "../../src/check/chains.js";
import { exportFiles, exportText, type Format } from "../../src/export/export.js";
import { historyOf } from "../../src/export/history.js";
import { exportJsonSchema } from "../../src/export/schema.js";
import { readBlocks } from "../../src/pitch/parse/markdown.js";
import { loadStrings } from "../../src/text/catalogs.js";
import { escapeMarkdown, oneLine } from "../../src/text/escape.js";
import { LANGUAGES, type Language } from "../../src/text/language.js";
import { LOANS, plainText, RUNS } from "../pitch/samples.js";
import { CONFIG, type Files, LIBRARY, layoutOf, pitchText, repoOf, withProfile } from "../spec-repo/repository.js";
import { configText, pitchText as sketched } from "../support/fixtures/pitch.js";

const PATH = "pitches/loans/2026-01-05-renewals.md";

async function exported(format: Format, files: Files) {
  return exportText(format, (await repoOf(files)).pitches, await layoutOf(files));
}

describe("JSON", () => {
  const published = JSON.parse(readFileSync("docs/export.schema.json", "utf8"));

  async function asJson(files: Files) {
    const pitches = JSON.parse(await exported("json", files));
    const ajv = new Ajv();
    ajv.validate(published, pitches);
    expect(ajv.errors).toBeNull();
    return pitches[0];
  }

  test("the published schema is the one that --schema prints", () => {
    expect(published).toEqual(exportJsonSchema());
  });

  test("a pitch is plain text with labels", async () => {
    expect(await asJson({ ...LIBRARY, [PATH]: pitchText({ topics: ["a book"], supersedes: "old.md" }) })).toEqual({
      path: PATH,
      domain: "loans",
      title: "Renewals",
      background: "Members queue at the desk to keep a loan for longer.",
      stories: [
        {
          label: "S1",
          title: "Renew a book",
          steps: [
            { label: "S1.G", keyword: "Given", text: "a member who has borrowed a book" },
            { label: "S1.W", keyword: "When", text: "they press Renew" },
            { label: "S1.T", keyword: "Then", text: "the due date moves" },
          ],
          rules: [{ label: "S1.R1", keyword: "MUST", text: "The library extends a book by 14 days." }],
        },
      ],
      edges: [{ label: "E1", situation: "Someone is waiting for it", handling: "The renewal is refused" }],
      noGos: [{ label: "N1", subject: "Fines", reason: "another team owns them", kind: "outside-scope" }],
      supersedes: ["old.md"],
    });
  });

  test("struck words, addresses, column names and code are kept", async () => {
    const more = [
      "a book by ~~10~~ 5 days, as in [the terms](https://example.com/a_(b)) or [these][t], for 3~5 or 7~9 days.",
      "- **[MUST]** The app shows:\n\n  ```\n  Sorry,\n  too late\n  ```",
      "\n| Tier | Days |\n|---|---|\n| Gold | 28 |\n\n```\nRenewed\n```\n\n<!-- hidden -->\n\n[t]: https://example.com/t",
    ];
    const { stories } = await asJson({
      ...LIBRARY,
      [PATH]: pitchText().replace("a book by 14 days.", more.join("\n")),
    });
    expect(stories[0].rules.map(({ text }) => text)).toEqual([
      "The library extends a book by ~~10~~ 5 days, as in the terms (https://example.com/a_(b)) or these (https://example.com/t), for 3~5 or 7~9 days.",
      "The app shows: “Sorry, ⏎ too late”",
    ]);
    expect(stories[0].notes).toEqual(["Tier: Gold, Days: 28", "“Renewed”"]);
  });

  test("no line is lost: nested details, notes, and rules and sections of a team's own", async () => {
    const text = LOANS.replace("for a renewal.", "for:\n  - a book\n  - a film\n\nAsk the desk.");
    const pitch = await asJson({
      ...LIBRARY,
      [PATH]: `${text}\n## Privacy\n\nNo tracking.\n\n- [MAY] Logs are kept.\n`,
    });
    expect(pitch.stories[0].rules[1].text).toBe("The library charges for: a book; a film");
    expect(pitch.stories[0].notes).toEqual(["Ask the desk."]);
    expect(pitch.rules).toEqual([{ label: "R1", keyword: "MAY", text: "Logs are kept." }]);
    expect(pitch.sections).toEqual([{ heading: "Privacy", lines: ["No tracking."] }]);
  });

  test("the rules of a consolidated pitch belong to no story", async () => {
    const profile = "sections:\n  - { id: user_stories, structure: consolidated }\n";
    const { stories, rules } = await asJson({ ...withProfile(profile), [PATH]: LOANS });
    expect(stories.map(({ steps }) => steps.length)).toEqual([4, 3]);
    expect(rules.map(({ label }) => label)).toEqual(["R1", "R2", "R3"]);
  });
});

const GHERKIN_WORDS = [
  "Scenario: x",
  "Feature: x",
  "Rule: x",
  "Examples:",
  "Background:",
  "Given x",
  "* x",
  "@tag",
  "# language: fr",
  '"""',
  "```",
  "| a | b |",
  "<name>",
  "시나리오: 가",
  "기능: 가",
  "조건 가",
  "그리고 가",
  "예:",
  "단 하나",
  "a\u2028Given b",
];
const awkward = fc.oneof(fc.constantFrom(...GHERKIN_WORDS), plainText).map((text) => oneLine(text));

/** Two pitches that say `text` wherever a pitch can say anything. */
function repoSaying(text: string, language: Language): Files {
  const said = escapeMarkdown(text);
  const story = { title: said, steps: [`a ${said}`, `b ${said}`, `c ${said}`] as const, rules: [`MUST d ${said}`] };
  const sketch = { language, domain: "a #b", title: said, background: said, noGo: said };
  const pitch = `${sketched({ ...sketch, stories: [story], edges: [[said, said]] })}\n## ${said}\n\n${said}\n`;
  return {
    [CONFIG]: configText(language),
    "pitches/a #b/2026-01-01-a.md": pitch,
    "pitches/a #b/2026-01-02-b.md": pitch,
  };
}

function readGherkin(text: string) {
  const newId = IdGenerator.incrementing();
  const document = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher()).parse(text);
  const scenarios = compile(document, "a.feature", newId).map(({ name, steps }) => ({
    name,
    steps: steps.map(({ type, text }) => `${type} ${text}`),
  }));
  return { feature: document.feature, scenarios };
}

test.each(LANGUAGES)("Cucumber reads back the Gherkin as it was meant, whatever the text: %s", async (language) => {
  const property = fc.asyncProperty(awkward, async (text) => {
    const files = repoSaying(text, language);
    const [{ pitches }, layout] = [await repoOf(files), await layoutOf(files)];
    const scenario = { name: text, steps: [`Context a ${text}`, `Action b ${text}`, `Outcome c ${text}`] };
    const [first = ""] = exportFiles("gherkin", pitches, layout).values();
    const { feature, scenarios } = readGherkin(first);
    expect(feature).toMatchObject({ language, name: text, tags: [{ name: "@a--b" }] });
    expect(feature?.children[0]?.scenario?.description).toContain(`S1.R1 [MUST] d ${text}`);
    expect(scenarios).toEqual([scenario]);
    expect(readGherkin(exportText("gherkin", pitches, layout)).scenarios).toEqual([scenario, scenario]);
  });
  await fc.assert(property, {
    ...RUNS,
    numRuns: RUNS.numRuns + GHERKIN_WORDS.length,
    examples: GHERKIN_WORDS.map((text) => [oneLine(text)]),
  });
});

test("Markdown gives each rule its source, and people's text stays text", async () => {
  const property = fc.asyncProperty(awkward, async (text) => {
    const blocks = readBlocks(await exported("markdown", repoSaying(text, "en")), 0);
    expect(blocks.filter(({ type, depth }) => type === "heading" && depth < 3)).toHaveLength(3);
    expect(blocks.map(({ cells }) => cells[0]?.text)).toContain(
      `[MUST] d ${text} (pitches/a #b/2026-01-01-a.md S1.R1)`,
    );
  });
  await fc.assert(property, RUNS);
});

describe("history", () => {
  const version = (supersedes: string, deprecated: boolean, ...topics: string[]) =>
    pitchText({ supersedes, deprecated: String(deprecated), topics });

  async function history(versions: Record<string, string>, name: string) {
    const files = Object.entries(versions).map(([each, text]) => [`pitches/loans/2026-01-0${each}.md`, text]);
    const { pitches } = await repoOf({ ...LIBRARY, ...Object.fromEntries(files) });
    const pitch = pitches.find((each) => each.name === `2026-01-0${name}.md`);
    const text = pitch ? historyOf(pitch, new Chains(pitches), loadStrings("en")) : "";
    return text.replaceAll("2026-01-0", "").replaceAll("[MUST] The library extends ", "");
  }

  test("follows an update, a split and a fold, and a rule that only moved is no change", async () => {
    const versions = {
      1: version("null", true, "a book", "a film", "tickets to the winter concert series of the town's orchestra"),
      2: version("2026-01-01.md", true, "a film", "a book").replace("book by 14", "book by 21"),
      3: version("2026-01-02.md", true, "a film"),
      4: version("2026-01-02.md", true, "a book", "a film").replace("book by 14", "book by 21"),
      5: version("[2026-01-03.md, 2026-01-04.md]", false, "a film", "a book", "a map").replace(
        "book by 14",
        "book by 21",
      ),
    };
    expect(await history(versions, "2")).toBe(`pitches/loans/1.md  Renewals  (superseded)
  The first version.
  + added   S1.R1 a book by 14 days.
  + added   S2.R1 a film by 14 days.
  + added   S3.R1 tickets to the winter concert series of the town's orchestra by 14 days.

pitches/loans/2.md  Renewals  (superseded)
  Updates 1.md.
  ~ changed S2.R1 a book by 21 days.
    was     S1.R1 a book by 14 days.
  - removed S3.R1 tickets to the winter concert series of the town's orchestra by 14 days.

pitches/loans/3.md  Renewals  (superseded)
  Split from 2.md.
  Rules that went to 4.md: 1

pitches/loans/4.md  Renewals  (superseded)
  Split from 2.md.
  No rule changed.

pitches/loans/5.md  Renewals  (active)
  Folds 3.md, 4.md into one.
  + added   S3.R1 a map by 14 days.`);
  });

  test("tells which of two equal rules changed", async () => {
    const versions = {
      1: version("null", true, "a", "a"),
      2: version("2026-01-01.md", false, "a", "a").replace("14", "21"),
    };
    expect(await history(versions, "2")).toContain("changed S1.R1 a by 21 days.\n    was     S1.R1");
  });

  test("ends a cycle, and names a missing predecessor", async () => {
    const cycle = { 1: version("2026-01-02.md", true, "a"), 2: version("2026-01-01.md", true, "a") };
    expect((await history(cycle, "1")).match(/Updates/g)).toHaveLength(2);
    const orphan = await history({ 1: version("gone.md", true, "a") }, "1");
    expect(orphan).toContain("(withdrawn)\n  Supersedes gone.md, which is missing");
    expect(orphan).not.toContain("added");
  });
});
