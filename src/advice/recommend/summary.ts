import { runInNewContext } from "node:vm";
import type { Nodes } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import type { IssueText } from "../../interview/advisor.js";
import { cue } from "../../language/lexicon.js";
import { sentencesOf } from "../../language/sentences.js";
import { shared, termsOf } from "../../language/words.js";
import { clip, oneLine } from "../../text/escape.js";

export const MAX_POINTS = 7;
export const MAX_POINT_LENGTH = 300;
const MIN_POINTS = 5;
const WRAPPED_BYTES = 60;
const MAX_PARSE_MILLISECONDS = 2000;

const FRONTMATTER = /^---\n[\w-]+:[\s\S]{0,2000}?\n---\n/;
const SENTENCE_END = /[.!?。]["'”’)]?\s?$/;

const parser = unified().use(remarkParse).use(remarkGfm);

/** The text's own sentences that bear most on the issue, in the text's order. */
export function summariseByRules(text: string, issue: IssueText): string[] {
  const sentences = pointsOf(text);
  if (sentences.length <= MAX_POINTS) return sentences;
  const topic = termsOf(`${issue.title} ${issue.body}`);
  return sentences
    .map((sentence, position) => ({ sentence, position, weight: weigh(sentence, topic) }))
    .sort((a, b) => b.weight - a.weight)
    .filter(({ weight }, rank) => rank < MIN_POINTS || (rank < MAX_POINTS && weight >= 1))
    .sort((a, b) => a.position - b.position)
    .map(({ sentence }) => sentence);
}

function weigh(sentence: string, topic: ReadonlySet<string>): number {
  const terms = termsOf(sentence);
  const substance = (/\d/.test(sentence) ? 1 : 0) + (cue("decisionWord").test(sentence) ? 1 : 0);
  const isFragment = terms.size < 3;
  return (2 * Math.sqrt(shared(terms, topic).length) + substance) * (isFragment ? 0.25 : 1);
}

function pointsOf(text: string): string[] {
  const sentences = readPassages(text.replace(/\r\n?/g, "\n").replace(FRONTMATTER, ""))
    .flatMap(sentencesOf)
    .filter((sentence) => /\p{L}/u.test(sentence))
    .map((sentence) => clip(oneLine(sentence), MAX_POINT_LENGTH));
  return [...new Set(sentences)];
}

function readPassages(markdown: string): string[] {
  function read(): string[] {
    const tree = parser.parse(markdown);
    const prose = passagesOf(tree);
    // Headings, code and HTML say little, unless they are all there is.
    return prose.length > 0 ? prose : tree.children.flatMap((node) => inlineText(node).split("\n"));
  }

  try {
    // Endlessly nested markup overflows the parser's stack or takes it minutes. `vm` supplies the time limit.
    return runInNewContext("read()", { read }, { timeout: MAX_PARSE_MILLISECONDS });
  } catch {
    return markdown.split("\n");
  }
}

function passagesOf(node: Nodes): string[] {
  if (node.type === "paragraph") return unwrap(inlineText(node));
  if (node.type === "table") return node.children.slice(1).map((row) => row.children.map(inlineText).join(": "));
  if (node.type === "code") return !node.lang || node.lang === "text" ? unwrap(node.value) : [];
  return "children" in node ? node.children.flatMap(passagesOf) : [];
}

function inlineText(node: Nodes): string {
  if (node.type === "break") return "\n";
  if (node.type === "image" || (node.type === "html" && node.value.startsWith("<!--"))) return "";
  return "children" in node ? node.children.map(inlineText).join("") : textOf(node);
}

/** Prose that an editor wrapped is joined again. Notes, which are short or end without a full stop, stay a line each. */
function unwrap(paragraph: string): string[] {
  const lines = paragraph.split("\n");
  if (!SENTENCE_END.test(paragraph)) return lines;
  return lines
    .map((line) => (Buffer.byteLength(line) >= WRAPPED_BYTES && !SENTENCE_END.test(line) ? `${line} ` : `${line}\n`))
    .join("")
    .split("\n");
}
