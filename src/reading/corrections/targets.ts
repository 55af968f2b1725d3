import { FEW } from "../../language/en/edit-phrases.js";
import { LABEL } from "../../language/labels.js";
import { cue, pattern, wordList } from "../../language/lexicon.js";
import { gramsOf, termsOf, wordsOf } from "../../language/words.js";
import type { Line, LineKind } from "../../pitch/document.js";
import { normalLabel } from "../../pitch/lines.js";
import type { Edit } from "../acts.js";
import { numbersIn } from "../sentences/choices.js";

// Finds the line that a correction means: by label, kind, position or shared words.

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
  /** The sentence before `before`. */
  readonly earlier?: string;
}

/** `proven`: only a correction is built so. `fitting`: it shares words with the line. `weak`: a guess at the line. */
export type Evidence = "proven" | "fitting" | "weak";

export interface Change {
  /** Each is a reading, the likeliest first. */
  readonly options: Edit[][];
  readonly evidence: Evidence;
  /** Nothing in the words says that this line is to lose what it has, so it is asked about first. */
  readonly isInferred?: boolean;
}

export interface Located {
  /** Each is the lines that may be meant, the likeliest first. */
  readonly options: Target[][];
  readonly evidence: Evidence;
}

const KINDS = [
  ["kindRule", "rule"],
  ["kindEdge", "edge"],
  ["kindNoGo", "no-go"],
  ["kindStory", "story"],
  ["kindBackground", "background"],
] as const;
const COUNTED = "(?:<kindRule>|<kindEdge>|<kindNoGo>|<kindStory>) #?";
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

export function storyLabelOf({ label }: Target): string | undefined {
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

function byPosition(text: string, lines: readonly Target[], { recent }: Scope, kind?: LineKind): Target[] | undefined {
  const [place] =
    pattern(`(?:<ordinals>|<last>)(?: (?:[2-4]|${FEW}))?|(?<=${COUNTED})\\d+|\\d+<numberSuffix>`).exec(text) ?? [];
  if (!place) return undefined;
  const latest = lines.filter(({ label }) => recent.includes(label));
  // "The second rule" is counted within the story that was told last.
  const last = lines.at(-1);
  const lastStory = last?.kind === "rule" ? lines.filter((line) => storyLabelOf(line) === storyLabelOf(last)) : lines;
  const counted = latest.length > 0 && (!kind || kind === "rule") ? latest : lastStory;
  return numbersIn(place, counted.length).flatMap((number) => counted[number - 1] ?? []);
}

/** A story is known by its steps as well as its title, and a failure story by its place. */
function described(line: Target, { lines }: Scope): Target {
  if (line.kind !== "story") return line;
  const own = lines.filter((each) => storyLabelOf(each) === line.label).map(({ text }) => text);
  return { ...line, text: [...own, line.label === "S1" ? "" : wordList("failureStory").join(" ")].join(" ") };
}

/** `remark.text` is without the words that say what to do. */
export function locate(remark: Remark, scope: Scope, kind = kindNamed(remark.text)): Located | undefined {
  const { text } = remark;
  const named = [text, contextOf(remark)].map((words) => labelled(words, scope)).find(({ length }) => length > 0) ?? [];
  const isWithin = named[0]?.kind === "story" && kind !== undefined && kind !== "story";
  if (named.length > 0 && !isWithin) return { options: [named], evidence: "proven" };
  const lines = linesWithin(text, scope).filter((line) => (kind ? line.kind === kind : line.kind !== "title"));
  const candidates = kind === "story" ? lines.map((line) => described(line, scope)) : lines;
  const own = bestFitting(text.replace(pattern(`${COUNTED}\\d+|\\d+<numberSuffix>`), ""), candidates);
  const placed = byPosition(text, lines, scope, kindNamed(text));
  if (placed && own.share < 0.6) return placed.length > 0 ? { options: [placed], evidence: "fitting" } : undefined;
  // The clauses around it settle a tie, or name the line where this one does not.
  const around = bestFitting(contextOf(remark), own.best);
  const best = around.best.flatMap(({ label }) => lines.filter((line) => line.label === label));
  const count = own.count + around.count;
  const isOneOfItsKind = best.filter((line) => line.kind === best[0]?.kind).length === 1 && best[0]?.kind !== "step";
  const options = (isOneOfItsKind && count >= 2 ? best.slice(0, 1) : best).map((line) => [line]);
  if (count > 0)
    return { options, evidence: count >= 2 || own.share >= 0.25 || around.share >= 0.3 ? "fitting" : "weak" };
  if (describingWords(text).length > 1) return undefined;
  const latest = cue("pointer").test(text) ? lines.filter(({ label }) => scope.recent.includes(label)).reverse() : [];
  if (latest.length > 0 && cue("all").test(text)) return { options: [latest], evidence: "fitting" };
  const guesses = latest.length > 0 ? latest : kind && lines.length === 1 ? lines : [];
  return guesses.length > 0
    ? { options: guesses.map((line) => [line]), evidence: guesses.length > 1 ? "weak" : "fitting" }
    : undefined;
}

/** The same edit of each line that may be meant. */
export function changeOf(located: Located | undefined, edit: (line: Target) => Edit | undefined): Change | undefined {
  const options = located?.options
    .map((lines) => lines.flatMap((line) => edit(line) ?? []))
    .filter(({ length }) => length > 0);
  return located && options?.length ? { options, evidence: located.evidence } : undefined;
}
