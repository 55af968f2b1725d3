import { readFileSync } from "node:fs";

export interface Pair {
  /** A draft of the two lines. */
  readonly outline: string;
  readonly disagrees: boolean;
  /** The rows after the blank line are kept out of the fitting. */
  readonly isHeldOut: boolean;
}

/** A row is a rule, a line that contradicts it, and a line that only comes near. "E case: handling" is an edge case. */
export function readPairs(): Pair[] {
  return ["en", "ko"].flatMap((language) =>
    readFileSync(`test/advice/review/pairs.${language}.txt`, "utf8")
      .trim()
      .split("\n\n")
      .flatMap((part, at) => part.split("\n").map((row) => ({ row, isHeldOut: at > 0 })))
      .flatMap(({ row, isHeldOut }) => {
        const [rule, ...others] = row.split(" | ");
        return others.map((line, column) => ({
          outline: `S -\nM ${rule}\n${line.startsWith("E ") ? line.replace(": ", " | ") : `M ${line}`}`,
          disagrees: column === 0,
          isHeldOut,
        }));
      }),
  );
}
