import { capitalised } from "../../text/capitalised.js";
import { clip, escapeMarkdown } from "../../text/escape.js";
import type { Pitch } from "../document.js";
import { parsePitch } from "../parse/parse.js";
import { lineEndingOf, replaceSpans } from "./splice.js";

/** The headings that an old pitch's flat list of stories lacks: one above each Given, in the words of its When. */
export function missingHeadings(pitch: Pitch): { start: number; title: string }[] {
  if (pitch.stories.length > 0 || pitch.profile.storyStructure === "consolidated") return [];
  const { stories, lines } = parsePitch(pitch.source, { ...pitch.profile, storyStructure: "consolidated" });
  const first = lines.find(
    ({ sectionId, kind }) => sectionId === "user_stories" && (kind === "rule" || kind === "step"),
  );
  if (!first) return [];
  const headings = stories.map(({ steps, start }, index) => {
    const [action = "", outcome = ""] = ["when", "then"].map(
      (phase) => steps.find((step) => step.phase === phase)?.text,
    );
    const isShared = stories.slice(0, index).some((other) => other.steps.some(({ text }) => text === action));
    const title = clip((isShared ? outcome : action) || pitch.title, 80);
    return { start: index === 0 ? first.start : start, title: capitalised(title) };
  });
  return headings.length > 0 ? headings : [{ start: first.start, title: pitch.title }];
}

export function addMissingHeadings(pitch: Pitch): string {
  const { source } = pitch;
  const newline = lineEndingOf(source);
  const spans = missingHeadings(pitch).map(({ start, title }) => {
    const lineStart = source.lastIndexOf("\n", start) + 1;
    const gap = source.slice(0, lineStart).endsWith(newline + newline) ? "" : newline;
    return { start: lineStart, end: lineStart, text: `${gap}### ${escapeMarkdown(title)}${newline}${newline}` };
  });
  return replaceSpans(source, spans);
}
