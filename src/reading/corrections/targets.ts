import { cue, pattern, wordList } from "../../language/lexicon.js";
import { gramsOf, termsOf, wordsOf } from "../../language/words.js";
import type { Line, LineKind } from "../../pitch/document.js";
import { normalLabel } from "../../pitch/lines.js";
import { numbersIn } from "../sentences/choices.js";

// Finds the line that a correction means: by label, kind, position or shared words.

/** A line of the draft, or of the recommendation on screen. */
export type Target = Pick<Line, "label" | "kind" | "text" | "token" | "cells">;

export interface Scope {
  readonly lines: readonly Target[];
  /** Labels of the lines that were written last. */
  readonly recent: readonly string[];
}

export const LABEL = String.raw`(?<![\w.])(?:S\d{1,3}(?:\.(?:R\d{1,3}|[GWT]\d{0,2}))?|[BENIFXR]\d{1,3})(?!\w|\.\w)`;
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

export function withoutLabels(text: string): string {
  return text.replace(pattern(LABEL, "g"), " ");
}

/** The words of a correction that describe its line. */
export function describingWords(text: string): string[] {
  const bare = withoutLabels(text).replace(pattern("<ordinals>|<last>", "g"), " ");
  return [...new Set(wordsOf(bare))].filter((word) => !EDIT_TALK.has(word));
}

function countIn(words: readonly string[], text: string): number {
  const terms = termsOf(text);
  return words.filter((word) => gramsOf(word).some((gram) => terms.has(gram))).length;
}

export function sharedWords(said: string, text: string): number {
  return countIn(describingWords(said), text);
}

export function labelled(text: string, { lines }: Scope): Target[] {
  const labels = (text.match(pattern(LABEL, "g")) ?? []).map(normalLabel);
  return labels.flatMap((label) => lines.filter((line) => line.label === label));
}

export function kindNamed(text: string): LineKind | undefined {
  return KINDS.find(([name]) => cue(name).test(text))?.[1];
}

export function storyLabelOf({ label }: Target): string | undefined {
  return /^S\d+/.exec(label)?.[0];
}

/** The lines that fit the words best, and the share of the words that they hold. */
export function bestFitting(text: string, lines: readonly Target[]): { best: Target[]; count: number; share: number } {
  const words = describingWords(text);
  const numbers = withoutLabels(text).match(/\d+/g) ?? [];
  const scored = lines.map((line) => {
    const digits: readonly string[] = line.text.match(/\d+/g) ?? [];
    return { line, count: countIn(words, line.text) + numbers.filter((number) => digits.includes(number)).length };
  });
  const count = scored.reduce((most, each) => Math.max(most, each.count), 0);
  const best = scored.filter((each) => each.count === count).map(({ line }) => line);
  const rank = ({ kind }: Target): number => LIKELIEST.indexOf(kind) + 1 || LIKELIEST.length + 1;
  return {
    best: best.sort((a, b) => rank(a) - rank(b)),
    count,
    share: count / Math.max(1, words.length + numbers.length),
  };
}

function byPosition(text: string, lines: readonly Target[], { recent }: Scope): Target[] | undefined {
  const [place] =
    pattern(
      "(?:<ordinals>|<last>)(?: [2-4]| two| three)?|(?<=(?:<kindRule>|<kindEdge>|<kindNoGo>|<kindStory>) #?)\\d+|\\d+<numberSuffix>",
    ).exec(text) ?? [];
  const latest = lines.filter(({ label }) => recent.includes(label));
  if (!place) return cue("pointer").test(text) && latest.length > 0 ? latest.toReversed() : undefined;
  // "The second rule" is counted within the story that was told last.
  const lastStory =
    lines.at(-1)?.kind === "rule"
      ? lines.filter((line) => storyLabelOf(line) === storyLabelOf(lines.at(-1) ?? line))
      : lines;
  const counted = latest.length > 0 && (!kindNamed(text) || kindNamed(text) === "rule") ? latest : lastStory;
  return numbersIn(place, counted.length).flatMap((number) => counted[number - 1] ?? []);
}

/** The readings of which lines a text means, likeliest first. */
export function findTargets(text: string, scope: Scope, only?: LineKind): Target[][] {
  const named = labelled(text, scope);
  const [story] = named.filter(({ kind }) => kind === "story");
  const kind = only ?? kindNamed(text);
  const isWithin = story !== undefined && kind !== undefined && kind !== "story";
  if (named.length > 0 && !isWithin) return [named];
  const lines = scope.lines.filter(
    (line) => (kind ? line.kind === kind : line.kind !== "title") && (!isWithin || storyLabelOf(line) === story.label),
  );
  // A story is known by its steps as well as its title.
  const described = lines.map((line) => ({
    ...line,
    text:
      kind === "story"
        ? scope.lines.flatMap((each) => (storyLabelOf(each) === line.label ? [each.text] : [])).join(" ")
        : line.text,
  }));
  const { best, count, share } = bestFitting(
    text.replace(pattern("(?:<kindRule>|<kindEdge>|<kindStory>) #?\\d+|\\d+<numberSuffix>"), ""),
    described,
  );
  const found = best.flatMap(({ label }) => lines.filter((line) => line.label === label));
  const placed = byPosition(text, lines, scope);
  if (placed && (cue("ordinals").test(text) || cue("last").test(text) || /\d/.test(text)) && share < 0.6)
    return placed.length > 0 ? [placed] : [];
  if (count >= 2 || (count === 1 && share >= (kind ? 0.25 : 0.33))) {
    const isOneKind = found.filter((line) => line.kind === found[0]?.kind).length === 1 && found[0]?.kind !== "step";
    return (isOneKind && count >= 2 ? found.slice(0, 1) : found).map((line) => [line]);
  }
  if (describingWords(text).length > 1) return [];
  return (placed ?? (kind && lines.length === 1 ? lines : [])).map((line) => [line]);
}
