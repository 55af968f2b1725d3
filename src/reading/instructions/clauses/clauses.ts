import { cutsIn } from "../../../language/clauses/cuts.js";
import {
  INSTRUCTIONS,
  isInstruction,
  LABELS,
  type Label,
  labelOdds,
  type Odds,
} from "../../../language/clauses/labels.js";
import { grammarOf } from "../../../language/grammar.js";
import { LABEL } from "../../../language/labels.js";
import { pattern } from "../../../language/lexicon.js";
import { masked, splitOutsideQuotes } from "../../../language/punctuation.js";
import { wordCount } from "../../../language/words.js";
import type { Expected } from "../../acts.js";
import type { Row } from "../../clean/rows.js";
import { openingOf } from "../../sentences/stock.js";
import { questionOf } from "../../sentences/talk.js";
import { passagesOf } from "./forms.js";
import { slotsOf } from "./slots.js";

// Cuts a line of a reply into clauses that do one thing each, and labels them.

export interface Clause {
  readonly row: Row;
  readonly text: string;
  readonly label: Label;
  readonly odds: Odds;
  /** It follows another in its sentence. */
  readonly isContinued: boolean;
  /** What is said on either side of it. */
  readonly before: string;
  readonly after: string;
  /** The label of the clause before it. */
  readonly follows?: Label;
  /** The edit form that it stands for, if it is exact. */
  readonly form?: string;
}

/** Below these odds, no cut is tried. A comma or an "and" has at least these. */
const MIN_CUT = 0.04;
/** "A is deferred, and B is never", and in Korean "A to X, B to Y". */
const BETWEEN_REQUESTS =
  "(?<=<wantsLater>|<wantsNever>)(?:,? <conjunction>|,) (?=(?:\\S+ ){1,3}<copula> )|<betweenPairs>|, (?=<slugLabel> |<titleLabel> )";
const PLAIN_REQUEST = 0.7;
const MAX_CUTS = 6;
/** A needless cut does less harm than a missed one. */
const CUT_BONUS = 0.3;
/** How much the clearness of the clauses counts against the odds of the gap. */
const CLARITY = 1.5;
/** The odds of a label that is given by place, against all the others. */
const RELABELLED = 4;

export function oddsOf(text: string, expects: Expected, context?: string): Odds {
  return labelOdds(text, questionOf(expects), context);
}

export function instructionOdds({ odds }: Pick<Clause, "odds">): number {
  return INSTRUCTIONS.reduce((sum, label) => sum + odds[label], 0);
}

function clarityOf(text: string, expects: Expected): number {
  const labels = oddsOf(text, expects);
  return (
    CLARITY * Math.log(Math.max(...Object.values(labels), labels.swap + labels.reword, labels.remark + labels.fault))
  );
}

/** A condition, a label and "not 5" are no clauses of their own. */
function isInside(before: string, after: string): boolean {
  return (
    pattern(`^(?:<addition>,? )?(?:<condition> [^,]*|(?:\\S+ )?${LABEL}),? $`).test(before) ||
    pattern("^<rejectsNext>(?: \\S+){1,3}$").test(after) ||
    (pattern("(?:^| )<opensContrast> <rejectsNext> [^,]{1,40}, $").test(masked(before)) &&
      pattern("^<opensContrast> ").test(after)) ||
    (pattern("^<retracts>,? $").test(before) && /^\W?\d/.test(after))
  );
}

/** The cuts that the gaps and the clauses between them agree on best. */
function piecesOf(sentence: string, expects: Expected): string[] {
  const cuts = cutsIn(sentence)
    .filter(({ odds, index }) => odds > MIN_CUT && !isInside(sentence.slice(0, index), sentence.slice(index)))
    .sort((a, b) => b.odds - a.odds)
    .slice(0, MAX_CUTS)
    .sort((a, b) => a.index - b.index);
  const best = [{ score: 0, index: 0, pieces: [] as string[] }];
  for (const { index, odds } of [...cuts, { index: sentence.length, odds: 0.5 }]) {
    const ways = best.map((before) => {
      const piece = sentence.slice(before.index, index).trim();
      const score = before.score + Math.log(odds / (1 - odds + 1e-6)) + CUT_BONUS + clarityOf(piece, expects);
      return { score, index, pieces: [...before.pieces, piece] };
    });
    best.push(ways.reduce((one, other) => (other.score > one.score ? other : one)));
  }
  return best.at(-1)?.pieces ?? [sentence];
}

/** The instructions count together, and so do a remark and a fault. */
export function labelOf(odds: Clause["odds"]): Label {
  const [own = "content", asked = own] = [LABELS, INSTRUCTIONS].map(
    (labels) => labels.toSorted((a, b) => odds[b] - odds[a])[0],
  );
  const talk = odds.remark + odds.fault;
  if (instructionOdds({ odds }) > Math.max(odds[own], talk)) return asked;
  return talk > odds[own] ? (odds.fault > odds.remark ? "fault" : "remark") : own;
}

export function boosted(clause: Clause, labels: readonly Label[], factor: number): Clause {
  const odds = { ...clause.odds };
  for (const label of labels) odds[label] *= factor;
  const total = Object.values(odds).reduce((sum, each) => sum + each);
  for (const label of Object.keys(odds) as Label[]) odds[label] /= total;
  return { ...clause, odds, label: labelOf(odds) };
}

/** For when its place in the reply says more than its words do. */
export function relabelled(clause: Clause, label: Label): Clause {
  const others = Math.max(1 - clause.odds[label], Number.EPSILON);
  const odds = { ...clause.odds, [label]: Math.max(clause.odds[label], RELABELLED * others) };
  return boosted({ ...clause, odds }, [], 1);
}

/** Two requests that are each plain are two clauses, whatever the gap between them looks like. */
function requestsOf(piece: string, expects: Expected): string[] {
  const phases = pattern("^<namesPhase>").test(piece)
    ? splitOutsideQuotes(piece, pattern(",? (?=<conjunction> <namesPhase>)", "g"))
    : [];
  if (phases.length > 1) return phases;
  const halves = splitOutsideQuotes(piece, grammarOf(piece).instructions.joint).flatMap((half) =>
    splitOutsideQuotes(half, pattern(BETWEEN_REQUESTS, "g")),
  );
  const isRequest = (half: string): boolean => instructionOdds({ odds: oddsOf(half, expects) }) > PLAIN_REQUEST;
  const isSpelledOut = (half: string): boolean => pattern(`^(?:${LABEL}|<remove> )`).test(half);
  if (halves.length > 1 && halves.every((half) => isRequest(half) || isSpelledOut(half))) return halves;
  // More lines or old words than new ones: a second change has been run on.
  const label = labelOf(oddsOf(piece, expects));
  const {
    line,
    old,
    new: fresh,
  } = ["swap", "reword"].includes(label) ? slotsOf({ text: piece, label }) : { line: [], old: [], new: [] };
  const isRunOn =
    (Math.max(line.length, old.length) > fresh.length && fresh.length > 0) ||
    /\d[^,]*, \S+ (?:\S+ )?\d/.test(masked(fresh.join()));
  const cuts = isRunOn ? [...masked(piece).matchAll(pattern(", |(?<!,) (?=<conjunction> )", "g"))] : [];
  const pairs = cuts.map(({ 0: gap, index }) => [
    piece.slice(0, index + gap.length).trim(),
    piece.slice(index + gap.length),
  ]);
  return pairs.find((pair) => pair.every((half) => isRequest(half) && wordCount(half) > 1)) ?? [piece];
}

export function clauseOf(text: string, row: Row, expects: Expected): Clause {
  const odds = oddsOf(text, expects);
  return { row, text, odds, label: labelOf(odds), isContinued: false, before: "", after: "" };
}

/** The "ok" before a request answers the question. */
function withOpeningApart(piece: string, expects: Expected): string[] {
  const { stock, rest = "" } = openingOf(piece) ?? {};
  const isApart =
    (stock === "accept" || stock === "yes") &&
    rest &&
    piece.endsWith(rest) &&
    isInstruction(labelOf(oddsOf(rest, expects)));
  return isApart ? [piece.slice(0, -rest.length).trim(), rest] : [piece];
}

export function clausesIn(row: Row, expects: Expected): Clause[] {
  return passagesOf(row.text).flatMap(({ text, form, isContinued }): Clause[] => {
    if (form) return [{ ...relabelled(clauseOf(text, row, expects), "reword"), form, isContinued }];
    // A story in one sentence is one answer, and two lines that are to be joined are one request.
    const pieces = pattern(
      `<wholeStory>|^<definite> (?:\\S+ ){1,3}(?:<edgeWord>|<kindRule>) <needsWords>: |${LABEL} <conjunction> ${LABEL}.*<joinsLines>`,
    ).test(masked(text))
      ? [text]
      : piecesOf(text, expects)
          .flatMap((piece) => withOpeningApart(piece, expects))
          .flatMap((piece) => requestsOf(piece, expects));
    return pieces.map((piece, at) => ({ ...clauseOf(piece, row, expects), isContinued: isContinued || at > 0 }));
  });
}
