import { clip } from "../text/escape.js";
import type { Briefing } from "./briefing.js";
import { ModelFailure } from "./client/failure.js";
import { estimateTokens } from "./provider.js";

/** However large the context, no call sends more data than this. */
const MAX_DATA_TOKENS = 30_000;

/** What may be shortened, the least needed first, and the share of the room that it keeps until the rest has given way. */
const SPARE: readonly (readonly [field: string, share: number])[] = [
  ["pitchIndex", 0.05],
  ["earlier", 0.05],
  ["relatedPitches", 0.1],
  ["alreadyFound", 0.05],
  ["closestPitches", 0.25],
  ["confirmedContext", 0.1],
  ["source", 0.3],
  ["issueBody", 0.3],
];

function sizeOf(value: unknown): number {
  return estimateTokens(JSON.stringify(value) ?? "");
}

/** A list loses whole items from its end, and a text its last words. */
function shortened(value: unknown, room: number): unknown {
  let used = 1;
  if (Array.isArray(value)) {
    return value.filter((item) => {
      used += sizeOf(item) + 1;
      return used <= room;
    });
  }
  if (typeof value !== "string" || sizeOf(value) <= room) return value;
  const length = Math.floor((0.95 * value.length * room) / sizeOf(value));
  return length > 1 ? shortened(clip(value, length), room) : "";
}

/** The data as JSON, within so many tokens. The draft and the reply are never cut: a call that has no room for them fails. */
export function fitted(data: Briefing, tokens: number): string {
  const room = Math.min(tokens, MAX_DATA_TOKENS);
  const fields = { ...data };
  for (const [field, share] of [...SPARE, ...SPARE.map(([each]) => [each, 0] as const)]) {
    const excess = sizeOf(fields) - room;
    if (excess <= 0) break;
    fields[field] = shortened(fields[field], Math.max(share * room, sizeOf(fields[field]) - excess));
  }
  if (sizeOf(fields) <= room) return JSON.stringify(fields);
  throw new ModelFailure("too-large", "The draft does not fit the model's context. See MODEL_CONTEXT_TOKENS.");
}
