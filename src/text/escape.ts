import { memoize } from "./memoize.js";

/** Invisible, but GitHub no longer sees a mention or a reference across it. Replies are read without it. */
export const BREAK = "\u200b";

const CLOSING_KEYWORD = /\b(clos|fi|resolv)(e[sd]?|x(?:e[sd])?)(?=:?\s+(?:https?:|[\w./-]*\\?#|GH-))/gi;

/** A web address with nothing in it that a table, a code span or an entity would take for its own. */
const ADDRESS =
  /(?<![^\s(<])(https?:\/\/[a-z\d][a-z\d.:-]{2,200}(?:[/?#](?:(?!&#?\w+;|\*\*|~~|\]\()[^\s<>|\\`"]){0,2000})?(?<![.,:;!?')\]*~]))(?=[.,:;!?')\]>]*(?:\s|$))/gi;
const UNUSUAL_SPACE = /[^\S ]|\p{Cc}| {2}/u;
const MATH = /\$\$|\$[^\s$](?:[^$]*[^\s$])?\$/;
const EMOJI_NAME = /(?<!\d):(?=[a-z\d_+-]{1,40}:)/g;

/** Also composes the text (NFC), since macOS hands over Hangul and accents in pieces. */
export function oneLine(text: string): string {
  // Most text has nothing to replace, and finding that out is far quicker than replacing.
  return (UNUSUAL_SPACE.test(text) ? text.replace(/[\s\p{Cc}]+/gu, " ") : text).trim().normalize();
}

export function clip(text: string, maxLength: number): string {
  const characters = [...text];
  return characters.length <= maxLength
    ? text
    : `${characters
        .slice(0, maxLength - 1)
        .join("")
        .trimEnd()}…`;
}

/** GitHub looks for math and emoji after it has read the backslashes, so those need a tag to break them up. */
function escapeWords(text: string, hasMath: boolean): string {
  return text
    .replace(/\\(?=[!-/:-@[-`{-~]|$)/g, "\\\\")
    .replace(/&(?=#?\w+;)/g, "&amp;")
    .replace(/<(?!\s)/g, "&lt;")
    .replace(/-->/g, "--&gt;")
    .replace(EMOJI_NAME, "<span>:</span>")
    .replace(/\$/g, hasMath ? "<span>\\$$</span>" : "$$")
    .replace(/[`*|~]/g, "\\$&")
    .replace(/(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\_")
    .replace(/\](?=[([:])/g, "\\]")
    .replace(/\[(?=\^|[ xX]\])/g, "\\[")
    .replace(/\S+/g, (word) =>
      // Inside a bare link an escape would show, so such a word must not become one.
      /[\\<]|&#?\w+;/.test(word) ? word.replace(/(?<=https?):(?=\/\/)|(?<=www)\./gi, "\\$&") : word,
    );
}

/** One line of Markdown that renders as `text`. Only what could become markup is escaped, so files stay readable. */
export const escapeMarkdown = memoize(2000, (text): string => {
  const line = oneLine(text);
  const hasMath = MATH.test(line);
  const pieces = line.split(ADDRESS);
  return pieces
    .map((piece, at) => {
      const escaped = escapeWords(piece, hasMath);
      // Between angle brackets, an address needs no escapes and stays a link.
      const isTouched = escaped !== piece || pieces[at - 1]?.endsWith("<") || /^\S*[\]>]/.test(pieces[at + 1] ?? "");
      return at % 2 === 1 && isTouched ? `<${piece}>` : escaped;
    })
    .join("")
    .replace(/^(?:[#>+=]|-(?!-?[\p{L}\p{N}]))/u, "\\$&")
    .replace(/^(\d+)([.)])(?=\s|$)/, "$1\\$2")
    .replace(/(?<=\s)#(?=#*$)/, "\\#");
});

/** Markdown that looks the same but pings nobody, and links or closes no issue. */
export function defuse(markdown: string): string {
  return markdown
    .replace(CLOSING_KEYWORD, `$1${BREAK}$2`)
    .split(ADDRESS)
    .map((piece, at) =>
      at % 2 === 1
        ? piece
        : piece
            .replace(/(?<![A-Za-z0-9])@(?=[A-Za-z0-9])/g, `@${BREAK}`)
            .replace(/(?<!&)#(?=\d)/g, `#${BREAK}`)
            .replace(/\bGH-(?=\d)/gi, `$&${BREAK}`),
    )
    .join("");
}

/** Someone's text, safe anywhere inside a line or table cell of a comment. */
export function echo(text: string): string {
  return defuse(escapeMarkdown(text));
}

/** Someone's text as a code span, safe anywhere inside a line or table cell of a comment. */
export function codeSpan(text: string): string {
  const inner = inert(oneLine(text)).replaceAll("|", "¦") || " ";
  const ticks = "`".repeat(longestTickRun(inner) + 1);
  return inner.includes("`") ? `${ticks} ${inner} ${ticks}` : `${ticks}${inner}${ticks}`;
}

/** Code renders literally, but programs that read a comment's source must not find a marker or a tag in it either. */
function inert(code: string): string {
  return defuse(code).replace(/<(?=!--|\/?details|\/?summary)/gi, `<${BREAK}`);
}

function longestTickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
