import {
  CAPITAL_NOT,
  DESCRIBED_THING,
  KEYWORD_THEN_NOT,
  MODAL_ABOVE_LIST,
  MUST,
  OPENS_SENTENCE,
} from "../../language/en/phrases.js";
import { withRuleSubject } from "../../language/en/subjects.js";
import { antecedentOf, subjectIn, tokensOf, verbAfter } from "../../language/en/syntax.js";
import { grammarOf } from "../../language/grammar.js";
import { isKorean } from "../../language/ko/hangul.js";
import { type Cue, cue, isOnly, pattern, stripLeading } from "../../language/lexicon.js";
import { cutAt, masked, narrow, splitOutsideQuotes } from "../../language/punctuation.js";
import { asSentence, sentencesOf } from "../../language/sentences.js";
import type { Force } from "../../language/shapes.js";
import type { Rule } from "../../pitch/content.js";
import type { Keyword } from "../../pitch/profile.js";
import { capitalised } from "../../text/capitalised.js";
import type { Listening } from "../acts.js";
import { type Row, unwrap } from "../clean/rows.js";
import type { Piece } from "./cuts.js";
import { piecesOf, wordsOfPiece } from "./spans.js";

type RuleSetting = Pick<Listening, "keywords" | "draft" | "subject">;

/** How each keyword is typed, and what stands in for it in a profile that lacks it. A sentence keeps its own "not". */
const FORCES: Record<Force, { word: Cue; standIns: readonly Force[] }> = {
  must: { word: "mustWord", standIns: [] },
  must_not: { word: "mustNotWord", standIns: ["must"] },
  should: { word: "shouldWord", standIns: ["must"] },
  should_not: { word: "shouldNotWord", standIns: ["should", "must_not", "must"] },
  may: { word: "mayWord", standIns: ["should"] },
};
const HEAD = /^(?:\[([^\]]{1,30})\]|\(([^)]{1,30})\)|([^:]{1,30}):)(?: ?[:—–] ?| - | ?)/;
const NEXT_KEYWORD = /; (?=\[?(?:MUST|SHOULD|MAY)\b)/g;
export const RULES_HEADING = pattern("^<rulesLabel> ?:?$");

export function tokenFor(force: Force, keywords: readonly Keyword[]): string {
  const [keyword] = [force, ...FORCES[force].standIns].flatMap((key) => keywords.filter((each) => each.key === key));
  return (keyword ?? keywords[0])?.token ?? "MUST";
}

export function forceOf(sentence: string): Force | undefined {
  return sentence.endsWith("?") ? undefined : grammarOf(sentence).forceOf(sentence);
}

function tokenNamed(name: string, keywords: readonly Keyword[]): string | undefined {
  const upper = name.trim().toUpperCase().replace(/[_-]/g, " ").replace("’", "'");
  const own = keywords.find(({ token }) => token.toUpperCase().replace(/[_-]/g, " ") === upper);
  return (own ?? keywords.find(({ key }) => key in FORCES && isOnly(upper, FORCES[key as Force].word)))?.token;
}

/** "MUST The shop…" has a keyword in front of it. In "Must show a receipt", the word is part of the sentence. */
function bareKeyword(line: string, keywords: readonly Keyword[]): Rule | undefined {
  const words = line.split(" ", 4);
  for (let length = Math.min(3, words.length); length > 0; length--) {
    const name = words.slice(0, length).join(" ");
    const token = tokenNamed(name, keywords);
    if (!token) continue;
    const text = line.slice(name.length).replace(/^ (?:[-—–] )?/, "");
    if (isKorean(name)) return token === name && !forceOf(text) ? { token, text } : undefined;
    // "MUST Not found is shown" begins its sentence with that word.
    if (KEYWORD_THEN_NOT.test(name)) continue;
    // A profile without the negative keyword must not turn "MUST NOT x" into a duty.
    if (CAPITAL_NOT.test(text)) return undefined;
    const isKeyword = /^[A-Z]{2}/.test(name) || OPENS_SENTENCE.test(text) || isKorean(text.charAt(0));
    return isKeyword && !text.endsWith("?") ? { token, text } : undefined;
  }
  return undefined;
}

/** A rule whose keyword the author put at its head. */
export function markedRule(line: string, keywords: readonly Keyword[]): Rule | undefined {
  const [head = "", ...names] = HEAD.exec(narrow(line)) ?? [];
  const token = tokenNamed(names.find(Boolean) ?? "", keywords);
  return token ? { token, text: line.slice(head.length) } : bareKeyword(line, keywords);
}

/** A bracketed keyword inside a sentence moves to its head. English still needs the word where it stood. */
function buriedRule(sentence: string, keywords: readonly Keyword[]): Rule | undefined {
  for (const found of masked(sentence).matchAll(/ ?(?:\[([^[\]]{1,30})\]|\(([^()]{1,30})\))/g)) {
    const name = found[1] ?? found[2] ?? "";
    const token = tokenNamed(name, keywords);
    if (!token) continue;
    const after = sentence.slice(found.index + found[0].length);
    const word = /^ [a-z]/.test(after) ? ` ${name.toLowerCase()}` : "";
    return { token, text: `${sentence.slice(0, found.index)}${word}${after}` };
  }
  return undefined;
}

/** A plain statement is a MUST. A word that only softens it is said by the keyword instead. */
export function plainRule(statement: string, keywords: readonly Keyword[]): Rule {
  const required = statement.replace(pattern("(?:,| -) <optional>\\.?$| ?\\(<optionalMark>\\)\\.?$"), "");
  const force = required === statement ? (forceOf(statement) ?? "must") : "may";
  const text = stripLeading(stripLeading(required, "fromNowOn"), "softener").replace(
    pattern("(?:,|(?<! <copula>| <indefinite>)) <softener>(?=\\.?$)"),
    "",
  );
  return { token: tokenFor(force, keywords), text: asSentence(grammarOf(statement).asStatement(text || required)) };
}

/** A rule is read on its own, so its opening "it" is named where the sentences before leave no doubt. */
export function withSubjectNamed(rule: Rule, before: readonly string[]): Rule {
  const subject = antecedentOf(rule.text, before);
  return subject ? { ...rule, text: rule.text.replace(/^\w+/, capitalised(subject)) } : rule;
}

/** A rule that was told without its subject gets the one that its story makes plain. */
export function asWholeRule(rule: Rule, { draft, subject, keywords }: RuleSetting, told: readonly string[] = []): Rule {
  const [only, other] = draft?.stories.filter(({ label }) => !subject || label === subject) ?? [];
  const steps = told.length > 0 || other || !only ? told : only.steps.map(({ text }) => text);
  const elsewhere = draft?.lines.flatMap((line) => (line.phase || line.token ? line.text : [])) ?? [];
  const text = isKorean(rule.text) ? rule.text : withRuleSubject(rule.text, steps, elsewhere);
  if (text === rule.text) return rule;
  // A softer keyword than the sentence has was said beside it: "ideally, don't".
  const isSoftened = rule.token === tokenFor("should", keywords) && forceOf(rule.text) === "must";
  const whole = plainRule(isSoftened ? text.replace(MUST, "should") : text, keywords);
  return whole.token === tokenFor("must", keywords) ? { ...whole, token: rule.token } : whole;
}

/** One keyword cannot speak for both halves of "logs are kept a week and must never hold code". */
function byKeyword(statement: string): string[] {
  const [first = "", second = ""] = cutAt(statement, pattern(",? (?:and|but) (?=(?:must|should|may) )")) ?? [];
  const words = first.split(" ").slice(0, verbAfter(tokensOf(first), 0));
  const subject = subjectIn(first) && !cue("condition").test(first) && words.join(" ");
  return subject && (forceOf(first) ?? "must") !== forceOf(second) ? [first, `${subject} ${second}`] : [statement];
}

/** In "they see the limit and the date they can try again", the second half is one more thing that is seen. */
function withObjectsJoined(pieces: readonly Piece[]): Piece[] {
  return pieces.reduce<Piece[]>((all, piece) => {
    const last = all.at(-1);
    const isObject = isOnly(piece.lead, "conjunction") && DESCRIBED_THING.test(piece.text);
    return last && isObject && cue("feedback").test(last.text)
      ? all.with(-1, { ...piece, lead: last.lead, text: `${last.text} ${piece.lead} ${piece.text}` })
      : all.concat(piece);
  }, []);
}

/** In a reply, talk around them is dropped. A document has none. */
function statementsOf(text: string, isReply: boolean): string[] {
  const listed = splitOutsideQuotes(
    text,
    pattern("; |(?:^|,? )\\(?\\d\\) | / (?=\\S+ \\S+ )|(?<=<dutyAnd>),? (?=\\S+ \\S+ )", "g"),
  );
  return listed.flatMap((item) => {
    const pieces = withObjectsJoined(piecesOf([{ text: item }], "rule").flat());
    const isWhole = pieces.every(
      ({ lead, tail }) =>
        pattern("^(?:<addition>|<contrast>)?$").test(lead) && pattern("^(?:<addition>|<contrast>)?$").test(tail),
    );
    return isReply || isWhole ? pieces.map(wordsOfPiece).flatMap(byKeyword) : item;
  });
}

/** The rules on one line. Unless `isAllRules`, a sentence that binds nobody stays with the rule next to it. */
export function rulesIn(line: string, keywords: readonly Keyword[], isAllRules = false): Rule[] {
  const rules: Rule[] = [];
  const lead: string[] = [];
  let isMarked = false;
  const unlabelled = line.replace(pattern("^<rulesLabel> ?\\d{0,2} ?(?:[:：] ?|$)"), "");
  for (const sentence of splitOutsideQuotes(unlabelled, NEXT_KEYWORD).flatMap(sentencesOf)) {
    const marked = markedRule(sentence, keywords);
    isMarked ||= marked !== undefined;
    const typed = marked ?? (isMarked ? undefined : buriedRule(sentence, keywords));
    const statements = !isMarked && (isAllRules || forceOf(sentence)) ? statementsOf(sentence, isAllRules) : [];
    const [first, ...others] = typed ? [typed] : statements.map((statement) => plainRule(statement, keywords));
    const last = rules.at(-1);
    if (first) rules.push({ token: first.token, text: [...lead.splice(0), first.text].join(" ") }, ...others);
    else if (last) last.text += ` ${sentence}`;
    else lead.push(sentence);
  }
  return rules.filter(({ text }) => /[\p{L}\p{N}]/u.test(text));
}

/** The talk around it is gone already, so it may be cut but loses no word. */
export function rulesOfClause(text: string, keywords: readonly Keyword[]): Rule[] {
  const marked = markedRule(text, keywords) ?? buriedRule(text, keywords);
  return marked
    ? rulesIn(text, keywords)
    : statementsOf(text, false).map((each) => plainRule(wordsOfPiece({ text: each }), keywords));
}

export function readRules(
  rows: readonly Row[],
  keywords: readonly Keyword[],
  isAllRules = false,
  setting?: RuleSetting,
): { rules: Rule[]; unread: string[] } {
  const rules: Rule[] = [];
  const unread: string[] = [];
  // "MUST NOT:" or "The shop must not:" above a list speaks for each of its items.
  let opening: string | undefined;
  for (const row of unwrap(rows, (each) => markedRule(each.text, keywords) !== undefined)) {
    if (!row.text || row.isHeader || RULES_HEADING.test(row.text)) continue;
    const line = row.cells?.join(": ") ?? row.text;
    const isKeywordAlone = markedRule(line, keywords)?.text === "";
    if (isKeywordAlone || MODAL_ABOVE_LIST.test(line)) {
      opening = isKeywordAlone ? line : line.slice(0, -1);
      continue;
    }
    const isListed = opening && row.kind === "item" && !markedRule(line, keywords);
    if (!isListed) opening = undefined;
    const found = rulesIn(isListed ? `${opening} ${line}` : line, keywords, isAllRules && !/[?:]$/.test(line));
    for (const rule of found) {
      const named = withSubjectNamed(rule, [rules.at(-1)?.text ?? ""]);
      rules.push(setting && !isListed && !markedRule(line, keywords) ? asWholeRule(named, setting) : named);
    }
    if (found.length === 0) unread.push(line);
  }
  return { rules, unread };
}

/** A statement that is not cut into several rules. */
export function wholeRule(text: string, keywords: readonly Keyword[]): Rule {
  return markedRule(text, keywords) ?? buriedRule(text, keywords) ?? plainRule(text, keywords);
}
