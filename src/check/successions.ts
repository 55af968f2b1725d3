import type { Lineage } from "./chains.js";
import type { OpenPitch, Shelf } from "./shelf.js";

/** New pitches that share a predecessor, and all that they supersede: an update, a split or a fold. */
export interface Succession {
  readonly predecessors: readonly OpenPitch[];
  readonly successors: readonly OpenPitch[];
  /** Every predecessor that they name could be read. */
  readonly isWhole: boolean;
}

export function successionsAmong(files: readonly OpenPitch[], lineage: Lineage, shelf: Shelf): Succession[] {
  const olderOf = new Map(files.map((file) => [file, shelf.open(lineage.predecessorsOf(file))]));
  const newerOf = new Map<string, OpenPitch[]>();
  for (const [file, older] of olderOf) {
    for (const { path } of older) newerOf.set(path, [...(newerOf.get(path) ?? []), file]);
  }
  const placed = new Set<OpenPitch>();
  return files.flatMap((first) => {
    if (first.supersedes.length === 0 || placed.has(first)) return [];
    const [members, predecessors] = [new Set([first]), new Map<string, OpenPitch>()];
    for (const member of members) {
      placed.add(member);
      for (const older of olderOf.get(member) ?? []) {
        predecessors.set(older.path, older);
        for (const sibling of newerOf.get(older.path) ?? []) members.add(sibling);
      }
    }
    const successors = [...members];
    const isWhole = successors.every((file) => olderOf.get(file)?.length === file.supersedes.length);
    return { predecessors: [...predecessors.values()], successors, isWhole };
  });
}

export function isRegrouping({ predecessors, successors }: Succession): boolean {
  return predecessors.length > 1 || successors.length > 1;
}
