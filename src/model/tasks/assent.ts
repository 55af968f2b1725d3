import { cue, pattern } from "../../language/lexicon.js";
import { coverage, shared, termsOf } from "../../language/words.js";
import type { Listening } from "../../reading/acts.js";
import { readChoices } from "../../reading/sentences/choices.js";
import { openingOf, stockOf } from "../../reading/sentences/stock.js";
import { judge } from "../../reading/sentences/talk.js";
import { bare, overlaps } from "../../text/quotes.js";

// A model's word is not enough for an agreement. The rules' classifier overrules it, but only past these odds.

const MIN_ASSENT = 0.02;
const SURELY_NO = 0.6;
const SURELY_TALK = 0.9;
/** The share of a quote's words that a line must hold for the quote to repeat it. */
const MIN_REPEATED = 0.2;

export function isSurelyTalk(sentence: string, { expects }: Listening): boolean {
  const { aside, defer, explain } = judge(sentence, expects).odds;
  return aside + defer + explain >= SURELY_TALK;
}

/** A refusal, a doubt or a question. */
function holdsBack(text: string, { expects }: Listening): boolean {
  const { decline, defer, explain } = judge(text, expects).odds;
  return decline + defer + explain >= SURELY_NO;
}

function assentIn(text: string, listening: Listening): number {
  const { accept, yes, pick, correction, decline } = judge(text, listening.expects).odds;
  if (pattern("<asRecommended>\\S*$").test(text)) return 1;
  if (decline >= SURELY_NO) return 0;
  if (["accept", "yes", "keep"].includes(stockOf(text) ?? "")) return 1;
  // In "fair, touch nothing then", the rest of the sentence drowns out the yes.
  const [opening = text] = text.split(openingOf(text) && !text.includes(",") ? " " : ",");
  const ofOpening = opening === text || holdsBack(text, listening) ? 0 : assentIn(opening, listening);
  return Math.max(accept + yes + pick + correction, ofOpening);
}

/** The sentences that a quote is taken from, except a question and one whose opening "no" it leaves out. */
function sentencesBehind(quote: string, sentences: readonly string[]): string[] {
  return sentences.filter((sentence) => {
    const stock = openingOf(sentence)?.stock;
    const isMisquoted = stock === "decline" && !bare(sentence).startsWith(bare(quote));
    return overlaps(quote, sentence) && !isMisquoted && (stock !== undefined || !/[?？]$/.test(sentence));
  });
}

/** The quote must allow a yes, and so must the sentence that it is taken from. */
export function mayAgree(quote: string, sentences: readonly string[], listening: Listening): boolean {
  return (
    assentIn(quote, listening) >= MIN_ASSENT &&
    sentencesBehind(quote, sentences).some((sentence) => assentIn(sentence, listening) >= MIN_ASSENT / 2)
  );
}

/** In "all fine except timeouts", the exception drowns out the yes. Korean puts the exception first. */
export function mayAgreeToRest(quote: string, sentences: readonly string[], listening: Listening): boolean {
  const restOf = (text: string): string =>
    text.split(pattern("<excepting>"))[0]?.split(pattern("<leavingOut>")).at(-1)?.trim() ?? "";
  return mayAgree(restOf(quote), sentencesBehind(quote, sentences).map(restOf), listening);
}

/** Those of the findings that a quote names, by number or by a word that no other has. "All" and "the rest" name none. */
export function namedIn(quote: string, numbers: readonly number[], { findings = [], options }: Listening): number[] {
  if (pattern("<all>|<rest>|<excepting>|<leavingOut>").test(quote)) return [];
  const choices = readChoices(quote, options.length, "decisions") ?? [];
  const listed = choices.flatMap(({ numbers: list, stance }) => (stance === "take" && Array.isArray(list) ? list : []));
  const wordsOf = (some: typeof findings): Set<string> =>
    termsOf(some.map(({ text, rewrite = "" }) => `${text} ${rewrite}`).join(" "));
  return numbers.filter((number) => {
    // A range, such as "the first three", is an ok to several.
    if (listed.includes(number))
      return listed.length === 1 || !pattern("[-–~]|<numberRange>|<ordinals>|<last>").test(quote);
    const others = wordsOf(findings.filter((each) => each.number !== number));
    const own = wordsOf(findings.filter((each) => each.number === number));
    return numbers.length === 1 && shared(termsOf(quote), own).some((term) => !others.has(term) && !stockOf(term));
  });
}

/** People also agree by saying a line again, as in "every new key". The quote must not leave out a "not". */
export function mayRepeat(quote: string, line: string, sentences: readonly string[], listening: Listening): boolean {
  const affirms = (sentence: string): boolean =>
    !holdsBack(sentence, listening) && !cue("negation").test(sentence.replace(quote, ""));
  return coverage(termsOf(quote), termsOf(line)) >= MIN_REPEATED && sentencesBehind(quote, sentences).some(affirms);
}

/** Under a whole draft, "looks good" agrees to no one line. The words must name it, or say more of it than the title does. */
export function mayAnswer(
  quote: string,
  { label, text }: { label: string; text: string },
  sentences: readonly string[],
  listening: Listening,
): boolean {
  if (quote.toUpperCase().includes(label)) return mayAgree(quote, sentences, listening);
  const title = termsOf(listening.draft?.title ?? "");
  const isSpecific = shared(termsOf(quote), termsOf(text)).some((term) => !title.has(term));
  return isSpecific && mayRepeat(quote, text, sentences, listening);
}
