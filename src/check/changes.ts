import { pitchEntries, type StoredFile } from "../spec-repo/assemble.js";
import type { PitchEntry, Settings } from "../spec-repo/spec-repo.js";

/** The files under the pitches path at three points. */
export interface Trees {
  /** The tip of the branch that the change is for. */
  readonly base: readonly StoredFile[];
  /** Where the change left that branch. */
  readonly fork: readonly StoredFile[];
  readonly head: readonly StoredFile[];
}

export type PitchesByPath = ReadonlyMap<string, PitchEntry>;

export interface Changes {
  readonly added: readonly PitchEntry[];
  readonly edited: readonly { readonly before: PitchEntry; readonly after: PitchEntry }[];
  readonly removed: readonly PitchEntry[];
  /** Added here, and with other contents on the base branch since. */
  readonly colliding: readonly PitchEntry[];
  readonly base: PitchesByPath;
  readonly fork: PitchesByPath;
  /** What the base branch would hold after a merge. */
  readonly merged: readonly PitchEntry[];
}

export function changesIn(settings: Settings, trees: Trees): Changes {
  const byPath = (files: readonly StoredFile[]): PitchesByPath =>
    new Map(pitchEntries(settings, files).map((entry) => [entry.path, entry]));
  const [base, fork, head] = [byPath(trees.base), byPath(trees.fork), byPath(trees.head)];
  const written = [...head.values()].filter(({ path, blobId }) =>
    [fork, base].every((tree) => tree.get(path)?.blobId !== blobId),
  );
  const fresh = written.filter(({ path }) => !fork.has(path));
  const kept = [...base].filter(([path]) => head.has(path) || !fork.has(path));
  return {
    added: fresh.filter(({ path }) => !base.has(path)),
    edited: written.flatMap((after) => {
      const before = fork.get(after.path);
      return before ? [{ before, after }] : [];
    }),
    removed: [...fork.values()].filter(({ path }) => !head.has(path) && base.has(path)),
    colliding: fresh.filter(({ path }) => base.has(path)),
    base,
    fork,
    merged: [...new Map([...kept, ...written.map((entry) => [entry.path, entry] as const)]).values()],
  };
}

export function countOf({ added, edited, removed, colliding }: Changes): number {
  return added.length + edited.length + removed.length + colliding.length;
}
