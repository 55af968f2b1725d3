import { cue } from "../lexicon.js";
import { masked } from "../punctuation.js";
import type { Force } from "../shapes.js";

const NOT = String.raw`(?:n'?t|,? (?:(?:also|then|absolutely|really|definitely) )?(?:not(?! only| just)|never|no longer|under no circumstances|at no (?:time|point)|in no (?:case|way|event)|neither))\b`;
const NEGATED: Partial<Record<Force, Force>> = { must: "must_not", should: "should_not", may: "must_not" };

// At one position, the earlier entry wins. "Never" and "cannot" are plain MUSTs: under MUST NOT they would say no twice.
const MODALS: readonly (readonly [Force, RegExp])[] = [
  [
    "may",
    /\b(?:(?:do|does)(?: not|n'?t) (?:have|need) to|need(?: not|n'?t)|(?:is|are)(?: not|n'?t) (?:required|obliged))\b/gi,
  ],
  ["must_not", new RegExp(String.raw`\b(?:(?:must|shall|may)${NOT}|shan't\b)`, "gi")],
  ["should_not", new RegExp(String.raw`\b(?:should|ought)${NOT}`, "gi")],
  ["must", /\b(?:must(?!-)|shall|(?:is|are) (?:required|mandatory)|ha(?:s|ve) to|needs? to|always)\b/gi],
  ["should", /\b(?:sho?u?l?d|ought to|(?:is|be) (?:preferable|preferred|desirable|recommended))\b/gi],
  ["must", /\b(?:never(?!-)|cannot|can'?t|(?:is|are)(?: not|n'?t) (?:allowed|permitted))\b|^(?:do not|don'?t)\b/gi],
  [
    "may",
    /\b(?:may(?! \d)|might|could|optional(?:ly)?|(?:is|are) (?:allowed|permitted|free) to|(?:is|'s) (?:fine|ok(?:ay)?) to)\b/gi,
  ],
];
const CONDITION =
  /^(?:if|when|whenever|once|after|before|while|unless|until|although|because|since|even|where)\b[^,]{1,300}, /i;
const IN_SIDE_CLAUSE = /\b(?:who|(?:that|which|what)(?: it| they| we)?|(?:if|when|unless|because) (?:\S+ ){0,2}\S+) $/i;
const NEGATIVE_SUBJECT =
  /^(?:no(?!,| matter| later| fewer| less)|nobody|no-one|none|nothing|neither|never|under no|at no|in no) (?!.* means )/i;
const FREE_CHOICE =
  /\bif (?:they|you|he|she|we) (?:want|like|wish|prefer|choose)s?\b|\b(?:is|'s) up to (?:them|the \w+)\b/i;
const BOUND = /\b(?:only|at most|no more than|(?:up to|limited to|capped at|max(?:imum)?(?: of)?) \W?\d+)\b/i;

export function forceOf(sentence: string): Force | undefined {
  // "May" inside a sentence is the month.
  const clause = masked(sentence)
    .replace(CONDITION, "")
    .replace(/(?<=.)\bMay\b/g, "▪");
  const found = MODALS.flatMap(([force, modal]) =>
    Array.from(clause.matchAll(modal), ({ index }) => ({ force, index })),
  ).sort((a, b) => a.index - b.index);
  const modal = found.find(({ index }) => !IN_SIDE_CLAUSE.test(clause.slice(Math.max(0, index - 40), index)));
  if (cue("softener").test(clause)) return modal?.force.endsWith("_not") ? "should_not" : "should";
  const force = modal?.force ?? (FREE_CHOICE.test(sentence) ? "may" : found[0]?.force);
  if (modal && modal.index > 0 && NEGATIVE_SUBJECT.test(clause)) return NEGATED[modal.force] ?? force;
  // "Only admins may refund" restricts; it is no option. Nor is the limit on an optional field.
  return force === "may" && BOUND.test(clause) ? "must" : force;
}
