import { describe, expect, it } from "vitest";
import { failure } from "../../src/check/finding.js";
import { summaryOf } from "../../src/check/report.js";
import { parsePitch } from "../../src/pitch/parse/parse.js";
import { writeParts } from "../../src/pitch/split/write.js";
import { bundledProfile } from "../../src/spec-repo/bundled-profile.js";
import { loadStrings } from "../../src/text/catalogs.js";
import {
  ALLOWLIST,
  ALLOWLIST_TEXT,
  CONFIG,
  type Files,
  LIBRARY,
  pitchText,
  WAYS_TO_SAVE,
} from "../spec-repo/repository.js";
import { check, FLIPPED, FORK, NEW, OLD, OLD_NAME, OTHER, SUCCESSOR } from "./judge.js";

describe("a merged pitch", () => {
  it.each(["true", "True", "yes"])("may be flipped to %s", async (deprecated) => {
    expect(await check({ [OLD]: pitchText({ deprecated }) })).toEqual([]);
  });

  it.each(WAYS_TO_SAVE)("saved with %s may be flipped or saved plainly, and not the other way", async (_, save) => {
    const fork = { ...LIBRARY, [OLD]: save(pitchText({ deprecated: "no # live" })) };
    const flipped = pitchText({ deprecated: "true # live" });
    expect(await check({ [OLD]: save(flipped) }, { fork })).toEqual([]);
    expect(await check({ [OLD]: flipped }, { fork })).toEqual([]);
    expect(await check({ [OLD]: save(pitchText()) })).toEqual(["failure 1 history.resaved"]);
  });

  it.each([
    [pitchText().replace("14 days", "7 days"), "failure 21 history.edited"],
    [FLIPPED[OLD].replace("14 days", "7 days"), "failure 21 history.edited"],
    [pitchText({ deprecated: "true # old" }), "failure 4 history.comment"],
    [pitchText({ deprecated: "no" }), "failure 4 history.edited"],
    [pitchText({ deprecated: "soon" }), "failure 4 history.edited"],
    [pitchText().trimEnd(), "failure 39 history.edited"],
    [pitchText({ deprecated: '"true"' }), "failure 4 frontmatter.boolean"],
    [pitchText({ deprecated: "y" }), "failure 4 frontmatter.boolean"],
    [null, "failure 1 history.deleted"],
  ])("may not change in any other way (%#)", async (text, finding) => {
    expect(await check({ [OLD]: text })).toEqual([finding]);
  });

  const titled = (title: string) => pitchText().replace("Renewals", title).replace("—", "-");
  const legacy = (title: string) => Buffer.from(titled(title), "latin1");
  const without = (line: string) => pitchText().replace(`${line}\n`, "");
  const body = pitchText().slice(pitchText().indexOf("# Renewals"));
  it.each([
    ["CP949", legacy("\xb0\xe1\xc1\xa6"), titled("결제")],
    ["a Western code page", legacy("Caf\xe9\x92s"), titled("Café’s")],
    ["NFD", titled("결제".normalize("NFD")), titled("결제")],
    ["bare CR", pitchText().replaceAll("\n", "\r"), pitchText()],
    ["no last line break", pitchText().trimEnd(), pitchText()],
    ["no flag", without("deprecated: false"), pitchText()],
    ["no domain", without("domain: loans"), pitchText()],
    ["a quoted flag", pitchText({ deprecated: '"false"' }), pitchText()],
    ["a word for a flag", pitchText({ deprecated: "soon" }), pitchText()],
    ["none for null", pitchText({ supersedes: "none" }), pitchText()],
    ["a blank first line", `\n${pitchText()}`, pitchText()],
    ["no closing fence", pitchText().replace("false\n---", "false"), pitchText()],
    ["no frontmatter", body, pitchText()],
  ])("with %s may be repaired and withdrawn, and not reworded", async (_, saved, repaired) => {
    const after = (text: string) => check({ [OLD]: text }, { fork: { ...LIBRARY, [OLD]: saved } });
    expect(await after(repaired)).toEqual([]);
    expect(await after(repaired.replace("false", "true"))).toEqual([]);
    expect(await after(repaired.replace("14 days", "7 days"))).toEqual(["failure 21 history.edited"]);
    expect(await after(repaired.replace("null", "a.md"))).toEqual(["failure 3 history.edited"]);
    expect(await after(repaired.replace("loans", "rooms"))).toEqual(["failure 2 history.edited"]);
  });

  it("with broken YAML may be repaired, and not revived that way", async () => {
    const withNote = (deprecated: string, note: string) => pitchText({ deprecated: `${deprecated}\nnote: ${note}` });
    const fork = { ...LIBRARY, [OLD]: withNote("true", "a: b") };
    expect(await check({ [OLD]: withNote("true", '"a: b"') }, { fork })).toEqual(["warning 1 history.repaired"]);
    expect(await check({ [OLD]: withNote("false", '"a: b"') }, { fork })).toEqual(["failure 4 history.revived"]);
  });

  it("is found under either spelling of a Korean name", async () => {
    const [nfc, nfd] = ["NFC", "NFD"].map((form) => "pitches/loans/2026-01-05-연장.md".normalize(form));
    const successor = { [NEW]: pitchText({ supersedes: "2026-01-05-연장.md" }) };
    const fork = { ...LIBRARY, [nfc]: pitchText() };
    expect(await check({ [nfc]: null, [nfd]: FLIPPED[OLD], ...successor }, { fork })).toEqual([]);
  });

  it("is not what a glossary is", async () => {
    const glossary = "pitches/loans/glossary.md";
    const fork = { ...FORK, [glossary]: "# Words" };
    expect(await check({ [glossary]: "# Terms" }, { fork })).toEqual([]);
    expect(await check({ [glossary]: null }, { fork })).toEqual([]);
    expect(await check({ [glossary]: "# Words" })).toEqual(["warning 1 name.no_pitch"]);
    expect(await check({ [glossary]: pitchText() }, { fork })).toEqual(["failure 1 name.pattern"]);
  });

  it("may not be renamed or flipped back", async () => {
    expect(await check({ [OLD]: null, [NEW]: pitchText() })).toEqual(["failure 1 history.renamed"]);
    expect(await check({ [OLD]: pitchText() }, { fork: { ...FORK, ...FLIPPED } })).toEqual([
      "failure 4 history.revived",
    ]);
  });

  it("is never judged by the rules for new files", async () => {
    const old = (deprecated: string) => ({
      "pitches/gone/Notes.md": `---\ndeprecated: ${deprecated}\n---\n[TBD] userId`,
    });
    expect(await check({ ...old("true"), [NEW]: pitchText() }, { fork: { ...FORK, ...old("false") } })).toEqual([]);
  });

  it("that the base branch added or flipped meanwhile is not held against the change", async () => {
    expect(await check({ [NEW]: pitchText() }, { meanwhile: { ...FLIPPED, [OTHER]: SUCCESSOR } })).toEqual([]);
    expect(await check({ [NEW]: pitchText() }, { meanwhile: { [NEW]: SUCCESSOR } })).toEqual([
      "failure 1 history.name_taken",
    ]);
  });
});

describe("a successor", () => {
  it("passes with its predecessor flipped, or withdrawn long ago", async () => {
    expect(await check({ ...FLIPPED, [NEW]: SUCCESSOR })).toEqual([]);
    expect(await check({ [NEW]: SUCCESSOR }, { fork: { ...FORK, ...FLIPPED } })).toEqual([]);
  });

  it("fails when its predecessor is active, missing or in another domain", async () => {
    const elsewhere = { "pitches/rooms/2026-03-01-rooms.md": pitchText({ domain: "rooms", supersedes: OLD_NAME }) };
    expect(await check({ [NEW]: SUCCESSOR })).toEqual(["failure 3 lineage.still_active"]);
    expect(await check({ ...FLIPPED, [NEW]: pitchText({ supersedes: `[${OLD_NAME}, a.md]` }) })).toEqual([
      "failure 3 lineage.missing",
      "warning 3 lineage.list",
    ]);
    expect(await check({ ...FLIPPED, ...elsewhere })).toEqual(["failure 3 lineage.other_domain"]);
  });

  it("is warned when its predecessor names another domain than its folder", async () => {
    const fork = { ...LIBRARY, [OLD]: pitchText({ domain: "rooms", deprecated: "true" }) };
    expect(await check({ [NEW]: SUCCESSOR }, { fork })).toEqual(["warning 3 lineage.misfiled"]);
  });

  it("fails on a cycle, and only there", async () => {
    const [a, b] = ["2026-12-01-renewals.md", "2026-12-02-holds.md"].map((supersedes) =>
      pitchText({ supersedes, deprecated: "true" }),
    );
    const tail = { "pitches/loans/2026-03-03-tail.md": pitchText({ supersedes: "2026-12-02-holds.md" }) };
    expect(await check({ [NEW]: a ?? "" })).toEqual(["failure 3 lineage.cycle"]);
    const findings = await check({ [NEW]: b ?? "", [OTHER]: a ?? "", ...tail });
    expect(findings.filter((finding) => finding.includes("lineage"))).toEqual(Array(2).fill("failure 3 lineage.cycle"));
  });

  it("fails when the base branch got there first, rebased or not", async () => {
    const rival = { ...FLIPPED, [OTHER]: SUCCESSOR };
    expect(await check({ ...FLIPPED, [NEW]: SUCCESSOR }, { meanwhile: rival })).toEqual([
      "failure 3 lineage.superseded",
    ]);
    expect(await check({ [NEW]: SUCCESSOR }, { fork: { ...FORK, ...rival } })).toEqual([
      "failure 3 lineage.superseded",
    ]);
    expect(await check({ ...FLIPPED, [NEW]: SUCCESSOR }, { meanwhile: FLIPPED })).toEqual([
      "failure 3 lineage.withdrawn",
    ]);
  });
});

describe("a new pitch", () => {
  it.each([
    ["pitches/loans/Holds.md", pitchText(), "failure 1 name.pattern"],
    ["pitches/loans/2026-02-30-holds.md", pitchText(), "failure 1 name.date"],
    ["pitches/loans/2026-03-01-final-holds.md", pitchText(), "failure 1 name.forbidden"],
    ["pitches/2026-03-01-holds.md", pitchText(), "failure 2 domain.no_folder"],
    ["pitches/cafe/2026-03-01-menu.md", pitchText({ domain: "cafe" }), "failure 2 domain.not_allowed"],
    ["pitches/_global/2026-03-01-menu.md", pitchText({ domain: "_global" }), "failure 2 domain.reserved"],
    [NEW, pitchText({ domain: "rooms" }), "failure 2 domain.folder"],
    [NEW, "# Holds", "failure 1 frontmatter.absent"],
    [NEW, pitchText().replace("supersedes: null\n", ""), "failure 1 frontmatter.missing"],
    [NEW, pitchText({ supersedes: "[]" }), "failure 3 frontmatter.supersedes"],
    [NEW, pitchText({ deprecated: "false\ntype: adr" }), "failure 5 frontmatter.type"],
    [NEW, pitchText().replace("## Edge Cases", "```\n## Edge Cases\n```"), "failure 1 body.missing_section"],
    [NEW, pitchText({ topics: ["a book"] }), "failure 13 structure.too_few_stories"],
    [NEW, pitchText().replace("**[MUST]** ", ""), "failure 15 structure.no_rule"],
    [NEW, pitchText().replace("14 days", "[TBD] days"), "failure 21 body.unresolved"],
    [NEW, pitchText().replace("### Renew a film", "## Notes\n\n$&"), "failure 23 body.stray_section"],
    [NEW, pitchText({ topics: [..."abc"] }).replace("### Renew c", "## Notes\n\n$&"), "warning 31 body.stray_section"],
    [NEW, pitchText().replace("14 days", "loanPeriod"), "warning 21 wording.identifier"],
    [NEW, pitchText().replace("14 days", "a reasonable time"), "warning 21 wording.vague"],
  ])("is judged at %s (%#)", async (path, text, finding) => {
    expect(await check({ [path]: text })).toEqual([finding]);
  });

  it("may bring its domain's row, or the first allowlist", async () => {
    const change = {
      [ALLOWLIST]: `${ALLOWLIST_TEXT}| \`cafe\` | Coffee |\n`,
      "pitches/cafe/2026-03-01-menu.md": pitchText({ domain: "cafe" }),
    };
    expect(await check(change)).toEqual([]);
    expect(await check({ ...LIBRARY, ...change }, { fork: {} })).toEqual([]);
  });

  it("is read in its own language where the repository names none", async () => {
    const headings = bundledProfile("ko").sections.map(({ heading }) => `## ${heading}`);
    const korean = { [NEW]: pitchText().replace(/^## .*/gm, () => headings.shift() ?? "") };
    expect(await check(korean, { fork: {} })).toEqual([]);
    expect(await check(korean)).toContain("failure 1 body.missing_section");
  });

  it("cannot escape by changing the config or removing the allowlist", async () => {
    const change = {
      [CONFIG]: "pitches_path: elsewhere",
      [ALLOWLIST]: null,
      "pitches/cafe/2026-03-01-menu.md": pitchText({ domain: "cafe" }),
    };
    expect(await check(change)).toContain("failure 2 domain.not_allowed");
  });
});

describe("a split", () => {
  const whole = pitchText({ topics: ["a book", "a film", "a map"] })
    .replace("14 days", "[TBD] days")
    .replace(/## Out of Scope[\s\S]*/, "");
  const plan = { groups: [[1, 2], [3]], owners: {}, titles: ["Media", "Maps"], scopeLines: ["", ""] };
  const [first = "", second = ""] = writeParts(parsePitch(whole, bundledProfile("en")), plan).map((part) =>
    part.replace("supersedes: null", `supersedes: ${OLD_NAME}`),
  );
  const fork = { ...LIBRARY, [OLD]: whole };
  const split = { [OLD]: whole.replace("false", "true"), [NEW]: first, [OTHER]: second };
  const failures = async (change: Files) =>
    (await check(change, { fork })).filter((finding) => finding.startsWith("failure"));

  it("only warns about a one-story part and about what it carries over", async () => {
    expect(await failures(split)).toEqual([]);
    expect(await check(split, { fork })).toContain("warning 13 structure.too_few_stories");
  });

  it("fails on a fault that it adds", async () => {
    expect(await failures({ ...split, [OTHER]: second.replace("14 days", "[TBD] days") })).toContain(
      "failure 21 body.unresolved",
    );
  });

  it("fails on whole copies, and on a rule that is lost or reworded", async () => {
    const copy = whole.replace("supersedes: null", `supersedes: ${OLD_NAME}`);
    expect(await failures({ ...split, [NEW]: copy, [OTHER]: copy })).toContain("failure 21 regrouping.doubled");
    expect(await failures({ ...split, [OTHER]: second.replace("14 days", "7 days") })).toEqual([
      "failure 3 regrouping.lost",
      "failure 21 regrouping.invented",
    ]);
  });

  it("may supersede one of its own parts", async () => {
    const update = { "pitches/loans/2026-12-02-holds-rev2.md": pitchText({ supersedes: "2026-12-02-holds.md" }) };
    expect(await failures({ ...split, [OTHER]: second.replace("false", "true"), ...update })).toEqual([]);
  });
});

describe("a fold", () => {
  const member = "pitches/loans/2026-01-06-maps.md";
  const maps = pitchText({ topics: ["a map", "a score"] });
  const fork = { ...FORK, [member]: maps };
  const flips = { ...FLIPPED, [member]: maps.replace("false", "true") };
  const folded = pitchText({
    supersedes: `[${OLD_NAME}, 2026-01-06-maps.md]`,
    topics: ["a book", "a film", "a map", "a score"],
  });

  it("passes whole, with a word on old validators", async () => {
    expect(await check({ ...flips, [NEW]: folded }, { fork })).toEqual(["warning 3 lineage.list"]);
  });

  it("fails when a member stays active, or a line is lost or reworded", async () => {
    expect(await check({ ...FLIPPED, [NEW]: folded }, { fork })).toContain("failure 3 lineage.still_active");
    const reworded = await check({ ...flips, [NEW]: folded.replace("borrowed a map", "reserved a map") }, { fork });
    expect(reworded).toEqual(["failure 3 regrouping.lost", "failure 33 regrouping.invented", "warning 3 lineage.list"]);
  });
});

it("keeps a summary within GitHub's limit, and file names as text", () => {
  const message = { key: "check.lineage.missing", params: { name: `@team <!-- ${"한".repeat(1000)}` } };
  const findings = Array.from({ length: 500 }, (_, line) =>
    failure(`pitches/${"한".repeat(200)}\n# x.md`, line, message),
  );
  const summary = summaryOf({ checked: 1, findings }, loadStrings("ko"));
  expect(Buffer.byteLength(summary)).toBeLessThan(65_535);
  expect(summary).not.toMatch(/@team|<!--|^# x/m);
});
