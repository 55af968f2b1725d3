import { CAPITAL_THEN, NAME_COLUMN } from "../../language/en/phrases.js";
import { pattern } from "../../language/lexicon.js";
import { cutAt, masked, narrow } from "../../language/punctuation.js";
import { sentencesOf } from "../../language/sentences.js";
import type { Rule } from "../../pitch/content.js";
import type { Keyword } from "../../pitch/profile.js";
import { type Row, unwrap } from "../clean/rows.js";
import { markedRule, RULES_HEADING, rulesIn } from "../sentences/rules.js";
import { stepAtHead, type TypedStep } from "./steps.js";

/** What one line of a story is, before it is known which story it belongs to. */
export type Part =
  | { readonly kind: "step"; readonly step: TypedStep; readonly line: string }
  | { readonly kind: "rules"; readonly rules: readonly Rule[] }
  | { readonly kind: "title" | "prose" | "data"; readonly line: string }
  | { readonly kind: "gap" | "background" };

const TITLE = pattern("^<labelTitle>(?:(?<!\\d) ?#?\\d{0,3})? ?(?::|[.)—–-](?= )|$) ?");
const BACKGROUND = pattern("^<labelShared> ?:$");
const NOT_A_TITLE = pattern("^<labelNoTitle> ?:");
const TAGS = /^(?:@[\w:.-]+(?: |$))+$/;
const TITLE_COLUMN = pattern("^<columnTitle>$");
const BEFORE_GIVEN = pattern("(?:[:.—–]| -) (?=<stepMidGiven>)");
const DOC_STRING = '"""';

function stepParts(step: TypedStep, line: string, keywords: readonly Keyword[]): Part[] {
  const said = sentencesOf(step.text);
  const lastStep = Math.max(
    0,
    said.findLastIndex((sentence) => pattern("<stepThen>|<stepResult> ?:").test(sentence)),
  );
  const isRule = (sentence: string): boolean =>
    markedRule(sentence, keywords) !== undefined ||
    (pattern("<binding>|<limit>").test(masked(sentence)) && !stepAtHead(sentence));
  const firstRule = said.findIndex(
    (sentence, index) => index > 0 && (index > lastStep ? isRule(sentence) : markedRule(sentence, keywords)),
  );
  if (firstRule < 0) return [{ kind: "step", step, line }];
  return [
    { kind: "step", step: { word: step.word, text: said.slice(0, firstRule).join(" ") }, line },
    { kind: "rules", rules: rulesIn(said.slice(firstRule).join(" "), keywords, true) },
  ];
}

function lineParts(line: string, isHeading: boolean, keywords: readonly Keyword[]): Part[] {
  if (TAGS.test(line) || RULES_HEADING.test(line)) return [];
  if (BACKGROUND.test(line)) return [{ kind: "background" }];
  if (NOT_A_TITLE.test(line)) return [{ kind: "gap" }, { kind: "prose", line }, { kind: "gap" }];
  const step = stepAtHead(line);
  if (step && !(isHeading && step.text)) return stepParts(step, line, keywords);
  const [label] = TITLE.exec(narrow(line)) ?? [];
  const rest = line.slice(label?.length);
  const marked = label || isHeading ? [] : markedRule(line, keywords) ? rulesIn(line, keywords) : [];
  if (marked.length > 0) return [{ kind: "rules", rules: marked }];
  const [title, story] = label && stepAtHead(rest)?.word === "given" ? ["", rest] : (cutAt(rest, BEFORE_GIVEN) ?? []);
  const given = story && pattern("<stepThen>|<stepResult>").test(story) ? stepAtHead(story) : undefined;
  if (given) return [{ kind: "title", line: title ?? "" }, ...stepParts(given, rest, keywords)];
  return [{ kind: label || isHeading ? "title" : "prose", line: rest }];
}

/** A story a row, under columns named Given, When and Then. */
function tableParts(header: readonly string[], cells: readonly string[], keywords: readonly Keyword[]): Part[] {
  const title = cells[header.findIndex((name) => TITLE_COLUMN.test(name))] ?? "";
  const parts = cells.flatMap((cell, column): Part[] => {
    const name = header[column] ?? "";
    const word = stepAtHead(name)?.word;
    if (!cell || TITLE_COLUMN.test(name) || pattern("^(?:#|<columnNumber>\\.?)$").test(name)) return [];
    if (!word) return lineParts(cell, false, keywords);
    const own = stepAtHead(cell);
    return [
      { kind: "step", step: own?.word === word && /^[a-z]/i.test(cell) ? own : { word, text: cell }, line: cell },
    ];
  });
  return [{ kind: "title", line: title }, ...parts];
}

function isStoryHeader(cells: readonly string[]): boolean {
  return cells.filter((cell) => stepAtHead(cell)?.text === "").length >= 2;
}

function cellParts({ cells = [], isHeader }: Row, keywords: readonly Keyword[]): Part[] {
  const [first = ""] = cells;
  const isLabelled =
    stepAtHead(first)?.text === "" || markedRule(first, keywords)?.text === "" || TITLE_COLUMN.test(first);
  if (isLabelled && cells.length === 2 && !NAME_COLUMN.test(first)) return lineParts(cells.join(": "), false, keywords);
  return isHeader ? [] : [{ kind: "data", line: cells.join(", ") }];
}

export function partsOf(typed: readonly Row[], keywords: readonly Keyword[]): Part[] {
  // Among capitalised steps, a line that begins with "when" in lower case may be the rest of a wrapped one.
  const isCapitalised = typed.some((row) => CAPITAL_THEN.test(row.text));
  const startsStep = (line: string): boolean =>
    stepAtHead(line) !== undefined && !(isCapitalised && /^[a-z]+ /.test(line));
  const rows = unwrap(typed, (row) => startsStep(row.text) || markedRule(row.text, keywords) !== undefined);
  let header: readonly string[] | undefined;
  let isInDocString = false;
  let isUnderBareLabel = false;
  return rows.flatMap((row, index): Part[] => {
    if (row.text === DOC_STRING) isInDocString = !isInDocString;
    if (row.text === DOC_STRING || (isInDocString && !row.text)) return [];
    if (isInDocString) return [{ kind: "data", line: row.text }];
    if (!row.cells) header = undefined;
    if (!row.text) {
      isUnderBareLabel &&= rows[index - 1]?.kind !== "item";
      return [{ kind: "gap" }];
    }
    if (!row.cells) {
      const isComment = row.kind === "heading" && row.depth === 1 && (row.isCode || row.indent > 1);
      const parts = isComment ? [] : lineParts(row.text, row.kind === "heading", keywords);
      // The items under a bare "Then:" are its steps.
      const isListed = isUnderBareLabel && row.kind === "item" && parts[0]?.kind === "prose";
      isUnderBareLabel = isListed || stepAtHead(row.text)?.text === "";
      return isListed ? [{ kind: "step", step: { word: "and", text: row.text }, line: row.text }] : parts;
    }
    if (header) return tableParts(header, row.cells, keywords);
    if (!isStoryHeader(row.cells)) return cellParts(row, keywords);
    header = row.cells;
    return [];
  });
}
