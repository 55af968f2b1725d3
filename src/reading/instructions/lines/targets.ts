import { LABEL } from "../../../language/labels.js";
import { cue, pattern, wordList } from "../../../language/lexicon.js";
import { gramsOf, termsOf, wordsOf } from "../../../language/words.js";
import type { Line, LineKind } from "../../../pitch/document.js";
import { normalLabel } from "../../../pitch/lines.js";
import type { Edit } from "../../acts.js";

// The lines that can be corrected, and the words that they share with what is said.

/** A line of the draft, or of the recommendation on screen. */
export type Target = Pick<Line, "label" | "kind" | "text" | "token" | "cells">;

export interface Scope {
  readonly lines: readonly Target[];
  /** Labels of the lines that were written last. */
  readonly recent: readonly string[];
}

/** A clause that may be a correction. People often name the line in one clause, and the change in the next. */
export interface Remark {
  readonly text: string;
  readonly before?: string;
  readonly after?: string;
}

const KINDS = [
  ["kindRule", "rule"],
  ["kindEdge", "edge"],
  ["kindNoGo", "no-go"],
  ["kindStory", "story"],
  ["kindBackground", "background"],
] as const;
/** Between lines that fit alike, people most often mean a rule. */
const LIKELIEST: readonly LineKind[] = ["rule", "edge", "no-go", "step", "story", "background"];
const EDIT_TALK = new Set(wordList("editTalk").flatMap((word) => [word, ...wordsOf(word)]));

export function contextOf({ before = "", after = "" }: Remark): string {
  return `${before} ${after}`.trim();
}

/** Whether the text turns something down, as only a correction does. */
export function rejects(text: string): boolean {
  return pattern("<rejectsNext>|<rejectsLast>").test(text);
}

export function withoutLabels(text: string): string {
  return text.replace(pattern(LABEL, "g"), " ");
}

/** The words of a correction that describe its line. */
export function describingWords(text: string): string[] {
  const bare = withoutLabels(text).replace(pattern("<ordinals>|<last>|\\d+<counter>\\S*", "g"), " ");
  return [...new Set(wordsOf(bare))].filter((word) => !EDIT_TALK.has(word));
}

/** Counts how many of a text's describing words each line holds. */
export function sharedCounter(said: string): (text: string) => number {
  const words = describingWords(said).map(gramsOf);
  return (text) => {
    const terms = words.length > 0 ? termsOf(text) : undefined;
    return words.filter((grams) => grams.some((gram) => terms?.has(gram))).length;
  };
}

export function sharedWords(said: string, text: string): number {
  return sharedCounter(said)(text);
}

export function labelled(text: string, { lines }: Scope): Target[] {
  // A label inside a quotation of several words is part of those words.
  const unquoted = text.replace(/["“][^"“” ]+ [^"“” ]+ [^"“”]*["”]/g, " ");
  const labels = (unquoted.match(pattern(LABEL, "g")) ?? []).map(normalLabel);
  return labels.flatMap((label) => lines.filter((line) => line.label === label));
}

export function kindNamed(text: string): LineKind | undefined {
  return KINDS.find(([name]) => cue(name).test(text))?.[1];
}

export function storyLabelOf({ label }: Pick<Target, "label">): string | undefined {
  return /^S\d+/.exec(label)?.[0];
}

/** The lines that a text names by label, with those of a story that it names. Without a label, all of them. */
export function linesWithin(text: string, scope: Scope): readonly Target[] {
  const named = labelled(text, scope).map(({ label }) => label);
  return named.length === 0
    ? scope.lines
    : scope.lines.filter((line) => named.includes(line.label) || named.includes(storyLabelOf(line) ?? ""));
}

/** The lines that hold most of the words and numbers, and the share of those that they hold. */
export function bestFitting(text: string, lines: readonly Target[]): { best: Target[]; count: number; share: number } {
  const shared = sharedCounter(text);
  const numbers = withoutLabels(text).match(/\d+/g) ?? [];
  const counts = lines.map(
    (line) => shared(line.text) + numbers.filter((number) => line.text.match(/\d+/g)?.includes(number)).length,
  );
  const count = counts.reduce((most, each) => Math.max(most, each), 0);
  const rank = ({ kind }: Target): number => LIKELIEST.indexOf(kind) + 1 || LIKELIEST.length + 1;
  const best = lines.filter((_, at) => counts[at] === count).sort((a, b) => rank(a) - rank(b));
  return { best, count, share: count / Math.max(1, describingWords(text).length + numbers.length) };
}

/** What an edit is aimed at. Two edits with one aim are two readings of one correction. */
export function aimOf(edit: Edit): string {
  return `${"label" in edit ? edit.label : ""} ${edit.do === "replace" ? edit.old : edit.do === "name" || edit.do === "flag" ? edit.do : ""}`;
}
