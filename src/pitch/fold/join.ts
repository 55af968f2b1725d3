import { isMap, isNode, parseDocument, visit } from "yaml";
import { escapeMarkdown } from "../../text/escape.js";
import type { Line, Pitch, Section, StoryBlock } from "../document.js";
import { appendItems, endOfText, openSection } from "../edit/append.js";
import { cutWithTables } from "../edit/edit.js";
import { blocksOf, cutAll, insertBlock, insertLines, replaceSpans } from "../edit/splice.js";
import { displayOf, linesOf, sourceOf, storyOf } from "../lines.js";
import { editFrontmatter, findFrontmatter } from "../parse/frontmatter.js";
import type { Block, Span } from "../parse/markdown.js";
import { parsePitch } from "../parse/parse.js";

// Adds one pitch to another, section by section.

type Step = (pitch: Pitch) => string;

export function applied(pitch: Pitch, steps: readonly Step[]): Pitch {
  return steps.reduce((sofar, step) => parsePitch(step(sofar), pitch.profile), pitch);
}

/** With what is nested in it, unless that holds a rule. */
export function extentOf(pitch: Pitch, line: Line): Span {
  const end = blocksOf(pitch, line)[0]?.outerEnd ?? line.end;
  return linesOf(pitch, "rule").some(({ start }) => line.start < start && start < end)
    ? line
    : { start: line.start, end };
}

export function headingEnd(pitch: Pitch, section: Section): number {
  return blocksOf(pitch, section)[0]?.end ?? section.start;
}

export function bodyOf(pitch: Pitch, section: Section | undefined): string {
  return section ? pitch.source.slice(headingEnd(pitch, section), section.end).trim() : "";
}

/** Cuts what the fold has word for word. Steps and rules belong to their stories, and a flag's lines to their flag. */
function withoutRepeats(member: Pitch, fold: Pitch): string {
  const known = new Set(fold.lines.map((line) => `${line.sectionId} ${displayOf(line)}`));
  const spans = member.lines
    .filter((line) => ["background", "edge", "input", "no-go"].includes(line.kind) || isProse(member, line))
    .filter((line) => known.has(`${line.sectionId} ${displayOf(line)}`))
    .filter((line) => extentOf(member, line).end <= line.end);
  const sections = member.sections.filter(
    (section) => section.id !== "user_stories" && bodyOf(member, section) === bodyOf(fold, twinOf(fold, section)),
  );
  return cutWithTables(member, [...spans, ...sections]);
}

/** A paragraph above the first section or the first story, such as the declaration of the keywords. */
function isProse(pitch: Pitch, line: Line): boolean {
  const isIntroduction = line.sectionId === "user_stories" && !storyOf(pitch, line.label);
  return line.kind === "other" && (isIntroduction || line.start < (pitch.sections[0]?.start ?? 0));
}

/** The fold's story with the same heading and steps, if this one holds nothing else but rules. */
function sameStory(fold: Pitch, member: Pitch, story: StoryBlock): StoryBlock | undefined {
  const told = ({ title, steps }: StoryBlock): string => [title, ...steps.map(displayOf)].join("\n");
  const isPlain = blocksOf(member, story).length === 1 + story.steps.length + story.rules.length;
  return story.title && isPlain ? fold.stories.find((other) => told(other) === told(story)) : undefined;
}

/** A story that both tell is told once, with the rules of both. */
function withRulesOf(fold: Pitch, member: Pitch, story: StoryBlock): string {
  const same = sameStory(fold, member, story);
  if (!same) return fold.source;
  const items = story.rules
    .filter((rule) => !same.rules.some((known) => displayOf(known) === displayOf(rule)))
    .map((rule) => member.source.slice(blocksOf(member, rule)[0]?.cells[0]?.start, rule.end));
  return appendItems(fold, same.rules.at(-1), endOfText(fold, same), items);
}

/** Validators name a story by its heading, so one that is taken gains its member's title. */
function withDistinctStories(member: Pitch, fold: Pitch): string {
  const taken = new Set(fold.stories.map(({ title }) => title));
  const clashes = linesOf(member, "story").filter(({ text }) => taken.has(text));
  const suffix = ` (${escapeMarkdown(member.title)})`;
  const ends = clashes.map((line) => blocksOf(member, line)[0]?.cells[0]?.end ?? line.end);
  return replaceSpans(
    member.source,
    ends.map((end) => ({ start: end, end, text: suffix })),
  );
}

function twinOf(fold: Pitch, { id, heading }: Section): Section | undefined {
  return fold.sections.find((section) => (id ? section.id === id : section.heading === heading));
}

function columnsOf({ cells }: Block): string {
  return cells.map(({ text }) => text.toLowerCase()).join("|");
}

/** Rows join the table that has the same columns, and items join the list that the section ends with. */
function withSection(fold: Pitch, member: Pitch, section: Section): string {
  const body = bodyOf(member, section);
  if (!body) return fold.source;
  const twin = twinOf(fold, section);
  if (!twin) {
    if (!section.id)
      return insertBlock(fold.source, fold.source.length, [member.source.slice(section.start, section.end).trim()]);
    const { pitch, section: opened } = openSection(fold, section.id);
    return insertBlock(pitch.source, opened.end, [body]);
  }
  const [own, added] = [blocksOf(fold, twin), blocksOf(member, section).slice(1)];
  const table = own.findLast(({ type }) => type === "table-header");
  const header = added.find((block) => table && block.type === "table-header" && columnsOf(block) === columnsOf(table));
  if (table && header) {
    const rows = section.lines.filter(({ start }) => header.start < start && start < header.outerEnd);
    const rest = [
      member.source.slice(headingEnd(member, section), header.start),
      member.source.slice(header.outerEnd, section.end),
    ]
      .map((text) => text.trim())
      .filter(Boolean);
    const source = rest.length > 0 ? insertBlock(fold.source, twin.end, [rest.join("\n\n")]) : fold.source;
    return insertLines(
      source,
      table.outerEnd,
      rows.map((row) => sourceOf(member, row)),
    );
  }
  const isOneList = section.id !== "user_stories" && own.at(-1)?.type === "item" && added[0]?.type === "item";
  if (isOneList && body.startsWith(member.source.slice(added[0]?.start, added[0]?.end)))
    return insertLines(fold.source, endOfText(fold, twin), [body]);
  return section.id === "user_stories"
    ? withStories(fold, twin, member, section)
    : insertBlock(fold.source, twin.end, [body]);
}

/** What introduces a member's stories goes above the first story, or it would read as part of the last. */
function withStories(fold: Pitch, twin: Section, member: Pitch, section: Section): string {
  const isGrouped = fold.profile.storyStructure !== "consolidated";
  const start = (isGrouped ? member.stories[0]?.start : undefined) ?? headingEnd(member, section);
  const source = insertBlock(fold.source, twin.end, [member.source.slice(start, section.end).trim()]);
  const introduction = member.source.slice(headingEnd(member, section), start).trim();
  return introduction ? insertBlock(source, fold.stories[0]?.start ?? twin.end, [introduction]) : source;
}

function withPreamble(fold: Pitch, member: Pitch): string {
  const start = linesOf(member, "title")[0]?.end ?? member.bodyStart;
  const text = member.source.slice(start, member.sections[0]?.start).trim();
  return text ? insertBlock(fold.source, fold.sections[0]?.start ?? fold.source.length, [text]) : fold.source;
}

/** Keys of a team's own that the fold does not have yet. */
function withOwnKeys(fold: Pitch, member: Pitch): string {
  const { contents } = parseDocument(findFrontmatter(member.source)?.yaml ?? "", { uniqueKeys: false });
  const pairs = isMap(contents) ? contents.items.filter(({ key }) => String(key) !== "references") : [];
  return editFrontmatter(fold.source, (document) => {
    for (const { key, value } of pairs) {
      if (!document.has(String(key)) && !hasAlias(value)) document.set(String(key), value);
    }
  });
}

function hasAlias(node: unknown): boolean {
  let isFound = false;
  if (isNode(node))
    visit(node, {
      Alias() {
        isFound = true;
      },
    });
  return isFound;
}

export function join(fold: Pitch, next: Pitch): Pitch {
  const retold = next.stories.filter((story) => sameStory(fold, next, story));
  const member = applied(next, [
    (pitch) => cutAll(pitch.source, retold),
    (pitch) => withoutRepeats(pitch, fold),
    (pitch) => withDistinctStories(pitch, fold),
  ]);
  return applied(fold, [
    ...retold.map((story) => (pitch: Pitch) => withRulesOf(pitch, next, story)),
    (pitch) => withPreamble(pitch, member),
    ...member.sections.map((section) => (pitch: Pitch) => withSection(pitch, member, section)),
    (pitch) => withOwnKeys(pitch, member),
  ]);
}
