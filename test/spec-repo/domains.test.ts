import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { startPitch } from "../../src/pitch/edit/skeleton.js";
import { addDomainRow, parseAllowlist } from "../../src/spec-repo/allowlist.js";
import { domainSlugProblem, similarDomain } from "../../src/spec-repo/domains.js";
import { ISSUE_FORM_PATH } from "../../src/spec-repo/paths.js";
import { scaffolding } from "../../src/spec-repo/scaffolding.js";
import { mayWrite } from "../../src/spec-repo/writable.js";
import { loadStrings } from "../../src/text/catalogs.js";
import { oneLine } from "../../src/text/escape.js";
import { ALLOWLIST, ALLOWLIST_TEXT, CONFIG, LIBRARY, repoOf } from "./repository.js";

const strings = loadStrings("en");
const events = { id: "events", description: "Talks" };

describe("a new domain", () => {
  it.each([
    ["book-clubs", undefined],
    ["Book_Clubs", "repo.domain.shape"],
    ["../x", "repo.domain.shape"],
    ["_global", "repo.domain.reserved"],
    ["loans", "repo.domain.exists"],
  ])("%s has the problem %s", async (slug, key) => {
    expect(domainSlugProblem(slug, await repoOf(LIBRARY))?.key).toBe(key);
  });

  it("is compared with its neighbours", async () => {
    const repo = await repoOf(LIBRARY);
    expect(["loan", "shared", "events"].map((slug) => similarDomain(slug, repo))).toEqual([
      "loans",
      "_shared",
      undefined,
    ]);
  });

  it("gets one row at the end of the table, in the file's line endings", () => {
    const crlf = (text: string) => text.replaceAll("\n", "\r\n");
    const rest = "\n<!--\n| `events` | Example |\n-->\n\n| Who | Role |\n|---|---|\n| `kim` | Lead |\n";
    expect(addDomainRow(crlf(ALLOWLIST_TEXT + rest), events, strings)).toBe(
      crlf(`${ALLOWLIST_TEXT}| \`events\` | Talks |\n${rest}`),
    );
  });

  it.each([
    "",
    "# Pitches",
    "## Allowed Domains\nNone yet.\n",
    "| Domain | Description | Owner |\n|-|-|-|",
    "| `loans` | Books |\n",
  ])("is listed after it is added to %j", (text) => {
    const added = addDomainRow(text, events, strings);
    expect(parseAllowlist(added).domains).toEqual([events, ...parseAllowlist(text).domains]);
    expect(addDomainRow(added, events, strings)).toBe(added);
  });

  it("keeps any description as text", () => {
    const description = fc.string({ unit: fc.constantFrom(..."a|`\n\\*<!->&# ") });
    fc.assert(
      fc.property(description, (text) => {
        const { domains } = parseAllowlist(addDomainRow(ALLOWLIST_TEXT, { id: "events", description: text }, strings));
        expect(domains.slice(2)).toEqual([{ id: "events", description: oneLine(text) }]);
      }),
      { seed: 1 },
    );
  });
});

describe("the scaffolding", () => {
  it.each(["Renewals", "대출 연장"])("for %s makes a repository that needs none", async (issue) => {
    const bare = await repoOf({}, issue);
    const { language } = bare.settings;
    const files = Object.fromEntries(
      scaffolding(bare, events, loadStrings(language)).map(({ path, text }) => [path, text]),
    );
    const repo = await repoOf(files);
    expect(Object.keys(files).filter((path) => mayWrite(bare.settings, path))).toHaveLength(7);
    expect(repo).toMatchObject({
      settings: { hasConfig: true, language },
      domains: [events, { id: "_shared" }],
      notices: [],
    });
    expect(parse(files[ISSUE_FORM_PATH] ?? "").labels).toEqual(["prd"]);
    expect(scaffolding(repo, events, strings)).toEqual([]);
    const start = { profile: repo.profile, title: "Talks", domain: "events" };
    expect(startPitch({ ...start, template: repo.template })).not.toMatch(/<|Given|MUST/);
  });

  it("leaves out what exists", async () => {
    const repo = await repoOf({ [CONFIG]: "", [ISSUE_FORM_PATH]: "name: Ours" });
    expect(scaffolding(repo, events, strings).map(({ path }) => path)).toEqual([ALLOWLIST, "pitches/TEMPLATE.md"]);
  });
});

describe("mayWrite", () => {
  it.each([
    "README.md",
    "pitches-old/a.md",
    "pitches/../a.md",
    "pitches//a.md",
    "/pitches/a.md",
    "pitches/.git/config",
    ".github/workflows/a.yml",
  ])("refuses %s", async (path) => {
    expect(mayWrite((await repoOf(LIBRARY)).settings, path)).toBe(false);
  });

  it("allows an allowlist elsewhere only if it is ordinary Markdown", async () => {
    const { settings } = await repoOf(LIBRARY);
    const paths = ["docs/domains.md", "package.json", ".github/README.md"];
    expect(paths.map((allowlistPath) => mayWrite({ ...settings, allowlistPath }, allowlistPath))).toEqual([
      true,
      false,
      false,
    ]);
  });
});
