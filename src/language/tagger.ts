import { languageOfSentence } from "./detect.js";
import { bucketOf, WEIGHT_STEPS, weightsOf } from "./weights.js";
import { type Sentence, type Word, wordsIn } from "./word-features.js";

// Cuts sentences into the parts of a pitch: a linear model over words, decoded with Viterbi's algorithm.

/** What a run of words can be. corpus/README.md defines each. */
export const PARTS = [
  "talk",
  "statement",
  "title",
  "given",
  "when",
  "then",
  "subject",
  "reason",
  "old",
  "new",
] as const;
/** What the sentences are known to be about. An edge case has a `when` and a `then`, as a story has. */
export type Family = "background" | "story" | "rule" | "edge" | "no-go" | "swap";

export interface Span {
  readonly part: (typeof PARTS)[number];
  readonly text: string;
  /** The index of its sentence. */
  readonly sentence: number;
}

/** A word's part, as an index of `PARTS`, and whether a span begins with it. */
export interface Tag {
  readonly part: number;
  readonly begins: boolean;
}

export interface Observed {
  readonly buckets: readonly number[];
  readonly opensSentence: boolean;
}

const FAMILIES: Record<Family, readonly Span["part"][]> = {
  background: ["statement"],
  story: ["title", "given", "when", "then", "statement"],
  rule: ["statement"],
  edge: ["when", "then"],
  "no-go": ["subject", "reason"],
  swap: ["old", "new"],
};
const MAX_ROUNDS = 8;
/** What a cut inside a clause costs, and what each word gains by being the part that its sentence likely is. */
const ODD_CUT = 25;
const LIKELY_PART = 4;
/** What it costs to drop a word: keeping some talk does less harm than losing content. */
const KEEPING = 0.3;
const COUNT = PARTS.length;
const BUCKETS = 1 << 21;
/** A feature has a weight for being inside each part, for beginning it and for following its end, and one for any cut. */
export const SLOT = { inside: 0, begin: COUNT, end: 2 * COUNT, cut: 3 * COUNT, count: 3 * COUNT + 1 };
export const WEIGHT_COUNT = BUCKETS + SLOT.count + 4 * COUNT * COUNT;

/** Where the weight stands for beginning `part` when `latest` was the last part that is no talk. */
export function transitionAt(latest: number, isAfterTalk: boolean, part: number, opensSentence: boolean): number {
  return BUCKETS + SLOT.count + ((latest * COUNT + part) * 2 + Number(isAfterTalk)) * 2 + Number(opensSentence);
}

export function observe(words: readonly Word[]): Observed[] {
  return words.map(({ features, sentence }, at) => ({
    buckets: features.map((feature) => bucketOf(feature, BUCKETS)),
    opensSentence: sentence !== words[at - 1]?.sentence,
  }));
}

/** The best tags. `bonus` is added to the score of each. */
export function decode(
  words: readonly Observed[],
  weights: ArrayLike<number>,
  bonus?: (at: number, part: number, begins: boolean) => number,
): Tag[] {
  // A state is the latest part that is no talk, twice: while it lasts, and in the talk after it.
  const partOf = (state: number): number => (state % 2 === 1 ? 0 : state >> 1);
  let best = new Float64Array(2 * COUNT).fill(Number.NEGATIVE_INFINITY).fill(0, 1, 2);
  const trail = words.map(({ buckets, opensSentence }, at) => {
    const sums = new Float64Array(SLOT.count);
    for (const bucket of buckets)
      for (let slot = 0; slot < SLOT.count; slot++) sums[slot] = (sums[slot] ?? 0) + (weights[bucket + slot] ?? 0);
    const next = new Float64Array(2 * COUNT).fill(Number.NEGATIVE_INFINITY);
    const steps = new Uint8Array(2 * COUNT);
    const offer = (from: number, to: number, begins: boolean, score: number): void => {
      const total = score + (sums[SLOT.inside + partOf(to)] ?? 0) + (bonus?.(at, partOf(to), begins) ?? 0);
      if (total <= (next[to] ?? 0)) return;
      next[to] = total;
      steps[to] = from * 2 + Number(begins);
    };
    for (let from = 1; from < 2 * COUNT; from++) {
      const [score, current] = [best[from] ?? 0, partOf(from)];
      if (!opensSentence) offer(from, from, false, score);
      const cut = score + (sums[SLOT.cut] ?? 0) + (sums[SLOT.end + current] ?? 0);
      for (let part = current === 0 && !opensSentence ? 1 : 0; part < COUNT; part++) {
        const transition = weights[transitionAt(from >> 1, current === 0, part, opensSentence)] ?? 0;
        offer(from, part === 0 ? from | 1 : part * 2, true, cut + (sums[SLOT.begin + part] ?? 0) + transition);
      }
    }
    best = next;
    return steps;
  });
  let state = best.indexOf(Math.max(...best));
  const backwards = trail.toReversed().map((steps) => {
    const [part, step = 0] = [partOf(state), steps[state]];
    state = step >> 1;
    return { part, begins: step % 2 === 1 };
  });
  return backwards.reverse();
}

export function spansFrom(sentences: readonly Sentence[], words: readonly Word[], tags: readonly Tag[]): Span[] {
  const starts = tags.flatMap(({ begins }, at) => (begins ? [at] : []));
  return starts.map((first, at) => {
    const { sentence = 0, start } = words[first] ?? {};
    const end = words[(starts[at + 1] ?? words.length) - 1]?.end;
    return {
      part: PARTS[tags[first]?.part ?? 0] ?? "talk",
      text: sentences[sentence]?.text.slice(start, end) ?? "",
      sentence,
    };
  });
}

/** What is known before the words are looked at. */
export interface Hints {
  /** Parts that the sentences are sure to hold between them. */
  readonly needed?: readonly Span["part"][];
  /** For each sentence, the part that it most likely is. */
  readonly likely?: readonly (Span["part"] | undefined)[];
}

/** Every word is in one span. The sentences are known to say something, so none is left as nothing but talk. */
export function tag(sentences: readonly Sentence[], family: Family, { needed = [], likely = [] }: Hints = {}): Span[] {
  const language = languageOfSentence(sentences.map(({ text }) => text).join(" "));
  const words = wordsIn(sentences, family, language);
  const observed = observe(words);
  const isAllowed = PARTS.map((part) => part === "talk" || FAMILIES[family].includes(part));
  const [wanted, silence] = [PARTS.map(() => 0), sentences.map((): number => (family === "swap" ? 0 : KEEPING))];
  const bonus = (at: number, part: number, begins: boolean): number => {
    const { sentence = 0, mayCut, announced } = words[at] ?? {};
    // A name may begin and end anywhere.
    const cut =
      (wanted[part] ?? 0) +
      (PARTS[part] === announced ? ODD_CUT / 2 : 0) -
      (mayCut || family === "no-go" || family === "swap" ? 0 : ODD_CUT);
    const nudge =
      (begins ? cut : 0) +
      (PARTS[part] === likely[sentence] ? LIKELY_PART : 0) -
      (part === 0 ? (silence[sentence] ?? 0) : 0);
    return isAllowed[part] ? nudge * WEIGHT_STEPS : Number.NEGATIVE_INFINITY;
  };
  // What is missing is favoured a little more each time, so that it appears where it fits best.
  for (let round = 1; ; round++) {
    const spans = spansFrom(sentences, words, decode(observed, weightsOf("parts", language), bonus));
    const speaking = new Set(spans.flatMap(({ part, sentence }) => (part === "talk" ? [] : sentence)));
    const missing = needed.filter((part) => spans.every((span) => span.part !== part));
    if (round === MAX_ROUNDS || (missing.length === 0 && (speaking.size === sentences.length || family === "swap")))
      return spans;
    for (const part of missing) wanted[PARTS.indexOf(part)] = round * 2.5;
    for (const sentence of sentences.keys()) if (!speaking.has(sentence)) silence[sentence] = round;
  }
}
