import type { Nodes } from "mdast";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { oneLine } from "../../text/escape.js";

// Blocks are told apart in rows.ts, and HTML is the author's text.
const OFF = ["blockQuote", "codeFenced", "codeIndented", "definition", "headingAtx", "htmlFlow", "htmlText"];
const parser = unified()
  .use(remarkParse)
  .data("micromarkExtensions", [{ disable: { null: [...OFF, "list", "setextUnderline", "thematicBreak"] } }])
  .freeze();

const ESCAPE = /\\([!-/:-@[-`{-~])/g;
const MARKUP = /[*`]|\]\(|&#?\w{1,32};|<[^\s<>]{1,300}[:@]|(?<![\p{L}\p{N}])_/u;
/** CommonMark leaves `**"Save"**d` unclosed, though its author meant bold. */
const BOLD = /(?<![\\*`])\*\*(?=[^\s*])([^*`]{1,300})(?<![\s\\])\*\*(?!\*)/g;
const STRUCK_OUT = /(?<![\\~])~~(?=[^\s~])[^~`]{1,300}~~/g;
/** The parser's time grows faster than the number of delimiters on a line. */
const MAX_DELIMITERS = 200;
/** Counted in delimiters. */
const BUDGET = 6000;
const COST_OF_A_PARSE = 10;

function textOf(node: Nodes): string {
  if ("value" in node) return node.value;
  const inner = "children" in node ? node.children.map(textOf).join("") : "alt" in node ? (node.alt ?? "") : "";
  if (!("url" in node) || node.url === inner || node.url === `mailto:${inner}`) return inner;
  return inner ? `${inner} (${node.url})` : node.url;
}

/** Keeps the stars of `2*3*4` and the underscores of a URL from being taken for emphasis. */
function protect(markdown: string): string {
  if (markdown.includes("`")) return markdown;
  return markdown
    .replace(/(?<=\d)\*(?=\d)/g, "\\*")
    .replace(/(?<!<)\bhttps?:\/\/\S+/g, (url) => url.replace(/(?<!\\)_(?!$)/g, "\\_"));
}

/** All that is done to a line where parsing would cost too much: no word is lost, and some markup may stay. */
export function roughText(markdown: string): string {
  return oneLine(markdown.replace(BOLD, "$1").replace(ESCAPE, "$1"));
}

function delimitersIn(line: string): number {
  return line.match(/[*_`[\]<&\\]/g)?.length ?? 0;
}

/** What a reader sees of one line of Markdown. */
export function inlineText(markdown: string): string {
  const line = oneLine(markdown.replace(STRUCK_OUT, "").replace(BOLD, "$1"));
  if (!MARKUP.test(line.replace(ESCAPE, "."))) return line.replace(ESCAPE, "$1");
  return delimitersIn(line) > MAX_DELIMITERS ? roughText(line) : oneLine(textOf(parser.parse(protect(line))));
}

/** `inlineText` for the lines of one text, until they have cost more than any real reply does. */
export function inlineReader(): (markdown: string) => string {
  let spent = 0;
  return (markdown) => {
    const line = markdown.replace(BOLD, "$1");
    if (MARKUP.test(line)) spent += COST_OF_A_PARSE + Math.min(delimitersIn(line), MAX_DELIMITERS);
    return spent > BUDGET ? roughText(markdown) : inlineText(markdown);
  };
}
