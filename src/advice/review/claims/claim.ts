import { mayBeVerb, opensClause, tokensOf } from "../../../language/en/syntax.js";
import { isKorean, withoutNumbers } from "../../../language/ko/hangul.js";
import { cue, pattern, wordList } from "../../../language/lexicon.js";
import { withPlainWords } from "../../../language/meanings.js";
import { withoutQuotes } from "../../../language/sentences.js";
import { gramsOf, wordsOf } from "../../../language/words.js";
import type { Line, Pitch } from "../../../pitch/document.js";
import { isAlternate } from "../../../pitch/gate/story-kind.js";
import { ACTOR_WORDS } from "../../voice.js";
import { isProhibition } from "../check.js";
import { type Amount, amountsOf } from "./amounts.js";

/** Some words of a line, and their stems in order, with synonyms made one and no actors or measures. */
export interface Phrase {
  readonly text: string;
  readonly words: readonly string[];
}

export interface Deed extends Phrase {
  /** It says "not". */
  readonly isForbidden: boolean;
  /** It says "not", or uses a word such as "hides", but not both. */
  readonly isNegative: boolean;
}

/** A rule, an outcome or an edge case, reduced to what can be compared. */
export interface Claim extends Phrase {
  readonly line: Line;
  readonly deeds: readonly Deed[];
  /** When it holds: a rule's own condition, an edge case's situation, or a story's Given and When. */
  readonly condition: Phrase;
  /** The side path that a rule stands under, which it may take for granted. */
  readonly setting?: Phrase;
  readonly people: readonly string[];
  readonly amounts: readonly Amount[];
}

const MEASURE_WORDS = new Set(wordList("measureWords").flatMap(wordsOf));
const claimsByPitch = new WeakMap<Pitch, readonly Claim[]>();

export function phraseOf(text: string): Phrase {
  const plain = withPlainWords(withoutNumbers(text).replace(pattern("<endlessTime>|<endlessCount>", "g"), " ")).text;
  return {
    text,
    words: [...new Set(wordsOf(plain))].filter((word) => !ACTOR_WORDS.has(word) && !MEASURE_WORDS.has(word)),
  };
}

/** The words of one phrase that the other has too, whatever their Korean spacing. */
export function common(some: readonly string[], others: readonly string[]): string[] {
  const grams = new Set(others.flatMap(gramsOf));
  return some.filter((word) => gramsOf(word).filter((gram) => grams.has(gram)).length * 2 >= gramsOf(word).length);
}

/** The share of `part` that `whole` holds. */
export function shareOf(part: readonly string[], whole: readonly string[]): number {
  return part.length === 0 ? 0 : common(part, whole).length / part.length;
}

function splitCondition(text: string): { main: string; condition: string } {
  const marks = [...text.matchAll(pattern("<claimCondition>", "g"))];
  const [first, last] = [marks[0], marks.at(-1)];
  if (!first || !last) return { main: text, condition: "" };
  if (isKorean(text)) {
    const end = last.index + last[0].length;
    return { main: text.slice(end), condition: text.slice(0, end) };
  }
  const comma = text.indexOf(",");
  if (first.index === 0 && comma > 0) return { main: text.slice(comma + 1), condition: text.slice(0, comma) };
  // In "orders that are late are refunded", the condition has no end that could be told.
  const isInSubject = tokensOf(text.slice(0, first.index).trim()).length < 3;
  return { main: isInSubject ? text : text.slice(0, first.index), condition: text.slice(first.index) };
}

function clausesOf(text: string): string[] {
  const opensDeed = (rest: string): boolean => {
    const tokens = tokensOf(`and ${rest.trim()}`);
    return isKorean(rest) || opensClause(tokens, 1) || (mayBeVerb(tokens[1] ?? "") && tokens.length > 2);
  };
  const cuts = [...text.matchAll(pattern("<deedJoiner>|[;.] ", "g"))].flatMap(({ 0: joiner, index }) =>
    opensDeed(text.slice(index + joiner.length)) ? [index + joiner.length] : [],
  );
  return [0, ...cuts].map((start, at) => text.slice(start, cuts[at]));
}

function deedOf(text: string, hasNotKeyword: boolean): Deed {
  const said = text.replace(pattern("<endlessTime>|<endlessCount>", "g"), " ");
  // Authors write both "[MUST NOT] The shop charges" and "[MUST NOT] The shop must not charge".
  const isForbidden = hasNotKeyword || cue("claimNegation").test(said);
  const { opposites } = withPlainWords(said.replace(pattern("<describing>", "g"), " "));
  return { ...phraseOf(text), isForbidden, isNegative: isForbidden !== (opposites.length % 2 === 1) };
}

function claimOf(line: Line, pitch: Pitch, given = "", setting?: string): Claim {
  const text = withoutQuotes(line.cells?.at(-1) ?? line.text);
  const { main, condition } = splitCondition(text);
  return {
    ...phraseOf(text),
    line,
    deeds: clausesOf(main).map((clause) => deedOf(clause, isProhibition(line, pitch))),
    condition: phraseOf(`${given} ${condition}`.trim()),
    setting: setting === undefined ? undefined : phraseOf(setting),
    people: (text.match(pattern("<person>", "g")) ?? []).flatMap(wordsOf),
    amounts: amountsOf(text),
  };
}

function readClaims(pitch: Pitch): Claim[] {
  return pitch.lines.flatMap((line) => {
    if (line.kind === "edge") return line.cells?.[1] ? [claimOf(line, pitch, line.cells[0])] : [];
    if (line.kind !== "rule" && line.phase !== "then") return [];
    const story = pitch.stories.find(({ start, end }) => start <= line.start && line.start < end);
    const given = story?.steps.flatMap(({ phase, text }) => (phase === "then" ? [] : text)).join(", ");
    if (line.kind !== "rule") return [claimOf(line, pitch, given)];
    const isSidePath = story && story !== pitch.stories[0] && isAlternate(story);
    return [claimOf(line, pitch, "", isSidePath ? `${story.title}, ${given}` : undefined)];
  });
}

export function claimsOf(pitch: Pitch): readonly Claim[] {
  const claims = claimsByPitch.get(pitch) ?? readClaims(pitch);
  claimsByPitch.set(pitch, claims);
  return claims;
}
