import { classify } from "../../language/classifier.js";
import { mayBeVerb, opensClause, tokensOf } from "../../language/en/syntax.js";
import { isKorean } from "../../language/ko/hangul.js";
import { cue, pattern } from "../../language/lexicon.js";
import { trimEndOf } from "../../language/punctuation.js";
import { sentencesOf } from "../../language/sentences.js";
import { type Family, type Hints, type Span, tag } from "../../language/tagger.js";
import type { Sentence } from "../../language/word-features.js";
import { isStopWord } from "../../language/words.js";
import type { Row } from "../clean/rows.js";

// The tagger's cuts, with a check that what it drops is only talk.

export interface Piece extends Span {
  /** The words that were dropped before it, such as "if" or "and". */
  readonly lead: string;
  /** And those after it. */
  readonly tail: string;
}

/** Words are dropped only below these odds of saying something, with punctuation to set them off and without. */
const SET_OFF_TALK = 0.7;
const RUN_ON_TALK = 0.35;
const PLAIN_TALK = 0.1;
const SET_OFF = /[,:;.!?)~—–>→-]$/;
const DECORATION = /^(?:[ >→=—–/:;,]|- |->){1,9}|(?:[ ~^=>→—–/;,:-]|\p{Extended_Pictographic}|\ufe0f){1,20}$/gu;

/** Leaving out a "not", a figure or the "if" of a rule would change what the author said. */
function saysSomething(talk: Span | undefined, beside: Span, isLead: boolean): boolean {
  if (talk?.part !== "talk" || beside.part === "subject" || !/\p{L}/u.test(talk.text)) return false;
  const { text } = talk;
  if (beside.part === "statement" && pattern("<condition>$|^<optional>").test(text)) return true;
  const substance = classify(text.replace(/^\(?\d{1,2}[.)] /, ""), "fragment").odds.content;
  // A rule or a background is kept whole, unless what stands around it is plainly talk.
  if (beside.part === "statement" && !pattern("^(?:<joining>|<addition>|<contrast>|\\W*\\w\\W)$").test(text))
    return (
      substance > (pattern("<speaking>|<kindRule>|^\\S+(?: \\S+)?:$").test(text) ? SET_OFF_TALK : PLAIN_TALK) ||
      pattern("^(?:<trigger>|<condition>|<regardless>|no(?= \\S+:$)) ").test(text)
    );
  if (isLead && /^\S+,$/.test(text) && /^\S+,/.test(beside.text) && !cue("leadIn").test(text)) return true;
  if (SET_OFF.test(isLead ? text : beside.text))
    return beside.part !== "reason" && text.split(" ").length > 2 && substance > SET_OFF_TALK;
  if (beside.part === "reason")
    return isLead && /^[a-z]+$/.test(text) && !pattern("<joining>|<addition>|^(?:is|are|it'?s)$").test(text);
  if (text.split(" ").length <= 2 && pattern("<negation>|^(?:and|or) ").test(text) && !cue("condition").test(text))
    return true;
  const isJoint =
    isLead &&
    (pattern("(?:^| )(?:<joining>|<trigger>|<addition>|<contrast>|<leadIn>|<whatIf>)$").test(text) ||
      isStopWord(text.toLowerCase().split(" ").at(-1) ?? ""));
  return !isJoint && substance > RUN_ON_TALK;
}

function piecesOfSentence(spans: readonly Span[]): Piece[] {
  return spans.flatMap((span, at): Piece[] => {
    const [before, after] = [spans[at - 1], spans[at + 1]];
    const talkOf = (other: Span | undefined): string => (other?.part === "talk" ? other.text : "");
    const keepsLead = saysSomething(before, span, true);
    const keepsTail = at === spans.length - 2 && saysSomething(after, span, false);
    const text = [keepsLead && talkOf(before), span.text, keepsTail && talkOf(after)].filter(Boolean).join(" ");
    return span.part === "talk" || (spans.length > 1 && pattern("^<joining>,?$").test(text))
      ? []
      : [{ ...span, text, lead: keepsLead ? "" : talkOf(before), tail: keepsTail ? "" : talkOf(after) }];
  });
}

/** A rule needs its condition, and a few words are no rule of their own. */
function isUnfinished({ part, text }: Piece, next: Piece): boolean {
  if (!next.lead && pattern(" (?:<joining>|<trigger>)$").test(text) && !isKorean(text)) return true;
  // "It prints the names and the space that would be freed" is one outcome.
  if (part === "then" && next.part === "then" && next.lead === "and" && /^(?:the|an?|its|their) /.test(next.text))
    return !opensClause(tokensOf(next.text), 0) && / (?:that|which|of) /.test(next.text);
  // Only a comma or a word between them makes two names of one.
  if (part === "subject" && next.part === "subject")
    return !next.lead && !SET_OFF.test(text) && !pattern("<nounJoiner>$").test(text);
  if (part !== "statement" || next.part !== "statement") return false;
  const isBare = ({ length }: string[]): boolean => length < (isKorean(text) ? 2 : 3);
  const isListed =
    (!/\d/.test(text) || /^\d/.test(next.text)) &&
    isKorean(text) &&
    !pattern("(?:<clauseEnding>|<predicateEnding>)").test(trimEndOf(text, ",;/"));
  const isCondition =
    pattern("^(?:<condition>|<regardless>|<trigger>) [^,]*,$|<conditionEnding>,?$").test(text) &&
    !pattern("<binding>").test(text);
  const isCutShort =
    !next.lead && !SET_OFF.test(text) && pattern(" (?:<binding>|may|can|to|not)$").test(text) && !isKorean(text);
  const isNoun =
    !isKorean(text) &&
    text.endsWith(",") &&
    !next.lead &&
    !pattern("\\d|<negation>|<limit>").test(next.text) &&
    !tokensOf(next.text).slice(1).some(mayBeVerb) &&
    !opensClause(tokensOf(next.text), 0);
  const isSubject =
    !isKorean(text) &&
    next.lead === "and" &&
    !pattern("\\d|<negation>").test(text) &&
    !opensClause(tokensOf(text), 0) &&
    (/^[A-Z]/.test(next.text) || !tokensOf(text).slice(2).some(mayBeVerb));
  // "3 misses = blocked" is one rule.
  const isConsequence = /[=>→]$/.test(next.lead || text) || /^(?:=|->|→)/.test(next.text);
  return (
    isConsequence ||
    isSubject ||
    isNoun ||
    isCutShort ||
    isBare(text.split(" ")) ||
    isBare(next.text.split(" ")) ||
    isListed ||
    isCondition
  );
}

/** The pieces of each sentence. */
export function piecesOf(sentences: readonly Sentence[], family: Family, hints?: Hints): Piece[][] {
  const spans = sentences.map((): Span[] => []);
  for (const span of tag(sentences, family, hints)) spans[span.sentence]?.push(span);
  return spans.map((own) => joinedWhere(piecesOfSentence(own), isUnfinished));
}

/** A piece's words, without the punctuation that only set it off. */
export function wordsOfPiece({ text }: Pick<Piece, "text">): string {
  const bare = trimEndOf(text.replace(DECORATION, "").replace(pattern("^<thenWord> "), ""), ".!");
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
