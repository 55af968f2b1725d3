import type { Language } from "../text/language.js";
import { type Link, marginalsOf } from "./chain.js";
import { BUCKETS, oddsOf, textFeatures, tokensIn } from "./classifier.js";
import { languageOfSentence } from "./detect.js";
import { grammarOf } from "./grammar.js";
import { type Cue, cue, pattern } from "./lexicon.js";
import { cutAt } from "./punctuation.js";
import { bucketOf, WEIGHT_STEPS, weightsOf } from "./weights.js";
import { termsOf } from "./words.js";

// Where in a pitch a document's sentence belongs. Each has a classifier's odds, and a chain ties it to its neighbours.

export const PLACES = ["problem", "audience", "approach", "story", "rule", "edge", "no-go", "unused"] as const;

export type Place = (typeof PLACES)[number];

/** What a statement is the next of: a sentence in its item or paragraph, an item in its list, a paragraph, a section. */
export const JOINTS = ["item sentence", "sentence", "item", "paragraph", "section"] as const;

export type Joint = (typeof JOINTS)[number];

export interface Surroundings {
  readonly joint?: Joint;
  readonly heading: string;
  readonly outerHeading: string;
  readonly label: string;
  /** The sentence before it in its paragraph. */
  readonly before: string;
  /** What else is known of it, such as that it is a list item. */
  readonly marks: readonly string[];
}

/** A sentence has a hundred features or so. These few would be lost among them if each counted once. */
const COPIES = 4;
/** How many times likelier a heading or a label makes the place that it names. */
const HEADING_WEIGHT = 3;

/** The lexicon knows more words of each kind than the corpus shows. */
// biome-ignore format: a short list
const SIGNS: readonly Cue[] = [
  "binding", "limit", "condition", "negation", "softener", "because", "whatIf", "action", "outcome", "person",
  "hintDeferred", "hintOutside", "hintNotProvided", "statesExclusion", "leavingOutWork", "painPoint", "featureWish",
  "proposal", "targetGroup", "failureWord", "trouble", "speaking", "polite", "chore", "projectTalk",
  "ruledOut", "toReader", "smallTalk", "firstPerson",
];

function cuesIn(text: string): Cue[] {
  return text ? SIGNS.filter((name) => cue(name).test(`${text.slice(0, 400)} `)) : [];
}

/** "Gift cards: finance is not ready" and "Card declined: ask again" differ in how each half is built. */
function halvesOf(sentence: string): string[] {
  const [head, tail] = cutAt(sentence, pattern(": | [—–-] |→|->| \\((?=[^()]+\\)\\.?$)|, <because> ")) ?? [];
  if (!head || !tail) return [];
  const words = tokensIn(head);
  return [
    `halves ${Math.min(words.length, 5)} ${grammarOf(head).isClause(head)} ${grammarOf(tail).isClause(tail)}`,
    `joined by ${sentence.slice(head.length).trim().charAt(0)}`,
    `head ends ${words.at(-1)?.slice(-2)}`,
    ...cuesIn(head).map((sign) => `head has ${sign}`),
    ...cuesIn(tail).map((sign) => `tail has ${sign}`),
  ];
}

function signsIn(sentence: string): string[] {
  const words = tokensIn(sentence);
  return [
    ...cuesIn(sentence),
    ...halvesOf(sentence.slice(0, 400)),
    `first ${words[0]}`,
    `last ${words.at(-1)?.slice(-2)}`,
    `figure ${/\d/.test(sentence)}`,
    `stop ${/[.?!:]$/.exec(sentence)}`,
    `code ${/[a-z][A-Z_/]|\w\.[a-z]|\(\)|#\d/.test(sentence)}`,
  ];
}

export function placeFeatures(sentence: string, language: Language, around: Surroundings): number[] {
  const named = (kind: string, text = ""): string[] =>
    [...new Set([...tokensIn(text), ...termsOf(text)])].slice(0, 8).map((word) => `${kind} ${word}`);
  const context = [
    ...around.marks,
    ...cuesIn(around.before).map((sign) => `before ${sign}`),
    ...cuesIn(around.heading).map((sign) => `heading has ${sign}`),
    ...named("heading", around.heading),
    ...named("heading", around.label),
    ...named("outer", around.outerHeading),
  ];
  const copies = [...context, ...signsIn(sentence)].flatMap((name) =>
    Array.from({ length: COPIES }, (_, copy) => `${copy} ${name}`),
  );
  return [...textFeatures(sentence, language), ...copies.map((name) => bucketOf(name, BUCKETS))];
}

/** After the weights of the features come those of one place following another, for each joint. */
export function followingAt(joint: Joint | undefined, before: number): number {
  return (BUCKETS + JOINTS.indexOf(joint ?? "section") * PLACES.length + before) * PLACES.length;
}

export function linkOf(
  features: readonly number[],
  joint: Joint | undefined,
  weights: Int16Array | Float32Array,
  steps = 1,
): Link {
  return {
    own: oddsOf(features, weights.subarray(0, BUCKETS * PLACES.length), steps),
    follows: PLACES.map((_, before) =>
      PLACES.map((_, place) => Math.exp((weights[followingAt(joint, before) + place] ?? 0) / steps)),
    ),
  };
}

function linkOfSentence(sentence: string, around: Surroundings): Link {
  const language = languageOfSentence(sentence);
  return linkOf(placeFeatures(sentence, language, around), around.joint, weightsOf("places", language), WEIGHT_STEPS);
}

/** The odds of each place for a sentence alone, in the order of `PLACES`. */
export function placeOdds(sentence: string, around: Surroundings): readonly number[] {
  return linkOfSentence(sentence, around).own;
}

/** The same for each statement of a document. `named` is the place that its heading or label names. */
export function oddsInDocument(
  statements: readonly { text: string; around: Surroundings; named?: Place }[],
): number[][] {
  const links = statements.map(({ text, around, named }): Link => {
    const { own, follows } = linkOfSentence(text, around);
    return { own: own.map((odds, at) => (PLACES[at] === named ? odds * HEADING_WEIGHT : odds)), follows };
  });
  return marginalsOf(links).map(({ odds }) => odds);
}
