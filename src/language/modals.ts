import { masked } from "./punctuation.js";

/** The keys of the five standard keywords. */
export type Force = "must" | "must_not" | "should" | "should_not" | "may";

const NEGATED: Record<Force, Force> = {
  must: "must_not",
  should: "should_not",
  may: "must_not",
  must_not: "must",
  should_not: "should",
};
const NOT = String.raw`(?:n'?t|,? (?:(?:also|then|absolutely|really|definitely) )?(?:not(?! only| just)|never|no longer|under no circumstances|at no (?:time|point)|in no (?:case|way|event)|neither))\b`;

type Table = readonly (readonly [Force, RegExp])[];

function table(entries: readonly (readonly [Force, string])[]): Table {
  return entries.map(([force, source]) => [force, new RegExp(source, "gi")]);
}

// At one position, the earlier entry wins.
const BINDING = table([
  [
    "may",
    String.raw`\b(?:(?:do|does)(?: not|n'?t) (?:have|need) to|need(?: not|n'?t)|(?:is|are)(?: not|n'?t) (?:required|obliged) to)\b`,
  ],
  [
    "must_not",
    String.raw`\b(?:(?:must|shall)${NOT}|shan't\b|(?:is|are)(?: not|n'?t| never) (?:allowed|permitted)\b|(?:is|are) (?:forbidden|prohibited)\b)`,
  ],
  ["should_not", String.raw`\b(?:should|ought)${NOT}`],
  ["must", String.raw`\b(?:must(?!-)|shall|(?:is|are) required to)\b`],
  ["should", String.raw`\b(?:should|ought to)\b`],
]);
const LOOSER = table([
  ["must_not", String.raw`\b(?:never(?!-)|cannot|can'?t|can (?:not|never|no longer)|may${NOT})\b|^(?:do not|don'?t)\b`],
  ["must", String.raw`\b(?:ha(?:s|ve) to|needs? to|always|(?:is|are) (?:required|mandatory))\b`],
  ["may", String.raw`\b(?:may(?! \d)|can|optionally|(?:is|are) (?:allowed to|permitted to|optional))\b`],
]);
const HAVE_TO = "야만? ?(?:한다|합니다|해요|함|하며|하고|된다|됩니다|돼요?|됨|해(?![가-힣])|할 것)";
const NO_GOOD = "(?: 절대로?| 결코)? ?안 ?(?:된|됩|돼|되|됨)[가-힣]{0,3}";
const IS_BETTER = " ?(?:것이|게|편이) (?:좋|바람직)[가-힣]{0,4}";
const END = "[가-힣]{0,4}[.!]?$";
const KOREAN = table([
  ["must", `(?:않으|없으|안 ?하)면${NO_GOOD}`],
  [
    "must_not",
    `(?:면|서는|서도|선)${NO_GOOD}|(?:말아|않아|못해|못하게 해|않도록 해|없어)${HAVE_TO}|금지(?:[한된합됩이입][가-힣]{1,2})?[.!]?$|(?:수는? ?없|불가|허용하지 않|허용되지 않|지 ?마세|지 말 것)${END}`,
  ],
  ["should_not", `(?:않는|안 ?하는|피하는)${IS_BETTER}|(?:권장하지 않|권장되지 않|지양|않았으면 좋)${END}`],
  ["should", `${IS_BETTER}|(?:권장|권고|면 좋)${END}`],
  [
    "may",
    `(?<=[가-힣])도 (?:된다|됩니다|돼요?|됨|좋다|좋습니다|괜찮|무방)[가-힣]{0,3}|(?:필요[는가]? ?없|수도? ?있|가능)${END}`,
  ],
  ["must", `${HAVE_TO}|필수(?:이다|다|입니다)?[.!]?$`],
]);
/** The words that make a rule of a sentence even in running text, where "can" or "has to" only describes. */
export const BINDS = /\b(?:must|shall|should|never)\b|야 ?(?:한다|합니다|함)|안 ?(?:된다|됩니다|됨)/i;
const CONDITION =
  /^(?:if|when|whenever|once|after|before|while|unless|until|although|because|since|even|where)\b[^,]{1,300}, /i;
const IN_SIDE_CLAUSE = /\b(?:who|(?:that|which|what)(?: it| they| we)?|(?:if|when|unless|because) (?:\S+ ){0,2}\S+) $/i;
const NEGATIVE_SUBJECT =
  /^(?:no(?!,| matter| later| fewer| less)|nobody|no-one|none|nothing|neither|never|under no|at no|in no) /i;

function matchesOf(entries: Table, text: string): { force: Force; start: number; end: number }[] {
  return entries.flatMap(([force, pattern]) =>
    [...text.matchAll(pattern)].map((found) => ({ force, start: found.index, end: found.index + found[0].length })),
  );
}

/** The first modal of the main clause, and "must" or "should" before a looser one. */
function mainModal(clause: string): { force: Force; start: number } | undefined {
  const [binding = [], looser = []] = [BINDING, LOOSER].map((entries) =>
    matchesOf(entries, clause).sort((a, b) => a.start - b.start),
  );
  const isMain = ({ start }: { start: number }): boolean =>
    !IN_SIDE_CLAUSE.test(clause.slice(Math.max(0, start - 40), start));
  return binding.find(isMain) ?? looser.find(isMain) ?? binding[0];
}

function englishForce(sentence: string): Force | undefined {
  // "May" inside a sentence is the month.
  const clause = sentence.replace(CONDITION, "").replace(/(?<=.)\bMay\b/g, "▪");
  const modal = mainModal(clause);
  if (!modal) return undefined;
  if (modal.start > 0 && NEGATIVE_SUBJECT.test(clause)) return NEGATED[modal.force];
  // "Only admins may refund" restricts; it is no option.
  return modal.force === "may" && /\b(?:only|at most|no more than)\b/i.test(clause) ? "must" : modal.force;
}

/** The last predicate governs a Korean sentence. */
function koreanForce(sentence: string): Force | undefined {
  const [last] = matchesOf(KOREAN, sentence).sort((a, b) => b.end - a.end);
  if (last) return last.force === "may" && /[가-힣](?<!지)만 /.test(sentence) ? "must" : last.force;
  if (!/반드시|절대|항상/.test(sentence)) return undefined;
  return /(?:않|못|없|안 )[가-힣]{1,4}[.!]?$/.test(sentence) ? "must_not" : "must";
}

/** How binding a plain sentence says it is. Quoted messages and conditions have no say in that. */
export function forceOf(sentence: string): Force | undefined {
  const text = masked(sentence);
  if (text.endsWith("?")) return undefined;
  return (/[가-힣]/.test(text) ? koreanForce(text) : undefined) ?? englishForce(text);
}
