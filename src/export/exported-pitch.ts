import type { Line, LineKind, Pitch, StoryBlock } from "../pitch/document.js";
import { blocksOf } from "../pitch/edit/splice.js";
import { noGoOf } from "../pitch/lines.js";
import type { PitchFile } from "../spec-repo/spec-repo.js";
import type { ExportedPitch, ExportedRule, ExportedStep, ExportedStory } from "./schema.js";

const STEP_KEYWORDS = new Map<string | undefined, ExportedStep["keyword"]>([
  ["given", "Given"],
  ["when", "When"],
  ["then", "Then"],
  ["and", "And"],
  ["but", "But"],
]);
const WITH_DETAILS: readonly LineKind[] = ["rule", "step"];

/** The pitch's lines, where a rule or a step takes in what is nested under it: "shows:" means nothing without its list. */
export function wholeLines(pitch: Pitch): Line[] {
  const outerEnds = new Map(blocksOf(pitch).map(({ start, outerEnd }) => [start, outerEnd]));
  const groups: { line: Line; details: string[] }[] = [];
  let open: typeof groups = [];
  for (const line of pitch.lines) {
    open = open.filter((group) => line.start < (outerEnds.get(group.line.start) ?? 0));
    const parent = open.at(-1);
    if (parent && !WITH_DETAILS.includes(line.kind)) {
      parent.details.push(line.text);
      continue;
    }
    const group = { line, details: [] };
    groups.push(group);
    if (WITH_DETAILS.includes(line.kind)) open.push(group);
  }
  return groups.map(({ line, details }) => ({ ...line, text: `${line.text} ${details.join("; ")}`.trim() }));
}

/** Every line of the pitch, once. */
export function exportedPitch({ path, domain, supersedes, document }: PitchFile): ExportedPitch {
  const pitch = document();
  const left = new Set(wholeLines(pitch).filter(({ kind }) => kind !== "title" && kind !== "story"));
  function take(isWanted: (line: Line) => boolean): Line[] {
    return [...left].filter((line) => isWanted(line) && left.delete(line));
  }
  const ofKind = (kind: LineKind): Line[] => take((line) => line.kind === kind);
  const within = ({ start, end }: { start: number; end: number }): Line[] =>
    take((line) => start <= line.start && line.start < end);

  const stories = pitch.stories.map((story) => storyOf(story, within(story)));
  const background = ofKind("background").map(({ text }) => text);
  const edges = ofKind("edge").map(edgeOf);
  const noGos = ofKind("no-go").map((line) => ({ label: line.label, ...noGoOf(line, pitch.profile) }));
  const rules = ofKind("rule").map(ruleOf);
  const inputs = ofKind("input").map(inputOf);
  const preamble = { heading: pitch.title, start: 0, end: pitch.sections[0]?.start ?? pitch.source.length };
  const sections = [preamble, ...pitch.sections]
    .map((section) => ({ heading: section.heading, lines: within(section).map(({ text }) => text) }))
    .filter(({ lines }) => lines.length > 0);
  return {
    path,
    domain,
    title: pitch.title,
    background: background.join("\n\n"),
    stories,
    edges,
    noGos,
    supersedes: [...supersedes],
    rules: unlessEmpty(rules),
    inputs: unlessEmpty(inputs),
    sections: unlessEmpty(sections),
  };
}

function storyOf({ label, title }: StoryBlock, lines: readonly Line[]): ExportedStory {
  const steps = lines.flatMap(({ label, phase, joiner, text }) => {
    const keyword = STEP_KEYWORDS.get(joiner ?? phase);
    return keyword ? [{ label, keyword, text }] : [];
  });
  const rules = lines.filter(({ kind }) => kind === "rule").map(ruleOf);
  const notes = lines.filter(({ kind }) => kind !== "rule" && kind !== "step").map(({ text }) => text);
  return { label, title, steps, rules, notes: unlessEmpty(notes) };
}

function ruleOf({ label, token = "", text }: Line): ExportedRule {
  return { label, keyword: token, text };
}

/** An edge case written as a bullet has no columns, so all of it is the situation. */
function edgeOf({ label, text, cells = [text] }: Line): ExportedPitch["edges"][number] {
  const [situation = "", ...handling] = cells;
  return { label, situation, handling: handling.join(": ") };
}

function inputOf({ label, cells = [] }: Line): NonNullable<ExportedPitch["inputs"]>[number] {
  const [field = "", entry = "", accepted = "", ...invalid] = cells;
  return { label, field, entry, accepted, invalid: invalid.join(": ") };
}

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
