import { describe, expect, it } from "vitest";
import { bundledProfile } from "../../src/spec-repo/bundled-profile.js";
import { resolveProfile } from "../../src/spec-repo/profile/resolve.js";
import { readBundled } from "../../src/text/files.js";
import { LANGUAGES } from "../../src/text/language.js";
import { complaintAbout, layoutOf, PROFILE, say, WAYS_TO_SAVE, withProfile } from "./repository.js";

const load = (profile: string | Uint8Array) => layoutOf(withProfile(profile));
const ids = (list: readonly { id: string }[]) => list.map(({ id }) => id);
const criteria = (...names: string[]) => `  criteria:\n${names.map((id) => `    - id: ${id}\n`).join("")}`;
const SEVEN = ids(bundledProfile("en").gate.criteria).slice(0, 7);

describe("the bundled profiles", () => {
  it.each(LANGUAGES)("%s has only usable patterns, and loads as a team's copy", async (language) => {
    expect(resolveProfile(language, { path: PROFILE, file: { profile_schema: 9 } }).notices).toEqual([]);
    expect((await load(readBundled(`profiles/default-${language}.yml`))).notices).toEqual([]);
  });

  it("agree on everything that is not wording", () => {
    const [en, ko] = LANGUAGES.map(bundledProfile).map((profile) => ({
      lists: [profile.sections, profile.personas, profile.gate.criteria, profile.identifierPatterns].map(ids),
      values: [profile.tiers?.limits, profile.gate.passThreshold, profile.productNames, profile.featureFlag],
    }));
    expect(ko).toEqual(en);
  });

  it("see an identifier before a Korean particle, and no vagueness in 사용 가능한", () => {
    const { identifierPatterns, vagueWords } = bundledProfile("ko");
    const found = (text: string) => [...identifierPatterns, ...vagueWords].flatMap(({ pattern }) => pattern.find(text));
    expect(found("userId를 가능한 한 빨리 order_id로").map(({ text }) => text)).toEqual([
      "userId",
      "order_id",
      "가능한 한",
    ]);
    expect(found("사용 가능한 쿠폰과 결제 가능한 한도")).toEqual([]);
  });
});

describe("a team profile", () => {
  it("may hold a single key", async () => {
    const { profile } = await load("profile_schema: 2\ngate:\n  pass_threshold: '8'\n");
    expect(profile.gate).toEqual({ ...bundledProfile("en").gate, passThreshold: 8 });
    expect(profile.sections).toEqual(bundledProfile("en").sections);
  });

  it("adjusts one section without losing the others", async () => {
    const { profile } = await load("sections:\n  - id: user_stories\n    structure: consolidated\n");
    expect(profile.storyStructure).toBe("consolidated");
    expect(profile.sections).toEqual(bundledProfile("en").sections);
  });

  it("sets its own headings, order, sections and keywords", async () => {
    const { profile } = await load(`sections:
  - { id: background, heading: Why }
  - { id: metrics, heading: Metrics, required: yes }
  - { id: no_gos }
  - { id: user_stories, heading: Stories }
normative_keywords:
  - { key: MUST_NOT, token: "[NEVER]" }
`);
    expect(profile.sections.filter(({ required }) => required).map(({ heading }) => heading)).toEqual([
      "Why",
      "Metrics",
      "Out of Scope",
      "Stories",
    ]);
    expect(ids(profile.sections)).toContain("edge_cases");
    expect(profile.keywords).toEqual([{ key: "must_not", token: "NEVER", meaning: "" }]);
  });

  it("of schema 1 borrows what came later, says so, and keeps its one allowed miss", async () => {
    const { profile, notices } = await load(
      `personas:\n  - id: new_engineer\ngate:\n  pass_threshold: 6\n${criteria(...SEVEN)}`,
    );
    expect(ids(profile.personas)).toEqual(["new_engineer", "quality_auditor"]);
    expect([profile.gate.criteria.length, profile.gate.passThreshold]).toEqual([8, 7]);
    for (const key of ["vague_words", "anti_monolith", "personas.quality_auditor", "gate.criteria.concern_scope"]) {
      expect(profile.borrowed.get(key)?.params).toEqual({ language: "en", bundled: 2, team: 1 });
      expect(notices.map(say).join()).toContain(key);
    }
  });

  it.each([
    [
      "anti_monolith:\n  tiers:\n    L3: { sub_sections: 6, normative_lines: 30 }",
      { stories: 6, rules: 30 },
      "anti_monolith.tiers",
    ],
    ["sections:\n  - { id: user_stories, max_items: 4 }", { stories: 12, rules: 60 }, "max_items: 4"],
    ["locale: en", { stories: 8, rules: 40 }, "bundled default-en v2"],
  ])("takes its tiers from the first source that has them: %j", async (text, L3, source) => {
    const { tiers } = (await load(text)).profile;
    expect(tiers?.limits.L3).toEqual(L3);
    expect(tiers && say(tiers.source)).toContain(source);
  });

  it("can turn tiers off", async () => {
    expect((await load("anti_monolith:\n  enabled: no")).profile.tiers).toBeUndefined();
  });

  it.each([2, 3, 4, 5, 6, 7])("of schema %i has tiers and no byte limit", async (schema) => {
    const { profile, notices } = await load(
      `profile_schema: ${schema}\nrequirement_contract:\n  wording_strip: ['(?(1)x)']`,
    );
    expect([profile.tiers?.limits.L1.stories, profile.maxBytes, notices]).toEqual([4, undefined, []]);
  });

  it("of schema 8 retires leftover tiers and their criterion", async () => {
    const { profile } = await load(
      `profile_schema: 8\nanti_monolith: { enabled: true }\ngate:\n  pass_threshold: 7\n${criteria(...SEVEN, "concern_scope")}`,
    );
    expect([profile.tiers, profile.maxBytes, profile.gate.passThreshold]).toEqual([undefined, 50_000, 6]);
    expect(ids(profile.gate.criteria)).toEqual(SEVEN);
    expect(profile.precedenceWords).toContain("overrides");
  });

  it("of schema 9 has an Inputs section, with its own columns over the bundled ones", async () => {
    const { profile } = await load(
      "profile_schema: 9\nsections:\n  - { id: input_contract, since: 2026-11-07, columns: { field: Name } }",
    );
    const isMarked = (text: string) => profile.inputs?.markers.some((marker) => marker.find(text).length > 0);
    expect(ids(profile.sections).slice(0, 4)).toEqual(["background", "user_stories", "input_contract", "edge_cases"]);
    expect(profile.inputs?.columns.slice(0, 2)).toEqual(["Name", "How it is entered"]);
    expect([profile.gate.criteria.at(-1)?.id, profile.gate.passThreshold]).toEqual(["input_contract", 7]);
    expect([isMarked("Enters a code"), isMarked("enters the payment screen")]).toEqual([true, false]);
  });

  it("of a schema from the future is read, with a notice", async () => {
    expect((await load("profile_schema: 12")).notices.map(say)).toEqual([expect.stringContaining("profile_schema 12")]);
  });

  it("names each pattern that it cannot use and keeps the rest", async () => {
    const { profile, notices } = await load(`profile_schema: 2
naming: { filename_pattern: "(" }
vague_words:
  - { id: open, regex: "(soon" }
  - { id: slow, regex: "(?=a)(a+)+$" }
  - soonish
`);
    expect(profile.vagueWords.flatMap(({ pattern }) => pattern.find("Soonish"))).toHaveLength(1);
    expect(profile.naming.filename.source).toBe(bundledProfile("en").naming.filename.source);
    expect(notices.map(({ params }) => params?.name)).toEqual([
      "vague_words.open",
      "vague_words.slow",
      "naming.filename_pattern",
    ]);
  });

  it("matches a file name from its start", async () => {
    const { filename } = (await load("naming:\n  filename_pattern: '\\d+-x\\.md'")).profile.naming;
    expect(["1-x.md", "a1-x.md"].map((name) => filename.find(name).length)).toEqual([1, 0]);
  });

  it.each(WAYS_TO_SAVE)("reads the same with %s", async (_, save) => {
    expect((await load(save("gate:\n  unresolved_tag: '[미정]' # ours\n"))).profile.gate.unresolvedTag).toBe("[미정]");
  });

  it("may use anchors and merge keys", async () => {
    const { profile } = await load("big: &big { sub_sections: 9 }\nanti_monolith:\n  tiers:\n    L3: { <<: *big }");
    expect(profile.tiers?.limits.L3).toEqual({ stories: 9, rules: 40 });
  });
});

describe("a broken team profile", () => {
  const laughs = Array.from({ length: 9 }, (_, n) => `k${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]`);
  it.each([
    ["locale: en\ngate:\n  pass_threshold: most", "line 3: gate.pass_threshold must be a whole number"],
    ["gate:\n  unresolved_tag: [TBD]", "line 2: gate.unresolved_tag must be text"],
    ["sections:\n  - id: background\n  - id: risks", "line 3: sections[1].heading is missing"],
    ["sections:\n  - id: background\n    required: maybe", "line 3: sections[0].required must be true or false"],
    ["sections:\n  - id: no_gos\n  - id: no_gos", "line 3: no_gos appears twice in sections"],
    ["personas: all", "line 1: personas must be a list"],
    ["gate: strict", "line 1: gate must consist of key: value"],
    ["\ngate:\n  pass_threshold: 9", "line 3: gate.pass_threshold is higher than the number of criteria (8)"],
    ["domain_allowlist:\n  source: ../README.md", "line 2: domain_allowlist.source is ../README.md"],
    [`vague_words: [${"a, ".repeat(101)}]`, "line 1: vague_words has more than 100"],
    [["k0: &a0 [x]", ...laughs].join("\n"), "line 2: the YAML aliases"],
    ["gate: &loop\n  self: *loop", "line 2: the YAML aliases"],
    ["gate: *nowhere", "line 1: this is not valid YAML"],
    [`a: ${"[".repeat(20_000)}`, "line 1: this is not valid YAML"],
    [`# ${"x".repeat(300_000)}`, "line 1: the file is over the limit of 256 KB"],
  ])("is named with its line and cause (%#)", async (text, complaint) => {
    expect(await complaintAbout(withProfile(text))).toContain(`${PROFILE}, ${complaint}`);
  });
});
