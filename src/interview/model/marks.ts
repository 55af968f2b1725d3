import { grammarOf } from "../../language/grammar.js";
import { isMeasure, type Quantity, quantitiesOf } from "../../language/quantities.js";
import { shared, termsOf } from "../../language/words.js";
import type { Line, Pitch } from "../../pitch/document.js";
import { lineAt } from "../../pitch/lines.js";
import { clip } from "../../text/escape.js";
import { bare } from "../../text/quotes.js";
import { fingerprint } from "../draft/draft.js";
import type { Turn } from "../turn.js";
import type { Ground, Opening } from "./assistant.js";
import { type Mark, type ModelState, modelStateSchema } from "./state.js";

// Each line that a model wrote is marked with its quote, or as assumed.

const QUOTE_LENGTH = 120;
/** The others name or frame what is promised. */
const MARKED: readonly Line["kind"][] = ["background", "step", "rule", "input", "edge", "no-go", "other"];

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

export function isBinding({ token }: Line, { profile }: Pitch): boolean {
  return profile.keywords.some((keyword) => keyword.token === token && keyword.key.startsWith("must"));
}

function numbersIn(text: string): Quantity[] {
  return quantitiesOf(grammarOf(text).withDigits(text));
}

/** "One" is seldom a count, and "two members" in a situation only sets the scene. As a figure or a measure, any number counts. */
function promisedNumbers({ text, kind, phase }: Line): Quantity[] {
  const isScene = kind === "edge" || phase === "given" || phase === "when";
  const figures = quantitiesOf(text).map(({ number }) => number);
  return numbersIn(text).filter(
    (each) => each.amount > (isScene ? 2 : 1) || isMeasure(each) || figures.includes(each.number),
  );
}

/** The numbers of a line that no source has. "30 days" is no source for "30 minutes", but a bare "30" is. */
export function unsourced(line: Line, known: readonly Quantity[]): string[] {
  const isSame = (own: Quantity, other: Quantity): boolean =>
    isMeasure(own) && isMeasure(other)
      ? own.dimension === other.dimension && own.amount === other.amount
      : own.number.replaceAll(",", "") === other.number.replaceAll(",", "");
  return promisedNumbers(line).flatMap((own) => (known.some((other) => isSame(own, other)) ? [] : [own.text]));
}

/** A true quote about something else is no ground. */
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
  return [...said, ...standing].flatMap((text) => text.split("\n")).flatMap(numbersIn);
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
}

/** The marks of the lines that a model's edits bring into a draft, by fingerprint. */
export function marksFor(turn: Turn, { before, after, grounds, questions = [], said }: Writing): Record<string, Mark> {
  const known = knownNumbers(turn, before, said);

  function markFor(line: Line): Mark {
    const [ground] = grounds
      .filter(({ text }) => bare(line.text).startsWith(bare(text)))
      .sort((a, b) => b.text.length - a.text.length);
    const numbers = unsourced(line, known);
    const quotes = numbers.length > 0 ? [] : (ground?.quotes ?? []);
    const quote = quotes.find((each) => bearsOn(each, line));
    const replaced = ground?.replaces ? lineAt(before, ground.replaces) : undefined;
    // "Make it shorter" says nothing of what the line promises, so the line stands on what it stood on.
    if (!quote && replaced && quotes[0]) {
      const inherited = markOf(turn, replaced);
      const isDecided = line.token !== replaced.token || isOnScreen(turn, replaced);
      return inherited && !isDecided ? inherited : { quote: clip(quotes[0], QUOTE_LENGTH) };
    }
    const mark = quote ? { quote: clip(quote, QUOTE_LENGTH) } : assumption(line, after, numbers);
    const rank = ground?.question ?? -1;
    // A question stands while the number that answers it does.
    if (replaced && numbers.length > 0 && !isOnScreen(turn, replaced))
      return { ...mark, question: markOf(turn, replaced)?.question };
    return questions[rank] ? { ...mark, isToAsk: true, question: { ...questions[rank], rank } } : mark;
  }

  return Object.fromEntries(writtenLines(before, after).map((line) => [fingerprint(line), markFor(line)]));
}
