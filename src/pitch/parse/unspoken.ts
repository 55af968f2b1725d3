import type { Nodes } from "mdast";
import { oneLine } from "../../text/escape.js";
import type { Run } from "./blocks.js";
import { fromTree, spanOf } from "./remark-blocks.js";

/** What has a meaning and is in no block's text. */
export interface Unspoken {
  /** The marks around struck words, and the addresses of links and images. */
  readonly marks: Run[];
  /** Code and HTML, each on one line. */
  readonly blocks: Run[];
}

const MAY_HAVE_ANY = /[~<]|\][(:]|```|^(?: {4}|\t)/m;
const COMMENT = /<!--[\s\S]*?(?:-->|$)/g;
const HOLDS_BLOCKS = ["root", "listItem", "blockquote", "footnoteDefinition"];

export function unspokenIn(source: string, from: number): Unspoken {
  const body = source.slice(from);
  const found: Unspoken = { marks: [], blocks: [] };
  if (!MAY_HAVE_ANY.test(body)) return found;
  const run = (text: string, start: number, end = start): Run => ({
    text,
    start: from + start,
    end: from + end,
    isCode: false,
  });
  function visit(node: Nodes, parent: Nodes, addresses: ReadonlyMap<string, string>): void {
    const { start, end } = spanOf(node);
    if (node.type === "code" || (node.type === "html" && HOLDS_BLOCKS.includes(parent.type))) {
      const lines = (node.type === "code" ? node.value : node.value.replace(COMMENT, "")).split("\n");
      const text = lines.map(oneLine).filter(Boolean).join(" ⏎ ");
      if (text) found.blocks.push(run(`“${text}”`, start, end));
    } else if (node.type === "html" && /^<\/?del[\s>]/i.test(node.value)) found.marks.push(run("~~", start));
    // One tilde strikes too, so this also keeps the ranges in "3~5 or 7~9".
    const tildes = node.type === "delete" ? (body.startsWith("~~", start) ? "~~" : "~") : "";
    if (tildes) found.marks.push(run(tildes, start));
    if ("children" in node) for (const child of node.children) visit(child, node, addresses);
    if (tildes) found.marks.push(run(tildes, end - 1));
    const isReference = node.type === "linkReference" || node.type === "imageReference";
    const isBracketed = (node.type === "link" && body[start] === "[") || node.type === "image";
    const address = isReference ? addresses.get(node.identifier) : isBracketed ? node.url : undefined;
    if (address && !body.startsWith(`[${address}]`, start)) found.marks.push(run(` (${address})`, end - 1));
  }
  fromTree(body, (root) => {
    const definitions = root.children.filter((node) => node.type === "definition");
    visit(root, root, new Map(definitions.map(({ identifier, url }) => [identifier, url])));
  });
  return found;
}
