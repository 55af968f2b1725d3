import { oneLine } from "../../text/escape.js";

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A stretch of text with no markup inside it. */
export interface Run extends Span {
  readonly text: string;
  readonly isCode: boolean;
}

/** The words of a heading, paragraph or table cell, without the bullet, hashes or pipes around them. */
export interface Inline extends Span {
  readonly text: string;
  /** The bold words it begins with. */
  readonly lead?: string;
  readonly runs: readonly Run[];
}

export interface Block extends Span {
  readonly type: "heading" | "paragraph" | "item" | "table-header" | "row";
  /** A heading's level, or how many lists the block stands in. */
  readonly depth: number;
  /** Past an item's nested blocks, or past the table of a header. */
  readonly outerEnd: number;
  /** One, except in a table. */
  readonly cells: readonly Inline[];
}

export function textOf(runs: readonly Run[]): string {
  return oneLine(runs.reduce((text, run) => text + run.text, ""));
}

export function movedBlock(block: Block, by: number): Block {
  const cells = block.cells.map((cell) => movedInline(cell, by));
  return { ...shifted(block, by), outerEnd: block.outerEnd + by, cells };
}

export function movedInline(inline: Inline, by: number): Inline {
  return { ...shifted(inline, by), runs: inline.runs.map((run) => shifted(run, by)) };
}

function shifted<T extends Span>(span: T, by: number): T {
  return { ...span, start: span.start + by, end: span.end + by };
}
