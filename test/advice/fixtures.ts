import { createHash } from "node:crypto";
import { createRuleAdvisor } from "../../src/advice/rule-advisor.js";
import type { Situation } from "../../src/interview/advisor.js";
import { guessLanguage } from "../../src/language/detect.js";
import { parsePitch } from "../../src/pitch/parse/parse.js";
import type { Profile } from "../../src/pitch/profile.js";
import { bundledProfile } from "../../src/spec-repo/bundled-profile.js";
import type { PitchFile, SpecRepo } from "../../src/spec-repo/spec-repo.js";
import { loadStrings } from "../../src/text/catalogs.js";
import type { Language } from "../../src/text/language.js";

const STORY_MARKUP: Record<string, string> = {
  S: "\n###",
  G: "- **Given**",
  W: "- **When**",
  T: "- **Then**",
  A: "- **And**",
  M: "- **[MUST]**",
  X: "- **[MUST NOT]**",
  H: "- **[SHOULD]**",
};

/**
 * A pitch from an outline whose lines start with a letter: # title, Background, Story, Given, When, Then, And,
 * Must, X for must not, H for should, Edge (`case | handling`) and No-go.
 */
function pitchText(outline: string, profile: Profile): string {
  const lines = outline.trim().split(/\s*\n\s*/);
  const marked = (marks: Record<string, string>) =>
    lines.flatMap((line) =>
      marks[line.charAt(0)] === undefined ? [] : `${marks[line.charAt(0)]}${line.slice(1)}`.replace(/^ /, ""),
    );
  const section = (id: string, body: string[]) =>
    `## ${profile.sections.find((each) => each.id === id)?.heading}\n\n${body.join("\n")}\n`;
  const rows = marked({ E: "|" }).map((row) => `${row} |`);
  return [
    "---\ndomain: any\nsupersedes: null\ndeprecated: false\n---\n",
    `${marked({ "#": "#" }).join("")}\n`,
    section("background", marked({ B: "" })),
    section("user_stories", marked(STORY_MARKUP)),
    section(
      "edge_cases",
      rows.length > 0 ? [`| ${profile.labels.edgeColumns.join(" | ")} |`, "|---|---|", ...rows] : [],
    ),
    section("no_gos", marked({ N: "-" })),
  ].join("\n");
}

export interface RepoOutline {
  readonly domains?: Readonly<Record<string, string>>;
  /** By `domain/slug`. A slug that starts with `old-` is deprecated. */
  readonly pitches?: Readonly<Record<string, string>>;
}

export function repoOf({ domains = {}, pitches = {} }: RepoOutline, language: Language = "en"): SpecRepo {
  const profile = bundledProfile(language);
  const files = Object.entries(pitches).map(([key, outline]): PitchFile => {
    const [domain = "", slug = ""] = key.split("/");
    const [name, text] = [`2026-01-05-${slug}.md`, pitchText(outline, profile)];
    const blobId = createHash("sha1").update(text).digest("hex");
    const file = { path: `pitches/${domain}/${name}`, name, domain, blobId, text, supersedes: [] };
    return { ...file, deprecated: slug.startsWith("old-"), document: () => parsePitch(text, profile) };
  });
  return {
    settings: {
      language,
      pitchesPath: "pitches",
      allowlistPath: "pitches/README.md",
      hasConfig: true,
      allowsModel: false,
    },
    profile,
    domains: Object.entries(domains).map(([id, description]) => ({ id, description })),
    entries: files,
    pitches: files,
    paths: new Set(files.map(({ path }) => path)),
    notices: [],
  };
}

/** The advisor and a situation for one draft, in the draft's language. */
export function consult(outline: string, given: Partial<Situation> & { profile?: Profile } = {}) {
  const language = given.repo?.settings.language ?? guessLanguage(outline);
  const { profile = bundledProfile(language), ...rest } = given;
  const draft = parsePitch(pitchText(outline, profile), profile);
  const situation: Situation = {
    issue: { title: draft.title, body: "" },
    repo: repoOf({}, language),
    domain: "checkout",
    context: [],
    draft,
    ...rest,
  };
  const advisor = createRuleAdvisor(loadStrings(language));
  const labels = new Set(draft.lines.map(({ label }) => label));
  return {
    advisor,
    situation,
    draft,
    review: (everyPersona = false) => advisor.review(situation, labels, everyPersona),
  };
}
