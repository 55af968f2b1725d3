import type { Nodes } from "mdast";
import remarkParse from "remark-parse";
import { unified } from "unified";
import type { CodeSpan } from "../../pitch/edit/code.js";
import type { Link } from "../../pitch/edit/render.js";
import { oneLine } from "../../text/escape.js";
import { memoize } from "../../text/memoize.js";
import { htmlAsMarkdown } from "./html.js";

// Blocks are told apart in rows.ts, and what html.ts has left of HTML is the author's text.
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
const MAX_CODE_SPANS = 40;

/** A picture has no words: its alternative text is a file's name more often than not. */
function textOf(node: Nodes): string {
  if ("value" in node) return node.value;
  const inner = "children" in node ? node.children.map(textOf).join("") : "";
  if (node.type !== "link" || node.url === inner || node.url === `mailto:${inner}`) return inner;
  return inner ? `${inner} (${node.url})` : node.children.length > 0 ? "" : node.url;
}

/** Keeps the stars of `2*3*4` and the underscores of a URL from being taken for emphasis. */
function protect(markdown: string): string {
  return markdown.replace(/`[^`]*`|<[^\s<>]*>|(?<=\d)\*(?=\d)|\b(?:https?:\/\/|www\.)[^\s`]+/g, (found, at: number) => {
    if (/^[`<]/.test(found)) return found;
    // The last one may close an emphasis that was opened before the address.
    const closes = /(?:^|\s)_/.test(markdown.slice(0, at));
    return found === "*" ? "\\*" : found.replace(closes ? /(?<!\\)_(?!\W*$)/g : /(?<!\\)_/g, "\\_");
  });
}

/** All that is done to a line where parsing would cost too much: no word is lost, and some markup may stay. */
export function roughText(markdown: string): string {
  return oneLine(markdown.replace(BOLD, "$1").replace(ESCAPE, "$1"));
}

function delimitersIn(line: string): number {
  return line.match(/[*_`[\]<&\\]/g)?.length ?? 0;
}

function textOfLine(markdown: string): string {
  const line = oneLine(markdown.replace(STRUCK_OUT, "").replace(BOLD, "$1"));
  if (!MARKUP.test(line.replace(ESCAPE, "."))) return line.replace(ESCAPE, "$1");
  return delimitersIn(line) > MAX_DELIMITERS ? roughText(line) : oneLine(textOf(parser.parse(protect(line))));
}

/** What a reader sees of one line of Markdown. */
export function inlineText(markdown: string): string {
  return textOfLine(htmlAsMarkdown(markdown));
}

function nodesIn(node: Nodes): Nodes[] {
  return [node, ...("children" in node ? node.children.flatMap(nodesIn) : [])];
}

/** Only those that lead to the web. */
function addressed(markdown: string, type: "link" | "image"): Link[] {
  const line = oneLine(markdown);
  if (!line.includes(type === "image" ? "![" : "](") || delimitersIn(line) > MAX_DELIMITERS) return [];
  return nodesIn(parser.parse(protect(line))).flatMap((node) =>
    node.type === type && "url" in node && /^https?:\/\/\S+$/i.test(node.url)
      ? [{ text: oneLine(node.type === "link" ? node.children.map(textOf).join("") : (node.alt ?? "")), url: node.url }]
      : [],
  );
}

/** A link whose words are an address may hide another, so it stays as text, with both in view. */
export function linksIn(markdown: string): Link[] {
  return addressed(markdown, "link").filter(({ text }) => text && !/:\/\/|^\S+\.[a-z]{2,}(?:\/|$)/i.test(text));
}

/** Each has a name, by which its line is listed. A file's name is spaced, or it would be taken for code. */
export function picturesIn(markdown: string): Link[] {
  return addressed(markdown, "image").map(({ text, url }) => ({
    text: oneLine(text.replaceAll("_", " ")) || "🖼",
    url,
  }));
}

const codeInLine = memoize(500, (line): readonly CodeSpan[] =>
  nodesIn(parser.parse(line)).flatMap((node) => {
    const [before, after] = [line.slice(0, node.position?.start.offset), line.slice(node.position?.end.offset)];
    return node.type === "inlineCode" && node.value.trim() ? [{ code: oneLine(node.value), before, after }] : [];
  }),
);

export function codeIn(markdown: string): CodeSpan[] {
  const lines = markdown.split("\n").filter((line) => /`[^`]+`/.test(line) && delimitersIn(line) <= MAX_DELIMITERS);
  return lines.slice(0, MAX_CODE_SPANS).flatMap(codeInLine).slice(0, MAX_CODE_SPANS);
}

/** `inlineText` for the lines of one text, until they have cost more than any real reply does. */
export function inlineReader(): (markdown: string) => string {
  let spent = 0;
  return (markdown) => {
    const line = markdown.replace(BOLD, "$1");
    if (MARKUP.test(line)) spent += COST_OF_A_PARSE + Math.min(delimitersIn(line), MAX_DELIMITERS);
    return spent > BUDGET ? roughText(markdown) : textOfLine(markdown);
  };
}
