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
  const base = byPath(settings, trees.base);
  const fork = trees.fork === trees.base ? base : byPath(settings, trees.fork);
  const head = byPath(settings, trees.head);
  const written = [...head].filter(([key, { blobId }]) =>
    [fork, base].every((tree) => tree.get(key)?.blobId !== blobId),
  );
  const fresh = written.filter(([key]) => !fork.has(key));
  const kept = [...base].filter(([key]) => head.has(key) || !fork.has(key));
  return {
    added: fresh.flatMap(([key, entry]) => (base.has(key) ? [] : entry)),
    edited: written.flatMap(([key, after]) => {
      const before = fork.get(key);
      return before ? [{ before, after }] : [];
    }),
    removed: [...fork].flatMap(([key, entry]) => (!head.has(key) && base.has(key) ? entry : [])),
    colliding: fresh.flatMap(([key, entry]) => (base.has(key) ? entry : [])),
    base,
    fork,
    merged: [...new Map([...kept, ...written]).values()],
  };
}

/** macOS spells a name in NFD that git stores in NFC. Where a tree has both spellings, they are two files. */
function byPath(settings: Settings, files: readonly StoredFile[]): PitchesByPath {
  const entries = pitchEntries(settings, files);
  const paths = new Set(entries.map(({ path }) => path));
  return new Map(
    entries.map((entry) => [paths.has(entry.path.normalize()) ? entry.path : entry.path.normalize(), entry]),
  );
}

/** Leaves out files such as a glossary, which may change freely. One that turns into a pitch is a new pitch. */
export function onlyPitches(changes: Changes, isPitch: (entry: PitchEntry) => boolean): Changes {
  const rewritten = changes.edited.filter(({ before }) => !isPitch(before)).map(({ after }) => after);
  return {
    ...changes,
    added: [...changes.added, ...rewritten].filter(isPitch),
    edited: changes.edited.filter(({ before }) => isPitch(before)),
    removed: changes.removed.filter(isPitch),
    colliding: changes.colliding.filter(isPitch),
  };
}

export function countOf({ added, edited, removed, colliding }: Changes): number {
  return added.length + edited.length + removed.length + colliding.length;
}
