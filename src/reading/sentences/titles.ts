import { tokensOf, verbAfter } from "../../language/en/syntax.js";
import { grammarOf } from "../../language/grammar.js";
import { isKorean } from "../../language/ko/hangul.js";
import { cue, pattern } from "../../language/lexicon.js";
import { masked } from "../../language/punctuation.js";
import { wordCount } from "../../language/words.js";
import type { Step } from "../../pitch/content.js";
import { capitalised } from "../../text/capitalised.js";
import { clip } from "../../text/escape.js";

const MAX_WORDS = 9;
const MIN_WORDS = 4;
const MAX_LENGTH = 80;
/** Before another clause if that will do, or else before a phrase. */
const CUTS = [",? (?=(?:<conjunction>|<condition>|<trigger>|<asideClause>) )|, ", " (?=<asidePhrase> )"];

/** The part of a long clause that names what happens: in English its opening, and in Korean its end. */
export function withoutRunOn(clause: string): string {
  if (wordCount(clause) <= MAX_WORDS) return clause;
  const cutsAt = (cut: string): number[] => [...masked(clause).matchAll(pattern(cut, "g"))].map(({ index }) => index);
  if (isKorean(clause)) {
    const tails = cutsAt("(?<=<asideClause>) ").map((index) => clause.slice(index + 1));
    return tails.find((tail) => wordCount(tail) > 2 && wordCount(tail) <= MAX_WORDS) ?? clause;
  }
  // A cut leaves the verb and its object.
  const least = Math.max(MIN_WORDS, (verbAfter(tokensOf(clause), 0) ?? 0) + 2);
  const fits = (head: string): boolean => wordCount(head) >= least && wordCount(head) <= MAX_WORDS;
  const heads = CUTS.map((cut) =>
    cutsAt(cut)
      .map((index) => clause.slice(0, index))
      .findLast(fits),
  );
  return heads.find(Boolean) ?? clause;
}

/** The words with which someone names a story, without what they said around them. */
export function titleOf(words: string): string {
  const name = words.replace(pattern("^(?:(?:<leadIn>|<beforeTitle>),? )+|<afterTitle>$", "g"), "");
  return capitalised(name.replace(/^["“']|["”']$/g, ""));
}

function shortened(clause: string): string {
  return capitalised(clip(withoutRunOn(clause).replace(/[.,]$/, ""), MAX_LENGTH));
}

/** What an untitled story could be called in its own words, the best first. */
export function titlesOf({ steps }: { steps: readonly Partial<Step>[] }, isFirst: boolean): string[] {
  const [settings = [], actions = [], outcomes = []] = ["given", "when", "then"].map((phase) =>
    steps.flatMap((step) => (step.phase === phase && step.text ? step.text : [])),
  );
  // A Given that only names someone is no title.
  const states = settings.filter((text) => wordCount(text) > 3 || grammarOf(text).isClause(text));
  const deeds = actions.filter((text) => text.includes(" ") && !pattern("^we ").test(text)).toReversed();
  // A later story often repeats an action, and differs in what stands in its way.
  const isPlain = !isFirst && !deeds.some((text) => pattern("<setback>(?!$)").test(text));
  const obstacles = states.filter((text) => isPlain && cue("setback").test(text));
  const named = [...obstacles, ...deeds].map((text) => grammarOf(text).asTitle(text));
  const own = [...named, ...(isFirst ? [...outcomes, ...states] : [...states, ...outcomes])].map(shortened);
  const clear = own.filter((title) => !pattern("<leansBack>|^we ").test(masked(title)));
  return [...clear, ...own, ...[...actions, ...settings].map(shortened)];
}
