import type { PitchEntry } from "../spec-repo/spec-repo.js";

const STEM_LENGTH = 5;

/** Rough stems, enough for "cards" to meet "card" and "notify" to meet "notifications". */
function stemsOf(text: string): Set<string> {
  const words = text.toLowerCase().match(/\p{L}{3,}/gu) ?? [];
  return new Set(words.map((word) => word.replace(/s$/, "").slice(0, STEM_LENGTH)));
}

function tally(counts: Map<string, number>, key: string): number {
  const count = (counts.get(key) ?? 0) + 1;
  counts.set(key, count);
  return count;
}

/**
 * The pitches most worth reading when not all can be: those the issue names, then those whose names share rare
 * words with it, then the newest of each domain in turn.
 */
export function shortlist(entries: readonly PitchEntry[], issueText: string, count: number): readonly PitchEntry[] {
  if (entries.length <= count) return entries;
  const wanted = stemsOf(issueText);
  const namesWithStem = new Map<string, number>();
  const seenInDomain = new Map<string, number>();
  const candidates = entries
    .toSorted((a, b) => (a.name < b.name ? 1 : -1))
    .map((entry) => {
      const shared = [...stemsOf(`${entry.domain} ${entry.name}`)].filter((stem) => wanted.has(stem));
      for (const stem of shared) tally(namesWithStem, stem);
      return { entry, shared, age: tally(seenInDomain, entry.domain) };
    });
  return candidates
    .map(({ entry, shared, age }) => {
      const rarity = shared.reduce((sum, stem) => sum + 1 / (namesWithStem.get(stem) ?? 1), 0);
      return { entry, age, score: issueText.includes(entry.name) ? Number.MAX_SAFE_INTEGER : rarity };
    })
    .sort((a, b) => b.score - a.score || a.age - b.age)
    .slice(0, count)
    .map(({ entry }) => entry);
}
