import { QUESTION_OR_ANSWER } from "../../../language/en/phrases.js";
import { pattern } from "../../../language/lexicon.js";
import { wordCount } from "../../../language/words.js";
import { sourceLines } from "../../clean/fences.js";
import { htmlAsMarkdown } from "../../clean/html.js";
import { withListsSplit } from "../../clean/inline-lists.js";
import { unquoted } from "../../clean/quotes.js";
import { cellsOf, type Row, rowsOf, unwrap } from "../../clean/rows.js";
import { topicNamed, topicOfTitle } from "../topics.js";
import { isInSteps } from "./step-runs.js";

// The rows of a document that say something, each as one line.

const OTHER_BULLET = pattern(
  "^(?:[□▪▫▶▷►◆◇◎☞➤✓✔‣❶-❿]\\ufe0f? ?|[\u3147\u3141o] |-> |[(]?<listLetter>[.)] |<listWord>[.,] |[Ⅰ-Ⅹ]\\. ?|\\d{1,2}(?:[-.]\\d{1,2})+[.)]? |<labelStep> ?(\\d)[:.] |(\\d)<labelStep>[:.] )",
);
/** A cross says no, and so is more than a bullet. */
const SIGN = /^(?![❌🚫⛔✖])(?:\p{Extended_Pictographic}\ufe0f?|[→⇒»~]) /u;
const FRONTMATTER = /^---\n((?:(?:[\w-]+:|[ #-]).*\n){1,60}?)---(?:\n|$)/;
/** What a template leaves behind, and what holds no words. */
const NOTHING_SAID = pattern(
  String.raw`^(?!#)[-*_ ]{0,4}(?:\[[ x]\] )?(?:<issueBoilerplate>|\[<issueTbd>\]$|\.{3}$|(?:</?[a-z][^<>]{0,300}>)+$)`,
);
/** An editor wraps a paragraph at some 80 columns. A Korean syllable takes three bytes, and two columns. */
const MIN_WRAPPED_BYTES = 68;
const MAX_NAME_LENGTH = 25;

function asItem(row: Row): Row {
  const [bullet, ...numbers] = (row.kind === "text" && !row.isCode && OTHER_BULLET.exec(row.text)) || [];
  const number = Number(numbers.join("")) || undefined;
  return bullet ? { ...row, kind: "item", number, text: row.text.slice(bullet.length) } : row;
}

/** Any sign is a bullet if it opens the lines of a list, from the one under its heading on. */
function withSignsAsBullets(rows: readonly Row[]): Row[] {
  let bullet: string | undefined;
  return rows.map((row, at) => {
    const [sign] = (row.kind === "text" && !row.isCode && SIGN.exec(row.text)) || [];
    const above = rows[at - 1];
    const opensList =
      sign && above?.depth !== undefined && (wordCount(row.text) > 4 || rows[at + 1]?.text.startsWith(sign));
    bullet = opensList || sign === bullet ? sign : undefined;
    return bullet ? { ...row, kind: "item", text: row.text.slice(bullet.length) } : row;
  });
}

/** A label in bold needs no colon after it. */
function withLabelColon(row: Row): Row {
  const [, label = ""] = /^\*\*([^*:.]{2,20})\*\* (?=[\p{Lu}\p{Lo}])/u.exec(row.markdown) ?? [];
  const isStep = !isInSteps(row) && isInSteps({ ...row, text: `${label}:` });
  const isLabel = label && row.text.startsWith(label) && (isStep || topicNamed(label, true));
  return isLabel ? { ...row, text: `${label}:${row.text.slice(label.length)}` } : row;
}

function asQuestionOrAnswer(row: Row): Row {
  const text = row.text
    .replace(pattern("^(?:<labelAsked>|Q)(?:[:.)]| [:–-]) "), "Q: ")
    .replace(pattern("^(?:<labelAnswer>[:.)]|(?:<labelAnswer>|A) [:–-]) "), "A: ");
  return { ...row, text: text.replace(/^Q: [^?？]*[^?？.]$/, "$&?") };
}

/** A table whose first column names the parts of a document is a form, and each row a labelled paragraph. */
function withFormsAsText(rows: readonly Row[]): Row[] {
  const tables: Row[][] = [];
  for (const row of rows) {
    if (row.cells && tables.at(-1)?.[0]?.cells) tables.at(-1)?.push(row);
    else tables.push([row]);
  }
  return tables.flatMap((table) => {
    const topics = new Set(table.map(({ cells }) => cells?.length === 2 && topicOfTitle(cells[0] ?? "")));
    if (!topics.has("problem") || !(topics.has("rules") || topics.has("approach"))) return table;
    return table.flatMap(({ cells = [], isHeader, markdown }) =>
      isHeader && !topicOfTitle(cells[0] ?? "")
        ? []
        : rowsOf(
            `${cellsOf(markdown)
              .map((cell) => cell.trim())
              .join(": ")}\n`,
          ),
    );
  });
}

function standsAlone(row: Row): boolean {
  return (
    isInSteps(row) || /^[^.,]{1,30}: /.test(row.text) || QUESTION_OR_ANSWER.test(row.text) || row.depth !== undefined
  );
}

/** In a paragraph whose last line has a full stop, a long line without one goes on below. */
function isWrapped(last: Row, row: Row, ahead: readonly Row[]): boolean {
  if (pattern("^<userStoryLines>").test(`${last.text}\n${row.text}`)) return true;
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

/** An underlined title becomes a heading, and an emoji's code before one is dropped. */
function withPlainHeadings(source: string): string {
  return source
    .replace(/(?<![^\n]\n)^([\p{L}\p{N}\p{Extended_Pictographic}].{0,60}(?<![.!:|]))\n([=-])\2{2,} *$/gmu, "## $1")
    .replace(/^(#+ )?:[a-z_+\d-]{1,30}: /gm, "$1");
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
  const lines = sourceLines(withPlainHeadings(source.slice(frontmatter.length)))
    .map((line, at, all) => unquoted(line, [all[at - 1], all[at + 1]]))
    .filter((line) => !NOTHING_SAID.test(line.trim()));
  const domain = /^domain:.*/m.exec(keys)?.[0].replace(/["']/g, "");
  const rows = withFormsAsText(rowsOf([...(domain ? [domain, ""] : []), ...lines].join("\n")));
  const typed = withSignsAsBullets(withListsSplit(rows)).map(asItem).map(withLabelColon).map(asQuestionOrAnswer);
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
