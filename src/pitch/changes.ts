import { distance } from "fastest-levenshtein";
import { shared, termsOf } from "../language/words.js";
import { oneLine } from "../text/escape.js";
import type { Change, Line, Pitch } from "./document.js";
import { blocksOf } from "./edit/splice.js";
import { displayOf, linesOf } from "./lines.js";

/** The text before the first `##`, under a `##` up to its first `###`, or under a `###`. */
interface Unit {
  /** No heading, a `##` heading, or a `###` heading after its parent's. Raw Markdown, as validators compare it. */
  readonly path: readonly string[];
  readonly lines: Set<string>;
}

export interface ComparedUnit extends Pick<Unit, "path"> {
  readonly section: string;
  readonly kind: Change["kind"] | undefined;
}

export interface LineChanges {
  readonly added: Line[];
  readonly removed: Line[];
  readonly changed: { before: Line; after: Line }[];
}

const SAME_LINE = 0.5;
const SAME_PLACE_BONUS = 0.15;
/** One shared word is often only the actor. */
const MIN_SHARED_WORDS = 2;
const MAX_PAIRS = 10_000;
const COMPARED_LENGTH = 400;

/** The frontmatter's `changes` for a successor. The parts of a split are taken together, and so are a fold's members. */
export function changesBetween(before: Pitch | readonly Pitch[], after: Pitch | readonly Pitch[]): Change[] {
  return comparedUnits([before].flat(), [after].flat()).flatMap(({ section, kind }) =>
    kind ? [{ section, kind }] : [],
  );
}

/** Every unit of either side, under the name that `changes` would give it. One without a `kind` is the same in both. */
export function comparedUnits(before: readonly Pitch[], after: readonly Pitch[]): ComparedUnit[] {
  const [old, now] = [unitsOf(before), unitsOf(after)];
  const all = new Map([...now, ...old]);
  const paths = [...all.values()].map((unit) => unit.path);
  const title = after[0]?.title || (before[0]?.title ?? "");
  return [...all].map(([key, { path }]) => ({
    path,
    section: nameOf(path, paths, title),
    kind: kindOfChange(old.get(key), now.get(key)),
  }));
}

/** The units that a name in `changes` may mean: `X`, `## X`, `### X`, `Parent / X`, or the title. */
export function unitsNamed(name: string, units: readonly ComparedUnit[], titles: readonly string[]): ComparedUnit[] {
  const [, marks = "", rest = ""] = /^(#*)\s*(.*)$/.exec(oneLine(name)) ?? [];
  const readings: ((path: readonly string[]) => boolean)[] = marks
    ? [(path) => path.length === marks.length - 1 && (path.at(-1) ?? rest) === rest]
    : [
        (path) => path.length === 2 && path.join(" / ") === rest,
        (path) => path.at(-1) === rest,
        (path) => path.length === 0 && titles.includes(rest),
      ];
  return readings.map((fits) => units.filter(({ path }) => fits(path))).find((found) => found.length > 0) ?? [];
}

function kindOfChange(old: Unit | undefined, now: Unit | undefined): Change["kind"] | undefined {
  if (!old) return "add";
  if (!now) return "remove";
  return old.lines.size === now.lines.size && [...old.lines].every((line) => now.lines.has(line))
    ? undefined
    : "modify";
}

function unitsOf(pitches: readonly Pitch[]): Map<string, Unit> {
  const units = new Map<string, Unit>();
  function add(path: readonly string[], text: string): void {
    const unit = units.get(path.join("\n")) ?? { path, lines: new Set() };
    for (const line of text.split("\n").map(oneLine).filter(Boolean)) unit.lines.add(line);
    units.set(path.join("\n"), unit);
  }
  for (const pitch of pitches) {
    const { source } = pitch;
    const titleStart = linesOf(pitch, "title")[0]?.start;
    let path: readonly string[] = [];
    let from = pitch.bodyStart;
    for (const { type, depth, start, end } of blocksOf(pitch)) {
      if (type !== "heading" || source[start] !== "#" || depth > 3 || (depth === 1 && start !== titleStart)) continue;
      add(path, source.slice(from, start));
      const heading = oneLine(source.slice(start + depth, end));
      if (depth > 1) path = depth === 2 ? [heading] : [path[0] ?? "", heading];
      from = end;
    }
    add(path, source.slice(from));
  }
  return units;
}

/** The bare heading, unless another unit has the same one. */
function nameOf(path: readonly string[], all: readonly (readonly string[])[], title: string): string {
  const [parent, child] = path;
  if (parent === undefined) return `# ${title}`;
  const heading = child ?? parent;
  if (all.filter((other) => other.at(-1) === heading).length === 1) return heading;
  if (child === undefined) return `## ${parent}`;
  return parent === "" ? `### ${child}` : `${parent} / ${child}`;
}

/** The lines of `lines` that `others` lacks. A line that stands twice has to be there twice, and keeps its place if it can. */
function lacking(lines: readonly Line[], others: readonly Line[]): Set<Line> {
  const keyOf = (line: Line): string => `${line.kind} ${displayOf(line)}`;
  const counts = new Map<string, number>();
  for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const places = new Set(others.map((line) => `${line.label} ${keyOf(line)}`));
  const hasMoved = (line: Line): number => Number(line.kind !== "step" || !places.has(`${line.label} ${keyOf(line)}`));
  const missing = new Set(
    lines
      .toSorted((a, b) => hasMoved(a) - hasMoved(b))
      .filter((line) => (counts.set(keyOf(line), (counts.get(keyOf(line)) ?? 0) - 1).get(keyOf(line)) ?? 0) < 0),
  );
  return new Set(lines.filter((line) => missing.has(line)));
}

function storyLabel({ label }: Line): string {
  return label.split(".")[0] ?? label;
}

/** A line that only moved is no change. One that went and one that came are the same line if they read alike. In one place of a story, less likeness is enough. */
export function lineChanges(before: readonly Line[], after: readonly Line[]): LineChanges {
  const [removed, added] = [lacking(before, after), lacking(after, before)];
  const kept = before.filter((line) => !removed.has(line));
  const isRewording = removed.size === 1 && added.size === 1;
  const placeOf = (line: Line): string => `${line.label} ${line.text}`;
  const places = new Set(after.map(placeOf));
  const unmoved = new Set(
    kept.filter((line) => ["story", "step"].includes(line.kind) && places.has(placeOf(line))).map(storyLabel),
  );
  const isInPlace = (old: Line, line: Line): boolean => old.label === line.label && unmoved.has(storyLabel(old));
  const scoreOf = (old: Line, line: Line): number =>
    likeness(old, line) + (old.kind === "step" && isInPlace(old, line) ? SAME_LINE : 0);
  const pairs = [...(removed.size * added.size > MAX_PAIRS ? [] : removed)]
    .flatMap((old) => [...added].map((line) => ({ before: old, after: line, score: scoreOf(old, line) })))
    .filter((pair) => pair.before.kind === pair.after.kind)
    .filter(
      (pair) =>
        pair.score >= SAME_LINE ||
        pair.before.kind === "title" ||
        isRenaming(pair.before, pair.after, kept, removed) ||
        pair.after.text.startsWith(pair.before.text) ||
        (isInPlace(pair.before, pair.after) && sharesWords(pair.before, pair.after)) ||
        (isRewording && pair.before.label === pair.after.label),
    )
    .sort((a, b) => b.score - a.score);
  const changed: LineChanges["changed"] = [];
  for (const pair of pairs) {
    if (!removed.has(pair.before) || !added.delete(pair.after)) continue;
    removed.delete(pair.before);
    changed.push({ before: pair.before, after: pair.after });
  }
  return { added: [...added], removed: [...removed], changed: changed.sort((a, b) => a.after.start - b.after.start) };
}

function likeness(a: Line, b: Line): number {
  const first = a.text.slice(0, COMPARED_LENGTH);
  const second = b.text.slice(0, COMPARED_LENGTH);
  const shared = 1 - distance(first, second) / Math.max(first.length, second.length, 1);
  return a.label === b.label ? shared + SAME_PLACE_BONUS : shared;
}

function sharesWords(a: Line, b: Line): boolean {
  return shared(termsOf(a.text), termsOf(b.text)).length >= MIN_SHARED_WORDS;
}

/** A story that keeps all of its steps, or most, has only a new title. */
function isRenaming(old: Line, line: Line, kept: readonly Line[], removed: ReadonlySet<Line>): boolean {
  const isOwnStep = ({ kind, label }: Line): boolean => kind === "step" && label.startsWith(`${old.label}.`);
  if (old.kind !== "story" || old.label !== line.label) return false;
  const lost = [...removed].filter(isOwnStep).length;
  return lost === 0 || lost < kept.filter(isOwnStep).length;
}
