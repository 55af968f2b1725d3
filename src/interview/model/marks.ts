import { grammarOf } from "../../language/grammar.js";
import { cue, pattern } from "../../language/lexicon.js";
import { isMeasure, type Quantity, quantitiesOf } from "../../language/quantities.js";
import { coverage, shared, termsOf } from "../../language/words.js";
import type { Line, Pitch } from "../../pitch/document.js";
import { lineAt } from "../../pitch/lines.js";
import { amountsIn } from "../../reading/instructions/edits/values.js";
import { forceOf } from "../../reading/sentences/rules.js";
import { clip } from "../../text/escape.js";
import { bare } from "../../text/quotes.js";
import { editableDraft, fingerprint, predecessorOf } from "../draft/draft.js";
import type { Turn } from "../turn.js";
import type { Ground, Opening } from "./assistant.js";
import { type Mark, type ModelState, modelStateSchema } from "./state.js";

// Each line that a model wrote is marked with its quote, or as assumed.

const QUOTE_LENGTH = 120;
/** "A week" is a source for "7 days". */
const A_UNIT = pattern("\\b<indefinite>(?= (?:<minute>|<hour>|<day>|<week>|<month>|<year>))", "g");
/** A line with this share of its words on screen is an amended suggestion. */
const MIN_SHOWN = 0.7;
/** A line that keeps less than this share of its words says something else. */
const MIN_UNCHANGED = 0.7;
/** A line with this share of its words in a quote is the author's own. */
const MIN_SAID = 0.5;
/** Titles and headings promise nothing, so they carry no mark. */
const MARKED: readonly Line["kind"][] = ["background", "step", "rule", "input", "edge", "no-go", "other"];

type Worded = Pick<Line, "text" | "kind" | "phase">;

export function modelStateOf({ state }: Turn): ModelState {
  state.model ??= modelStateSchema.parse({});
  return state.model;
}

export function markOf({ state }: Turn, line: Line): Mark | undefined {
  return state.model?.marks[fingerprint(line)];
}

/** Whether `clarify` is asking about it. */
export function isOnScreen({ state }: Turn, line: Line): boolean {
  return state.model?.asked.includes(fingerprint(line)) ?? false;
}

export function isAssumed(mark: Mark | undefined): boolean {
  return mark !== undefined && mark.quote === undefined;
}

export function isBinding({ token }: Pick<Line, "token">, { profile }: Pitch): boolean {
  return profile.keywords.some((keyword) => keyword.token === token && keyword.key.startsWith("must"));
}

export function numbersIn(text: string): Quantity[] {
  return amountsIn(grammarOf(text).withDigits(text));
}

/** "One" is seldom a count, and "two members" in a situation only sets the scene. As a figure or a measure, any number counts. */
function promisedNumbers({ text, kind, phase }: Worded): Quantity[] {
  const isScene = kind === "edge" || phase === "given" || phase === "when";
  const figures = quantitiesOf(text).map(({ number }) => number);
  return numbersIn(text).filter(
    (each) => each.amount > (isScene ? 2 : 1) || isMeasure(each) || figures.includes(each.number),
  );
}

/** The numbers of a line that no source has. "30 days" is no source for "30 minutes", but a bare "30" is. */
export function unsourced(line: Worded, known: readonly Quantity[]): string[] {
  const isSame = (own: Quantity, other: Quantity): boolean =>
    isMeasure(other)
      ? own.dimension === other.dimension && own.amount === other.amount
      : own.number.replaceAll(",", "") === other.number.replaceAll(",", "");
  return promisedNumbers(line).flatMap((own) => (known.some((other) => isSame(own, other)) ? [] : [own.text]));
}

/** Those of a line's assumed numbers that a reply does not give either. */
export function unsaidNumbers(line: Line, { numbers = [] }: Mark, reply: string): string[] {
  return unsourced(line, numbersIn(reply)).filter((number) => numbers.includes(number));
}

/** A quote supports a line only if they share a word or a number. */
function bearsOn(quote: string, line: Line): boolean {
  const figures = numbersIn(quote);
  return (
    shared(termsOf(quote), termsOf(line.text)).length > 0 ||
    unsourced(line, figures).length < promisedNumbers(line).length
  );
}

export function knownNumbers(turn: Turn, before: Pitch, said: readonly string[]): Quantity[] {
  const isSeen = (line: Line): boolean => !markOf(turn, line)?.isToAsk || isOnScreen(turn, line);
  const standing = before.lines.filter(isSeen).map(({ text }) => text);
  return [...said, ...standing]
    .flatMap((text) => text.split("\n"))
    .flatMap((text) => [text, text.replace(A_UNIT, "1")])
    .flatMap(numbersIn);
}

export function assumption(line: Line, pitch: Pitch, numbers: string[]): Mark {
  return {
    isToAsk: isBinding(line, pitch) || numbers.length > 0 || undefined,
    numbers: numbers.length > 0 ? numbers : undefined,
  };
}

export function writtenLines(before: Pitch, after: Pitch): Line[] {
  const old = new Set(before.lines.map(fingerprint));
  return after.lines.filter((line) => MARKED.includes(line.kind) && !old.has(fingerprint(line)));
}

interface Writing {
  readonly before: Pitch;
  readonly after: Pitch;
  readonly grounds: readonly Ground[];
  readonly questions?: Opening["questions"];
  /** What people have said, where numbers may come from. */
  readonly said: readonly string[];
  /** Wordings that the bot has just suggested. */
  readonly shown?: readonly string[];
  /** The labels that the first comment asks about. */
  readonly leading?: readonly string[];
}

/**
 * An assumed line stays assumed when it is edited. Only a new keyword, or a new value for each number that was assumed,
 * confirms it: adding a column to a MUST is no answer to whether there should be one.
 */
export function markAfterEdit(turn: Turn, before: Line, after: Line): Mark | undefined {
  const mark = markOf(turn, before);
  if (!mark?.isToAsk)
    return isAssumed(mark) && before.token !== after.token ? { confirmedBy: turn.speaker.login } : mark;
  const figures = numbersIn(after.text).map(({ text }) => text);
  const numbers = mark.numbers?.filter((number) => figures.includes(number));
  const isDecided = numbers ? numbers.length === 0 : before.token !== after.token;
  return isDecided || isOnScreen(turn, before) ? { confirmedBy: turn.speaker.login } : { ...mark, numbers };
}

/** What a rewording denies of the old line, as "without marking it unread" does of "marked unread". */
function deniedTerms(before: Line, after: Line): string[] {
  const [old, negation] = [termsOf(before.text), cue("negation")];
  const clauses = negation.test(before.text) ? [] : after.text.split(",").filter((clause) => negation.test(clause));
  return clauses
    .map((clause) => termsOf(clause.replace(negation, "")))
    .flatMap((terms) => (coverage(terms, old) === 1 ? [...terms] : []));
}

/**
 * Whether the author's words decide what a reworded line promises, which "make it shorter" does not. Adding a detail is
 * enough only for the answer to a question: any other line must lose words that the author names, or much of itself.
 */
function isDecidedBy(quotes: readonly string[], before: Line, after: Line, { question }: Mark): boolean {
  const [old, now, said] = [termsOf(before.text), termsOf(after.text), termsOf(quotes.join(" "))];
  const denied = deniedTerms(before, after);
  const namesDropped = shared(said, old).some((term) => !now.has(term) || denied.includes(term));
  const suppliesAdded = shared(said, now).some((term) => !old.has(term));
  // A detail that is added for another reason leaves the question open.
  const asked = shared(said, termsOf(question?.text ?? ""));
  const isOnTopic =
    coverage(old, now) < 1 ||
    asked.some((term) => !old.has(term)) ||
    (asked.length > 0 && coverage(said, now) >= MIN_UNCHANGED);
  const isRefigured =
    unsourced(before, numbersIn(after.text)).length > 0 &&
    unsourced(after, numbersIn(`${before.text} ${quotes.join(" ")}`)).length === 0;
  if (question) return isRefigured || namesDropped || (suppliesAdded && isOnTopic) || coverage(now, said) >= MIN_SAID;
  return namesDropped || (suppliesAdded && coverage(old, now) < MIN_UNCHANGED);
}

/** Whether the words name a keyword, or have the force of the line's own. */
function asksForKeyword(quote: string, { token }: Line, { profile }: Pitch): boolean {
  const hasForce = profile.keywords.some((keyword) => keyword.token === token && keyword.key === forceOf(quote));
  return hasForce || pattern("<namedMust>|<namedShould>|<namedMay>").test(quote);
}

/** The mark of a line that its author has decided in these words. A number that they did not give is still asked about. */
export function markDecided(quote: string, { isToAsk, numbers = [] }: Mark): Mark {
  return isToAsk && numbers.length > 0 ? { isToAsk, numbers } : { quote: clip(quote, QUOTE_LENGTH) };
}

/** The mark of an assumed answer that its author has agreed to in these words. */
export function markAgreed(turn: Turn, quote: string, line: Line): Mark {
  const mark = markOf(turn, line) ?? {};
  const isSaid =
    coverage(termsOf(line.text), termsOf(quote)) >= MIN_SAID && unsaidNumbers(line, mark, quote).length === 0;
  return isSaid ? markDecided(quote, {}) : { quote: mark.quote, confirmedBy: turn.speaker.login };
}

/** The marks of the lines that a model's edits bring into a draft, by fingerprint. */
export function marksFor(turn: Turn, writing: Writing): Record<string, Mark> {
  const { before, after, grounds, questions = [], said, shown = [], leading = [] } = writing;
  const known = knownNumbers(turn, before, [...said, ...shown]);

  function markFor(line: Line): Mark {
    const [ground] = grounds
      .filter(({ text }) => bare(line.text).startsWith(bare(text)))
      .sort((a, b) => b.text.length - a.text.length);
    const { quotes = [], replaces, question: rank = -1 } = ground ?? {};
    const replaced = replaces ? lineAt(before, replaces) : undefined;
    const numbers = unsourced(line, known);
    const isNew = (number: string): boolean => !replaced || !markOf(turn, replaced)?.numbers?.includes(number);
    const isGuess = quotes.length === 0 || numbers.some(isNew);
    const ownWords = isGuess ? undefined : quotes.find((each) => bearsOn(each, line));

    if (replaced && !isGuess) {
      const inherited = markAfterEdit(turn, replaced, line);
      if (!inherited) return markDecided(ownWords ?? quotes[0] ?? "", {});
      // Asked for these figures, the author has changed one and left the others.
      const isRefigured = (inherited.numbers?.length ?? 0) < (markOf(turn, replaced)?.numbers?.length ?? 0);
      if (ownWords && isRefigured && leading.includes(replaced.label)) return markDecided(ownWords, {});
      const isAnswered = markOf(turn, replaced)?.isToAsk && !inherited.isToAsk;
      const isRekeyed = replaced.token !== line.token;
      const isDecided =
        isAnswered ||
        !isAssumed(inherited) ||
        (isRekeyed && quotes.some((quote) => asksForKeyword(quote, line, after))) ||
        isDecidedBy(quotes, replaced, line, inherited);
      // The new keyword is the model's own.
      if (isRekeyed && !isDecided) return assumption(line, after, numbers);
      return ownWords && isDecided
        ? markDecided(ownWords, { ...inherited, numbers: unsaidNumbers(line, inherited, quotes.join(" ")) })
        : inherited;
    }
    const isAmended =
      !isGuess && !ownWords && shown.some((text) => coverage(termsOf(line.text), termsOf(text)) >= MIN_SHOWN);
    if (isAmended) return { confirmedBy: turn.speaker.login };
    const mark = ownWords ? { quote: clip(ownWords, QUOTE_LENGTH) } : assumption(line, after, numbers);
    return questions[rank] ? { ...mark, isToAsk: true, question: { ...questions[rank], rank } } : mark;
  }

  // A line that an update gets back from its predecessor is nobody's guess.
  const merged = new Set(editableDraft(turn) ? predecessorOf(turn)?.lines.map(fingerprint) : []);
  const written = writtenLines(before, after).filter((line) => !merged.has(fingerprint(line)));
  return Object.fromEntries(written.map((line) => [fingerprint(line), markFor(line)]));
}
