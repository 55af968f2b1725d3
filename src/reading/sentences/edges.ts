import { grammarOf } from "../../language/grammar.js";
import { isOnly, stripLeading } from "../../language/lexicon.js";
import { cutAt, splitOutsideQuotes, trimEndOf } from "../../language/punctuation.js";
import { withoutStop } from "../../language/sentences.js";
import type { Edge } from "../../pitch/content.js";
import { capitalised } from "../../text/capitalised.js";
import { type Row, unwrap } from "../clean/rows.js";
import { stockOf } from "./stock.js";

/** A colon between digits is a time or a ratio. */
const SEPARATOR = /(?<!\d):(?!\/\/)|:(?![\d/])|->|=>|[→⇒]| \| | = /;
const DASH = /—| – | --? (?!\d)|(?<!\d) --? /;

export function separatedEdge(line: string): Edge | undefined {
  const [situation, handling] = cutAt(line, SEPARATOR) ?? cutAt(line, DASH) ?? [];
  return situation && handling ? { situation, handling } : undefined;
}

/** The cases of a sentence that has a condition. */
export function conditionalEdges(sentence: string): Edge[] {
  const edges: Edge[] = [];
  const join = (before: string | undefined, text: string): string => (before ? `${before}, ${text}` : text);
  for (const { role, text } of grammarOf(sentence).clausesOf(sentence)) {
    const last = edges.at(-1);
    if (role !== "given" && role !== "when") {
      if (last) last.handling = join(last.handling, text);
    } else if (last && !last.handling) last.situation = join(last.situation, text);
    else edges.push({ situation: text, handling: "" });
  }
  return edges;
}

function edgesIn(line: string): Edge[] {
  const pieces = splitOutsideQuotes(line, /; |(?<=\.) (?=[A-Z])|, and (?=(?:if|when) )|, (?=if )/g);
  const each = pieces.map((piece) => {
    const separated = separatedEdge(piece);
    const conditional = conditionalEdges(piece).filter(({ handling }) => handling);
    // In "If it is torn, they type the number - it is under the bars", the dash is part of the handling.
    return separated && (conditional[0]?.situation.length ?? line.length) + 12 > separated.situation.length
      ? [separated]
      : conditional;
  });
  if (each.every(([edge]) => edge && (pieces.length === 1 || edge.situation.includes(" ")))) return each.flat();
  const separated = separatedEdge(line);
  return separated ? [separated] : conditionalEdges(line).filter(({ handling }) => handling);
}

function rowEdges({ cells = [], isHeader }: Row): Edge[] {
  const [situation = "", ...others] = cells.length > 2 && /^\d{0,2}$/.test(cells[0] ?? "") ? cells.slice(1) : cells;
  const handling = others.filter(Boolean).join("; ");
  const isHeading = isOnly(trimEndOf(situation, ":"), "edgeColumn") || (isHeader && !/ .* /.test(handling));
  return situation && !isHeading ? [{ situation, handling }] : [];
}

/** A sentence with no condition is a case, or a case and its handling: "Expired cards, we just refuse them". */
function bareEdge(line: string): Edge {
  const grammar = grammarOf(line);
  const [situation, handling] = grammar.topicOf(withoutStop(line)) ?? [];
  return situation && handling ? { situation, handling } : { situation: trimEndOf(line, ":：."), handling: "" };
}

/** A case without a handling has an empty one. */
export function readEdges(rows: readonly Row[]): Edge[] {
  const edges: Edge[] = [];
  let above: Row | undefined;
  let isAsked = false;
  const lines = unwrap(rows, (row) => SEPARATOR.test(row.text)).filter(({ text, kind }) => text && kind !== "heading");
  for (const row of lines) {
    const line = row.text.replace(/^(?:[QA]:|->|→) ?/, "");
    const last = edges.at(-1);
    const [question = line, answer = ""] = cutAt(line, /(?<=\?) /) ?? [];
    const asked = row.cells || separatedEdge(question) ? undefined : grammarOf(question).caseAsked(question);
    const found = row.cells ? rowEdges(row) : asked ? [] : edgesIn(line);
    const isBelow = row.isContinued || row.indent > (above?.indent ?? 0) || line !== row.text;
    const isAnswer =
      last &&
      !last.handling &&
      !asked &&
      (isAsked || /[:：]$/.test(above?.text ?? "") || (isBelow && found.length === 0));
    if (last && !row.cells && (isAnswer || (isBelow && !asked && found.length === 0))) {
      const text = stripLeading(line, "inThatCase");
      last.handling = last.handling
        ? `${withoutStop(last.handling)}${row.isContinued ? ". " : "; "}${row.isContinued ? capitalised(text) : text}`
        : text;
      isAsked = false;
      continue;
    }
    if (asked) edges.push({ situation: asked, handling: stripLeading(answer, "inThatCase") });
    else if (found.length > 0 || row.cells) edges.push(...found);
    else if (!stockOf(line)) edges.push(bareEdge(line));
    [above, isAsked] = [row, Boolean(asked)];
  }
  return edges.map(({ situation, handling }) => ({
    situation: capitalised(trimEndOf(situation, "?")),
    handling: stockOf(handling) === "defer" ? "" : handling,
  }));
}
