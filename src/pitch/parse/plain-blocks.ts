import type { Block, Inline } from "./blocks.js";
import { readInline } from "./plain-inline.js";

// A quick reader for the Markdown that most pitches are written in. It gives remark's result or none at all, and a
// property test holds it to that.

// Odd characters, trailing spaces or a definition.
const UNUSUAL = /[\t\0\uFEFF\u2028\u2029]|\r(?!\n)| $|\]:/m;
const MAX_TEXT_LENGTH = 3000;
const MAX_DEPTH = 10;
const HEADING = /^(#{1,6}) (?! )(.*[^#])$/;
const MARKER = /^(?:[-*+]|\d{1,9}[.)]) /;
/** What may begin a block of another kind, or underline the line above. */
const BLOCK_START = /^(?:[ #>|=<+:-]|[*_]+(?: |$)|```|~~~|\d+[.)](?: |$)|\[(?:[ xX]\]|$))/;
const DELIMITER_ROW = /^(?:\| *:?-+:? *)+\|$/;

interface SourceLine {
  /** Without its indent and its line ending. */
  readonly text: string;
  readonly indent: number;
  readonly start: number;
  readonly end: number;
}

interface OpenItem {
  /** The column of its text, which whatever is nested in it must reach. */
  readonly column: number;
  readonly block: { outerEnd: number };
}

/** Headings, paragraphs, lists, tables and comments, for text that stands at `offset`. Otherwise undefined. */
export function plainBlocks(markdown: string, offset: number): Block[] | undefined {
  return UNUSUAL.test(markdown) ? undefined : new PlainReader(markdown, offset).read();
}

function linesOf(markdown: string, offset: number): SourceLine[] {
  let next = offset;
  return markdown.split("\n").map((line) => {
    const indent = line.startsWith(" ") ? line.search(/[^ ]/) : 0;
    const text = line.slice(indent, line.endsWith("\r") ? -1 : undefined);
    const start = next + indent;
    next += line.length + 1;
    return { text, indent, start, end: start + text.length };
  });
}

/** Each `read…` method takes one block's lines, and answers false where only remark can tell what they are. */
class PlainReader {
  private readonly lines: readonly SourceLine[];
  private readonly blocks: Block[] = [];
  private readonly items: OpenItem[] = [];
  private next = 0;
  private isAfterText = false;

  constructor(
    private readonly markdown: string,
    private readonly offset: number,
  ) {
    this.lines = linesOf(markdown, offset);
  }

  read(): Block[] | undefined {
    for (let line = this.lines[0]; line; line = this.lines[this.next]) {
      this.next++;
      if (line.text === "") this.isAfterText = false;
      else if (!this.readBlock(line)) return undefined;
    }
    return this.blocks;
  }

  private readBlock(line: SourceLine): boolean {
    const { items, isAfterText } = this;
    const wasOpen = items.length;
    while (line.indent < (items.at(-1)?.column ?? 0)) items.pop();
    if (line.indent > (items.at(-1)?.column ?? 0) + 3 || items.length > MAX_DEPTH) return false;
    this.isAfterText = false;
    if (line.indent === 0) {
      if (line.text.startsWith("#")) return this.readHeading(line);
      if (line.text.startsWith("|")) return !isAfterText && this.readTable(line);
      if (line.text.startsWith("<!--")) return this.readComment(line);
    }
    const marker = MARKER.exec(line.text)?.[0] ?? "";
    // Only a list that starts at 1 may interrupt a paragraph.
    if (isAfterText && items.length === wasOpen && /^(?!1[.)])\d/.test(marker)) return false;
    return this.readText(line, marker);
  }

  private readHeading({ text, start, end }: SourceLine): boolean {
    const depth = HEADING.exec(text)?.[1]?.length;
    const cell = depth && this.inline(start + depth + 1, end);
    if (!cell) return false;
    this.blocks.push({ type: "heading", depth, start, end, outerEnd: end, cells: [cell] });
    return true;
  }

  /** A paragraph or an item, with the lines that it is wrapped onto. */
  private readText({ text, indent, start, end: firstEnd }: SourceLine, marker: string): boolean {
    if (BLOCK_START.test(text.slice(marker.length))) return false;
    const wrapped = this.takeWhile((line) => !BLOCK_START.test(line.text));
    const end = wrapped.at(-1)?.end ?? firstEnd;
    const cell = this.inline(start + marker.length, end);
    if (!cell) return false;
    const type = marker ? "item" : "paragraph";
    const block = {
      type,
      depth: this.items.length + (marker ? 1 : 0),
      start,
      end,
      outerEnd: end,
      cells: [cell],
    } as const;
    for (const item of this.items) item.block.outerEnd = end;
    if (marker) this.items.push({ column: indent + marker.length, block });
    this.blocks.push(block);
    this.isAfterText = true;
    return true;
  }

  private readTable(header: SourceLine): boolean {
    const rest = this.takeWhile((line) => !HEADING.test(line.text));
    const [delimiter, ...rows] = rest;
    if (!delimiter || !DELIMITER_ROW.test(delimiter.text) || rest.some(({ indent }) => indent > 0)) return false;
    if (delimiter.text.split("|").length !== header.text.split("|").length) return false;
    return (
      this.readRow(header, "table-header", (rows.at(-1) ?? delimiter).end) &&
      rows.every((row) => this.readRow(row, "row", row.end))
    );
  }

  private readRow({ text, start, end }: SourceLine, type: Block["type"], outerEnd: number): boolean {
    if (!text.startsWith("|") || !text.endsWith("|") || text.includes("\\|")) return false;
    const cells: Inline[] = [];
    let from = start + 1;
    for (const padded of text.slice(1, -1).split("|")) {
      const first = padded.search(/[^ ]/);
      let last = padded.length;
      while (padded[last - 1] === " ") last--;
      const cell = first >= 0 && this.inline(from + first, from + last);
      if (!cell) return false;
      cells.push(cell);
      from += padded.length + 1;
    }
    this.blocks.push({ type, depth: 0, start, end, outerEnd, cells });
    return true;
  }

  private readComment(first: SourceLine): boolean {
    let line: SourceLine | undefined = first;
    while (line && !line.text.includes("-->")) line = this.lines[this.next++];
    return line !== undefined;
  }

  /** The next lines, up to a blank one at most. */
  private takeWhile(belongs: (line: SourceLine) => boolean): SourceLine[] {
    const first = this.next;
    for (let line = this.lines[first]; line?.text && belongs(line); line = this.lines[this.next]) this.next++;
    return this.lines.slice(first, this.next);
  }

  private inline(start: number, end: number): Inline | undefined {
    if (end - start > MAX_TEXT_LENGTH) return undefined;
    return readInline(this.markdown.slice(start - this.offset, end - this.offset), start);
  }
}
