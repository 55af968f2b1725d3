import { clip } from "../../text/escape.js";
import type { Message } from "../../text/strings.js";
import type { Line, LineKind, Pitch } from "../document.js";
import { displayOf, linesOf } from "../lines.js";
import { readFrontmatter } from "../parse/frontmatter.js";

const EXACTLY_ONCE: readonly LineKind[] = ["rule", "step"];
const AT_LEAST_ONCE: readonly LineKind[] = ["edge", "input", "no-go"];

/** What the parts lost, doubled or made up. It reads only the finished files, and knows nothing of the plan. */
export function auditSplit(original: Pitch, parts: readonly Pitch[]): Message[] {
  const unreadable = parts.flatMap((part, index) =>
    "problem" in readFrontmatter(part.source) ? [{ key: "pitch.audit.frontmatter", params: { part: index + 1 } }] : [],
  );
  return [...unreadable, ...[...EXACTLY_ONCE, ...AT_LEAST_ONCE].flatMap((kind) => auditKind(original, parts, kind))];
}

/** Counted, because two stories may well have the same line. */
function auditKind(original: Pitch, parts: readonly Pitch[], kind: LineKind): Message[] {
  const before = byText(linesOf(original, kind));
  const after = byText(parts.flatMap((part) => linesOf(part, kind)));
  const isExact = EXACTLY_ONCE.includes(kind);
  const messages: Message[] = [];
  for (const [text, lines] of before) {
    const count = after.get(text)?.length ?? 0;
    const params = { label: lines[0]?.label ?? "", text: clip(text, 120) };
    if (count < (isExact ? lines.length : 1)) messages.push({ key: "pitch.audit.lost", params });
    if (isExact && count > lines.length) messages.push({ key: "pitch.audit.doubled", params });
  }
  for (const text of after.keys()) {
    if (!before.has(text)) messages.push({ key: "pitch.audit.invented", params: { text: clip(text, 120) } });
  }
  return messages;
}

function byText(lines: readonly Line[]): Map<string, Line[]> {
  const groups = new Map<string, Line[]>();
  for (const line of lines) groups.set(displayOf(line), [...(groups.get(displayOf(line)) ?? []), line]);
  return groups;
}
