import { escapeMarkdown } from "../../text/escape.js";
import type { Edge, Input, NoGo, Rule, Story } from "../content.js";
import type { Pitch, StoryBlock } from "../document.js";
import { fieldKey } from "../gate/inputs.js";
import { lineAt, linesOf, sectionOf, storyOf } from "../lines.js";
import { parsePitch } from "../parse/parse.js";
import { appendItems, appendRows, endOfItem, endOfText, openSection } from "./append.js";
import { addPassage } from "./background.js";
import { editLine } from "./edit.js";
import { bulleted, renderCode, renderHeading, renderNoGo, renderRule, renderSteps } from "./render.js";
import { blocksOf, cutAll, cutLines, insertBlock } from "./splice.js";

export function setTitle(pitch: Pitch, title: string): string {
  if (lineAt(pitch, "T")) return editLine(pitch, "T", { text: title });
  return insertBlock(pitch.source, pitch.bodyStart, [renderHeading(1, title)]);
}

/** The problem opens the background, whenever it was given. */
export function openBackground(pitch: Pitch, text: string): string {
  return addPassage(pitch, escapeMarkdown(text), "first");
}

/** At the section's end, except among stories: there it goes above the first, and so belongs to none. */
export function addParagraph(original: Pitch, sectionId: string, ...texts: readonly string[]): string {
  const paragraphs = texts.map(escapeMarkdown).filter(Boolean);
  if (paragraphs.length === 0) return original.source;
  const { pitch, section } = openSection(original, sectionId);
  const end = sectionId === "user_stories" ? (pitch.stories[0]?.start ?? section.end) : section.end;
  return insertBlock(
    pitch.source,
    endOfText(pitch, { start: section.start, end }),
    paragraphs.flatMap((text) => ["", text]).slice(1),
  );
}

/** They go last, or in front of the story that has the label `before`. */
export function addStories(original: Pitch, stories: readonly Story[], before = ""): string {
  if (stories.length === 0) return original.source;
  const { pitch, section } = openSection(original, "user_stories");
  if (pitch.profile.storyStructure === "consolidated") {
    const firstRule = section.lines.find((line) => line.kind === "rule");
    const steps = stories.flatMap((story) => renderSteps(story.steps));
    const source = appendItems(
      pitch,
      pitch.stories.at(-1)?.steps.at(-1),
      firstRule?.start ?? endOfText(pitch, section),
      steps,
    );
    return addSectionRules(
      parsePitch(source, pitch.profile),
      stories.flatMap(({ rules }) => rules.map(renderRule)),
    );
  }
  const lines = stories.flatMap(({ title, steps, rules }) => {
    const lists = [renderSteps(steps), rules.map(renderRule)].filter((list) => list.length > 0);
    return ["", renderHeading(3, title), ...lists.flatMap((list) => ["", ...bulleted(list)])];
  });
  const next = storyOf(pitch, before);
  const at = next ? pitch.source.slice(0, next.start).trimEnd().length : endOfText(pitch, section);
  return insertBlock(pitch.source, at, lines.slice(1));
}

/** In a consolidated pitch all rules share one list, whatever the label. */
export function addRules(pitch: Pitch, storyLabel: string, rules: readonly Rule[]): string {
  const items = rules.map(renderRule);
  const story = pitch.profile.storyStructure === "consolidated" ? undefined : storyOf(pitch, storyLabel);
  return story ? addStoryRules(pitch, story, items) : addSectionRules(pitch, items);
}

function addStoryRules(pitch: Pitch, story: StoryBlock, items: string[]): string {
  const lastStep = story.steps.at(-1);
  return appendItems(pitch, story.rules.at(-1), lastStep ? endOfItem(pitch, lastStep) : endOfText(pitch, story), items);
}

function addSectionRules(original: Pitch, items: string[]): string {
  if (items.length === 0) return original.source;
  const { pitch, section } = openSection(original, "user_stories");
  const lastRule = section.lines.findLast((line) => line.kind === "rule");
  return appendItems(pitch, lastRule, endOfText(pitch, section), items);
}

export function addEdges(pitch: Pitch, edges: readonly Edge[]): string {
  if (edges.length === 0) return pitch.source;
  const rows = edges.map(({ situation, handling }) => [situation, handling]);
  return appendRows(openSection(pitch, "edge_cases"), pitch.profile.labels.edgeColumns, rows);
}

export function addNoGos(original: Pitch, noGos: readonly (Omit<NoGo, "kind"> & Partial<NoGo>)[]): string {
  if (noGos.length === 0) return original.source;
  const { pitch, section } = openSection(original, "no_gos");
  const { noGoKinds } = pitch.profile.labels;
  const items = noGos.map(({ subject, reason, kind }) => renderNoGo(subject, reason, kind && noGoKinds[kind]));
  return appendItems(pitch, linesOf(pitch, "no-go").at(-1), endOfText(pitch, section), items);
}

/** Rows replace the rows of the same field and the one-sentence form. A sentence replaces everything. */
export function setInputs(pitch: Pitch, inputs: readonly Input[] | string): string {
  const { profile } = pitch;
  if (!profile.inputs || inputs.length === 0) return pitch.source;
  const { columns } = profile.inputs;
  const isSentence = typeof inputs === "string";
  const keepsTable = !isSentence && linesOf(pitch, "input").length > 0;
  const start = keepsTable ? pitch : emptied(pitch, "input_contract");
  if (isSentence) return addParagraph(start, "input_contract", inputs);
  const rows = new Map(linesOf(start, "input").map((line) => [fieldKey(line.cells?.[0] ?? ""), line]));
  const given = new Map(
    inputs.map(({ field, entry, accepted, invalid }) => [fieldKey(field), [field, entry, accepted, invalid]]),
  );
  const edited = [...given].reduce((draft, [key, cells]) => {
    const row = rows.get(key);
    const merged = cells.map((cell, index) => cell || row?.cells?.[index] || "");
    return row ? parsePitch(editLine(draft, row.label, { text: "", cells: merged }), profile) : draft;
  }, start);
  return appendRows(
    openSection(edited, "input_contract"),
    columns,
    [...given].flatMap(([key, cells]) => (rows.has(key) ? [] : [cells])),
  );
}

/** Without a flag the section goes, unless the profile requires it. */
export function setFlag(original: Pitch, flag: { slug: string; fallback: string } | undefined): string {
  const { featureFlag, labels, sections } = original.profile;
  const spec = sections.find(({ id }) => id === "feature_flag");
  if (!spec) return original.source;
  if (!flag) {
    const section = sectionOf(original, spec.id);
    return section && !spec.required ? cutLines(original.source, section) : emptied(original, spec.id).source;
  }
  const { pitch, section } = openSection(emptied(original, spec.id), spec.id);
  const items = [
    [labels.flag.key, renderCode(featureFlag.keyPrefix + flag.slug.replaceAll("-", "_"))],
    [labels.flag.states, featureFlag.states.map(renderCode).join(", ")],
    [labels.flag.initial, renderCode(featureFlag.initial)],
    [labels.flag.fallback, escapeMarkdown(flag.fallback)],
  ].map(([label = "", value]) => `**${escapeMarkdown(label)}**: ${value}`.trimEnd());
  return insertBlock(pitch.source, endOfText(pitch, section), bulleted(items));
}

function emptied(pitch: Pitch, sectionId: string): Pitch {
  const section = sectionOf(pitch, sectionId);
  if (!section) return pitch;
  const spans = blocksOf(pitch, section).map(({ start, outerEnd }) => ({ start, end: outerEnd }));
  return parsePitch(cutAll(pitch.source, spans.slice(1)), pitch.profile);
}
