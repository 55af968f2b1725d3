import type { Pitch } from "../document.js";
import { linesOf } from "../lines.js";
import type { Size, Tier } from "../profile.js";

const LARGEST_FIRST = ["L3", "L2", "L1"] as const;

export function sizeOf(pitch: Pitch): Size {
  return { stories: pitch.stories.length, rules: linesOf(pitch, "rule").length };
}

/** A merged pitch is in a tier once it reaches the tier's number. */
export function tierOfExisting(pitch: Pitch): Tier | undefined {
  return tierOf(pitch, (count, limit) => count >= limit);
}

/** A draft is in a tier only when it exceeds the tier's number. */
export function tierOfDraft(pitch: Pitch): Tier | undefined {
  return tierOf(pitch, (count, limit) => count > limit);
}

function tierOf(pitch: Pitch, trips: (count: number, limit: number) => boolean): Tier | undefined {
  const limits = pitch.profile.tiers?.limits;
  if (!limits) return undefined;
  const { stories, rules } = sizeOf(pitch);
  return LARGEST_FIRST.find((tier) => trips(stories, limits[tier].stories) || trips(rules, limits[tier].rules));
}
