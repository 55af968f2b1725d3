import type { Layout } from "../spec-repo/layout.js";
import type { PitchFile } from "../spec-repo/spec-repo.js";
import { loadStrings } from "../text/catalogs.js";
import { LANGUAGES } from "../text/language.js";
import { exportedPitch } from "./exported-pitch.js";
import { gherkinOf } from "./gherkin.js";
import { markdownOf } from "./markdown.js";
import type { Source } from "./passages.js";

export const FORMATS = ["json", "gherkin", "markdown"] as const;

export type Format = (typeof FORMATS)[number];

const JSON_FILE = "pitches.json";
const JSON_START = /^\[\s*(?:\]|\{\s*"path":)/;

/** The files of an export, by name. */
export function exportFiles(format: Format, pitches: readonly PitchFile[], layout: Layout): Map<string, string> {
  const groups = new Map<string, PitchFile[]>(format === "json" ? [[JSON_FILE, []]] : []);
  for (const file of pitches) {
    const name = fileNameFor(format, file, layout);
    groups
      .set(name, groups.get(name) ?? [])
      .get(name)
      ?.push(file);
  }
  return new Map([...groups].map(([name, group]) => [name, fileText(format, group, layout)]));
}

/** An export as one document. */
export function exportText(format: Format, pitches: readonly PitchFile[], layout: Layout): string {
  if (format !== "markdown") return fileText(format, pitches, layout);
  return [...exportFiles(format, pitches, layout).values()].join("\n\n");
}

/** The files that an earlier export may have left, and in which nothing is in force any more. */
export function retiredFileNames(format: Format, pitches: readonly PitchFile[], layout: Layout): string[] {
  const names = new Set(pitches.map((file) => fileNameFor(format, file, layout)));
  for (const file of pitches) if (!file.deprecated) names.delete(fileNameFor(format, file, layout));
  return format === "json" ? [] : [...names];
}

/** Whether an export wrote this text. */
export function isExported(format: Format, text: string): boolean {
  if (format === "json") return JSON_START.test(text);
  return LANGUAGES.some((language) => text.includes(loadStrings(language).text("export.made_by")));
}

function fileNameFor(format: Format, { path, domain }: PitchFile, { settings }: Layout): string {
  if (format === "json") return JSON_FILE;
  if (format === "markdown") return `${domain || "_"}.md`;
  return path.slice(settings.pitchesPath.length + 1).replace(/\.md$/i, ".feature");
}

function fileText(format: Format, pitches: readonly PitchFile[], { settings, profile }: Layout): string {
  if (format === "json") return JSON.stringify(pitches.map(exportedPitch), null, 2);
  const sources = pitches.map((file): Source => ({ pitch: exportedPitch(file), profile: file.document().profile }));
  if (format === "gherkin") return gherkinOf(sources, settings.language);
  return markdownOf(pitches[0]?.domain ?? "", sources, profile, loadStrings(settings.language));
}
