import { readBundledYaml } from "../../text/bundled-yaml.js";
import type { Language } from "../../text/language.js";
import type { Message } from "../../text/strings.js";
import { type BundledFile, bundledProfileSchema, type SectionEntry, type TeamFile } from "./schema.js";

/** The schemas in which the format changed in a way that matters here. */
export const SCHEMA = { tiersAdded: 2, tiersRetired: 8, foldAdded: 8, inputsAdded: 9, newest: 9 } as const;

export interface TemplateSection {
  /** Set for one of the method's own sections. */
  readonly id?: string;
  /** Without its "(optional)". */
  readonly heading: string;
  readonly guidance: string;
}

/** What a repository's other files say. A team's own `profile_schema` comes first. */
export interface Found {
  readonly schema?: number;
  readonly template?: readonly TemplateSection[];
}

/** The files that a profile is made from, and what was noted while merging them. */
export interface Sources {
  readonly language: Language;
  readonly bundled: BundledFile;
  /** Empty without a team profile. */
  readonly team: TeamFile;
  readonly teamPath?: string;
  readonly template: readonly TemplateSection[];
  readonly schema: number;
  /** The keys that the team's file lacked. */
  readonly borrowed: Set<string>;
  readonly notices: Message[];
}

const bundledFiles = new Map<Language, BundledFile>();

export function bundledFile(language: Language): BundledFile {
  const bundled =
    bundledFiles.get(language) ?? bundledProfileSchema.parse(readBundledYaml(`profiles/default-${language}.yml`));
  bundledFiles.set(language, bundled);
  return bundled;
}

/** The sections that a profile may name by their ids alone. */
export function sectionsKnownTo(bundled: BundledFile): SectionEntry[] {
  return [...bundled.sections, bundled.from_schema_3.section, bundled.from_schema_9.section];
}

export function sourcesOf(language: Language, team?: { path: string; file: TeamFile }, found: Found = {}): Sources {
  const bundled = bundledFile(language);
  const schema = team ? (team.file.profile_schema ?? 1) : (found.schema ?? bundled.profile_schema);
  const files = { bundled, team: team?.file ?? {}, teamPath: team?.path, template: found.template ?? [] };
  return { ...files, language, schema, borrowed: new Set(), notices: [] };
}

/** The team's value, or else the bundled one with a note of that. */
export function teamOrBundled<Key extends keyof TeamFile & keyof BundledFile>(
  sources: Sources,
  key: Key,
): NonNullable<TeamFile[Key]> | BundledFile[Key] {
  const value = sources.team[key];
  if (value === undefined) sources.borrowed.add(key);
  return value ?? sources.bundled[key];
}

/** Each entry with its gaps filled from the bundled entry of the same id. */
export function fillById<Entry extends { id: string }>(entries: readonly Entry[], bundled: readonly Entry[]): Entry[] {
  return entries.map((entry) => ({ ...bundled.find(({ id }) => id === entry.id), ...entry }));
}

export function borrowedFrom({ language, bundled, schema }: Sources): Message {
  return { key: "repo.source.borrowed", params: { language, bundled: bundled.profile_schema, team: schema } };
}
