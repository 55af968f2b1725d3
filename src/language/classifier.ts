import { LRUCache } from "lru-cache";
import type { Language } from "../text/language.js";
import { languageOfSentence } from "./detect.js";
import { bucketOf, WEIGHT_STEPS, weightsOf } from "./weights.js";

// Logistic regression on hashed n-grams.

/** What a sentence can do. corpus/README.md defines each. */
// biome-ignore format: a short list
export const ROLES = [
  "content", "correction", "pick", "accept", "yes", "decline", "defer", "undo", "explain", "status", "aside",
] as const;
export const BUCKETS = 1 << 17;

export type Role = (typeof ROLES)[number];

export interface Verdict {
  readonly role: Role;
  readonly odds: Readonly<Record<Role, number>>;
}

const MAX_CHARACTERS = 400;
const verdicts = new LRUCache<string, Verdict, { sentence: string; question: string }>({
  max: 200,
  memoMethod: (_key, _stale, { context }) => verdictOn(context.sentence, context.question),
});
const GRAM_LENGTHS: Record<Language, readonly number[]> = { en: [3, 4, 5], ko: [2, 3] };

export function tokensIn(sentence: string): string[] {
  const text = sentence
    .slice(0, MAX_CHARACTERS)
    .toLowerCase()
    .replace(/\b(?:s\d+(?:\.[rgwt]\d*)?|[ben]\d+)\b/g, "§")
    .replace(/["“][^"“”]*["”]/g, " ¶ ")
    .replace(/['’]/g, "")
    .replace(/\d+(?:[.,:]\d+)*/g, (number) => (number.length === 1 ? "1" : "0"));
  return text.match(/[\p{L}\p{N}§¶]+|[?%:→@[]|->/gu) ?? [];
}

/** `question` is the corpus's name for what was asked. */
export function questionFeatures(sentence: string, question: string): number[] {
  return [...new Set(["asked", ...tokensIn(sentence)])].map((word) => bucketOf(`${question} ${word}`, BUCKETS));
}

export function textFeatures(sentence: string, language: Language): number[] {
  const words = tokensIn(sentence);
  const spaced = ` ${words.join(" ")} `;
  const features = [
    `length ${Math.round(Math.log2(words.length + 1) * 2)}`,
    ...[2, 3, 4, 6].map((length) => `ends ${spaced.slice(-length)}`),
    ...words.flatMap((word, at) => [`word ${word}`, `pair ${words[at - 1] ?? "^"} ${word}`]),
    ...GRAM_LENGTHS[language].flatMap((length) =>
      Array.from({ length: spaced.length - length + 1 }, (_, at) => spaced.slice(at, at + length)),
    ),
  ];
  return [...new Set(features.map((feature) => bucketOf(feature, BUCKETS)))];
}

export function featuresOf(sentence: string, question: string, language: Language): number[] {
  return [...textFeatures(sentence, language), ...questionFeatures(sentence, question)];
}

/** The odds of each label. The weights hold one for each label in each bucket. */
export function oddsOf(features: readonly number[], weights: ArrayLike<number>, steps = 1): number[] {
  const scale = steps * Math.sqrt(features.length);
  const labels = weights.length / BUCKETS;
  const scores = new Array<number>(labels).fill(0);
  for (const bucket of features) {
    for (let label = 0; label < labels; label++)
      scores[label] = (scores[label] ?? 0) + (weights[bucket * labels + label] ?? 0) / scale;
  }
  const highest = Math.max(...scores);
  const powers = scores.map((score) => Math.exp(score - highest));
  const total = powers.reduce((sum, power) => sum + power);
  return powers.map((power) => power / total);
}

/** One sentence is judged several times as a reply is read. */
export function classify(sentence: string, question: string): Verdict {
  return verdicts.memo(`${question} ${sentence.slice(0, MAX_CHARACTERS)}`, { context: { sentence, question } });
}

function verdictOn(sentence: string, question: string): Verdict {
  const language = languageOfSentence(sentence);
  const odds = oddsOf(featuresOf(sentence, question, language), weightsOf("roles", language), WEIGHT_STEPS);
  return {
    role: ROLES[odds.indexOf(Math.max(...odds))] ?? "aside",
    odds: Object.fromEntries(ROLES.map((role, index) => [role, odds[index]])) as Record<Role, number>,
  };
}
