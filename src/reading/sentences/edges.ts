import { BEFORE_CASE, DESCRIBED_CASE, ENDS_MID_PHRASE, MEANS } from "../../language/en/phrases.js";
import { predicateAt, tokensOf } from "../../language/en/syntax.js";
import { grammarOf } from "../../language/grammar.js";
import { withoutTopic } from "../../language/ko/phrases.js";
import { cue, isOnly, pattern, stripLeading } from "../../language/lexicon.js";
import { cutAt, splitOutsideQuotes, trimEndOf } from "../../language/punctuation.js";
import { withoutStop } from "../../language/sentences.js";
import type { Edge } from "../../pitch/content.js";
import { capitalised } from "../../text/capitalised.js";
import { type Row, unwrap } from "../clean/rows.js";
import type { Piece } from "./cuts.js";
import { merged, piecesOf, sentenceRows, wordsOfPiece } from "./spans.js";
import { stockOf } from "./stock.js";

/** A colon between digits is a time or a ratio. */
const SEPARATOR = /(?<!\d):(?!\/\/)|:(?![\d/])|->|=>|[→⇒]| \| | = /;
const DASH = /—| – | --? (?!\d)|(?<!\d) --? /;

export function separatedEdge(line: string): Edge | undefined {
  const [situation, handling] = cutAt(line, SEPARATOR) ?? cutAt(line, DASH) ?? [];
  return situation && handling ? { situation, handling } : undefined;
}

function cutBefore(text: string, at: number): Edge {
  const words = withoutStop(text).split(" ");
  return { situation: words.slice(0, at).join(" "), handling: words.slice(at).join(" ") };
}

/** A case does not end mid-phrase, so it goes on to the comma: "a file is put under | the folder, it stays". */
function withWholeCase(edge: Edge): Edge {
  const [rest, handling] = (ENDS_MID_PHRASE.test(edge.situation) && cutAt(edge.handling, /, /)) || [];
  return handling ? { situation: `${edge.situation} ${rest}`, handling } : edge;
}

/** "409 if it is queued, 404 if it is gone" gives each handling first. */
function invertedEdges(text: string): Edge[] | undefined {
  const pairs = splitOutsideQuotes(withoutStop(text), /[,;] /g).map((part) =>
    pattern("^(?:<conjunction> )?(?!<condition>)((?:\\S+ ){0,3}?\\S+) <condition> (.+)$").exec(part),
  );
  return pairs.length > 1 && pairs.every((pair) => pair !== null)
    ? pairs.map(([, handling = "", situation = ""]) => ({ situation, handling }))
    : undefined;
}

function describedEdges(text: string): Edge[] | undefined {
  const [situation, handling] = (!cue("condition").test(text) && cutAt(withoutStop(text), MEANS)) || [];
  if (situation && handling) return [{ situation, handling }];
  const at = DESCRIBED_CASE.test(text) && !text.includes(",") ? predicateAt(tokensOf(text)) : undefined;
  return at ? [cutBefore(text, at)] : undefined;
}

/** The cases that a sentence's pieces make. A handling with no case before it has an empty situation. */
function edgesOf(pieces: readonly Piece[]): Edge[] {
  // A sentence's subject alone is no case, and nor is "in that case".
  const isSubject = ({ part, text }: Piece): boolean =>
    part === "when" &&
    pattern("^(?:\\S{1,4}(?<!<conditionEnding>)<topicParticle>(?<!<conditionEnding>)|<inThatCase>)$").test(text);
  const parts = merged(
    pieces.map((piece, at): Piece => (at === 0 && isSubject(piece) ? { ...piece, part: "then" } : piece)),
    "when",
    "then",
  );
  const isInverted = parts[0]?.part === "then" && parts.at(-1)?.part === "when";
  const edges: Edge[] = [];
  for (const piece of isInverted ? parts.toReversed() : parts) {
    const last = edges.at(-1);
    if (piece.part === "when") edges.push({ situation: wordsOfPiece(piece), handling: "" });
    else if (last) last.handling = wordsOfPiece(piece);
    else edges.push({ situation: "", handling: wordsOfPiece(piece) });
  }
  // Several cases with no handling are a list.
  return edges.length === 1 && !edges[0]?.handling
    ? pieces.map((piece) => ({ situation: wordsOfPiece(piece), handling: "" }))
    : edges;
}

/** A condition with a clause after it. */
function hasBothHalves(text: string): boolean {
  return (
    !text.endsWith("?") &&
    pattern("^<condition> .*, |<conditionEnding>,? \\S+ \\S").test(text) &&
    !cue("whatIf").test(text)
  );
}

/** The cases of a sentence that has a condition, or a subject that describes one. */
export function conditionalEdges(text: string): Edge[] {
  const described = DESCRIBED_CASE.test(text) ? describedEdges(text) : undefined;
  if (described) return described;
  const [pieces = []] = cue("condition").test(text) ? piecesOf([{ text }], "edge", { needed: ["when"] }) : [];
  return edgesOf(pieces).filter(({ situation, handling }) => situation && handling);
}

/** `case: handling` is taken word for word, unless the colon only ends a lead-in or the dash stands in the handling. */
function formalEdges(text: string, pieces: () => readonly Piece[]): Edge[] | undefined {
  const whole = separatedEdge(text);
  if (!whole) return undefined;
  const isPlain =
    cutAt(text, SEPARATOR) &&
    !cue("condition").test(text) &&
    !separatedEdge(whole.handling) &&
    !cue("personal").test(whole.situation) &&
    !cue("kindEdge").test(whole.situation);
  const [first, second] = isPlain ? [] : edgesOf(pieces());
  const isCutElsewhere =
    first?.situation &&
    (second ||
      (first.handling && pattern("<personal>.*,$").test(pieces()[0]?.lead ?? "")) ||
      (first.handling && !whole.situation.includes(first.situation)) ||
      whole.situation.includes(first.handling.slice(0, 8) || "\n"));
  const each = splitOutsideQuotes(text, /; /g).map(separatedEdge);
  if (each.length > 1 && each.every((edge) => edge?.situation.includes(" ")))
    return each.filter((edge) => edge !== undefined);
  return isCutElsewhere ? undefined : [whole];
}

function rowEdges({ cells = [], isHeader }: Row): Edge[] {
  const [situation = "", ...others] = cells.length > 2 && /^\d{0,2}$/.test(cells[0] ?? "") ? cells.slice(1) : cells;
  const handling = others.filter(Boolean).join("; ");
  const isHeading = isOnly(trimEndOf(situation, ":"), "edgeColumn") || (isHeader && !/ .* /.test(handling));
  return situation && !isHeading ? [{ situation, handling }] : [];
}

/** A case without a handling has an empty one. */
export function readEdges(rows: readonly Row[]): Edge[] {
  const sentences = unwrap(rows, (row) => SEPARATOR.test(row.text))
    .filter(({ text, kind }) => text && kind !== "heading")
    .flatMap((row) => (row.cells ? [row] : sentenceRows(row)));
  const edges: Edge[] = [];
  let above: Row | undefined;
  for (const [at, row] of sentences.entries()) {
    const text = row.text.replace(BEFORE_CASE, "");
    const last = edges.at(-1);
    const context = row.isContinued || last?.handling === "" ? sentences.slice(at - 1, at) : [];
    const after = sentences.slice(at + 1, at + 2).filter(({ isContinued }) => isContinued);
    const needed = hasBothHalves(text) ? (["when", "then"] as const) : [];
    const pieces = (): Piece[] =>
      piecesOf([...context, { ...row, text }, ...after], "edge", { needed })[context.length] ?? [];
    const told = (): Edge[] => (stockOf(text) ? [] : edgesOf(pieces()).map(withWholeCase));
    const read = row.cells
      ? rowEdges(row)
      : (formalEdges(text, pieces) ?? invertedEdges(text) ?? describedEdges(text) ?? told());
    // A question that is answered next raises a case of its own.
    const raisesCase = text.endsWith("?") && after.length > 0 && last?.handling && read[0]?.situation === "";
    const found = raisesCase ? [{ situation: text, handling: "" }] : read;
    const isAsked = /[?:：…]$/.test(above?.text ?? "") && !/\?$/.test(text) && !last?.handling;
    const isWhole = found.some(({ situation, handling }) => situation && handling);
    const isBelow =
      row.indent > (above?.indent ?? 0) ||
      /^(?:A:|->|→)/.test(row.text) ||
      (row.isContinued && !row.isAdded && !/\?$/.test(text));
    if (
      last &&
      !row.cells &&
      (isAsked
        ? pattern("^<inThatCase>").test(text) || !cue("condition").test(text.replace(cue("wishEnding"), ""))
        : (isBelow && !isWhole) || found[0]?.situation === "")
    ) {
      const said = stripLeading(
        found[0]?.situation === "" && found.length === 1 ? found[0].handling : text,
        "inThatCase",
      );
      const joint = row.isContinued ? `. ${capitalised(said)}` : `; ${said}`;
      last.handling = last.handling ? withoutStop(last.handling) + joint : said;
      if (isAsked) above = { ...row, indent: above?.indent ?? 0 };
      continue;
    }
    edges.push(...found.map((edge) => (edge.situation ? edge : { situation: edge.handling, handling: "" })));
    above = row;
  }
  return edges.map(({ situation, handling }) => ({
    situation: capitalised(withoutTopic(trimEndOf(situation.replace(pattern("<askingEnd>\\??$"), ""), "?:："))),
    handling: stockOf(handling) === "defer" ? "" : grammarOf(handling).asStatement(handling),
  }));
}
