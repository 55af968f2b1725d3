import { BARE_IT } from "../../language/en/phrases.js";
import { tokensOf, verbAfter } from "../../language/en/syntax.js";
import { withoutChatEnding } from "../../language/ko/chat.js";
import { pattern } from "../../language/lexicon.js";
import { trimEndOf } from "../../language/punctuation.js";
import { sentencesOf } from "../../language/sentences.js";
import { type Family, type Hints, type Span, tag } from "../../language/tagger.js";
import type { Sentence } from "../../language/word-features.js";
import type { Row } from "../clean/rows.js";
import { isFalseCut, isLoneWord, type Piece, saysSomething } from "./cuts.js";

// The tagger's cuts, as the pieces that lines are made of.

const DECORATION =
  /^(?:(?!>=? ?[$€£₩]?\d|:[\w+-]+:)[ >→=—–/:;,]|- |->){1,9}|(?:[ ~^=→—–/;,-]|(?<!<[^\s<>]{1,40})>|(?<!:[\w+-]{1,40}):|\p{Extended_Pictographic}|\ufe0f){1,20}$/gu;

const PHRASE_END = "^(?:(?:<preposition>|<particle>)[,:](?: |$)|<particle> (?=(?:<receives>|<copula>|returns?) ))";

/** The little word that ends a phrase stays with it: "nothing to go back | to:", "30 days | out gets an error". */
function withPhraseEnd(span: Span, at: number, all: readonly Span[]): Span[] {
  const endOf = (own?: Span, next?: Span): string =>
    own?.part !== "talk" && /\w$/.test(own?.text ?? "") ? (pattern(PHRASE_END).exec(next?.text ?? "")?.[0] ?? "") : "";
  const text = `${span.text.slice(endOf(all[at - 1], span).length)} ${endOf(span, all[at + 1])}`.trim();
  return text ? [{ ...span, text }] : [];
}

function piecesOfSentence(spans: readonly Span[]): Piece[] {
  return spans.flatMap((span, at): Piece[] => {
    const [before, after] = [spans[at - 1], spans[at + 1]];
    const talkOf = (other: Span | undefined): string => (other?.part === "talk" ? other.text : "");
    const keepsLead = saysSomething(before, span, true);
    const keepsTail = at === spans.length - 2 && saysSomething(after, span, false);
    const [, determiner] = pattern("<condition> (<determiner>)$").exec(talkOf(before)) ?? [];
    const text = [keepsLead ? talkOf(before) : determiner, span.text, keepsTail && talkOf(after)]
      .filter(Boolean)
      .join(" ");
    const lead = keepsLead ? "" : talkOf(before).slice(0, determiner ? -determiner.length - 1 : undefined);
    return span.part === "talk" || (spans.length > 1 && pattern("^(?:<joining>|<inThatCase>),?$").test(text))
      ? []
      : [{ ...span, text, lead, tail: keepsTail ? "" : talkOf(after) }];
  });
}

/** In "they renew | the book it counts", the words before "it" belong to the action. */
function withObject(piece: Piece, at: number, all: readonly Piece[]): Piece {
  const objectIn = (action?: Piece, outcome?: Piece): string => {
    if (action?.part !== "when" || outcome?.part !== "then" || outcome.lead || action.text.endsWith(",")) return "";
    const words = outcome.text.split(" ");
    const end = (verbAfter(tokensOf(outcome.text), 0) ?? 0) - 1;
    return end > 0 && BARE_IT.test(words.slice(end - 1, end + 1).join(" ")) ? words.slice(0, end).join(" ") : "";
  };
  return {
    ...piece,
    text: `${piece.text.slice(objectIn(all[at - 1], piece).length)} ${objectIn(piece, all[at + 1])}`.trim(),
  };
}

/** The pieces of each sentence. */
export function piecesOf(sentences: readonly Sentence[], family: Family, hints?: Hints): Piece[][] {
  const spans = sentences.map((): Span[] => []);
  for (const span of tag(sentences, family, hints)) spans[span.sentence]?.push(span);
  return spans.map((own) => joinedWhere(piecesOfSentence(own.flatMap(withPhraseEnd)), isFalseCut).map(withObject));
}

/** A piece's words, without the punctuation that only set it off. */
export function wordsOfPiece({ text }: Pick<Piece, "text">): string {
  const bare = withoutChatEnding(
    trimEndOf(text.replace(DECORATION, "").replace(pattern("^<thenWord> | <conjunction> <thenWord>$", "g"), ""), ".!"),
  );
  const isWrapped = /^\([^()]*\)?$/.test(bare);
  return isWrapped || /^[^(]*\)$/.test(bare) ? trimEndOf(bare.replace(/^\(/, ""), ").") : bare;
}

function joinedWhere(pieces: readonly Piece[], belongsTo: (piece: Piece, next: Piece) => boolean): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (!last || !belongsTo(last, piece)) joined.push(piece);
    else
      joined[joined.length - 1] = {
        ...last,
        part: isLoneWord(last, piece) ? piece.part : last.part,
        tail: piece.tail,
        text: [last.text, piece.lead, piece.text].filter(Boolean).join(" "),
      };
  }
  return joined;
}

/** Neighbours of one part as one piece, with the words between them. */
export function merged(pieces: readonly Piece[], ...parts: readonly Piece["part"][]): Piece[] {
  return joinedWhere(pieces, (piece, next) => piece.part === next.part && parts.includes(piece.part));
}

/** A row for each sentence. The rows are joined as they will be, so none is taken for a wrapped one again. */
export function sentenceRows(row: Row): Row[] {
  return sentencesOf(row.text).map((text, at) => ({ ...row, raw: "", text, isContinued: row.isContinued || at > 0 }));
}
