import type { Message } from "../../text/strings.js";
import type { Line, Pitch } from "../document.js";
import { indentAt } from "../edit/splice.js";
import { sectionOf, sourceOf } from "../lines.js";
import { tokenAtHead } from "../parse/line-heads.js";
import type { Profile, SectionSpec } from "../profile.js";

interface StructureFault {
  readonly kind: "too-few-stories" | "no-rule" | "buried-rule" | "leaked-rule";
  readonly label?: string;
  readonly lineNumber: number;
  readonly message: Message;
}

interface StrayKeyword {
  readonly kind: "buried-rule" | "leaked-rule";
  readonly line: Line;
  /** With its brackets. */
  readonly keyword: string;
  readonly message: Message;
}

/** Strict validators want two stories, whatever the profile's `min_items` says. */
export const MIN_STORIES = 2;

/** Required, and absent or empty. */
export function missingSections(pitch: Pitch): SectionSpec[] {
  return pitch.profile.sections.filter(({ id, required }) => required && !sectionOf(pitch, id)?.lines.length);
}

export function unresolvedLines(pitch: Pitch): Line[] {
  return pitch.lines.filter((line) => isUnresolved(line.text, pitch.profile) && !quotesTicket(pitch, line));
}

/** A disagreement's Original is the ticket's own sentence, which may well say TBD. */
export function quotesTicket({ sections, profile }: Pitch, line: Line): boolean {
  const { heading, fields } = profile.disagreement;
  return (
    line.text.startsWith(fields.original) &&
    sections.some((section) => section.heading.startsWith(heading) && section.lines.includes(line))
  );
}

/** People type TBD in any language, with brackets or without. */
export function isUnresolved(text: string, { gate }: Profile): boolean {
  return (gate.unresolvedTag !== "" && text.includes(gate.unresolvedTag)) || /\bTB[DC]\b/.test(text);
}

/** Nothing for a consolidated pitch, and nothing without the section: `missingSections` reports that. */
export function structureFaults(pitch: Pitch): StructureFault[] {
  const { profile, stories } = pitch;
  const section = sectionOf(pitch, "user_stories");
  if (!section || profile.storyStructure === "consolidated") return [];
  const needed = Math.max(MIN_STORIES, profile.sections.find(({ id }) => id === section.id)?.minItems ?? 0);
  const faults: StructureFault[] = [];
  if (stories.length < needed) {
    const message = { key: "pitch.structure.too_few_stories", params: { count: stories.length, needed } };
    faults.push({ kind: "too-few-stories", lineNumber: section.lineNumber, message });
  }
  for (const { label, title, lineNumber } of stories.filter((story) => story.rules.length === 0)) {
    const message = { key: "pitch.structure.no_rule", params: { label, title } };
    faults.push({ kind: "no-rule", label, lineNumber, message });
  }
  for (const { kind, line, message } of strayKeywords(pitch)) {
    faults.push({ kind, label: line.label, lineNumber: line.lineNumber, message });
  }
  return faults;
}

/** Keywords among the stories that stand above the first one, or anywhere but at the head of a bullet. */
export function strayKeywords(pitch: Pitch): StrayKeyword[] {
  if (pitch.profile.storyStructure === "consolidated") return [];
  const firstStory = pitch.stories[0]?.start ?? pitch.source.length;
  return (sectionOf(pitch, "user_stories")?.lines ?? []).flatMap((line) => {
    const isLeaked = line.kind === "rule" && line.start < firstStory;
    const keyword = isLeaked ? `[${line.token}]` : buriedKeyword(pitch, line);
    if (keyword === undefined) return [];
    const key = isLeaked ? "pitch.structure.leaked_rule" : "pitch.structure.buried_rule";
    const message = { key, params: { label: line.label, keyword } };
    return [{ kind: isLeaked ? "leaked-rule" : "buried-rule", line, keyword, message }];
  });
}

/** Validators read the file line by line, so a keyword on a wrapped line or in a quotation is buried too. */
function buriedKeyword(pitch: Pitch, line: Line): string | undefined {
  const { profile, source } = pitch;
  if (!sourceOf(pitch, line).includes("[")) return undefined;
  const loose = (indentAt(source, line.start) + sourceOf(pitch, line)).split("\n").filter((text) => {
    const bullet = /^\s*[-*]\s+/.exec(text)?.[0];
    return !text.startsWith("#") && !(bullet && tokenAtHead(text.slice(bullet.length), profile));
  });
  if (loose.length === 0) return undefined;
  return profile.keywords
    .map(({ token }) => `[${token}]`)
    .find((keyword) => loose.some((text) => text.includes(keyword)));
}
