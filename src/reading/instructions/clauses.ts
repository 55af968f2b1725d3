import { cutsIn } from "../../language/clauses/cuts.js";
import { INSTRUCTIONS, LABELS, type Label, labelOdds, type Odds } from "../../language/clauses/labels.js";
import { type Slot, slotsIn } from "../../language/clauses/slots.js";
import { grammarOf } from "../../language/grammar.js";
import { LABEL } from "../../language/labels.js";
import { cue, pattern } from "../../language/lexicon.js";
import { masked, splitOutsideQuotes } from "../../language/punctuation.js";
import { wordCount } from "../../language/words.js";
import type { Expected } from "../acts.js";
import type { Row } from "../clean/rows.js";
import { questionOf } from "../sentences/talk.js";
import { hasExactForm, sentencesIn } from "./exact.js";

// Cuts a line of a reply into clauses that do one thing each, and labels them.

export interface Clause {
  readonly row: Row;
  readonly text: string;
  readonly label: Label;
  readonly odds: Odds;
  /** It follows another in its sentence. */
  readonly isContinued: boolean;
}

/** The words of an instruction that name its line, the old words, the new ones, and where they go. */
export interface Slots extends Record<"line" | "old" | "new" | "place", string[]> {
  /** All its other words. */
  readonly rest: string;
}

/** Below these odds, no cut is tried. A comma or an "and" has at least these. */
const MIN_CUT = 0.04;
/** "A is deferred, and B is never", and in Korean "A to X, B to Y". */
const BETWEEN_REQUESTS =
  "(?<=<wantsLater>|<wantsNever>)(?:,? <conjunction>|,) (?=(?:\\S+ ){1,3}<copula> )|<betweenPairs>";
/** It opens the new words, or ends them after a word or two, or has the particle that marks them. */
const NEW_QUOTATION = String.raw`^["“][^"“”]+["”]\S*|(?<=^(?:\S+ ){1,2})["“][^"“”]+ [^"“”]+ [^"“”]+["”]\S*$|["“][^"“”]+["”]<toParticle>\S*$`;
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
    pattern("^<rejectsNext>(?: \\S+){1,3}$").test(after)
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
  const halves = splitOutsideQuotes(piece, grammarOf(piece).instructions.joint).flatMap((half) =>
    splitOutsideQuotes(half, pattern(BETWEEN_REQUESTS, "g")),
  );
  const isRequest = (half: string): boolean => instructionOdds({ odds: oddsOf(half, expects) }) > PLAIN_REQUEST;
  if (halves.length > 1 && halves.every(isRequest)) return halves;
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

export function clausesIn(row: Row, expects: Expected): Clause[] {
  return sentencesIn(row.text).flatMap((sentence) =>
    // A story in one sentence is one answer.
    (cue("wholeStory").test(masked(sentence)) || hasExactForm(sentence)
      ? [sentence]
      : piecesOf(sentence, expects).flatMap((piece) => requestsOf(piece, expects))
    ).map((text, at): Clause => {
      const odds = oddsOf(text, expects);
      return { row, text, odds, isContinued: at > 0, label: labelOf(odds) };
    }),
  );
}

/** "Remove A, B stays" names one line to remove. */
function withoutStaying(text: string, label: Label): string {
  const pieces = splitOutsideQuotes(
    text.replace(/ \([^()]*\)\W*$/, (aside) => (cue("staying").test(aside) ? "" : aside)),
    pattern("[,;] | (?=<addition> <keep> )", "g"),
  );
  const others = pieces.filter((piece) => !pattern("<staysAsItIs>").test(masked(piece)));
  return label === "add" || others.length === 0 || (others.length === pieces.length && !/\)\W*$/.test(text))
    ? text
    : others.join(", ");
}

export function slotsOf({ text, label }: Pick<Clause, "text" | "label">): Slots {
  const spans = slotsIn(withoutStaying(text, label), label);
  const textsOf = (slot: Slot): string[] => spans.flatMap((span) => (span.slot === slot ? span.text : []));
  const [olds, news] = [textsOf("old"), textsOf("new")];
  // Of several candidates for the new words, a quotation is the one.
  const quoted = news.flatMap((words) => pattern(NEW_QUOTATION).exec(words)?.[0] ?? []);
  const isListed =
    news.length > 1 &&
    [olds, textsOf("line")].some(({ length }) => length === news.length) &&
    (quoted.length === news.length || news.every((words) => /\d/.test(words)));
  const own = isListed ? news : (quoted.length > 0 ? quoted : news).slice(-1);
  const rest = textsOf("talk").join(" ").replace(pattern("<remove>|<change>|<move>|<cutting>", "g"), " ");
  return {
    line: textsOf("line"),
    old: olds,
    new: own,
    place: textsOf("place"),
    rest: cue("because").test(rest) ? "" : rest,
  };
}
