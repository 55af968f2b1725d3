import { clip } from "../../text/escape.js";
import type { Message } from "../../text/strings.js";
import type { Line, LineKind, Pitch } from "../document.js";
import { asMember } from "../fold/members.js";
import { overlapsOf } from "../fold/overlaps.js";
import { displayOf, linesOf } from "../lines.js";
import { readFrontmatter } from "../parse/frontmatter.js";

// An audit reads only the finished files, and knows nothing of the plan. A message's `line` is in the file at index
// `part`, and a lost line has neither.

const EXACTLY_ONCE: readonly LineKind[] = ["rule", "step"];
const AT_LEAST_ONCE: readonly LineKind[] = ["edge", "input", "no-go"];

type Placed = Line & { readonly part: number };
/** How often a line may stand in the new files, given how often it stood in the old ones. */
type Bounds = (line: Line, count: number, isPresent: (text: string) => boolean) => { least: number; most: number };

function usualBounds({ kind }: Line, count: number): ReturnType<Bounds> {
  return EXACTLY_ONCE.includes(kind) ? { least: count, most: count } : { least: 1, most: Infinity };
}

/** What the parts lost, doubled or made up. */
export function auditSplit(original: Pitch, parts: readonly Pitch[]): Message[] {
  return audit([original], parts, usualBounds);
}

/** The same audit, except that of lines which overlap, one may stand for the others. */
export function auditFold(files: readonly Pitch[], folded: Pitch): Message[] {
  const members = files.map(asMember);
  const overlaps = overlapsOf(members);
  const families = new Map<string, Set<string>>();
  for (const { first, second } of overlaps.filter(({ how }) => how !== "excluded")) {
    const texts = [first, second].map(({ line }) => displayOf(line));
    const family = new Set(texts.flatMap((text) => [...(families.get(text) ?? [text])]));
    for (const text of family) families.set(text, family);
  }
  const provided = overlaps.flatMap(({ how, second }) => (how === "excluded" ? displayOf(second.line) : []));
  const all = members.flatMap(({ lines }) => lines.map(displayOf));
  return audit(members, [asMember(folded)], (line, count, isPresent) => {
    const family = families.get(displayOf(line));
    if (provided.includes(displayOf(line))) return { least: 0, most: Infinity };
    // A story that several members tell is told once.
    if (line.kind === "step")
      return { least: Math.max(...members.map((member) => timesIn(member, line))), most: count };
    if (!family) return usualBounds(line, count);
    const most = usualBounds(line, all.filter((text) => family.has(text)).length).most;
    return { least: [...family].some(isPresent) ? 0 : 1, most };
  });
}

function timesIn({ lines }: Pitch, line: Line): number {
  return lines.filter((other) => displayOf(other) === displayOf(line)).length;
}

function audit(before: readonly Pitch[], after: readonly Pitch[], bounds: Bounds): Message[] {
  const unreadable = after.flatMap((part, index) =>
    "problem" in readFrontmatter(part.source)
      ? [{ key: "pitch.audit.frontmatter", params: { number: index + 1 } }]
      : [],
  );
  const kinds = [...EXACTLY_ONCE, ...AT_LEAST_ONCE];
  return [...unreadable, ...kinds.flatMap((kind) => auditKind(byText(before, kind), byText(after, kind), bounds))];
}

/** Counted, because two stories may well have the same line. */
function auditKind(before: Map<string, Placed[]>, after: Map<string, Placed[]>, bounds: Bounds): Message[] {
  const messages: Message[] = [];
  const at = ({ part, lineNumber }: Placed): Message["params"] => ({ part, line: lineNumber });
  for (const [text, [line, ...repeats]] of before) {
    if (!line) continue;
    const found = after.get(text) ?? [];
    const { least, most } = bounds(line, repeats.length + 1, (other) => after.has(other));
    const params = { label: line.label, text: clip(text, 120) };
    const surplus = found[most];
    if (found.length < least) messages.push({ key: "pitch.audit.lost", params });
    if (surplus) messages.push({ key: "pitch.audit.doubled", params: { ...params, ...at(surplus) } });
  }
  for (const [text, [line]] of after) {
    if (line && !before.has(text))
      messages.push({ key: "pitch.audit.invented", params: { text: clip(text, 120), ...at(line) } });
  }
  return messages;
}

function byText(pitches: readonly Pitch[], kind: LineKind): Map<string, Placed[]> {
  const groups = new Map<string, Placed[]>();
  for (const line of pitches.flatMap((pitch, part) => linesOf(pitch, kind).map((each) => ({ ...each, part })))) {
    groups.set(displayOf(line), [...(groups.get(displayOf(line)) ?? []), line]);
  }
  return groups;
}
