import { masked, narrow, splitOutsideQuotes, trimEndOf } from "../../language/punctuation.js";
import type { Step } from "../../pitch/content.js";

type Phase = Step["phase"];
export type StepWord = Phase | "and" | "but";

export interface TypedStep {
  readonly word: StepWord;
  readonly text: string;
}

/** Korean has Gherkin's own words, and the nouns that product teams put before a colon. */
const WORDS: Record<StepWord, { readonly anywhere: string; readonly beforeColon: string }> = {
  given: {
    anywhere: "given|조건|전제|먼저|주어진",
    beforeColon: "g|전제 ?조건|사전 ?조건|상황|주어진 ?상황|주어진 ?조건|preconditions?",
  },
  when: { anywhere: "when|만일|만약|행동", beforeColon: "w|동작|언제|행위|액션|실행" },
  // biome-ignore lint/suspicious/noThenProperty: it is the name of a step
  then: { anywhere: "then|그러면|결과", beforeColon: "t|기대 ?결과|예상 ?결과|그럼|expected(?: result)?" },
  and: { anywhere: "and|그리고|또한", beforeColon: "&" },
  but: { anywhere: "but|하지만|단(?=,)", beforeColon: "단" },
};
const MARK = String.raw`(?: ?[:,)\]]:? ?| [-—–] |\.{3} ?| |$)`;
const PATTERNS = (Object.keys(WORDS) as StepWord[]).map((word) => {
  const { anywhere, beforeColon } = WORDS[word];
  const labelled = String.raw`[[(]?(?:${beforeColon}|${anywhere})(?: ?\([^()]{1,10}\))?(?: ?[:)\]]:? ?|$)`;
  return { word, head: new RegExp(`^(?:${labelled}|(?:${anywhere})${MARK})`, "i") };
});
const INSIDE = {
  when: /(?<=[ ,;.])(?:\[?when\b\]?:?|(?:만일|만약)(?= )|\[?(?:행동|동작|언제|행위)(?: ?:|\]))/gi,
  // biome-ignore lint/suspicious/noThenProperty: it is the name of a step
  then: /(?<=[ ,;.])(?:\[?then\b\]?[:,]?|그러면,?(?= )|\[?(?:기대 ?)?결과(?: ?:|\]))/gi,
};
const NEW_SUBJECT = /^ ?(?:the|an?|they|i|we|it|he|she|their|my|no|nothing)\b/i;
const INNER_STEP = /[,;.]? (?=(?:And|AND|But|BUT):? )|[,;] (?=(?:When|Then) )|; (?=(?:and|but) )/g;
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
function cut(text: string, phase: "when" | "then"): Cut | undefined {
  const searched = masked(text);
  let best: { score: number; start: number; end: number } | undefined;
  for (const { 0: word, index: start } of searched.matchAll(INSIDE[phase])) {
    const [end, left] = [start + word.length, searched.slice(Math.max(0, start - 7), start)];
    const isLabel = !/^[a-z]+,?$/.test(word);
    const score =
      (isLabel ? 8 : 0) +
      (/[,;./→>—–-] ?$/.test(left) ? 4 : 0) +
      (NEW_SUBJECT.test(searched.slice(end, end + 10)) ? 1 : 0) -
      (/\b(?:and|only|even|until|since|by) $/i.test(left) ? 2 : 0);
    if (!best || score > best.score) best = { score, start, end };
  }
  if (!best || best.score < -1) return undefined;
  const [before, after] = [trimEndOf(text.slice(0, best.start), LEFT_OVER), text.slice(best.end).trim()];
  return before && after ? { before, after, isClear: best.score >= 4 } : undefined;
}

function splitPhases(step: TypedStep, phase: Phase, next: Phase | undefined): TypedStep[] {
  if (phase === "then" || (phase === "given" && next === "when") || (phase === "when" && next === "then"))
    return [step];
  const result = next === "then" ? undefined : cut(step.text, "then");
  const lead = result?.before ?? step.text;
  const action = phase === "given" ? cut(lead, "when") : undefined;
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
