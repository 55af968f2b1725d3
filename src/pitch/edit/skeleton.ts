import { stringify } from "yaml";
import { cue, pattern } from "../../language/lexicon.js";
import { oneLine } from "../../text/escape.js";
import type { Pitch } from "../document.js";
import { sectionOf, sourceOf } from "../lines.js";
import { readFrontmatter, writeFrontmatter } from "../parse/frontmatter.js";
import { parsePitch } from "../parse/parse.js";
import type { Profile } from "../profile.js";
import { renderHeading, renderTableHead } from "./render.js";
import { blocksOf, indentAt } from "./splice.js";

const OWN_KEYS = ["domain", "supersedes", "deprecated", "changes", "references"];
const PLACEHOLDER = pattern(String.raw`<(?!https?:)[^<>]*>|\{[^{}]*\}|…|\.{3}|_{3}|<placeholder>`);
export const KEYWORD_DECLARATION = /RFC ?(?:2119|8174)|BCP ?14/i;
const NOTICE = pattern("©|<standingNotice>");

/** A pitch with nothing said yet. From the team's template it takes only what is meant to stay as it is. */
export function startPitch(start: { profile: Profile; template?: string; title: string; domain: string }): string {
  const { profile, title, domain } = start;
  const template = parsePitch(start.template ?? "", profile);
  const sections = profile.sections
    .filter((section) => section.required)
    .flatMap(({ id, heading }) => [`## ${oneLine(heading)}`, ...(id === "edge_cases" ? edgeTableHead(template) : [])]);
  const body = [renderHeading(1, title), ...declarations(template), ...sections].join("\n\n");
  const values = { domain: null, supersedes: null, deprecated: false, ...fixedValues(template.source) };
  return writeFrontmatter(`---\n${stringify(values, { version: "1.1" })}---\n\n${body}\n`, {
    domain,
    supersedes: null,
  });
}

function fixedValues(template: string): Record<string, unknown> {
  const frontmatter = readFrontmatter(template);
  const entries = "data" in frontmatter ? Object.entries(frontmatter.data) : [];
  return Object.fromEntries(entries.filter(([key, value]) => !OWN_KEYS.includes(key) && isFixed(value)));
}

/** A date in a template is a sample, and `{{name}}` reads as a map with nothing in it. */
function isFixed(value: unknown, depth = 0): boolean {
  if (typeof value === "string") return value.trim() !== "" && !PLACEHOLDER.test(value);
  if (typeof value !== "object") return true;
  const members = value === null || depth > 5 ? [] : Object.values(value);
  return members.length > 0 && members.every((member) => isFixed(member, depth + 1));
}

/** They go under the title: keywords named above the first story would count as rules outside any story. */
function declarations(template: Pitch): string[] {
  const firstSection = template.sections[0]?.start ?? template.source.length;
  const paragraphs = new Set(blocksOf(template).flatMap(({ type, start }) => (type === "paragraph" ? [start] : [])));
  return template.lines
    .filter(({ text, start }) => KEYWORD_DECLARATION.test(text) || (start < firstSection && NOTICE.test(text)))
    .filter((line) => paragraphs.has(line.start) && !cue("templateGuidance").test(line.text))
    .filter((line) => !PLACEHOLDER.test(sourceOf(template, line)))
    .map((line) => indentAt(template.source, line.start).trimStart() + sourceOf(template, line).replaceAll("\r", ""));
}

/** The interview fills two columns, so a wider table would be left with empty cells. */
function edgeTableHead(template: Pitch): string[] {
  const section = sectionOf(template, "edge_cases");
  const header = section && blocksOf(template, section).find((block) => block.type === "table-header");
  const columns = header?.cells.map((cell) => cell.text) ?? [];
  const isUsable = columns.length === 2 && columns.every((column) => column !== "" && !PLACEHOLDER.test(column));
  return isUsable ? [renderTableHead(columns).join("\n")] : [];
}
