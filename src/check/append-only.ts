import type { Changes } from "./changes.js";
import { editFindings } from "./edits.js";
import { type Finding, failure } from "./finding.js";
import type { Shelf } from "./shelf.js";

/** What the change does to pitches that are already merged. */
export function appendOnlyFindings({ edited, removed, added, colliding }: Changes, shelf: Shelf): Finding[] {
  const addedByBlob = new Map(added.map((entry) => [entry.blobId, entry]));
  return [
    ...edited.flatMap(({ before, after }) => editFindings(after, shelf.bytesOf(before), shelf.bytesOf(after))),
    ...removed.map(({ path, blobId }) => {
      const moved = addedByBlob.get(blobId);
      return moved
        ? failure(moved.path, 1, { key: "check.history.renamed", params: { file: path } })
        : failure(path, 1, { key: "check.history.deleted" });
    }),
    ...colliding.map(({ path }) => failure(path, 1, { key: "check.history.name_taken" })),
  ];
}
