import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { loadStrings } from "../../src/text/catalogs.js";
import {
  ALLOWLIST,
  ALLOWLIST_TEXT,
  CONFIG,
  CONFIG_TEXT,
  complaintAbout,
  LIBRARY,
  layoutOf,
  PROFILE,
  pitchText,
  read,
  repoOf,
  say,
  WAYS_TO_SAVE,
  withProfile,
} from "./repository.js";

const settingsOf = async (config: string, files = {}) => (await layoutOf({ ...files, [CONFIG]: config })).settings;
const RENEWALS = "pitches/loans/2026-01-05-renewals.md";

describe("the config", () => {
  it.each(["docs/specs", "./docs/specs/", "docs//specs/.", "docs\\specs\\", "/docs/specs/", '" docs/specs/ " # here'])(
    "understands the pitches path %s",
    async (spelled) => {
      const settings = await settingsOf(`pitches_path: ${spelled}`, { "docs/specs/README.md": "" });
      expect(settings).toMatchObject({ pitchesPath: "docs/specs", allowlistPath: "docs/specs/README.md" });
    },
  );

  it.each(["..", "a/../../b", "/etc", "C:\\specs", ".", ".github/workflows", ".GitHub", "a/.git/hooks", '"a\\nb"'])(
    "refuses the pitches path %s",
    async (spelled) => {
      expect(await complaintAbout({ [CONFIG]: `version: 3\npitches_path: ${spelled}` })).toContain(
        "line 2: pitches_path is",
      );
    },
  );

  it("knows the three modes", async () => {
    expect((await settingsOf("version: 2\nrepo_mode: two-repo-spec")).pitchesPath).toBe("pitches");
    expect((await settingsOf("repo_mode: single-repo")).pitchesPath).toBe("spec/pitches");
    expect((await settingsOf("repo_mode: two-repo-app\nspec_repo_path: ../spec")).pitchesElsewhere).toBe(
      "../spec/pitches/",
    );
  });

  it("asks for a ticket only where one is required, and can forbid the model", async () => {
    const contract = "requirement_contract:\n  repo: town/library\n  fetch_command: exit 1\n";
    expect(await settingsOf(contract)).toMatchObject({ ticket: undefined, allowsModel: true });
    expect(await settingsOf(`${contract}  enforcement: required\nbot:\n  model: off`)).toMatchObject({
      ticket: { tracker: "github", repo: "town/library" },
      allowsModel: false,
    });
  });

  it("may be copied from a web page", async () => {
    expect((await settingsOf("bot:\n\u00a0\u00a0model:\u00a0false")).allowsModel).toBe(false);
  });

  it("speaks English, with a notice, for a language that it lacks", async () => {
    expect((await settingsOf("team_language: ko-KR")).language).toBe("ko");
    const { settings, notices } = await layoutOf({ [CONFIG]: "team_language: ja" }, "대출 연장");
    expect([settings.language, notices.map(say)]).toEqual(["en", [expect.stringContaining("language ja")]]);
  });

  it("may be absent: the folders, the allowlist and then the issue decide", async () => {
    const korean = { "spec/pitches/README.md": "## 도메인 허용 목록\n" };
    expect((await layoutOf(korean, "Renewals")).settings).toMatchObject({
      hasConfig: false,
      pitchesPath: "spec/pitches",
      language: "ko",
    });
    expect((await layoutOf({ [ALLOWLIST]: ALLOWLIST_TEXT }, "대출 연장")).settings.language).toBe("en");
    expect((await layoutOf({}, "대출 연장")).settings).toMatchObject({ pitchesPath: "pitches", language: "ko" });
  });

  it("names a profile that is missing, unless it is the plugin's default", async () => {
    const noticesOf = async (path: string) => (await layoutOf({ [CONFIG]: `profile: ${path}` })).notices.map(say);
    expect(await noticesOf(PROFILE)).toEqual([expect.stringContaining(PROFILE)]);
    expect(await noticesOf("examples/_profiles/default-en.yml")).toEqual([]);
  });

  it.each([
    ["version: 3\nrepo_mode: mono\n", "line 2: repo_mode must be one of two-repo-spec"],
    ["version: 3\nbot:\n\tmodel: false\n", "line 3: YAML cannot be indented with a tab"],
    ['version: 3\nteam_language: "en\npitches_path: pitches/\n', "line 2: this is not valid YAML"],
    ["version: 3\nteam_language: [en\npitches_path: pitches/\n", "line 2: this is not valid YAML"],
    ["just words", "line 1: the file must consist of key: value lines"],
    [Buffer.from([0x0a, 0x23, 0xc7, 0xd1]), "line 2: this is not UTF-8"],
  ])("is named with its line and cause when broken (%#)", async (text, complaint) => {
    expect(await complaintAbout({ [CONFIG]: text })).toContain(`${CONFIG}, ${complaint}`);
  });

  it("complains in the team's language", async () => {
    expect(await read({ [CONFIG]: "team_language: ko\nbot: [" }, "Renewals")).toMatchObject({ language: "ko" });
  });

  it("is read or explained in both languages, whatever it holds", async () => {
    const parts = fc.constantFrom(
      ..."\n\n \t:-[]{}&*!|>'\"#?a1",
      ": ",
      "bot",
      "model",
      "pitches_path",
      "sections",
      "id",
      "gate",
      "<<",
    );
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: parts, maxLength: 16 }), fc.boolean(), async (text, isProfile) => {
        const layout = await read(isProfile ? withProfile(text) : { [CONFIG]: text });
        if (!("broken" in layout)) return;
        expect(say(layout.broken)).toMatch(/\.yml, line \d+: /);
        expect(loadStrings("ko").say(layout.broken)).toMatch(/\.yml \d+번째 줄: /);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe("a repository", () => {
  const domainsOf = async (files = {}) => (await repoOf(files)).domains.map(({ id }) => id);

  it("opens the allowlist's domains and the reserved ones that take pitches", async () => {
    expect(await domainsOf(LIBRARY)).toEqual(["loans", "rooms", "_shared"]);
    expect(await domainsOf({ [RENEWALS]: pitchText() })).toEqual(["loans", "_shared"]);
  });

  it("offers a commented-out domain only when it is in use", async () => {
    const allowlist = `${ALLOWLIST_TEXT}\n<!--\n| \`events\` | Talks |\n| \`cafe\` | Coffee |\n-->\n`;
    expect(await domainsOf({ [ALLOWLIST]: allowlist, "pitches/cafe/2026-01-05-menu.md": "" })).toEqual([
      "loans",
      "rooms",
      "cafe",
      "_shared",
    ]);
  });

  it("reads the allowlist that the profile names", async () => {
    const files = {
      ...withProfile("domain_allowlist:\n  source: ./docs/domains.md"),
      "docs/domains.md": "| `events` | Talks |",
    };
    expect(await domainsOf(files)).toEqual(["events", "_shared"]);
  });

  it.each(WAYS_TO_SAVE)("reads the same with %s", async (_, save) => {
    const old = pitchText({ deprecated: "true", supersedes: "2025-01-01-first.md" });
    const repo = await repoOf({
      [CONFIG]: save(CONFIG_TEXT),
      [ALLOWLIST]: save(ALLOWLIST_TEXT),
      [RENEWALS]: save(old),
    });
    expect(repo.domains[0]).toEqual({ id: "loans", description: "Borrowing books" });
    expect(repo.pitches).toMatchObject([{ deprecated: true, supersedes: ["2025-01-01-first.md"] }]);
    expect(repo.pitches[0]?.document().stories).toHaveLength(2);
  });

  it.each([
    ["False", false],
    ["no", false],
    ['"false" # for now', false],
    ["True", true],
    ["'yes'", true],
  ])("reads deprecated: %s", async (deprecated, expected) => {
    expect((await repoOf({ [RENEWALS]: pitchText({ deprecated }) })).pitches[0]?.deprecated).toBe(expected);
  });

  it("names and skips an unreadable pitch, and takes no other file for one", async () => {
    const broken = "pitches/loans/2026-01-06-holds.md";
    const others = {
      "pitches/TEMPLATE.md": "",
      "pitches/loans/README.md": "",
      "pitches/NOTES.md": "",
      "pitches/loans/a.png": "",
    };
    const repo = await repoOf({
      ...LIBRARY,
      ...others,
      [RENEWALS]: pitchText(),
      [broken]: pitchText({ deprecated: "soon" }),
    });
    expect([repo.entries.length, repo.pitches.length]).toEqual([2, 1]);
    expect(repo.notices.map(say)).toEqual([expect.stringContaining(`${broken}, line 4`)]);
  });
});
