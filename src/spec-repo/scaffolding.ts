import { stringify } from "yaml";
import type { Profile, SectionSpec } from "../pitch/profile.js";
import type { Strings } from "../text/strings.js";
import { addDomainRow } from "./allowlist.js";
import { SINGLE_REPO_PITCHES } from "./config.js";
import { jsonSchemaName, jsonSchemaOf, type SettingsKind, schemaComment } from "./json-schema.js";
import { CONFIG_PATH, ISSUE_FORM_PATH } from "./paths.js";
import { pinnedProfile } from "./profile/pin.js";
import type { Domain, Settings, SpecRepo } from "./spec-repo.js";

const PROFILE_PATH = ".immutable-prd/profile.yml";
const SETTINGS_KINDS: readonly SettingsKind[] = ["config", "profile"];

function schemaPath(kind: SettingsKind): string {
  return `.immutable-prd/${jsonSchemaName(kind)}`;
}

export const SCAFFOLD_PATHS: readonly string[] = [
  CONFIG_PATH,
  PROFILE_PATH,
  ...SETTINGS_KINDS.map(schemaPath),
  ISSUE_FORM_PATH,
];

/** The files that a repository still lacks to be a spec repository, with `domain` as its first. */
export function scaffolding(repo: SpecRepo, domain: Domain, strings: Strings): { path: string; text: string }[] {
  const { settings, profile } = repo;
  const files = [
    { path: CONFIG_PATH, text: schemaComment("config") + configOf(settings), exists: settings.hasConfig },
    // Only a config that is written here can be made to name it.
    {
      path: PROFILE_PATH,
      text: schemaComment("profile") + pinnedProfile(profile, strings.text("repo.scaffolding.profile")),
      exists: settings.hasConfig,
    },
    // Copies, since each team hosts its own bot and there is no address to name. One line each, to spare the reviewer.
    ...SETTINGS_KINDS.map((kind) => ({
      path: schemaPath(kind),
      text: `${JSON.stringify(jsonSchemaOf(kind, strings))}\n`,
      exists: settings.hasConfig,
    })),
    { path: settings.allowlistPath, text: allowlistOf(repo, domain, strings), exists: repo.allowlist !== undefined },
    {
      path: `${settings.pitchesPath}/TEMPLATE.md`,
      text: templateOf(profile, strings),
      exists: repo.template !== undefined,
    },
    // Beside an allowlist nobody has looked for the form, and a team's own must not be overwritten.
    { path: ISSUE_FORM_PATH, text: issueFormOf(strings), exists: repo.allowlist !== undefined },
  ];
  return files.filter(({ path, exists }) => !exists && !repo.paths.has(path)).map(({ path, text }) => ({ path, text }));
}

function configOf({ language, pitchesPath }: Settings): string {
  const isSingle = pitchesPath === SINGLE_REPO_PITCHES;
  return stringify({
    version: 3,
    repo_mode: isSingle ? "single-repo" : "two-repo-spec",
    team_language: language,
    pitches_path: `${pitchesPath}/`,
    adr_path: isSingle ? "adr/" : undefined,
    profile: PROFILE_PATH,
  });
}

function allowlistOf(repo: SpecRepo, domain: Domain, strings: Strings): string {
  const introduction = `# ${strings.text("repo.scaffolding.readme_title")}\n\n${strings.text("repo.scaffolding.readme")}\n`;
  const inUse = repo.domains.filter(({ id }) => repo.entries.some((entry) => entry.domain === id));
  return [domain, ...inUse].reduce((text, row) => addDomainRow(text, row, strings), introduction);
}

function templateOf(profile: Profile, strings: Strings): string {
  const frontmatter = "---\ndomain: <domain>\nsupersedes: null\ndeprecated: false\n---";
  const sections = profile.sections
    .filter(({ required }) => required)
    .flatMap((section) => [`## ${section.heading}`, guidanceOf(section), ...samplesOf(section.id, profile, strings)]);
  const blocks = [frontmatter, `# <${strings.text("repo.scaffolding.template_title")}>`, ...sections];
  return `${blocks.filter((block) => block !== "").join("\n\n")}\n`;
}

function guidanceOf({ description }: SectionSpec): string {
  return description && `<!-- ${description.replaceAll("--", "–")} -->`;
}

function samplesOf(sectionId: string, { labels, keywords, storyStructure }: Profile, strings: Strings): string[] {
  const blank = (key: string): string => `<${strings.text(key)}>`;
  const steps = [
    `- **Given** ${blank("repo.scaffolding.template_given")}`,
    `- **When** ${blank("repo.scaffolding.template_when")}`,
    `- **Then** ${blank("repo.scaffolding.template_then")}`,
  ];
  const edge = [blank("repo.scaffolding.template_case"), blank("repo.scaffolding.template_handling")];
  const [subject, reason] = [blank("repo.scaffolding.template_subject"), blank("repo.scaffolding.template_reason")];
  const samples = new Map([
    [
      "user_stories",
      [
        storyStructure === "consolidated" ? "" : `### ${blank("repo.scaffolding.template_story")}`,
        steps.join("\n"),
        `- **[${keywords[0]?.token}]** ${blank("repo.scaffolding.template_rule")}`,
      ],
    ],
    ["edge_cases", [`| ${labels.edgeColumns.join(" | ")} |\n|---|---|\n| ${edge.join(" | ")} |`]],
    ["no_gos", [`- **${subject}** — ${reason} (*${labels.noGoKinds.deferred}*).`]],
  ]);
  return samples.get(sectionId) ?? [];
}

function issueFormOf(strings: Strings): string {
  const optional = strings.text("repo.scaffolding.form_optional");
  const fields = [
    ["problem", strings.text("repo.scaffolding.form_problem"), strings.text("repo.scaffolding.form_problem_help")],
    ["audience", strings.text("repo.scaffolding.form_audience"), optional],
    ["approach", strings.text("repo.scaffolding.form_approach"), optional],
    ["no-gos", strings.text("repo.scaffolding.form_no_gos"), optional],
  ];
  return stringify({
    name: strings.text("repo.scaffolding.form_name"),
    description: strings.text("repo.scaffolding.form_description"),
    labels: ["prd"],
    body: fields.map(([id, label, description]) => ({
      type: "textarea",
      id,
      attributes: { label, description },
      validations: { required: id === "problem" },
    })),
  });
}
