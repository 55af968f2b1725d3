import { withClauseFeatures } from "./clause-features.js";
import { languageOfSentence } from "./detect.js";
import { bucketOf, WEIGHT_STEPS, weightsOf } from "./weights.js";
import { type Sentence, type Word, wordsIn } from "./word-features.js";

// Cuts sentences into the parts of a pitch: a linear model over words, decoded with Viterbi's algorithm.

/** What a run of words can be. corpus/README.md defines each. */
export const PARTS = ["talk", "statement", "title", "given", "when", "then", "subject", "reason"] as const;
/** What the sentences are known to be about. An edge case has a `when` and a `then`, as a story has. */
export type Family = "background" | "story" | "rule" | "edge" | "no-go";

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
  story: ["title", "given", "when", "then", "statement", "reason"],
  rule: ["statement"],
  edge: ["when", "then"],
  "no-go": ["subject", "reason"],
};
const MAX_ROUNDS = 8;
/** What a cut inside a clause costs, and what each word gains by being the part that its sentence likely is. */
const ODD_CUT = 8;
const LIKELY_PART = 4;
/** What a cut gains where the build of the sentence calls for it. */
const ANNOUNCED = 12;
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

/** Added to the score of a word's tag. */
type Bonus = (at: number, part: number, begins: boolean) => number;

function sumAt(buckets: readonly number[], weights: ArrayLike<number>, slot: number): number {
  let sum = 0;
  for (const bucket of buckets) sum += weights[bucket + slot] ?? 0;
  return sum;
}

/** The best tags among `parts`, of which talk is the first. */
export function decode(
  words: readonly Observed[],
  weights: ArrayLike<number>,
  parts: readonly number[],
  bonus: Bonus,
): Tag[] {
  // A state is the latest part that is no talk, twice: while it lasts (even), and in the talk after it (odd).
  const states = 2 * parts.length;
  let best = Array.from({ length: states }, (_, state) => (state === 1 ? 0 : Number.NEGATIVE_INFINITY));
  const trail = new Uint8Array(words.length * states);
  for (const [at, { buckets, opensSentence }] of words.entries()) {
    const [goesOn, begins, ends] = [[], [], []] as [number[], number[], number[]];
    const cut = sumAt(buckets, weights, SLOT.cut);
    for (const part of parts) {
      const inside = sumAt(buckets, weights, SLOT.inside + part);
      goesOn.push(opensSentence ? Number.NEGATIVE_INFINITY : inside + bonus(at, part, false));
      begins.push(inside + cut + sumAt(buckets, weights, SLOT.begin + part) + bonus(at, part, true));
      ends.push(sumAt(buckets, weights, SLOT.end + part));
    }
    const next = best.map((score, state) => score + (goesOn[state % 2 === 1 ? 0 : state >> 1] ?? 0));
    for (let state = 0; state < states; state++) trail[at * states + state] = state * 2;
    for (let from = 1; from < states; from++) {
      const isTalk = from % 2 === 1;
      const before = (best[from] ?? 0) + (ends[isTalk ? 0 : from >> 1] ?? 0);
      for (let index = isTalk && !opensSentence ? 1 : 0; index < parts.length; index++) {
        const to = index === 0 ? from | 1 : index * 2;
        const transition = weights[transitionAt(parts[from >> 1] ?? 0, isTalk, parts[index] ?? 0, opensSentence)] ?? 0;
        const score = before + transition + (begins[index] ?? 0);
        if (score <= (next[to] ?? 0)) continue;
        next[to] = score;
        trail[at * states + to] = from * 2 + 1;
      }
    }
    best = next;
  }
  const tags: Tag[] = [];
  for (let at = words.length - 1, state = best.indexOf(Math.max(...best)); at >= 0; at--) {
    const step = trail[at * states + state] ?? 0;
    tags.push({ part: state % 2 === 1 ? 0 : (parts[state >> 1] ?? 0), begins: step % 2 === 1 });
    state = step >> 1;
  }
  return tags.reverse();
}

/** As indexes of `PARTS`, talk first. */
export function partsOf(family: Family): number[] {
  return [0, ...FAMILIES[family].map((part) => PARTS.indexOf(part))];
}

/** The words from each tag that begins a span up to the next. */
export function runsOf(
  sentences: readonly Sentence[],
  words: readonly Word[],
  tags: readonly Tag[],
): (Omit<Span, "part"> & Pick<Tag, "part">)[] {
  const starts = tags.flatMap(({ begins }, at) => (begins ? [at] : []));
  return starts.map((first, at) => {
    const { sentence = 0, start } = words[first] ?? {};
    const end = words[(starts[at + 1] ?? words.length) - 1]?.end;
    return {
      part: tags[first]?.part ?? 0,
      text: sentences[sentence]?.text.slice(start, end) ?? "",
      sentence,
    };
  });
}

/** What is known before the words are looked at. */
export interface Hints {
  /** Parts that the sentences are sure to hold between them. */
  readonly needed?: readonly Span["part"][];
  /** For each sentence, the parts that it cannot hold. */
  readonly barred?: readonly (readonly Span["part"][])[];
  /** For each sentence, the part that it most likely is. */
  readonly likely?: readonly (Span["part"] | undefined)[];
}

/** Every word is in one span. The sentences are known to say something, so none is left as nothing but talk. */
export function tag(sentences: readonly Sentence[], family: Family, hints: Hints = {}): Span[] {
  const { needed = [], likely = [], barred = [] } = hints;
  const language = languageOfSentence(sentences.map(({ text }) => text).join(" "));
  const words = withClauseFeatures(wordsIn(sentences, family, language), family, language);
  const observed = observe(words);
  const [wanted, silence] = [PARTS.map(() => 0), sentences.map(() => KEEPING)];
  const bonus = (at: number, part: number, begins: boolean): number => {
    const { sentence = 0, mayCut, announced } = words[at] ?? {};
    if (barred[sentence]?.includes(PARTS[part] ?? "talk")) return Number.NEGATIVE_INFINITY;
    // A name may begin and end anywhere.
    const cut =
      (wanted[part] ?? 0) + (PARTS[part] === announced ? ANNOUNCED : 0) - (mayCut || family === "no-go" ? 0 : ODD_CUT);
    const nudge =
      (begins ? cut : 0) +
      (PARTS[part] === likely[sentence] ? LIKELY_PART : 0) -
      (part === 0 ? (silence[sentence] ?? 0) : 0);
    return nudge * WEIGHT_STEPS;
  };
  // What is missing is favoured a little more each time, so that it appears where it fits best.
  for (let round = 1; ; round++) {
    const tags = decode(observed, weightsOf("parts", language), partsOf(family), bonus);
    const spans = runsOf(sentences, words, tags).map((run): Span => ({ ...run, part: PARTS[run.part] ?? "talk" }));
    const speaking = new Set(spans.flatMap(({ part, sentence }) => (part === "talk" ? [] : sentence)));
    const missing = needed.filter((part) => spans.every((span) => span.part !== part));
    if (round === MAX_ROUNDS || (missing.length === 0 && speaking.size === sentences.length)) return spans;
    for (const part of missing) wanted[PARTS.indexOf(part)] = round * 2.5;
    for (const sentence of sentences.keys()) if (!speaking.has(sentence)) silence[sentence] = round;
  }
}
