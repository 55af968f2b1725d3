import { type Cue, cue, pattern } from "../../language/lexicon.js";
import { KEYWORD_DECLARATION } from "../../pitch/edit/skeleton.js";
import { bodyStartOf } from "../../pitch/parse/frontmatter.js";
import { readBlocks } from "../../pitch/parse/markdown.js";
import { clip, oneLine } from "../../text/escape.js";
import { LANGUAGES } from "../../text/language.js";
import type { SectionEntry } from "./schema.js";
import { bundledFile, type Sources, sectionsKnownTo, type TemplateSection } from "./sources.js";

// What a repository's pitch template says about the layout of its pitches.

const MAX_SECTIONS = 30;
const MAX_GUIDANCE = 300;
/** Other headings for the method's own sections. */
const OTHER_NAMES: Readonly<Record<string, Cue>> = {
  no_gos: "titleNoGos",
  edge_cases: "titleEdges",
  user_stories: "titleStories",
  background: "titleProblem",
};

function isSameHeading(a: string | undefined, b: string): boolean {
  return a?.normalize().toLowerCase() === b.toLowerCase();
}

function standardId(heading: string): string | undefined {
  const known = LANGUAGES.map(bundledFile).flatMap(sectionsKnownTo);
  return known.find((section) => isSameHeading(section.heading, heading))?.id;
}

export function readTemplateSections(template: string): TemplateSection[] {
  const blocks = readBlocks(template, bodyStartOf(template));
  const headings = blocks.filter(({ type, depth }) => type === "heading" && depth === 2).slice(0, MAX_SECTIONS);
  return headings.flatMap(({ cells: [cell], end }, index) => {
    const next = headings[index + 1]?.start ?? template.length;
    const heading = oneLine(cell?.text ?? "")
      .normalize()
      .replace(pattern(" ?\\(<optionalMark>\\)$"), "");
    const text = template.slice(end, next);
    // A placeholder names no section, and every pitch gets the keyword declaration without being asked.
    if (!heading || /^[<{[]/.test(heading) || KEYWORD_DECLARATION.test(text)) return [];
    const said = blocks.find(({ type, start }) => type === "paragraph" && end <= start && start < next)?.cells[0]?.text;
    const guidance = oneLine(/<!--(.*?)-->/s.exec(text)?.[1] ?? said ?? "").replace(/^<(.*)>$/, "$1");
    return [{ id: standardId(heading), heading, guidance: clip(guidance, MAX_GUIDANCE) }];
  });
}

/** The oldest schema that has all of the template's sections, where that is later than the bundled one. */
export function schemaOfTemplate(
  sections: readonly TemplateSection[],
): { schema: number; heading: string } | undefined {
  const { from_schema_3, from_schema_9 } = bundledFile("en");
  return [
    { schema: 9, id: from_schema_9.section.id },
    { schema: 3, id: from_schema_3.section.id },
  ].flatMap(({ schema, id }) =>
    sections.filter((each) => each.id === id).map(({ heading }) => ({ schema, heading })),
  )[0];
}

function freeId(heading: string, entries: readonly SectionEntry[]): string {
  const words = heading.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["section"];
  let id = words.join("_");
  while (entries.some((entry) => entry.id === id)) id += "_";
  return id;
}

/** The profile's sections, with those that only the template has, each after the one that it follows there. */
export function withTemplateSections(
  listed: readonly SectionEntry[],
  { template, bundled }: Sources,
): (SectionEntry & { isFromTemplate?: boolean })[] {
  const entries: ReturnType<typeof withTemplateSections> = [...listed];
  const idOf = ({ id, heading }: TemplateSection): string | undefined =>
    entries.find((entry) => isSameHeading(entry.heading, heading))?.id ?? id;
  const absent = new Set(Object.keys(OTHER_NAMES).filter((id) => !template.some((section) => idOf(section) === id)));
  let position = 0;
  for (const section of template) {
    const { heading, guidance } = section;
    const renamed = Object.entries(OTHER_NAMES).find(([id, name]) => absent.has(id) && cue(name).test(heading));
    const id = idOf(section) ?? renamed?.[0];
    absent.delete(id ?? "");
    const found = entries.findIndex((entry) => entry.id === id);
    const inputs = bundled.from_schema_9.section;
    if (found >= 0) position = found + 1;
    else if (id === inputs.id) entries.splice(position++, 0, { ...inputs, heading, isFromTemplate: true });
    else if (id === undefined)
      entries.splice(position++, 0, {
        id: freeId(heading, entries),
        heading,
        description: guidance,
        isFromTemplate: true,
      });
  }
  return entries;
}
