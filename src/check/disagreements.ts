import type { Line, Pitch } from "../pitch/document.js";
import { sourceOf } from "../pitch/lines.js";
import type { Profile } from "../pitch/profile.js";
import type { Fault } from "./frontmatter.js";

/** Where a pitch departs from its ticket, each entry must be whole, and settled before the merge. */
export function disagreementFaults(pitch: Pitch): Fault[] {
  const { disagreement } = pitch.profile;
  const section = pitch.sections.find(({ heading }) => heading === disagreement.heading);
  if (!section) return [];
  const entries: { title: Line; lines: Line[] }[] = [];
  for (const line of section.lines) {
    if (sourceOf(pitch, line).startsWith("### ")) entries.push({ title: line, lines: [] });
    else entries.at(-1)?.lines.push(line);
  }
  if (entries.length === 0) return [{ line: section.lineNumber, message: { key: "check.disagreement.empty" } }];
  return entries.flatMap(({ title, lines }) => {
    const bullets = lines.filter((line) => /^[-*]\s/.test(sourceOf(pitch, line)));
    return entryFaults(title, bullets, disagreement);
  });
}

function entryFaults(
  title: Line,
  bullets: readonly Line[],
  { fields, closed, blocking }: Profile["disagreement"],
): Fault[] {
  const bulletOf = (label: string): Line | undefined => bullets.find(({ text }) => text.startsWith(label));
  const [outcome, correction] = [bulletOf(fields.outcome), bulletOf(fields.correction)];
  const faults: Fault[] = [];
  const add = ({ lineNumber }: Line, key: string, params: Record<string, string>): number =>
    faults.push({ line: lineNumber, message: { key, params } });

  const missing = Object.values(fields).filter((label) => !bulletOf(label));
  if (missing.length > 0) add(title, "check.disagreement.missing", { labels: missing.join(", ") });
  if (outcome && !closed.some((word) => said(outcome, fields.outcome).startsWith(word)))
    add(outcome, "check.disagreement.open", { closed: closed.join(", ") });
  for (const { pattern, hint } of blocking) {
    const found = correction && pattern.find(said(correction, fields.correction))[0]?.text;
    if (found) add(correction, "check.disagreement.undecided", { found, hint });
  }
  return faults;
}

function said({ text }: Line, label: string): string {
  return text.slice(label.length).replace(/^\s*[:：]?\s*/, "");
}
