import type { Keyword } from "../pitch/profile.js";
import { paragraphs } from "./plain.js";
import { rowsOf } from "./rows.js";
import { markedRule, rulesIn } from "./rules.js";
import { addProse, TAKERS, type Understood } from "./understood.js";
import { anyOf, masked, sentences } from "./words.js";

const AS_A =
  /^as an? .{2,150}?\bi(?:'d| would)? (?:want|need|like|can|wish)\b|^in order to .{2,200} as an? |^.{1,40}(?:으로서|로서),? .{2,200}(?:싶|원한|원합)/i;
const WISH =
  /^(?:please |let(?:'s)? |add |allow |make |support |show |send |it would be |(?:i|we)(?:'d| would)? (?:want|like|need a|propose))|\bshould be able\b|좋겠|해 ?주세요|싶[다습어]/i;
const PAIN = anyOf(
  "",
  [
    "\\b(?:today|currently|right now|at the moment|(?:has|have) to|can(?:no|')t|no way to|unable to|complain\\w*|abandon\\w*|give up|drop off)\\b",
    "\\b(?:frustrat\\w+|confus\\w+|struggl\\w+|churn|los(?:e|es|ing)|wast\\w+|too (?:long|slow|many|much|hard)|support tickets|(?:call|contact|email) support)\\b",
    "현재|지금은|매번|불편|이탈|포기|문의가|번거|어렵|어려워|불만|수 없어",
  ],
  "",
);
const BINDS = /\b(?:must|shall|should|never)\b|야 ?(?:한다|합니다|함)|안 ?(?:된다|됩니다|됨)/i;
const ABOUT_THE_WORK = /^(?:we|i|you|someone|maybe|this (?:issue|ticket)|it should be (?:easy|simple))\b/i;
const EXCLUDES =
  /^(.{2,200}?)(?: (?:is|are) (?:out of scope|not in scope)|[은는] (?:이번 )?범위(?:에서 제외|가 아닙| 밖)[가-힣]{0,4})(?:,? because (.+)|[:,] (.+))?\.?$/i;
const SHORTEST_PROBLEM = 25;

/** "As a … I want … so that …" says who it is for and what they are after. */
export function takeAudience(understood: Understood, text: string): void {
  const said = paragraphs(text).flatMap(sentences);
  addProse(understood, "audience", said.filter((sentence) => AS_A.test(masked(sentence))).join(" "));
}

function takeStatements(understood: Understood, said: readonly string[], keywords: readonly Keyword[]): void {
  for (const sentence of said) {
    const [, subject, because, reason = because] = EXCLUDES.exec(sentence) ?? [];
    const binds = BINDS.test(masked(sentence)) && !ABOUT_THE_WORK.test(sentence) && !WISH.test(sentence);
    if (subject) understood.noGos.push({ subject, ...(reason && { reason }) });
    else if (binds || markedRule(sentence, keywords)) understood.rules.push(...rulesIn(sentence, keywords));
  }
}

function takeParagraph(understood: Understood, paragraph: string, keywords: readonly Keyword[]): void {
  const said = sentences(paragraph).filter((sentence) => !AS_A.test(masked(sentence)));
  const isPain = (sentence: string): boolean =>
    PAIN.test(masked(sentence)) &&
    !WISH.test(sentence) &&
    !/\b(?:must|shall|should)\b/i.test(sentence) &&
    !markedRule(sentence, keywords);
  const facts = said.filter(
    (sentence) =>
      isPain(sentence) ||
      !(WISH.test(sentence) || BINDS.test(sentence) || EXCLUDES.test(sentence) || sentence.endsWith("?")),
  );
  const problem = facts.some(isPain) ? facts.join(" ") : "";
  if (problem.length >= SHORTEST_PROBLEM) addProse(understood, "problem", problem);
  takeStatements(
    understood,
    said.filter((sentence) => !isPain(sentence)),
    keywords,
  );
}

/** Text under no known heading: only what its own wording shows to be a problem, a story, a rule or an exclusion. */
export function takeUnlabelled(understood: Understood, text: string, keywords: readonly Keyword[]): void {
  takeAudience(understood, text);
  const rows = rowsOf(text);
  const firstStep = rows.findIndex(
    (row) =>
      /^(?:given\b|scenario|background:|(?:조건|전제|시나리오) ?:)|: given /i.test(row.text) ||
      row.cells?.some((cell) => /^given$/i.test(cell)),
  );
  const told: Understood = { ...understood, stories: [], rules: [] };
  // The story's title is the line above it, or the heading above the blank line.
  const title = firstStep - (rows[firstStep - 1]?.kind === "blank" && rows[firstStep - 2]?.depth ? 2 : 1);
  const start = Math.max(0, /[.!?。]$/.test(rows[title]?.text ?? "") ? firstStep : title);
  const rawOf = (some: typeof rows): string => some.map(({ raw }) => raw).join("\n");
  const left = firstStep < 0 ? [] : TAKERS.stories(told, rawOf(rows.slice(start)), keywords);
  understood.stories.push(...told.stories);
  const others = (told.stories.length > 0 ? rows.slice(0, start) : rows).filter(
    (row) => !row.isCode && row.kind !== "heading",
  );
  understood.rules.push(...(told.stories.length > 0 ? told.rules : []));
  TAKERS.rules(understood, rawOf(others.filter((row) => row.isTask)), keywords);
  const prose = [rawOf(others.filter((row) => !row.isTask)), ...(told.stories.length > 0 ? left : [])].join("\n\n");
  for (const paragraph of paragraphs(prose)) takeParagraph(understood, paragraph, keywords);
}
