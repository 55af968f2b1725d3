import { type Force, forceOf } from "../../language/modals.js";
import { masked, narrow, splitOutsideQuotes } from "../../language/punctuation.js";
import { sentencesOf } from "../../language/sentences.js";
import type { Rule } from "../../pitch/content.js";
import type { Keyword } from "../../pitch/profile.js";
import { rowsOf, unwrap } from "../clean/rows.js";

const STANDARD_WORDS: Record<Force, readonly string[]> = {
  must_not: ["MUST NOT", "MUSTN'T", "SHALL NOT", "MAY NOT", "금지"],
  should_not: ["SHOULD NOT", "SHOULDN'T", "비권장"],
  must: ["MUST", "SHALL", "필수"],
  should: ["SHOULD", "권장"],
  may: ["MAY", "선택"],
};
/** For a profile without some keyword. A plain sentence keeps its own "not", so its meaning holds. */
const STAND_INS: Record<Force, readonly Force[]> = {
  must: [],
  must_not: ["must"],
  should: ["must"],
  should_not: ["should", "must_not", "must"],
  may: ["should"],
};
const HEAD = /^(?:\[([^\]]{1,30})\]|\(([^)]{1,30})\)|([^:]{1,30}):)(?: ?[:—–] ?| - | ?)/;
const NEXT_KEYWORD = /; (?=\[?(?:MUST|SHOULD|MAY)\b)/g;
const RULE_LABEL = /^(?:rules?|규칙) ?\d{0,2} ?(?:: ?|$)/i;
export const RULES_HEADING = /^(?:rules?|acceptance criteria|requirements|규칙|수용 ?조건) ?:?$/i;

function tokenNamed(name: string, keywords: readonly Keyword[]): string | undefined {
  const upper = name.trim().toUpperCase().replace(/[_-]/g, " ").replace("’", "'");
  const own = keywords.find(({ token }) => token.toUpperCase().replace(/[_-]/g, " ") === upper);
  return (own ?? keywords.find(({ key }) => STANDARD_WORDS[key as Force]?.includes(upper)))?.token;
}

/** "MUST The shop…" has a keyword in front of it. In "Must show a receipt", the word is part of the sentence. */
function bareKeyword(line: string, keywords: readonly Keyword[]): Rule | undefined {
  const words = line.split(" ", 4);
  for (let length = Math.min(3, words.length); length > 0; length--) {
    const name = words.slice(0, length).join(" ");
    const token = tokenNamed(name, keywords);
    if (!token) continue;
    const text = line.slice(name.length).replace(/^ (?:[-—–] )?/, "");
    if (/[가-힣]/.test(name)) {
      return keywords.some((keyword) => keyword.token === name) && !forceOf(text) ? { token, text } : undefined;
    }
    // "MUST Not found is shown" begins its sentence with that word.
    if (/^[A-Z]+ Not$/.test(name)) continue;
    // A profile without the negative keyword must not turn "MUST NOT x" into a duty.
    if (/^NOT\b/.test(text)) return undefined;
    const isKeyword = /^[A-Z]{2}/.test(name) || /^(?:[A-Z][a-z]|[가-힣]|(?:the|an?) )/.test(text);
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
  for (const found of masked(sentence).matchAll(/ ?(?:\[([^[\]]{1,30})\]|\(([A-Z ]{1,30})\))/g)) {
    const name = found[1] ?? found[2] ?? "";
    const token = tokenNamed(name, keywords);
    if (!token) continue;
    const after = sentence.slice(found.index + found[0].length);
    const word = /^ [a-z]/.test(after) ? ` ${name.toLowerCase()}` : "";
    return { token, text: `${sentence.slice(0, found.index)}${word}${after}` };
  }
  return undefined;
}

function impliedRule(sentence: string, keywords: readonly Keyword[]): Rule | undefined {
  const force = forceOf(sentence);
  const keys = force ? [force, ...STAND_INS[force]] : [];
  const [keyword] = keys.flatMap((key) => keywords.filter((each) => each.key === key));
  return keyword && { token: keyword.token, text: sentence };
}

/** The rules on one line of plain text. A sentence that binds nobody stays with the rule next to it. */
export function rulesIn(line: string, keywords: readonly Keyword[]): Rule[] {
  const rules: Rule[] = [];
  const lead: string[] = [];
  let isMarked = false;
  const clauses = splitOutsideQuotes(line.slice(RULE_LABEL.exec(narrow(line))?.[0].length), NEXT_KEYWORD);
  for (const sentence of clauses.flatMap(sentencesOf)) {
    const marked = markedRule(sentence, keywords);
    isMarked ||= marked !== undefined;
    const rule = marked ?? (isMarked ? undefined : (buriedRule(sentence, keywords) ?? impliedRule(sentence, keywords)));
    const last = rules.at(-1);
    if (rule) rules.push({ token: rule.token, text: [...lead.splice(0), rule.text].join(" ") });
    else if (last) last.text += ` ${sentence}`;
    else lead.push(sentence);
  }
  return rules.filter(({ text }) => /[\p{L}\p{N}]/u.test(text));
}

export function readRules(text: string, keywords: readonly Keyword[]): { rules: Rule[]; unread: string[] } {
  const rules: Rule[] = [];
  const unread: string[] = [];
  // "MUST NOT:" or "The shop must not:" above a list speaks for each of its items.
  let opening: string | undefined;
  for (const row of unwrap(rowsOf(text), (each) => markedRule(each.text, keywords) !== undefined)) {
    if (!row.text || row.isHeader || RULES_HEADING.test(row.text)) continue;
    const line = row.cells?.join(": ") ?? row.text;
    const isKeywordAlone = markedRule(line, keywords)?.text === "";
    if (isKeywordAlone || /\b(?:must|should|may|shall|never)(?: not| never)?:$/i.test(line)) {
      opening = isKeywordAlone ? line : line.slice(0, -1);
      continue;
    }
    const isListed = opening && row.kind === "item" && !markedRule(line, keywords);
    if (!isListed) opening = undefined;
    const found = rulesIn(isListed ? `${opening} ${line}` : line, keywords);
    for (const rule of found) rules.push(rule);
    if (found.length === 0) unread.push(line);
  }
  return { rules, unread };
}
