import { classify } from "../../language/classifier.js";
import { cue } from "../../language/lexicon.js";
import { trimEndOf } from "../../language/punctuation.js";
import { sentencesOf } from "../../language/sentences.js";
import { type Family, type Span, tag } from "../../language/tagger.js";
import type { Sentence } from "../../language/word-features.js";
import type { Row } from "../clean/rows.js";

// The tagger's cuts, with a check that what it drops is only talk.

export interface Piece extends Span {
  /** The words that were dropped before it, such as "if" or "and". */
  readonly lead: string;
}

/** Words that are dropped have to be less likely than this to say something. */
const MAX_SUBSTANCE = 0.7;
const SET_OFF = /[,:;.!?)~—–>→-]$/;
const DECORATION = /^(?:[ >→=—–/:;,]|- |->){1,9}|(?:[ ~^=>→—–/;,:-]|\p{Extended_Pictographic}|\ufe0f){1,20}$/gu;

/** Leaving out a "not" or a figure would change what the author said. */
function saysSomething({ text }: Span, family: Family): boolean {
  if (family === "no-go" || family === "change") return false;
  const { length } = text.split(" ");
  if (length <= 2) return !SET_OFF.test(text) && cue("negation").test(text);
  return classify(text, "fragment").odds.content > MAX_SUBSTANCE;
}

function piecesOfSentence(spans: readonly Span[], family: Family): Piece[] {
  const pieces: Piece[] = [];
  for (const [at, span] of spans.entries()) {
    const [before, after] = [spans[at - 1], spans[at + 1]];
    if (span.part === "talk") continue;
    const isDropped = before?.part !== "talk" || !saysSomething(before, family);
    const tail =
      after?.part === "talk" && at === spans.length - 2 && saysSomething(after, family) ? ` ${after.text}` : "";
    const lead = before?.part === "talk" && isDropped ? before.text : "";
    pieces.push({ ...span, lead, text: `${isDropped ? "" : `${before.text} `}${span.text}${tail}` });
  }
  return pieces;
}

/** The pieces of each sentence. */
export function piecesOf(sentences: readonly Sentence[], family: Family): Piece[][] {
  const spans = sentences.map((): Span[] => []);
  for (const span of tag(sentences, family)) spans[span.sentence]?.push(span);
  return spans.map((own) => piecesOfSentence(own, family));
}

/** A piece's words, without the punctuation that only set it off. */
export function wordsOfPiece({ text }: Pick<Piece, "text">): string {
  const bare = trimEndOf(text.replace(DECORATION, ""), ".!");
  const isWrapped = /^\([^()]*\)?$/.test(bare);
  return isWrapped || /^[^(]*\)$/.test(bare) ? trimEndOf(bare.replace(/^\(/, ""), ").") : bare;
}

/** Neighbours of one part as one piece, with the words between them. */
export function merged(pieces: readonly Piece[], ...parts: readonly Piece["part"][]): Piece[] {
  return pieces.reduce<Piece[]>((all, piece) => {
    const last = all.at(-1);
    if (last?.part !== piece.part || !parts.includes(piece.part)) return [...all, piece];
    return all.with(-1, { ...last, text: [last.text, piece.lead, piece.text].filter(Boolean).join(" ") });
  }, []);
}

/** A row for each sentence. The rows are joined as they will be, so none is taken for a wrapped one again. */
export function sentenceRows(row: Row): Row[] {
  return sentencesOf(row.text).map((text, at) => ({ ...row, raw: "", text, isContinued: row.isContinued || at > 0 }));
}
