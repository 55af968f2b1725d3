import { structuredPatch } from "diff";
import { decodeText } from "../pitch/parse/encoding.js";
import type { ChangedFile } from "./repository.js";

export interface DiffLine {
  readonly kind: "hunk" | "added" | "removed" | "context";
  /** With its leading sign. */
  readonly text: string;
}

const KIND_BY_SIGN: Readonly<Record<string, DiffLine["kind"]>> = { "+": "added", "-": "removed" };

export function textOf(bytes: Uint8Array | undefined): string {
  return (bytes && decodeText(bytes)) ?? "";
}

export function diffLines({ path, before, after }: ChangedFile): DiffLine[] {
  return structuredPatch(path, path, textOf(before), textOf(after)).hunks.flatMap((hunk): DiffLine[] => [
    { kind: "hunk", text: `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@` },
    ...hunk.lines.map((text) => ({ kind: KIND_BY_SIGN[text.charAt(0)] ?? "context", text: text.replace(/\r$/, "") })),
  ]);
}

function range(start: number, length: number): string {
  return `${length === 0 ? start - 1 : start},${length}`;
}
