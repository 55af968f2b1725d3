import { LRUCache } from "lru-cache";
import type { Nodes, Parents, Root } from "mdast";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { type Processor, unified } from "unified";
import { oneLine } from "../../text/escape.js";
import { type Block, type Inline, type Run, type Span, textOf } from "./blocks.js";

const ENDLESS_NESTING = /^(?:[ \t]*(?:>|[-*+][ \t]|\d{1,9}[.)][ \t])){100}/m;
const MAX_EMPHASIS_MARKS = 3000;
const INVISIBLE_HTML = /^<(?:!--|\/?(?:a|b|code|del|em|i|ins|kbd|mark|span|strong|sub|sup|u)[\s>])/i;

const processor = unified().use(remarkParse).use(remarkGfm).use(withoutLinkSearch).freeze();
const chunks = new LRUCache<string, readonly Block[]>({
  maxSize: 400_000,
  sizeCalculation: (_, chunk) => chunk.length + 100,
});

/** Looking for e-mail addresses and leftover links changes no text, is slow, and drops the positions of nodes. */
function withoutLinkSearch(this: Processor): undefined {
  const data = this.data();
  data.micromarkExtensions?.push({ disable: { null: ["emailAutolink"] } });
  for (const extension of data.fromMarkdownExtensions?.flat() ?? []) extension.transforms = [];
}

/** The blocks of any Markdown. An edit leaves most of a pitch as it was, so recent results are kept. */
export function remarkBlocks(chunk: string): readonly Block[] {
  const known = chunks.get(chunk);
  if (known) return known;
  // A slice would keep the whole file in memory for as long as it is cached.
  const copy = structuredClone(chunk);
  const blocks = fromTree(copy, (root) => blocksIn(root, 0)) ?? [asOneParagraph(copy)];
  chunks.set(copy, blocks);
  return blocks;
}

/** Undefined for markup nested too deeply to walk: one such file must not stop a repository from being read. */
export function fromTree<Result>(text: string, walk: (root: Root) => Result): Result | undefined {
  if (ENDLESS_NESTING.test(text) || hasEndlessEmphasis(text)) return undefined;
  try {
    // remark drops a leading byte order mark without counting it.
    return walk(processor.parse(text.replace(/^\uFEFF/, " ")));
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** remark takes quadratic time to pair emphasis marks. Those in people's text are escaped, and don't count. */
function hasEndlessEmphasis(text: string): boolean {
  if (text.length <= MAX_EMPHASIS_MARKS) return false;
  return text.split(/\n\r?\n/).some((stretch) => {
    const marks = stretch.replace(/\\.|(?<=[\p{L}\p{N}])_(?=[\p{L}\p{N}])/gu, "").match(/[*_~]/g);
    return (marks?.length ?? 0) > MAX_EMPHASIS_MARKS;
  });
}

function asOneParagraph(text: string): Block {
  const span = { start: 0, end: text.trimEnd().length };
  return {
    type: "paragraph",
    depth: 0,
    ...span,
    outerEnd: span.end,
    cells: [{ ...span, text: oneLine(text), runs: [] }],
  };
}

function blocksIn(node: Nodes, depth: number): Block[] {
  const { start, end } = spanOf(node);
  if (node.type === "heading" || node.type === "paragraph") {
    const level = node.type === "heading" ? node.depth : depth;
    return [{ type: node.type, depth: level, start, end, outerEnd: end, cells: [inlineOf(node)] }];
  }
  if (node.type === "table") {
    return node.children.map((row, index) => {
      const span = spanOf(row);
      const type = index === 0 ? "table-header" : "row";
      return { type, depth, ...span, outerEnd: index === 0 ? end : span.end, cells: row.children.map(inlineOf) };
    });
  }
  if (!("children" in node)) return [];
  const blocks = node.children.flatMap((child) => blocksIn(child, node.type === "list" ? depth + 1 : depth));
  const [first] = blocks;
  if (node.type !== "listItem" || first?.type !== "paragraph") return blocks;
  return blocks.with(0, { ...first, type: "item", start, outerEnd: end });
}

function inlineOf(node: Parents): Inline {
  const [first] = node.children;
  const last = node.children.at(-1);
  const runs = runsIn(node);
  const { end } = spanOf(node);
  return {
    start: first ? spanOf(first).start : end,
    end: last ? spanOf(last).end : end,
    text: textOf(runs),
    lead: first?.type === "strong" ? textOf(runsIn(first)) : undefined,
    runs,
  };
}

function runsIn(node: Nodes): Run[] {
  if ("children" in node) return node.children.flatMap(runsIn);
  return [{ ...spanOf(node), text: visibleText(node), isCode: node.type === "inlineCode" }];
}

function visibleText(node: Nodes): string {
  if (node.type === "break" || (node.type === "html" && /^<br\b/i.test(node.value))) return " ";
  if (node.type === "html" && INVISIBLE_HTML.test(node.value)) return "";
  if ("alt" in node) return node.alt ?? "";
  return "value" in node ? node.value : "";
}

export function spanOf({ position }: Nodes): Span {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}
