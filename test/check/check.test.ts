import { describe, expect, it } from "vitest";
import { checkPitches } from "../../src/check/check.js";
import { failure } from "../../src/check/finding.js";
import { summaryOf } from "../../src/check/report.js";
import { parsePitch } from "../../src/pitch/parse/parse.js";
import { writeParts } from "../../src/pitch/split/write.js";
import { bundledProfile } from "../../src/spec-repo/bundled-profile.js";
import { loadStrings } from "../../src/text/catalogs.js";
import { LANGUAGES } from "../../src/text/language.js";
import {
  ALLOWLIST,
  ALLOWLIST_TEXT,
  CONFIG,
  type Files,
  LIBRARY,
  layoutOf,
  pitchText,
  stored,
  WAYS_TO_SAVE,
} from "../spec-repo/repository.js";

const OLD_NAME = "2026-01-05-renewals.md";
const OLD = `pitches/loans/${OLD_NAME}`;
const NEW = "pitches/loans/2026-03-01-renewals.md";
const OTHER = "pitches/loans/2026-03-02-holds.md";
const FORK: Files = { ...LIBRARY, [OLD]: pitchText() };
const FLIPPED = { [OLD]: pitchText({ deprecated: "true" }) };
const SUCCESSOR = pitchText({ supersedes: OLD_NAME });

/** Each finding as `level line key`. A null deletes the file. `meanwhile` lands on the base branch. */
async function check(
  change: Record<string, string | Uint8Array | null>,
  { fork = FORK, meanwhile = {} as Files } = {},
) {
  const head = Object.fromEntries(
    Object.entries({ ...fork, ...change }).filter(([, saved]) => saved !== null),
  ) as Files;
  const base = { ...fork, ...meanwhile };
  const contents = new Map([base, fork, head].flatMap((files) => [...stored(files).contents]));
  const { findings } = await checkPitches({
    layout: await layoutOf(base),
    trees: { base: stored(base).list, fork: stored(fork).list, head: stored(head).list },
    readBlobs: async (entries) => new Map([...contents].filter(([id]) => entries.some(({ blobId }) => blobId === id))),
    headAllowlist: Buffer.from(head[ALLOWLIST] ?? ""),
    scope: "change",
    checksWording: true,
  });
  for (const { message } of findings) for (const language of LANGUAGES) loadStrings(language).say(message);
  return findings.map(({ level, line, message }) => `${level} ${line} ${message.key.replace(/^\w+\./, "")}`);
}

describe("a merged pitch", () => {
  it.each(["true", "True", "yes", '"true"'])("may be flipped to %s", async (deprecated) => {
    expect(await check({ [OLD]: pitchText({ deprecated }) })).toEqual([]);
  });

  it.each(WAYS_TO_SAVE)("saved with %s may be flipped, and not saved otherwise", async (_, save) => {
    const fork = { ...LIBRARY, [OLD]: save(pitchText({ deprecated: "no # live" })) };
    const flipped = pitchText({ deprecated: "true # live" });
    expect(await check({ [OLD]: save(flipped) }, { fork })).toEqual([]);
    expect(await check({ [OLD]: flipped }, { fork })).toEqual(["failure 1 history.resaved"]);
  });

  it.each([
    [pitchText().replace("14 days", "7 days"), "failure 21 history.edited"],
    [FLIPPED[OLD].replace("14 days", "7 days"), "failure 21 history.edited"],
    [pitchText({ deprecated: "true # old" }), "failure 4 history.edited"],
    [pitchText({ deprecated: "no" }), "failure 4 history.edited"],
    [pitchText({ deprecated: "soon" }), "failure 4 history.edited"],
    [pitchText().trimEnd(), "failure 39 history.edited"],
    [null, "failure 1 history.deleted"],
  ])("may not change in any other way (%#)", async (text, finding) => {
    expect(await check({ [OLD]: text })).toEqual([finding]);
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
    ]);
    expect(await check({ ...FLIPPED, ...elsewhere })).toEqual(["failure 3 lineage.other_domain"]);
  });

  it("fails on a cycle, and only there", async () => {
    const [a, b] = ["2026-03-01-renewals.md", "2026-03-02-holds.md"].map((supersedes) =>
      pitchText({ supersedes, deprecated: "true" }),
    );
    const tail = { "pitches/loans/2026-03-03-tail.md": pitchText({ supersedes: "2026-03-02-holds.md" }) };
    expect(await check({ [NEW]: a ?? "" })).toEqual(["failure 3 lineage.cycle"]);
    expect(await check({ [NEW]: b ?? "", [OTHER]: a ?? "", ...tail })).toEqual(
      Array(2).fill("failure 3 lineage.cycle"),
    );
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
    expect(await check(change)).toEqual(["failure 2 domain.not_allowed"]);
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
    expect(await failures({ ...split, [OTHER]: second.replace("14 days", "[TBD] days") })).toEqual([
      "failure 21 body.unresolved",
    ]);
  });

  it("may supersede one of its own parts", async () => {
    const update = { "pitches/loans/2026-03-02-holds-rev2.md": pitchText({ supersedes: "2026-03-02-holds.md" }) };
    expect(await failures({ ...split, [OTHER]: second.replace("false", "true"), ...update })).toEqual([]);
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
