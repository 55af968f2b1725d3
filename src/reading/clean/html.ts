import { sourceLines } from "./fences.js";

// The HTML that GitHub's editor and other programs paste, as the Markdown that says the same. A tag that is never
// closed, or that is no part of HTML, is the author's text: "<name> is required", "a <b> in the title".

const CODE_OR_ESCAPE = /\\[\\<`]|(?<!`)(`{1,3})[^`\n]{1,500}\1/g;
const TAG = /<(\/?)([a-z][a-z\d-]{0,30})((?:\s[^<>]{0,2000})?)\/?>/gi;
const UNSHOWN = /<(style|script|head)(?:\s[^<>]{0,300})?>[^<]{0,20000}<\/\1>/gi;
/** What a mail program leaves where a picture was. */
const LOST_PICTURE = /\[(?:image: |cid:)[^[\]\n]{1,200}\](?!\()/g;
const INLINE =
  "a b i u em strong span font sub sup kbd mark ins small big code tt abbr picture thead tbody tfoot colgroup";
const BLOCK = "p div details blockquote center section article figure figcaption pre ul ol html body video";
/** What stands for a tag and for its closing tag. */
const PAIRS = new Map<string, readonly [string, string]>([
  ...INLINE.split(" ").map((name) => [name, ["", ""]] as const),
  ...BLOCK.split(" ").map((name) => [name, ["\n", "\n"]] as const),
  ...["s", "del", "strike"].map((name) => [name, ["~~", "~~"]] as const),
  ...[1, 2, 3, 4, 5, 6].map((depth) => [`h${depth}`, [`\n${"#".repeat(depth)} `, "\n"]] as const),
  ["summary", ["\n**", "**\n"]],
  ["google-sheets-html-origin", ["", ""]],
]);

function attribute(attributes: string, name: string): string {
  const [, double, single, bare] =
    new RegExp(String.raw`\s${name}\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))`, "i").exec(attributes) ?? [];
  return (double ?? single ?? bare ?? "").replace(/\s+/g, " ").trim();
}

function destination(address: string): string {
  return address.replace(/[ ()]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}

/** A table is only one when each of its rows is on one line. */
function tableOf(html: string): string {
  const [first = [], ...others] = html
    .split(/<tr\b[^<>]*>/i)
    .slice(1)
    .map((row) => row.split(/<t[dh]\b[^<>]*>/i).slice(1))
    .map((cells) =>
      cells.map((cell) => cell.replace(/(?:<\/?(?:t[rdh]|thead|tbody|tfoot|p|div|[uo]l|li)\b[^<>]*>|\s)+/gi, " ")),
    );
  const rows = [first, first.map(() => "-"), ...others];
  return `\n${rows.map((cells) => `|${cells.map((cell) => cell.replaceAll("|", "\\|")).join("|")}|`).join("\n")}\n`;
}

/** Replaces what stands between each `open` and the `close` after it. Linear, where a lazy pattern is not. */
function replaceBetween(text: string, open: string, close: string, replace: (inner: string) => string): string {
  const [first = "", ...others] = text.split(open);
  const replaced = others.map((piece) => {
    const end = piece.indexOf(close);
    return end < 0 ? open + piece : replace(piece.slice(0, end)) + piece.slice(end + close.length);
  });
  return first + replaced.join("");
}

function withoutTags(html: string): string {
  const text = replaceBetween(html.replace(UNSHOWN, ""), "<table", "</table>", tableOf);
  const [opened, closed] = [new Set<string>(), new Set<string>()];
  for (const [, slash, name = ""] of text.matchAll(TAG)) (slash ? closed : opened).add(name.toLowerCase());
  const lists: string[] = [];
  let address = "";
  return text.replace(TAG, (tag, slash: string, typed: string, attributes: string, offset: number) => {
    const name = typed.toLowerCase();
    const source = name === "img" && attribute(attributes, "src");
    if (source) return `![${attribute(attributes, "alt").replace(/[[\]\\]/g, "")}](${destination(source)})`;
    // Inside a table, a line break would end the row.
    if (name === "br") return /\|[^\n]*$/.test(text.slice(Math.max(0, offset - 300), offset)) ? tag : "\n";
    if (name === "hr" || (["meta", "source", "col"].includes(name) && attributes.includes("="))) return "\n";
    if (name === "li" && lists.length > 0) return slash ? "" : `\n${"   ".repeat(lists.length - 1)}${lists.at(-1)} `;
    const pair = opened.has(name) && closed.has(name) && PAIRS.get(name);
    if (!pair) return tag;
    if (name === "ul" || name === "ol") {
      if (slash) lists.pop();
      else lists.push(name === "ul" ? "-" : "1.");
    }
    if (name !== "a") return pair[slash ? 1 : 0];
    if (!slash) address = attribute(attributes, "href");
    return address && (slash ? `](${destination(address)})` : "[");
  });
}

/** Changes a text everywhere but in its code. */
function outsideCode(text: string, change: (text: string) => string): string {
  // A character for private use stands in for each "<" that is not to be touched.
  const hide = (code: string): string => code.replaceAll("<", "\ue000");
  const lines = sourceLines(text).map(({ raw, place }) =>
    place === "text" ? raw.replace(CODE_OR_ESCAPE, hide) : hide(raw),
  );
  return change(lines.join("\n")).replaceAll("\ue000", "<");
}

/** Without what its author could not see. */
export function withoutHidden(text: string): string {
  const shown = text.replace(LOST_PICTURE, "");
  return shown.includes("<!--") ? outsideCode(shown, (html) => replaceBetween(html, "<!--", "-->", () => "")) : shown;
}

export function htmlAsMarkdown(text: string): string {
  const shown = withoutHidden(text);
  return /<[a-z]/i.test(shown) ? outsideCode(shown, withoutTags) : shown;
}
