import { pattern, wordList } from "../language/lexicon.js";

export interface Mention {
  readonly kind: "link" | "issue" | "path";
  readonly text: string;
}

export interface ReplyLine {
  readonly text: string;
  readonly mentions: readonly Mention[];
  /** It only points somewhere ("see #12"), so it is not pasted text. */
  readonly isPointer: boolean;
}

const LINK = /(?<![a-z\d+.-])[a-z][a-z\d+.-]{1,15}:\/\/[^\s<>"`\]]+/gi;
const BARE_LINK = /(?<![\w./:@-])(?:www\.[\w.-]{3,80}|(?:figma\.com|notion\.so))(?=\/)/gi;
const CODE_PATH = /`([^`\n]{1,300})`/g;
// "Our #1 complaint" and "order #4521" are not issues.
const ISSUE =
  /(?<![\w&/.-])(?<!\b(?:the|our|their|my|order|invoice) )(?:[\w.-]{1,39}\/[\w.-]{1,100})?#\d{1,9}(?![\w-])/gi;
const PATH = /(?<![\p{L}\p{N}_@./~-])[\p{L}\p{N}_./~-]{1,300}\.[a-z]{2,8}(?![\w/@-]|\.\w)/giu;
const DOCUMENT = /\.(?:md|mdx|markdown|txt|rst|adoc|csv|tsv|ya?ml|json|html?|feature|pdf|docx?|xlsx?|pptx?)$/i;
const POINTING = new Set(wordList("pointingWords"));
/** A pointer may carry a short caption, such as "Research write-up:". */
const MAX_CAPTION_WORDS = 3;

export function readLine(text: string): ReplyLine {
  const mentions: Mention[] = [];

  function take(kind: Mention["kind"], found: string): string {
    mentions.push({ kind, text: found });
    return " ";
  }

  // On a line of its own, a path may hold spaces.
  const rest = (
    /^[\w.-]{1,80}\/[^`:]{1,200}$/.test(text) && DOCUMENT.test(text) && text.match(/\.[a-z]{2,8}\b/gi)?.length === 1
      ? `\`${text}\``
      : text
  )
    .replace(/^\s*\d{1,3}[.)]\s/, "")
    // A link's caption is not a second source, though it often looks like a path.
    .replace(/\[[^[\]]{0,300}\]\(/g, " (")
    .replace(BARE_LINK, "https://$&")
    .replace(LINK, (link) => take("link", trimLink(link)))
    .replace(CODE_PATH, (span, path: string) => (isPath(path) ? take("path", path) : span))
    .replace(ISSUE, (issue) => take("issue", issue))
    .replace(PATH, (path) => (isPath(path) ? take("path", path) : path));
  mentions.sort((a, b) => text.indexOf(a.text) - text.indexOf(b.text));
  return { text, mentions, isPointer: mentions.length > 0 && saysNothing(rest) };
}

/** "Node.js" and "and/or" are not paths. */
function isPath(text: string): boolean {
  return DOCUMENT.test(text) || (text.includes("/") && /\.[a-z]{2,8}$/i.test(text) && !/\s/.test(text));
}

function saysNothing(text: string): boolean {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.filter((word) => !POINTING.has(word)).length <= MAX_CAPTION_WORDS;
}

/** Leaves out what belongs to the sentence: closing punctuation, a bracket opened before it, a Korean particle. */
function trimLink(link: string): string {
  let depth = 0;
  let end = 0;
  for (; end < link.length; end++) {
    if (link[end] === "(") depth++;
    if (link[end] === ")" && --depth < 0) break;
  }
  while (/[.,;:!?*'”’。]/.test(link.charAt(end - 1))) end--;
  return link.slice(0, end).replace(pattern("(?<=[a-z\\d])<linkEnding>$"), "");
}
