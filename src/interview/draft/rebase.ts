import { applyPatch, structuredPatch } from "diff";

/** `theirs`, with the changes that turned `base` into `ours`. Undefined where both changed the same lines. */
export function rebase(base: string, ours: string, theirs: string): string | undefined {
  if (theirs === base) return ours;
  if (ours === base) return theirs;
  const patch = structuredPatch("", "", base, ours, "", "", { context: 1 });
  return applyPatch(theirs, patch, { fuzzFactor: 1 }) || undefined;
}
