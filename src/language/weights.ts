import { readBundledBytes } from "../text/files.js";
import type { Language } from "../text/language.js";

// The small models keep a weight for each hashed feature. scripts/train.ts makes the weights from corpus/.

/** Weights are stored as 16-bit integers, in this many steps to the unit. */
export const WEIGHT_STEPS = 1024;

export type Model = "roles" | "parts" | "places" | "cuts" | "labels" | "slots";

const loaded = new Map<string, Int16Array>();

/** FNV-1a. `buckets` is a power of two. */
export function bucketOf(feature: string, buckets: number): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < feature.length; at++) hash = Math.imul(hash ^ feature.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 16)) & (buckets - 1);
}

export function weightsPath(model: Model, language: Language): string {
  return `dist/weights/${model}.${language}.bin`;
}

/** A file this large is read into a buffer of its own, so it needs no copy. */
function asWeights({ buffer, byteOffset, byteLength }: Uint8Array): Int16Array {
  return new Int16Array(buffer, byteOffset, byteLength / 2);
}

export function weightsOf(model: Model, language: Language): Int16Array {
  const path = weightsPath(model, language);
  const weights = loaded.get(path) ?? asWeights(readBundledBytes(path));
  loaded.set(path, weights);
  return weights;
}
