import { escapeMarkdown } from "../../text/escape.js";
import type { Line, Pitch } from "../document.js";
import { appendItems, endOfText, openSection } from "../edit/append.js";
import { cutWithTables } from "../edit/edit.js";
import { dropSentences, saysPartOf, saysSupersedes } from "../edit/lineage.js";
import { bulleted, renderHeading } from "../edit/render.js";
import { blocksOf, cutAll, insertBlock } from "../edit/splice.js";
import { referencesOf, withClaims, withReferences } from "../edit/tickets.js";
import { setTitle } from "../edit/write.js";
import { missingSections } from "../gate/guards.js";
import { linesOf } from "../lines.js";
import type { Span } from "../parse/markdown.js";
import { parsePitch } from "../parse/parse.js";
import { assignShares, type Owners, type Share, sharesConcerned } from "./assign.js";
import { crossCutting, type Groups } from "./plan.js";
import { closest, textWithin, topicsOf } from "./topics.js";

export interface SplitPlan {
  readonly groups: Groups;
  /** By the label of a cross-cutting rule. One that is not named goes to its likely owner. */
  readonly owners: Owners;
  /** For each part, then for the shared one. */
  readonly titles: readonly string[];
  /** Markdown, added to each part's background. */
  readonly scopeLines: readonly string[];
}

/** Each part is the original with the other parts' lines cut out, so what it keeps is byte for byte. */
export function writeParts(pitch: Pitch, plan: SplitPlan): string[] {
  const shares = assignShares(pitch, plan.groups, plan.owners);
  return shares.map((share, index) => {
    const title = plan.titles[index] || pitch.title;
    const scopeLine = plan.scopeLines[index] ?? "";
    const moving = share.rules.filter((rule) => !staysInPlace(pitch, share, rule));
    const hasBackground = pitch.profile.sections.some(({ id }) => id === "background");
    const steps: ((part: Pitch) => string)[] = [
      (part) => withoutEmptiedSections(part, pitch),
      (part) =>
        withRules(
          part,
          moving.map((rule) => itemOf(pitch, rule)),
          title,
        ),
      (part) => setTitle(part, title),
      (part) => dropSentences(part, (text) => saysSupersedes(text) || (scopeLine !== "" && saysPartOf(text))).source,
      (part) => (hasBackground && scopeLine ? withParagraph(part, "background", scopeLine) : part.source),
      (part) => withRequiredSections(part, pitch, scopeLine || escapeMarkdown(title)),
      (part) => withOwnClaims(part.source, (label) => sharesConcerned(pitch, shares, label), index),
    ];
    return steps.reduce((source, step) => step(parsePitch(source, pitch.profile)), cutOthers(pitch, share));
  });
}

/** A consolidated pitch has one list of rules, and a team's required section must not lose its own. */
function staysInPlace({ profile }: Pitch, share: Share, { sectionId }: Line): boolean {
  if (profile.storyStructure === "consolidated") return sectionId === "user_stories" || share.stories.length > 0;
  const isRequired = profile.sections.some(({ id, required }) => required && id === sectionId);
  return isRequired && sectionId !== "user_stories" && share.stories.length > 0;
}

function cutOthers(pitch: Pitch, share: Share): string {
  const kept = share.rules.filter((rule) => staysInPlace(pitch, share, rule));
  const rules = crossCutting(pitch).filter((rule) => !kept.includes(rule));
  const stories = pitch.stories.filter((story) => !share.stories.includes(story));
  // A consolidated story owns no rule, not even one that is written between its steps.
  const storySpans = stories.flatMap((story) =>
    story.start === story.steps[0]?.start ? story.steps.map((step) => extentOf(pitch, step)) : [story],
  );
  return cutWithTables(pitch, [...storySpans, ...rules.map((rule) => extentOf(pitch, rule)), ...share.leftOut]);
}

/** A line with the notes nested in it, up to the first nested rule. */
function extentOf(pitch: Pitch, line: Line): Span {
  const end = blocksOf(pitch, line)[0]?.outerEnd ?? line.end;
  const nested = linesOf(pitch, "rule").find(({ start }) => line.start < start && start < end);
  return { start: line.start, end: nested ? pitch.source.slice(0, nested.start).trimEnd().length : end };
}

/** The rule's Markdown without its bullet. */
function itemOf(pitch: Pitch, rule: Line): string {
  return pitch.source.slice(blocksOf(pitch, rule)[0]?.cells[0]?.start, extentOf(pitch, rule).end);
}

function withoutEmptiedSections(part: Pitch, original: Pitch): string {
  const needed = part.profile.sections.filter(({ required }) => required).map(({ id }) => id);
  const emptied = part.sections.filter(
    ({ id = "", lines }, index) => lines.length === 0 && !needed.includes(id) && original.sections[index]?.lines.length,
  );
  return cutAll(part.source, emptied);
}

/** Each rule joins the story it has most to do with. */
function withRules(part: Pitch, items: readonly string[], title: string): string {
  if (items.length === 0) return part.source;
  if (part.stories.length === 0) return withSharedRules(part, items, title);
  const topics = topicsOf(part.stories.map((story) => textWithin(part, [story])));
  return items.reduce((source, item) => {
    const draft = parsePitch(source, part.profile);
    const story = draft.stories[closest(item, topics)];
    return story ? appendItems(draft, story.rules.at(-1), endOfText(draft, story), [item]) : source;
  }, part.source);
}

/** Under two headings where there are rules enough, because strict validators want two. */
function withSharedRules(part: Pitch, items: readonly string[], title: string): string {
  const { pitch, section } = openSection(part, "user_stories");
  const end = endOfText(pitch, section);
  if (pitch.profile.storyStructure === "consolidated") return insertBlock(pitch.source, end, bulleted(items));
  const half = Math.ceil(items.length / 2);
  const halves = [items.slice(0, half), items.slice(half)].filter((list) => list.length > 0);
  const lines = halves.flatMap((list, index) => {
    const heading = renderHeading(3, halves.length === 1 ? title : `${title} (${index + 1})`);
    return ["", heading, "", ...bulleted(list)];
  });
  return insertBlock(pitch.source, end, lines.slice(1));
}

/** A required section that held only other parts' rules says what this part is about instead. */
function withRequiredSections(part: Pitch, original: Pitch, text: string): string {
  const alreadyMissing = missingSections(original);
  return missingSections(part)
    .filter((spec) => !alreadyMissing.includes(spec))
    .reduce((source, { id }) => withParagraph(parsePitch(source, part.profile), id, text), part.source);
}

function withParagraph(part: Pitch, sectionId: string, markdown: string): string {
  const { pitch, section } = openSection(part, sectionId);
  return insertBlock(pitch.source, endOfText(pitch, section), [markdown]);
}

/** Every part cites the tickets, and covers only its own groups of their items. One that several cover is `shared`. */
function withOwnClaims(source: string, concerned: (label: string) => boolean[], part: number): string {
  const tickets = referencesOf(source).tickets?.map((record) =>
    withClaims(record, (claims, list) =>
      claims.flatMap((claim) => {
        const isIn = concerned(String(claim.group ?? ""));
        const isShared = list === "covers" && isIn.filter(Boolean).length > 1;
        return isIn[part] ? [isShared ? { ...claim, shared: true } : claim] : [];
      }),
    ),
  );
  return tickets ? withReferences(source, { tickets }) : source;
}
