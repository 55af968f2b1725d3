import { QUESTION_OR_ANSWER } from "../../../language/en/phrases.js";
import { pattern } from "../../../language/lexicon.js";
import { sourceLines } from "../../clean/fences.js";
import { htmlAsMarkdown } from "../../clean/html.js";
import { withListsSplit } from "../../clean/inline-lists.js";
import { unquoted } from "../../clean/quotes.js";
import { type Row, rowsOf, unwrap } from "../../clean/rows.js";
import { isInSteps } from "./step-runs.js";

// The rows of a document that say something, each as one line.

const OTHER_BULLET = pattern(
  "^(?:[□▪▫▶▷►◆◇☞➤✓✔]\\ufe0f? ?|-> |[(]?<listLetter>[.)] |[Ⅰ-Ⅹ]\\. ?|\\d{1,2}(?:[-.]\\d{1,2})+[.)]? )",
);
const FRONTMATTER = /^---\n((?:(?:[\w-]+:|[ #-]).*\n){1,60}?)---(?:\n|$)/;
/** What a template leaves behind, and what holds no words. */
const NOTHING_SAID = pattern(
  String.raw`^(?!#)[-*_ ]{0,4}(?:\[[ x]\] )?(?:<issueBoilerplate>|\[<issueTbd>\]$|\.{3}$|(?:</?[a-z][^<>]{0,300}>)+$)`,
);
/** An editor wraps a paragraph at some 80 columns. A Korean syllable takes three bytes, and two columns. */
const MIN_WRAPPED_BYTES = 68;
const MAX_NAME_LENGTH = 25;

function asItem(row: Row): Row {
  const [bullet] = (row.kind === "text" && !row.isCode && OTHER_BULLET.exec(row.text)) || [];
  return bullet ? { ...row, kind: "item", text: row.text.slice(bullet.length) } : row;
}

function standsAlone(row: Row): boolean {
  return (
    isInSteps(row) || /^[^.,]{1,30}: /.test(row.text) || QUESTION_OR_ANSWER.test(row.text) || row.depth !== undefined
  );
}

/** In a paragraph whose last line has a full stop, a long line without one goes on below. */
function isWrapped(last: Row, row: Row, ahead: readonly Row[]): boolean {
  const end = ahead.findIndex(({ kind }) => kind !== "text");
  const closes = ahead.slice(0, end < 0 ? undefined : end).some(({ text }) => /[.。]$/.test(text));
  const isOpen =
    !pattern("[.!?:。)]$|<sentenceEnding>$").test(last.text) && Buffer.byteLength(last.raw) >= MIN_WRAPPED_BYTES;
  return (
    last.kind === "text" &&
    row.kind === "text" &&
    !row.isCode &&
    !last.isCode &&
    isOpen &&
    closes &&
    !standsAlone(row) &&
    !isInSteps(last)
  );
}

/** The frontmatter's `domain` becomes a line like any other. */
export function rowsIn(text: string): Row[] {
  const source = htmlAsMarkdown(
    text
      .normalize("NFC")
      .replace(/\r\n?/g, "\n")
      .replace(/[\u200b\ufeff]/g, ""),
  ).trim();
  const [frontmatter = "", keys = ""] = FRONTMATTER.exec(source) ?? [];
  const lines = sourceLines(source.slice(frontmatter.length))
    .map((line, at, all) => unquoted(line, [all[at - 1], all[at + 1]]))
    .filter((line) => !NOTHING_SAID.test(line.trim()));
  const domain = /^domain:.*/m.exec(keys)?.[0].replace(/["']/g, "");
  const typed = withListsSplit(rowsOf([...(domain ? [domain, ""] : []), ...lines].join("\n"))).map(asItem);
  const wrapped = new Set(
    typed.filter((row, at) => at > 0 && isWrapped(typed[at - 1] ?? row, row, typed.slice(at, at + 8))),
  );
  // A short line was ended on purpose, whatever is indented below it.
  const below = new Set(typed.filter((_, at) => (typed[at - 1]?.raw.length ?? 0) < MAX_NAME_LENGTH));
  return unwrap(
    typed,
    (row) => below.has(row) || standsAlone(row),
    (row) => wrapped.has(row),
  );
}
