import { readdirSync, readFileSync } from "node:fs";
import { parse } from "yaml";
import type { Line } from "../../src/pitch/document.js";
import { emptyWordingIn } from "../../src/pitch/gate/substance.js";

// Counts the language check's false alarms on sound lines. With --list, prints each.

type Sample = Pick<Line, "kind" | "text" | "phase" | "cells">;

const KINDS: Record<string, Omit<Sample, "text">> = {
  b: { kind: "background" },
  s: { kind: "story" },
  g: { kind: "step", phase: "given" },
  w: { kind: "step", phase: "when" },
  t: { kind: "step", phase: "then" },
  r: { kind: "rule" },
  h: { kind: "edge" },
  n: { kind: "no-go" },
  y: { kind: "no-go" },
};
const OUTLINE_MARKS: Record<string, string> = {
  ...{ B: "b", S: "s", G: "g", W: "w", T: "t", A: "t" },
  ...{ M: "r", X: "r", H: "r", E: "h", N: "n" },
};

function textsIn(folder: string, ending: string) {
  return readdirSync(folder).flatMap((name) =>
    name.endsWith(ending) ? readFileSync(`${folder}/${name}`, "utf8") : [],
  );
}

function sample(mark: string, text: string): Sample[] {
  return KINDS[mark] ? [{ ...KINDS[mark], text, cells: mark === "h" ? text.split(" | ") : undefined }] : [];
}

function markedSpans(language: string) {
  const spans = textsIn(`corpus/replies/${language}`, ".tsv").flatMap((text) => [
    ...text.matchAll(/\{(\w) ([^}]+)\}/g),
  ]);
  return spans.flatMap(([, mark, text]) => sample(mark, text));
}

function soundDrafts(language: string) {
  return textsIn("test/advice/review/corpus", `.${language}.yml`)
    .flatMap((text) => parse(text).drafts.flatMap(({ sound }) => sound.split("\n")))
    .flatMap((line) => sample(OUTLINE_MARKS[line.charAt(0)], line.slice(2)));
}

for (const language of ["en", "ko"]) {
  for (const [name, samples] of Object.entries({
    "marked replies": markedSpans(language),
    "sound drafts": soundDrafts(language),
  })) {
    const alarms = samples.flatMap((line) =>
      emptyWordingIn(line as Line)
        .slice(0, 1)
        .map(({ kind }) => `${kind} (${line.kind}): ${line.text}`),
    );
    console.log(`${language}, ${name}: ${alarms.length} of ${samples.length} lines`);
    if (process.argv.includes("--list")) for (const alarm of new Set(alarms.sort())) console.log(`  ${alarm}`);
  }
}
