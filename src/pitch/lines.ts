import { type NoGoKind, noGoSchema } from "./content.js";
import type { Line, LineKind, Pitch, Section, StoryBlock } from "./document.js";
import { STEP_WORDS } from "./parse/line-heads.js";
import type { Profile } from "./profile.js";

export function linesOf(pitch: Pitch, kind: LineKind): Line[] {
  return pitch.lines.filter((line) => line.kind === kind);
}

/** A consolidated story has no heading, so its label gives its first step. */
export function lineAt(pitch: Pitch, label: string): Line | undefined {
  const wanted = normalLabel(label);
  return (
    pitch.lines.find((line) => line.label === wanted) ?? pitch.stories.find((story) => story.label === wanted)?.steps[0]
  );
}

/** The story that a label is, or is in. */
export function storyOf(pitch: Pitch, label: string): StoryBlock | undefined {
  const line = lineAt(pitch, label);
  return line && pitch.stories.find(({ start, end }) => start <= line.start && line.start < end);
}

export function sectionOf(pitch: Pitch, id: string): Section | undefined {
  return pitch.sections.find((section) => section.id === id);
}

/** Plain text, with the step's word or the rule's keyword. */
export function displayOf({ text, token, phase, joiner }: Line): string {
  if (token) return `[${token}] ${text}`.trimEnd();
  return phase ? `${STEP_WORDS[joiner ?? phase]} ${text}`.trimEnd() : text;
}

/** The line as it stands in the file, from its bullet or first pipe. */
export function sourceOf(pitch: Pitch, line: Line): string {
  return pitch.source.slice(line.start, line.end);
}

/** The first Given is `S1.G`, which people also write as `s1.g1`. */
export function normalLabel(label: string): string {
  return label
    .trim()
    .toUpperCase()
    .replace(/(?<=\.[GWT])1$/, "");
}

/** The parts of a no-go's line, as the bot writes it. */
export function noGoOf({ text }: Line, { labels }: Profile): { subject: string; reason: string; kind?: NoGoKind } {
  const [suffix = "", named] = / \(([^()]+)\)\.?$/.exec(text) ?? [];
  const kind = noGoSchema.shape.kind.options.find((each) => labels.noGoKinds[each] === named);
  const [subject = "", ...reason] = (kind ? text.slice(0, -suffix.length) : text).split(" — ");
  return { subject, reason: reason.join(" — "), kind };
}
