import { BINDS_STEP_WORD, INNER_STEP, NEW_SUBJECT } from "../../language/en/phrases.js";
import { pattern } from "../../language/lexicon.js";
import { masked, narrow, splitOutsideQuotes, trimEndOf } from "../../language/punctuation.js";
import type { Step } from "../../pitch/content.js";

type Phase = Step["phase"];
export type StepWord = Phase | "and" | "but";

export interface TypedStep {
  readonly word: StepWord;
  readonly text: string;
}

/** Gherkin's own words, then those that count only before a colon. */
const WORDS: readonly [StepWord, string, string][] = [
  ["given", "<stepGiven>", "<labelGiven>"],
  ["when", "<stepWhen>", "<labelWhen>"],
  ["then", "<stepThen>|<stepResult>", "<labelThen>"],
  ["and", "<stepAnd>", "&"],
  ["but", "<stepBut>", "<labelBut>"],
];
const MARK = String.raw`(?: ?[:,)\]]:? ?| [-—–] |\.{3} ?| |$)`;
const PATTERNS = WORDS.map(([word, anywhere, beforeColon]) => {
  const labelled = String.raw`[[(]?(?:${beforeColon}|${anywhere})(?: ?\([^()]{1,10}\))?(?: ?[:)\]]:? ?|$)`;
  return { word, head: pattern(`^(?:${labelled}|(?:${anywhere})${MARK})`) };
});
const INNER_WHEN = pattern("(?<=[ ,;.])\\[?<stepMidWhen>(?:\\b\\]?:?)?", "g");
const INNER_THEN = pattern("(?<=[ ,;.])\\[?<stepMidThen>(?:\\b\\]?[:,]?)?", "g");
/** "When offline" describes a state; an action has a subject and a verb. */
const ONLY_A_STATE = /^\S+$/;
const LEFT_OVER = ",;/→>，；—–-";

/** The step that a line begins, if it begins one. */
export function stepAtHead(line: string): TypedStep | undefined {
  const narrowed = narrow(line.slice(0, 40));
  for (const { word, head } of PATTERNS) {
    const [label] = head.exec(narrowed) ?? [];
    if (label) return { word, text: line.slice(label.length).trim() };
  }
  return undefined;
}

interface Cut {
  readonly before: string;
  readonly after: string;
  /** Capitalised, labelled or set off by punctuation, rather than just a word in a sentence. */
  readonly isClear: boolean;
}

/** Of the places where a step's word stands in the text, the one that most looks like the start of a step. */
function cut(text: string, marker: RegExp): Cut | undefined {
  const searched = masked(text);
  let best: { score: number; start: number; end: number } | undefined;
  for (const { 0: word, index: start } of searched.matchAll(marker)) {
    const [end, left] = [start + word.length, searched.slice(Math.max(0, start - 7), start)];
    const isLabel = !/^[a-z]+,?$/.test(word);
    const score =
      (isLabel ? 8 : 0) +
      (/[,;./→>—–-] ?$/.test(left) ? 4 : 0) +
      (NEW_SUBJECT.test(searched.slice(end, end + 10)) ? 1 : 0) -
      (BINDS_STEP_WORD.test(left) ? 2 : 0);
    if (!best || score > best.score) best = { score, start, end };
  }
  if (!best || best.score < -1) return undefined;
  const [before, after] = [trimEndOf(text.slice(0, best.start), LEFT_OVER), text.slice(best.end).trim()];
  return before && after ? { before, after, isClear: best.score >= 4 } : undefined;
}

function splitPhases(step: TypedStep, phase: Phase, next: Phase | undefined): TypedStep[] {
  if (phase === "then" || (phase === "given" && next === "when") || (phase === "when" && next === "then"))
    return [step];
  const result = next === "then" ? undefined : cut(step.text, INNER_THEN);
  const lead = result?.before ?? step.text;
  const action = phase === "given" ? cut(lead, INNER_WHEN) : undefined;
  const hasAction =
    action && (action.isClear || result !== undefined || (next === "then" && !ONLY_A_STATE.test(action.after)));
  if (result && phase === "given" && !hasAction && !result.isClear) return [step];
  return [
    { word: step.word, text: hasAction ? action.before : lead },
    ...(hasAction ? [{ word: "when", text: action.after } as const] : []),
    ...(result ? [{ word: "then", text: result.after } as const] : []),
  ];
}

/**
 * The steps on one line. It is cut only for the phases that the lines below do not supply (`next` is the first that
 * they do), so a "when" or "then" inside a step of its own stays a word.
 */
export function splitLine(step: TypedStep, phase: Phase, next: Phase | undefined): TypedStep[] {
  const steps = splitPhases(step, phase, next);
  if (steps.length === 1) return steps;
  return steps.flatMap(({ word, text }) =>
    splitOutsideQuotes(text, INNER_STEP).map(
      (piece, index) => (index > 0 && stepAtHead(piece)) || { word, text: piece },
    ),
  );
}
