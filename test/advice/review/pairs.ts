import { readFileSync } from "node:fs";

export interface Pair {
  /** A draft of the two lines. */
  readonly outline: string;
  readonly disagrees: boolean;
}

/** A row is a rule, a line that contradicts it, and a line that only comes near. "E case: handling" is an edge case. */
export function readPairs(): Pair[] {
  return ["en", "ko"].flatMap((language) =>
    readFileSync(`test/advice/review/pairs.${language}.txt`, "utf8")
      .trim()
      .split("\n")
      .flatMap((row) => {
        const [rule, ...others] = row.split(" | ");
        return others.map((line, column) => ({
          outline: `S -\nM ${rule}\n${line.startsWith("E ") ? line.replace(": ", " | ") : `M ${line}`}`,
          disagrees: column === 0,
        }));
      }),
  );
}
