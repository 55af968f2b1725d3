import { classify } from "../../language/classifier.js";
import { LONG_NOUN_PHRASE } from "../../language/en/phrases.js";
import { mayBeVerb, opensClause, tokensOf } from "../../language/en/syntax.js";
import { isKorean } from "../../language/ko/hangul.js";
import { cue, pattern } from "../../language/lexicon.js";
import { trimEndOf } from "../../language/punctuation.js";
import type { Span } from "../../language/tagger.js";
import { isStopWord, wordCount } from "../../language/words.js";

// Checks on the tagger: what it drops has to be talk, and what it cuts has to leave whole clauses.

export interface Piece extends Span {
  /** The words that were dropped before it, such as "if" or "and". */
  readonly lead: string;
  /** And those after it. */
  readonly tail: string;
}

type Test = (piece: Piece, next: Piece) => boolean;

/** Words are dropped only below these odds of saying something. The less marks them as talk, the lower the odds. */
const MAX_SUBSTANCE = { marked: 0.7, runOn: 0.35, besideStatement: 0.1 };
const SET_OFF = /[,:;.!?)~—–>→-]$/;

/** Leaving out a "not", a figure or the "if" of a rule would change what the author said. */
export function saysSomething(talk: Span | undefined, beside: Span, isLead: boolean): boolean {
  if (talk?.part !== "talk" || beside.part === "subject" || !/\p{L}/u.test(talk.text)) return false;
  const { text } = talk;
  const substance = classify(text.replace(/^\(?\d{1,2}[.)] /, ""), "fragment").odds.content;
  if (beside.part === "statement") {
    if (isLead && pattern("(?:^| )<opensSubject>$").test(text)) return true;
    if (
      pattern(
        "(?:<condition>|<conditionEnding>,?)$|^<optional>|^(?:<trigger>|<condition>|<regardless>|<negation>(?= \\S+:$)) ",
      ).test(text)
    )
      return true;
    const isJoint = pattern("^(?:<joining>|<addition>|<contrast>|\\W*\\w\\W)$").test(text);
    const isMarked = pattern("<speaking>|<kindRule>|^\\S+(?: \\S+)?:$").test(text);
    if (!isJoint) return substance > (isMarked ? MAX_SUBSTANCE.marked : MAX_SUBSTANCE.besideStatement);
  }
  // "K and M both work".
  if (isLead && pattern("^\\S+ <conjunction>$").test(text) && /^[B-HJ-Z\d][A-Z\d]* /.test(text)) return true;
  const opensList = isLead && /^\S+,$/.test(text) && /^\S+,/.test(beside.text) && !cue("leadIn").test(text);
  if (opensList) return true;
  const isSetOff = SET_OFF.test(isLead ? text : beside.text);
  if (beside.part === "reason")
    return !isSetOff && isLead && /^[a-z]+$/.test(text) && !pattern("<joining>|<addition>|^<copula>$").test(text);
  if (isSetOff) return wordCount(text) > 2 && substance > MAX_SUBSTANCE.marked;
  if (wordCount(text) <= 2 && pattern("<negation>|^<conjunction> ").test(text) && !cue("condition").test(text))
    return true;
  const endsInJoint =
    pattern("(?:^| )(?:<joining>|<trigger>|<addition>|<contrast>|<leadIn>|<whatIf>)$").test(text) ||
    isStopWord(text.toLowerCase().split(" ").at(-1) ?? "");
  return !(isLead && endsInJoint) && substance > MAX_SUBSTANCE.runOn;
}

function hasVerb(text: string, from: number): boolean {
  return opensClause(tokensOf(text), 0) || tokensOf(text).slice(from).some(mayBeVerb);
}

/** Where two rules are one. */
const ONE_RULE: readonly Test[] = [
  // A few words are no rule of their own.
  (piece, next) => [piece, next].some(({ text }) => wordCount(text) < (isKorean(text) ? 2 : 3)),
  // A rule needs its condition.
  ({ text }) =>
    pattern("^(?:<condition>|<regardless>|<trigger>) [^,]*,$|<conditionEnding>,?$").test(text) &&
    !cue("binding").test(text),
  // "3 misses = blocked".
  ({ text }, next) => /[=>→]$/.test(next.lead || text) || /^(?:=|->|→)/.test(next.text),
];
const ONE_KOREAN_RULE: readonly Test[] = [
  // Nouns or amounts in a list, which no ending closes.
  ({ text }, next) =>
    (!/\d/.test(text) || /^\d/.test(next.text)) &&
    !pattern("<clauseEnding>|<predicateEnding>").test(trimEndOf(text, ",;/")),
];
const ONE_ENGLISH_RULE: readonly Test[] = [
  // "Only admins may | refund".
  ({ text }, next) => !next.lead && pattern(" (?:<binding>|<beforeVerb>)$").test(text),
  // "It runs on Linux, | macOS and FreeBSD".
  ({ text }, next) =>
    text.endsWith(",") && !next.lead && !pattern("\\d|<negation>|<limit>").test(next.text) && !hasVerb(next.text, 1),
  // "Legal and | Compliance may sign".
  ({ text }, next) =>
    next.lead === "and" &&
    !pattern("\\d|<negation>").test(text) &&
    !hasVerb(text, /^[A-Z]/.test(next.text) ? wordCount(text) : 2),
];

/** The "K" of "K and M both work". */
export function isLoneWord({ text }: Piece, next: Piece): boolean {
  return next.lead === "and" && /^[A-Z\d]+$/.test(text) && next.part !== "subject";
}

export function isFalseCut(piece: Piece, next: Piece): boolean {
  const { part, text } = piece;
  // The colon of ":warning:" ends no label.
  if (/ :[\w+-]+:$/.test(text) && part === next.part) return true;
  if (!next.lead && !isKorean(text) && pattern(" (?:<joining>|<trigger>|<conjunction>)$").test(text)) return true;
  // "If it is paid | or not yet due".
  if (part === "given" && next.part === "when" && pattern("^<alternative> ").test(`${next.lead} ${next.text}`.trim()))
    return true;
  if (isLoneWord(piece, next)) return true;
  if (part !== next.part) return false;
  // "Settings > | Muted words", "midnight in | the owner's time zone".
  if (/^ ?>/.test(next.lead || next.text) || / >$/.test(`${text} ${piece.tail}`.trim())) return true;
  if (!next.lead && pattern(" <preposition>$").test(text) && pattern("^<determiner> ").test(next.text)) return true;
  // "It prints the names and | the space that would be freed".
  if (part === "then")
    return (
      // "The report and | the invoice show it".
      (next.lead === "and" && pattern("^<determiner> \\S+$").test(text) && !hasVerb(text, 2)) ||
      ((next.lead === "and" || (!next.lead && text.endsWith(","))) &&
        LONG_NOUN_PHRASE.test(next.text) &&
        !opensClause(tokensOf(next.text), 0))
    );
  // Only a comma or a word between them makes two names of one.
  if (part === "subject") return !next.lead && !SET_OFF.test(text) && !pattern("<nounJoiner>$").test(text);
  return (
    part === "statement" &&
    [...ONE_RULE, ...(isKorean(text) ? ONE_KOREAN_RULE : ONE_ENGLISH_RULE)].some((test) => test(piece, next))
  );
}
