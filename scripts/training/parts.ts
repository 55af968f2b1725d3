import { withClauseFeatures } from "../../src/language/clause-features.js";
import {
  decode,
  type Family,
  type Observed,
  observe,
  PARTS,
  partsOf,
  SLOT,
  type Tag,
  transitionAt,
  WEIGHT_COUNT,
} from "../../src/language/tagger.js";
import { type Word, wordsIn } from "../../src/language/word-features.js";
import type { Language } from "../../src/text/language.js";
import type { MarkedReply } from "./corpus.js";
import { seededRandom, shuffled } from "./random.js";

export interface Sample {
  readonly words: readonly Observed[];
  readonly tags: readonly Tag[];
  readonly parts: readonly number[];
}

const EPOCHS = 6;
const RATE = 0.06;
/** What a wrong word has to lose by. A wrong cut has to lose by `CUT_MARGIN` more. */
const MARGIN = 1;
const CUT_MARGIN = 4;
const DROPOUT = 0.15;

/** What each mark of the corpus is to the tagger. */
const MARKS: Record<string, readonly [Family, (typeof PARTS)[number]]> = {
  b: ["background", "statement"],
  s: ["story", "title"],
  g: ["story", "given"],
  w: ["story", "when"],
  t: ["story", "then"],
  r: ["rule", "statement"],
  c: ["edge", "when"],
  h: ["edge", "then"],
  n: ["no-go", "subject"],
  y: ["no-go", "reason"],
};

export interface Passage {
  readonly family: Family;
  readonly sentences: MarkedReply["sentences"];
}

/** The tagger only ever sees sentences that the classifier has kept, a family at a time. */
export function passagesOf({ sentences }: MarkedReply): Passage[] {
  if (sentences.some(({ marks }) => marks.some(({ letter }) => "ov".includes(letter)))) return [];
  const hasStory = sentences.some(({ marks }) => marks.some(({ letter }) => "gwt".includes(letter)));
  const passages = new Map<Family, MarkedReply["sentences"]>();
  for (const sentence of sentences) {
    const marks = sentence.marks.some(({ letter }) => letter === "x") ? [] : sentence.marks;
    const families = marks.map(({ letter }) => (letter === "r" && hasStory ? "story" : MARKS[letter][0]));
    // The classifier often keeps a remark that follows a story, so the tagger has to know one.
    const isRemark = sentence.marks.length === 0 && passages.has("story");
    const family = isRemark ? "story" : (families.find((each) => each !== "rule") ?? families[0]);
    const own = isRemark ? { ...sentence, marks: [{ letter: "y", start: 0, end: sentence.text.length }] } : sentence;
    if (family) passages.set(family, [...(passages.get(family) ?? []), own]);
  }
  return [...passages].map(([family, own]) => ({ family, sentences: own }));
}

/** `partOf` gives the part that a mark's letter stands for. */
export function sampleFrom(
  sentences: MarkedReply["sentences"],
  words: readonly Word[],
  parts: readonly number[],
  partOf: (letter: string) => number,
): Sample {
  const marks = words.map(({ sentence, start, end }) =>
    sentences[sentence].marks.find((mark) => mark.start < end && mark.end > start),
  );
  const observed = observe(words);
  const tags = marks.map((mark, at) => ({
    part: mark ? partOf(mark.letter) : 0,
    begins: observed[at].opensSentence || mark !== marks[at - 1],
  }));
  return { words: observed, tags, parts: [...new Set([...parts, ...tags.map(({ part }) => part)])] };
}

export function sampleOf({ family, sentences }: Passage, language: Language): Sample {
  return sampleFrom(
    sentences,
    withClauseFeatures(wordsIn(sentences, family, language), family, language),
    partsOf(family),
    (letter) => PARTS.indexOf(MARKS[letter][1]),
  );
}

/** For each word, the slots of its features that these tags use, and the weight of its transition. */
function usesOf(words: readonly Observed[], tags: readonly Tag[]): { slots: number[]; transition?: number }[] {
  let latest = 0;
  return tags.map(({ part, begins }, at) => {
    const before = tags[at - 1]?.part ?? 0;
    const transition = transitionAt(latest, before === 0, part, words[at].opensSentence);
    latest = part || latest;
    return begins
      ? { slots: [SLOT.inside + part, SLOT.begin + part, SLOT.end + before, SLOT.cut], transition }
      : { slots: [SLOT.inside + part] };
  });
}

/** An averaged perceptron with a margin. */
export function trainParts(samples: readonly Sample[], epochs = EPOCHS, rate = RATE): Float32Array {
  const random = seededRandom();
  const [weights, delays] = [new Float32Array(WEIGHT_COUNT), new Float64Array(WEIGHT_COUNT)];
  let step = 0;
  const counts = new Float32Array(WEIGHT_COUNT);
  const move = (index: number, sign: number): void => {
    counts[index]++;
    // A weight that has moved often moves less, so that rare words are learnt too.
    const amount = (sign * rate) / Math.sqrt(1 + counts[index]);
    weights[index] += amount;
    delays[index] += step * amount;
  };
  for (let epoch = 0; epoch < epochs; epoch++) {
    for (const { words: whole, tags, parts } of shuffled(samples, random)) {
      step++;
      const words = whole.map((word) => ({ ...word, buckets: word.buckets.filter(() => random() >= DROPOUT) }));
      const bonus = (at: number, part: number, begins: boolean): number =>
        (part === tags[at].part ? 0 : MARGIN) + (begins === tags[at].begins ? 0 : CUT_MARGIN);
      const [right, guessed] = [usesOf(words, tags), usesOf(words, decode(words, weights, parts, bonus))];
      for (const [own, other, amount] of [
        [right, guessed, 1],
        [guessed, right, -1],
      ] as const) {
        for (const [at, { slots, transition }] of own.entries()) {
          if (transition !== undefined && transition !== other[at].transition) move(transition, 8 * amount);
          for (const slot of slots.filter((each) => !other[at].slots.includes(each))) {
            for (const bucket of words[at].buckets) move(bucket + slot, amount);
          }
        }
      }
    }
  }
  return weights.map((weight, index) => weight - delays[index] / step);
}
