import { cue, pattern } from "../../language/lexicon.js";
import { sentencesOf } from "../../language/sentences.js";
import type { Line, Pitch } from "../document.js";
import type { Span } from "../parse/markdown.js";
import { parsePitch } from "../parse/parse.js";
import { removeLine } from "./edit.js";
import { blocksOf } from "./splice.js";

// Sentences about where a pitch came from. Copied into a successor, they name the wrong predecessor.

export const PITCH_FILE = String.raw`\d{4}-\d{2}-\d{2}-[a-z0-9][\w.-]{0,150}\.md`;

/** As Markdown, with its offsets in the source. */
type Sentence = Span & { readonly line: Line; readonly text: string };

export function pitchesNamedIn(text: string): string[] {
  return text.replaceAll("\\", "").match(new RegExp(PITCH_FILE, "g")) ?? [];
}

/** "This pitch supersedes `2026-01-05-cart.md`", and not "This pitch replaces the paper form". */
export function saysSupersedes(sentence: string): boolean {
  const words = sentence.replace(/[*_]/g, "");
  const isOfItself = cue("selfReference").test(words) || pattern("^(?:<itself> )?<superseding>|^`").test(words);
  const namesEarlier = pitchesNamedIn(sentence).length > 0 || cue("earlierPitch").test(words);
  return isOfItself && namesEarlier && cue("superseding").test(words) && !pattern("<notSuperseding>").test(words);
}

/** The scope line of a split's part. */
export function saysPartOf(sentence: string): boolean {
  return cue("selfReference").test(sentence) && cue("onePartOf").test(sentence);
}

function sentencesIn(pitch: Pitch, line: Line): Sentence[] {
  const [block] = blocksOf(pitch, line);
  const cell = block?.type === "paragraph" || block?.type === "item" ? block.cells[0] : undefined;
  if (!cell) return [];
  const flat = pitch.source.slice(cell.start, cell.end).replace(/[\r\n]/g, " ");
  let from = 0;
  return sentencesOf(flat).map((text) => {
    const start = flat.indexOf(text, from);
    from = start + text.length;
    return { line, text, start: cell.start + start, end: cell.start + from };
  });
}

/** The pitch without the sentences of its prose that `isStale` picks, and those sentences. */
export function dropSentences(
  pitch: Pitch,
  isStale: (sentence: string) => boolean,
): { source: string; dropped: string[] } {
  const prose = pitch.lines.filter(({ kind }) => kind === "background" || kind === "other");
  const found = prose.flatMap((line) => sentencesIn(pitch, line)).find((sentence) => isStale(sentence.text));
  if (!found) return { source: pitch.source, dropped: [] };
  const siblings = sentencesIn(pitch, found.line);
  const before = siblings.findLast(({ end }) => end <= found.start);
  const after = siblings.find(({ start }) => start >= found.end);
  const [start, end] = after ? [found.start, after.start] : [before?.end, found.end];
  const source =
    start === undefined ? removeLine(pitch, found.line.label) : pitch.source.slice(0, start) + pitch.source.slice(end);
  if (source === pitch.source) return { source, dropped: [] };
  const rest = dropSentences(parsePitch(source, pitch.profile), isStale);
  return { source: rest.source, dropped: [found.text, ...rest.dropped] };
}
