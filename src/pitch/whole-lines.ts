import type { Line, LineKind, Pitch } from "./document.js";
import { blocksOf } from "./edit/splice.js";
import { type Block, type Inline, type Run, textOf } from "./parse/blocks.js";
import { unspokenIn } from "./parse/unspoken.js";

// A line's own text is the bare words. An export and an audit need all that it says.

const WITH_DETAILS: readonly LineKind[] = ["rule", "step"];
const WITH_KNOWN_COLUMNS: readonly LineKind[] = ["edge", "input", "no-go"];

const known = new WeakMap<Pitch, readonly Line[]>();

/** The pitch's lines, where a rule or a step takes in what is nested under it: "shows:" means nothing without its list. */
export function wholeLines(pitch: Pitch): readonly Line[] {
  const lines = known.get(pitch) ?? withDetails(pitch);
  known.set(pitch, lines);
  return lines;
}

export function wholeLineOf(pitch: Pitch, line: Line): Line {
  return wholeLines(pitch).find(({ start }) => start === line.start) ?? line;
}

function withDetails(pitch: Pitch): Line[] {
  const blocks = new Map(blocksOf(pitch).map((block) => [block.start, block]));
  const groups: { line: Line; details: string[] }[] = [];
  let open: typeof groups = [];
  for (const line of spelledOut(pitch, blocks)) {
    open = open.filter((group) => line.start < (blocks.get(group.line.start)?.outerEnd ?? 0));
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

/** With struck words marked, addresses and column names given, and a line for each block of code. */
function spelledOut(pitch: Pitch, blocks: ReadonlyMap<number, Block>): Line[] {
  const unspoken = unspokenIn(pitch.source, pitch.bodyStart);
  const headers = [...blocks.values()].filter(({ type }) => type === "table-header");
  const lines = pitch.lines.map((line): Line => {
    const inlines = blocks.get(line.start)?.cells ?? [];
    const cells = inlines.map((cell) => marked(cell, unspoken.marks));
    if (!line.cells) {
      const head = inlines[0]?.text.slice(0, inlines[0].text.length - line.text.length) ?? "";
      return { ...line, text: cells[0]?.replace(head, "") ?? line.text };
    }
    if (WITH_KNOWN_COLUMNS.includes(line.kind)) return { ...line, cells, text: cells.join(": ") };
    const columns = headers.findLast(({ start }) => start < line.start)?.cells ?? [];
    const named = cells.map((cell, at) => (cell && columns[at]?.text ? `${columns[at].text}: ${cell}` : cell));
    return { ...line, cells, text: named.filter(Boolean).join(", ") };
  });
  return [...lines, ...unspoken.blocks.map((block) => lineFor(pitch, block))].sort((a, b) => a.start - b.start);
}

function marked({ start, end, text, runs }: Inline, marks: readonly Run[]): string {
  const own = marks.filter((mark) => start <= mark.start && mark.start < end);
  return own.length > 0 ? textOf([...runs, ...own].sort((a, b) => a.start - b.start)) : text;
}

function lineFor({ source, sections }: Pitch, { text, start, end }: Run): Line {
  const sectionId = sections.findLast((section) => section.start < start)?.id;
  const lineNumber = source.slice(0, start).split("\n").length;
  return {
    label: "X",
    kind: sectionId === "background" ? "background" : "other",
    text,
    lineNumber,
    start,
    end,
    sectionId,
  };
}
