import { clip } from "../../text/escape.js";
import type { Message } from "../../text/strings.js";
import type { Line, LineKind, Pitch } from "../document.js";
import { saysPartOf, saysSupersedes } from "../edit/lineage.js";
import { asMember } from "../fold/members.js";
import { type MemberLine, overlapsOf } from "../fold/overlaps.js";
import { displayOf } from "../lines.js";
import { readFrontmatter } from "../parse/frontmatter.js";
import { isAtHome, movedLines, type Placed, placedLines } from "./homes.js";

// An audit reads only the finished files, and knows nothing of the plan. A message's `line` is in the file at index
// `part`, and a lost line has neither.

const EXACTLY_ONCE: readonly LineKind[] = ["rule", "step"];
const PROMISES: readonly LineKind[] = [...EXACTLY_ONCE, "edge", "input", "no-go"];
const MAX_QUOTED = 240;

export interface AuditFault extends Message {
  /** Every promise has its bare words still. What differs is nested under one, or is its markup, its place or a note. */
  readonly isDetail?: boolean;
}

interface Fault {
  readonly how: "lost" | "doubled" | "invented" | "moved";
  readonly line: Placed;
}

/** How often a line may stand in the new files, given how often it stood in the old ones. */
type Bounds = (line: Line, count: number, isPresent: (text: string) => boolean) => { least: number; most: number };

function usualBounds({ kind }: Line, count: number): ReturnType<Bounds> {
  return EXACTLY_ONCE.includes(kind) ? { least: count, most: count } : { least: 1, most: Infinity };
}

/** What the parts lost, doubled, made up or put into another story. */
export function auditSplit(originals: Pitch | readonly Pitch[], parts: readonly Pitch[]): AuditFault[] {
  const broken = unreadable(parts);
  if (broken.length > 0) return broken;
  const sources = [originals].flat();
  const bare = (pitches: readonly Pitch[]): Placed[] =>
    pitches.flatMap(({ lines }, part) => lines.map((line) => ({ ...line, part })));
  const plain = promiseFaults(bare(sources), bare(parts), usualBounds);
  const isPlain = ({ how, line }: Fault): boolean =>
    plain.some(
      (other) =>
        (other.how === "lost") === (how === "lost") && other.line.part === line.part && other.line.start === line.start,
    );
  // A part says what it is about in a required section that it has nothing else for.
  const isFiller = ({ how, line }: Fault): boolean =>
    how === "invented" &&
    line.kind === "other" &&
    line.home === undefined &&
    parts[line.part]?.sections.some(({ lines }) => lines.length === 1 && lines[0]?.start === line.start) === true &&
    parts[line.part]?.profile.sections.some(({ id, required }) => required && id === line.sectionId) === true;
  const faults = audit(placedIn(sources), placedIn(parts), usualBounds, isSame).filter((fault) => !isFiller(fault));
  return faults.map((fault) => ({ ...messageOf(fault), isDetail: !isPlain(fault) }));
}

/** The same audit, except that of lines which overlap, one may stand for the others. */
export function auditFold(files: readonly Pitch[], folded: Pitch): AuditFault[] {
  return [...unreadable([folded]), ...foldFaults(files, folded).faults.map(messageOf)];
}

/** The lines that gave way in an overlap, which the audit allows. */
export function droppedInFold(files: readonly Pitch[], folded: Pitch): string[] {
  const { before, after, faults } = foldFaults(files, folded);
  const dropped = before
    .filter((old) => PROMISES.includes(old.kind) && old.kind !== "step")
    .filter((old) => !faults.some(({ line }) => isSame(line, old) || (line.kind === "step" && old.home !== undefined)))
    .filter((old) => !after.some((line) => isSame(line, old) && isAtHome(old, line, after)));
  return [...new Set(dropped.map(quoted))];
}

function foldFaults(files: readonly Pitch[], folded: Pitch): { before: Placed[]; after: Placed[]; faults: Fault[] } {
  const members = files.map(asMember);
  // The rules of an old flat list belong to no story, whichever heading they now follow.
  const before = placedIn(members).map((line) =>
    line.kind !== "step" && files[line.part]?.stories.length === 0 ? { ...line, home: undefined } : line,
  );
  const after = placedIn([asMember(folded)]);
  const textOf = ({ member, line }: MemberLine): string =>
    displayOf(before.find(({ part, start }) => part === member && start === line.start) ?? line);
  const overlaps = overlapsOf(members);
  const families = new Map<string, Set<string>>();
  for (const { first, second } of overlaps.filter(({ how }) => how !== "excluded")) {
    const family = new Set([first, second].map(textOf).flatMap((text) => [...(families.get(text) ?? [text])]));
    for (const text of family) families.set(text, family);
  }
  const provided = overlaps.flatMap(({ how, second }) => (how === "excluded" ? textOf(second) : []));
  const bounds: Bounds = (line, count, isPresent) => {
    const family = families.get(displayOf(line));
    if (provided.includes(displayOf(line))) return { least: 0, most: Infinity };
    // A story that several members tell is told once.
    if (line.kind === "step") {
      const times = members.map((_, part) => before.filter((old) => old.part === part && isSame(old, line)).length);
      return { least: Math.max(...times), most: count };
    }
    if (!family) return usualBounds(line, count);
    const { most } = usualBounds(line, before.filter((old) => family.has(displayOf(old))).length);
    return { least: [...family].some(isPresent) ? 0 : 1, most };
  };
  const mayReplace = (line: Line, old: Line): boolean =>
    isSame(line, old) || (families.get(displayOf(old))?.has(displayOf(line)) ?? false);
  // A fold says which stories each flag switches.
  const faults = audit(before, after, bounds, mayReplace).filter(
    ({ how, line }) => !(how === "invented" && line.kind === "other" && line.sectionId === "feature_flag"),
  );
  return { before, after, faults };
}

/** Without what a split or a fold writes anew: the title, the background, and a sentence in place of the inputs. */
function placedIn(pitches: readonly Pitch[]): Placed[] {
  return placedLines(pitches).filter(({ kind, start, part, sectionId }) =>
    kind === "other"
      ? start > (pitches[part]?.sections[0]?.start ?? 0) && sectionId !== "background" && sectionId !== "input_contract"
      : kind === "flag" || PROMISES.includes(kind),
  );
}

function audit(
  before: readonly Placed[],
  after: readonly Placed[],
  bounds: Bounds,
  mayReplace: (line: Line, old: Line) => boolean,
): Fault[] {
  const faults = [...promiseFaults(before, after, bounds), ...noteFaults(before, after)];
  // A story is known by its steps, so they have to be right first.
  if (faults.some(({ line }) => line.kind === "step")) return faults;
  const moved = movedLines(before, after, mayReplace).filter((line) => !faults.some((fault) => fault.line === line));
  return [...faults, ...moved.map((line): Fault => ({ how: "moved", line }))];
}

function promiseFaults(before: readonly Placed[], after: readonly Placed[], bounds: Bounds): Fault[] {
  return PROMISES.flatMap((kind) => countFaults(byText(before, [kind]), byText(after, [kind]), bounds));
}

/** Paragraphs, tables, code and a flag's lines. A stale sentence on where the pitch came from may be cut from one. */
function noteFaults(before: readonly Placed[], after: readonly Placed[]): Fault[] {
  const stale = before.filter(({ text }) => saysSupersedes(text) || saysPartOf(text));
  const kinds: LineKind[] = ["other", "flag"];
  return countFaults(byText(before, kinds), byText(after, kinds), usualBounds).filter(
    ({ line }) => !stale.some(({ text }) => text.includes(line.text)),
  );
}

/** Counted, because two stories may well have the same line. */
function countFaults(before: Map<string, Placed[]>, after: Map<string, Placed[]>, bounds: Bounds): Fault[] {
  const faults: Fault[] = [];
  for (const [text, [line, ...repeats]] of before) {
    if (!line) continue;
    const found = after.get(text) ?? [];
    const { least, most } = bounds(line, repeats.length + 1, (other) => after.has(other));
    const surplus = found[most];
    if (found.length < least) faults.push({ how: "lost", line });
    if (surplus) faults.push({ how: "doubled", line: surplus });
  }
  for (const [text, [line]] of after) if (line && !before.has(text)) faults.push({ how: "invented", line });
  return faults;
}

function byText(lines: readonly Placed[], kinds: readonly LineKind[]): Map<string, Placed[]> {
  const groups = new Map<string, Placed[]>();
  for (const line of lines.filter(({ kind }) => kinds.includes(kind))) {
    groups.set(displayOf(line), [...(groups.get(displayOf(line)) ?? []), line]);
  }
  return groups;
}

function isSame(a: Line, b: Line): boolean {
  return displayOf(a) === displayOf(b);
}

function quoted(line: Line): string {
  return clip(displayOf(line), MAX_QUOTED);
}

function messageOf({ how, line }: Fault): Message {
  const place: Message["params"] = how === "lost" ? {} : { part: line.part, line: line.lineNumber };
  return { key: `pitch.audit.${how}`, params: { label: line.label, text: quoted(line), ...place } };
}

function unreadable(files: readonly Pitch[]): Message[] {
  return files.flatMap(({ source }, index) =>
    "problem" in readFrontmatter(source) ? [{ key: "pitch.audit.frontmatter", params: { number: index + 1 } }] : [],
  );
}
