import type { Line, LineKind, StoryBlock } from "../pitch/document.js";
import { noGoOf } from "../pitch/lines.js";
import { wholeLines } from "../pitch/whole-lines.js";
import type { PitchFile } from "../spec-repo/spec-repo.js";
import type { ExportedPitch, ExportedRule, ExportedStep, ExportedStory } from "./schema.js";

const STEP_KEYWORDS = new Map<string | undefined, ExportedStep["keyword"]>([
  ["given", "Given"],
  ["when", "When"],
  ["then", "Then"],
  ["and", "And"],
  ["but", "But"],
]);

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
