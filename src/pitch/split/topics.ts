import { termsOf } from "../../language/words.js";
import type { Pitch } from "../document.js";
import type { Span } from "../parse/markdown.js";

/** Words, each weighing more the fewer other topics have it. A word that all have is left out. */
export type Topic = ReadonlyMap<string, number>;

export function topicsOf(texts: readonly string[]): Topic[] {
  const wordSets = texts.map(termsOf);
  const counts = new Map<string, number>();
  for (const word of wordSets.flatMap((words) => [...words])) counts.set(word, (counts.get(word) ?? 0) + 1);
  return wordSets.map((words) => {
    const weighed = [...words].map((word) => [word, Math.log(texts.length / (counts.get(word) ?? 1))] as const);
    return new Map(weighed.filter(([, weight]) => weight > 0));
  });
}

export function textWithin(pitch: Pitch, spans: readonly Span[]): string {
  return pitch.lines
    .filter((line) => spans.some(({ start, end }) => start <= line.start && line.start < end))
    .map((line) => line.text)
    .join("\n");
}

/** How much a text has to do with each topic. */
export function relevance(text: string, topics: readonly Topic[]): number[] {
  const words = [...termsOf(text)];
  return topics.map((topic) => words.reduce((sum, word) => sum + (topic.get(word) ?? 0), 0));
}

/** The index of the closest topic, or the first if none is close. */
export function closest(text: string, topics: readonly Topic[]): number {
  const scores = relevance(text, topics);
  return Math.max(0, scores.indexOf(Math.max(...scores)));
}

/** Cosine similarity, from 0 to 1. */
export function similarity(a: Topic, b: Topic): number {
  const shared = [...a].reduce((sum, [word, weight]) => sum + weight * (b.get(word) ?? 0), 0);
  return shared === 0 ? 0 : shared / (Math.hypot(...a.values()) * Math.hypot(...b.values()));
}
