import { decodeText, editEncoded } from "../pitch/parse/encoding.js";
import { lineOfKey } from "../spec-repo/pitch-file.js";
import type { PitchEntry } from "../spec-repo/spec-repo.js";
import type { Changes } from "./changes.js";
import { type Finding, failure } from "./finding.js";
import type { Shelf } from "./shelf.js";

const FLAG_VALUE = /(?<=(?:^|[{,] ?)["']?deprecated["']?[ \t]{0,40}:\s{0,40})(?:"\w+"|'\w+'|\w+)/m;

/** What the change does to pitches that are already merged. Only `deprecated` may change, and only to true. */
export function appendOnlyFindings({ edited, removed, added, colliding }: Changes, shelf: Shelf): Finding[] {
  const addedByBlob = new Map(added.map((entry) => [entry.blobId, entry]));
  return [
    ...edited.flatMap(({ before, after }) => editFindings(before, after, shelf)),
    ...removed.map(({ path, blobId }) => {
      const moved = addedByBlob.get(blobId);
      return moved
        ? failure(moved.path, 1, { key: "check.history.renamed", params: { file: path } })
        : failure(path, 1, { key: "check.history.deleted" });
    }),
    ...colliding.map(({ path }) => failure(path, 1, { key: "check.history.name_taken" })),
  ];
}

function editFindings(before: PitchEntry, after: PitchEntry, shelf: Shelf): Finding[] {
  const { path } = after;
  const [was, is] = [shelf.read(before), shelf.read(after)];
  const [oldBytes, newBytes] = [shelf.bytesOf(before), shelf.bytesOf(after)];
  if ("problem" in was || "problem" in is) return [otherEdit(path, decodeText(oldBytes), decodeText(newBytes))];

  const isFlipped = was.deprecated !== is.deprecated;
  const comparable = (text: string): string => (isFlipped ? text.replace(FLAG_VALUE, "") : text);
  const isOnlyFlipped =
    isFlipped && Buffer.from(editEncoded(oldBytes, comparable)).equals(editEncoded(newBytes, comparable));
  const findings = isOnlyFlipped ? [] : [otherEdit(path, comparable(was.text), comparable(is.text))];
  if (!was.deprecated || is.deprecated) return findings;
  return [failure(path, lineOfKey(is.text, "deprecated"), { key: "check.history.revived" }), ...findings];
}

function otherEdit(path: string, before: string | undefined, after: string | undefined): Finding {
  if (before === undefined || after === undefined) return failure(path, 1, { key: "check.history.edited" });
  const [oldLines, newLines] = [before.split(/\r?\n/), after.split(/\r?\n/)];
  const changed = newLines.findIndex((line, at) => line !== oldLines[at]);
  if (changed >= 0) return failure(path, changed + 1, { key: "check.history.edited" });
  const isResaved = oldLines.length === newLines.length;
  return failure(path, isResaved ? 1 : newLines.length, {
    key: isResaved ? "check.history.resaved" : "check.history.edited",
  });
}
