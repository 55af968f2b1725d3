import { loadStrings } from "../text/catalogs.js";
import { oneLine } from "../text/escape.js";
import type { Language } from "../text/language.js";
import type { Strings } from "../text/strings.js";
import { joined, paragraphsOf, passagesOf, type Source } from "./passages.js";
import type { ExportedRule, ExportedStory } from "./schema.js";

// Gherkin has no escapes. What a line is depends on how it begins, so people's text never begins one.

/** A file may hold only one feature, so several pitches become the `Rule` groups of one. */
export function gherkinOf(sources: readonly Source[], language: Language): string {
  const only = sources.length === 1 ? sources[0] : undefined;
  const strings = loadStrings(only?.profile.language ?? language);
  const feature = strings.text("export.gherkin.feature");
  const group = strings.text("export.gherkin.rule");
  const body = only
    ? pitchLines(only, feature, strings)
    : [
        `${feature}: ${strings.text("export.title")}`,
        ...sources.flatMap((source) => ["", ...indented(pitchLines(source, group, strings))]),
      ];
  return [`# language: ${strings.language}`, `# ${strings.text("export.made_by")}`, ...body].join("\n");
}

function pitchLines(source: Source, keyword: string, strings: Strings): string[] {
  const { path, domain, title, rules = [], stories } = source.pitch;
  const description = [
    [strings.text("export.source", { path: oneLine(path) })],
    paragraphsOf(source.pitch).map(bullet),
    rules.map(ruleLine),
    ...passagesOf(source).map(({ heading, lines }) => [
      `[${heading}]`,
      ...lines.map(({ label, text }) => bullet(joined(" ", label, text))),
    ]),
  ];
  const blocks = [...description, ...stories.map((story) => scenarioLines(story, strings))];
  return [
    ...(domain ? [`@${oneLine(domain).replace(/[ @#]/g, "-")}`] : []),
    joined(" ", `${keyword}:`, title),
    ...indented(blocks.filter((lines) => lines.length > 0).flatMap((lines, at) => (at > 0 ? ["", ...lines] : lines))),
  ];
}

function scenarioLines({ label, title, steps, rules, notes = [] }: ExportedStory, strings: Strings): string[] {
  const description = [...rules.map(ruleLine), ...notes.map(bullet)];
  const stepLines = steps
    .filter(({ text }) => text !== "")
    .map(({ keyword, text }) => `${strings.text(`export.gherkin.${keyword.toLowerCase()}`)} ${text}`);
  const gap = description.length > 0 && stepLines.length > 0 ? [""] : [];
  return [
    `@${label}`,
    `${strings.text("export.gherkin.scenario")}: ${title || label}`,
    ...indented([...description, ...gap, ...stepLines]),
  ];
}

function ruleLine({ label, keyword, text }: ExportedRule): string {
  return bullet(`${label} [${keyword}] ${text}`);
}

function bullet(text: string): string {
  return `- ${text}`;
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}
