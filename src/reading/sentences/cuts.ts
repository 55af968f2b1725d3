import { classify } from "../../language/classifier.js";
import { LONG_NOUN_PHRASE } from "../../language/en/phrases.js";
import { buildOf, mayBeVerb, opensClause, tokensOf } from "../../language/en/syntax.js";
import { isKorean } from "../../language/ko/hangul.js";
import { cue, pattern } from "../../language/lexicon.js";
import { trimEndOf } from "../../language/punctuation.js";
import type { Span } from "../../language/tagger.js";
import { isStopWord, wordCount, wordsOf } from "../../language/words.js";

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

const JOINT = "(?:<joining>|<trigger>|<addition>|<contrast>|<leadIn>|<whatIf>|<conjunction>)";

/** It says why. After "otherwise", what the product does is no reason: "otherwise we ask again". */
export function isReason(text: string): boolean {
  const isAboutSomeone = pattern("^<otherwise>,? ").test(text) && /^(?:they|person)/.test(buildOf(text).subject);
  return isAboutSomeone || pattern("^<givesReason>,? \\S+ \\S").test(text);
}

/** Leaving out a "not", a figure or the "if" of a rule would change what the author said. */
export function saysSomething(talk: Span | undefined, beside: Span, isLead: boolean): boolean {
  if (talk?.part !== "talk" || beside.part === "subject" || !/\p{L}/u.test(talk.text)) return false;
  const { text } = talk;
  if (!isLead && isReason(text)) return false;
  if (isLead && /(?:→|->)$/.test(text) && !cue("speaking").test(text) && !cue("joining").test(text)) return true;
  if (isLead && pattern("(?:^| )<opensSubject>$|^<otherwise>,?$").test(text)) return true;
  const substanceOf = (words: string): number =>
    classify(words.replace(/^\(?\d{1,2}[.)] /, ""), "fragment").odds.content;
  if (!isLead && pattern("^<conjunction> ").test(text) && wordsOf(text).length > 1 && !cue("speaking").test(text))
    return true;
  // The first of a list: "emoji or | accents", "name, | size, date".
  const opensList =
    pattern("^(?:<addition> )?\\S+ <conjunction>$").test(text) || (/^\S+,$/.test(text) && /^\S+,/.test(beside.text));
  if (
    isLead &&
    opensList &&
    !pattern("<speaking>|^(?:<leadIn>|<beforeTitle>|<addition>),? ?(?:<conjunction>)?$").test(text)
  )
    return true;
  if (beside.part === "statement") {
    if (
      pattern(
        "(?:<condition>|<conditionEnding>,?)$|^<optional>|^(?:<trigger>|<condition>|<regardless>|<negation>(?= \\S+:$)) ",
      ).test(text)
    )
      return true;
    const isJoint = pattern("^(?:<joining>|<addition>|<contrast>|\\W*\\w\\W)$").test(text);
    const isMarked = pattern("<speaking>|<kindRule>|^\\S+(?: \\S+)?:$").test(text);
    if (!isJoint) return substanceOf(text) > (isMarked ? MAX_SUBSTANCE.marked : MAX_SUBSTANCE.besideStatement);
  }
  const isSetOff = SET_OFF.test(isLead ? text : beside.text);
  if (beside.part === "reason" && !isLead) return cue("laterDate").test(text);
  if (beside.part === "reason" && isSetOff)
    return (
      wordsOf(text).length > 1 &&
      /^[a-z ]+,$/.test(text) &&
      substanceOf(text) > MAX_SUBSTANCE.besideStatement &&
      !pattern("^<copula>|<hintDeferred>|<negation>|<leftOutLabel>").test(text)
    );
  if (beside.part === "reason")
    return pattern("^(?:[a-z]+|<comesLater>)$").test(text) && !pattern("<joining>|<addition>|^<copula>$").test(text);
  if (
    !isSetOff &&
    wordCount(text) <= 2 &&
    pattern("<negation>|^<conjunction> ").test(text) &&
    !cue("condition").test(text)
  )
    return true;
  // The words around a joint are judged without it: "short beep so".
  const words = text.replace(pattern(`^(?:${JOINT},? ?)+|(?: ${JOINT})+$`, "g"), "");
  if (wordsOf(words).length === 0 || pattern("<leadIn> <condition>$").test(text) || (isLead && beside.part === "title"))
    return false;
  if (isLead && !isSetOff && text.endsWith(words) && !isStopWord(words.toLowerCase().split(" ").at(-1) ?? ""))
    return substanceOf(words) > MAX_SUBSTANCE.besideStatement;
  const isMarked = isSetOff || (words !== text && cue("speaking").test(words)) || pattern("<condition>$").test(text);
  return substanceOf(words) > (isMarked ? MAX_SUBSTANCE.marked : MAX_SUBSTANCE.runOn);
}

function awaitsObject(clause: string): boolean {
  const { subject, verb } = buildOf(clause);
  return /^(?:they|person)$/.test(subject) && verb === "has ed" && pattern(" <pastForm>$").test(clause);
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
/** Korean nouns or amounts in a list, which no ending closes. */
const isListed: Test = ({ text }, next) =>
  (!/\d/.test(text) || /^\d/.test(next.text)) &&
  !pattern("<clauseEnding>|<predicateEnding>").test(trimEndOf(text, ",;/"));
const ONE_ENGLISH_RULE: readonly Test[] = [
  // "The others are closed and | their authors are told".
  (_, next) => next.lead === "and" && pattern("^<dependent> ").test(next.text) && !cue("binding").test(next.text),
  // "Only admins may | refund".
  ({ text }, next) => !next.lead && pattern(" (?:<binding>|<beforeVerb>)$").test(text),
  // "It runs on Linux, | macOS and FreeBSD".
  ({ text }, next) =>
    text.endsWith(",") && !next.lead && !pattern("\\d|<negation>|<limit>").test(next.text) && !hasVerb(next.text, 1),
  // "It records the date and | time of each entry".
  (_, next) => next.lead === "and" && /^\S+ of /.test(next.text) && !hasVerb(next.text.replace(/^\S+ /, ""), 1),
  // "Legal and | Compliance may sign".
  ({ text }, next) =>
    next.lead === "and" &&
    !pattern(",$|\\d|<negation>").test(text) &&
    !hasVerb(text, /^[A-Z]/.test(next.text) ? wordCount(text) : 2),
];

/** It is a part of what follows: the "K" of "K and M both work", or the "if" of a Korean "it is enough if". */
export function isLoneWord({ text }: Piece, next: Piece): boolean {
  const isWish = wordCount(next.text) === 1 && pattern("<wishEnding>\\W*$").test(`${text} ${next.text}`);
  return isWish || (next.lead === "and" && /^[A-Z\d]+$/.test(text) && next.part !== "subject");
}

export function isFalseCut(piece: Piece, next: Piece): boolean {
  const { part, text } = piece;
  if (part === next.part && !next.lead && pattern("<nounLikeClause>$").test(text)) return true;
  // The colon of ":warning:" ends no label.
  if (/ :[\w+-]+:$/.test(text) && part === next.part) return true;
  if (
    !next.lead &&
    !isKorean(text) &&
    pattern("(?<!<preposition>| <conjunction>) (?:<joining>|<trigger>|<conjunction>)$").test(text)
  )
    return true;
  // "It is cut back to when | they left".
  if (pattern(" <beforeMoment> when$").test(`${text} ${next.lead}`.trim())) return true;
  // "They have sent | the same form twice".
  const isRunOn = !next.lead && !SET_OFF.test(text) && pattern("^<determiner> ").test(next.text);
  if (part === "given" && isRunOn && awaitsObject(text)) return true;
  // "If it is paid | or not yet due".
  if (part === "given" && next.part === "when" && pattern("^<alternative> ").test(`${next.lead} ${next.text}`.trim()))
    return true;
  if (isLoneWord(piece, next) || pattern(" <instead>$").test(text)) return true;
  // "It is off at first, | you turn it on in the menu", "it is blocked, | with a link".
  const isRider = text.endsWith(",") && pattern("^<rider> ").test(`${next.lead} ${next.text}`.trim());
  if (isRider && (part === "statement" || (part === "then" && !opensClause(tokensOf(next.text), 0)))) return true;
  if (
    (text.endsWith(",") &&
      pattern("^ ?(?:<otherwise>|<givesReason>)").test(`${next.lead} ${next.text}`) &&
      part !== "subject") ||
    (part === "statement" && next.part === "then" && !next.lead)
  )
    return true;
  // "It goes to the manager | after three minutes".
  if (part === "then" && next.part === "statement" && !SET_OFF.test(text) && pattern("^<trigger> ").test(next.text))
    return true;
  if (part !== next.part) return false;
  // "Settings > | Muted words", "midnight in | the owner's time zone".
  if (/^ ?>/.test(next.lead || next.text) || / >$/.test(`${text} ${piece.tail}`.trim())) return true;
  if (!next.lead && pattern(" <preposition>$").test(text) && pattern("^<determiner> ").test(next.text)) return true;
  if (part === "then" && isKorean(text)) return text.endsWith(",") && !next.lead && isListed(piece, next);
  if (part === "then") {
    // "It prints each file, then | the totals".
    if (next.lead === "then" && pattern("^<determiner> \\S+$").test(next.text)) return true;
    const goesOn = next.lead === "and" || (!next.lead && text.endsWith(","));
    return (
      // "The report and | the invoice show it".
      (next.lead === "and" && wordCount(text) <= 3 && !text.endsWith(",") && !buildOf(text).verb && !/\d/.test(text)) ||
      // "It prints the names and | the space that would be freed", "it lists key, | size and date".
      (goesOn &&
        (LONG_NOUN_PHRASE.test(next.text) || pattern("^\\S+(?: \\S+)? <conjunction> ").test(next.text)) &&
        !opensClause(tokensOf(next.text), 0))
    );
  }
  // Only a comma or a word between them makes two names of one.
  if (part === "subject" && pattern("^<opensClause>$").test(next.lead)) return true;
  if (part === "subject") return !next.lead && !SET_OFF.test(text) && !pattern("<nounJoiner>$").test(text);
  return (
    part === "statement" &&
    [...ONE_RULE, ...(isKorean(text) ? [isListed] : ONE_ENGLISH_RULE)].some((test) => test(piece, next))
  );
}
