import { BUCKETS, oddsOf, tokensIn } from "../classifier.js";
import { languageOfSentence } from "../detect.js";
import { masked } from "../punctuation.js";
import { bucketOf, WEIGHT_STEPS, weightsOf } from "../weights.js";

// Where a sentence stops doing one thing and begins another: the classifier's kind of model, on the gaps between words.

export interface Gap {
  /** Where the word after it begins. */
  readonly index: number;
  readonly features: readonly number[];
}

/** How many words on each side say what that side does. */
const REACH = 7;
const ENDS_PHRASE = /[,:;—–)]$|^-$/;

/** A quotation and a remark in brackets are one word each, so no gap is inside them. */
export function gapsIn(sentence: string): Gap[] {
  const found = [...masked(sentence).matchAll(/(?:\([^()]{1,200}\)|\S)+/g)];
  // A quotation may end its sentence.
  const stopIn = ({ 0: word, index }: RegExpExecArray): string =>
    word.endsWith("▪") && /[.!?]/.test(sentence.charAt(index + word.length - 2)) ? "." : "";
  const raw = found.map((each) => (each[0].startsWith("(") ? "(…)" : each[0].replace(/▪+/g, "¶") + stopIn(each)));
  const words = raw.map((word) => tokensIn(word).join("") || word);
  const word = (at: number): string => words[at] ?? (at < 0 ? "^" : "$");
  const tail = (at: number, length: number): string => word(at).slice(-length);
  return found.slice(1).map(({ index }, before) => {
    const at = before + 1;
    const stop = /[^\p{L}\p{N}¶]*$/u.exec(raw[before] ?? "")?.[0] ?? "";
    const joint = stop || `${tail(before, 1)}`;
    const first = raw.findLastIndex((each, other) => other < before && ENDS_PHRASE.test(each)) + 1;
    const next = raw.findIndex((each, other) => other >= at && ENDS_PHRASE.test(each));
    const last = next < 0 ? words.length - 1 : next;
    const side = (name: string, from: number, to: number): string[] =>
      words.slice(from, to).flatMap((each) => [`${name} ${each}`, `${name} ${stop} ${each.slice(0, 2)}`]);
    const near = [
      `stop ${stop} ${/^[A-Z]/.test(raw[at] ?? "")}`,
      ...[-2, -1, 0, 1].map((offset) => `w${offset} ${word(at + offset)}`),
      ...[-2, -1, 0, 1].map((offset) => `pair${offset} ${stop} ${word(at + offset)} ${word(at + offset + 1)}`),
      ...[1, 2, 3, 4].map((length) => `tail ${tail(before, length)} ${stop}`),
      ...[1, 2].flatMap((length) => [
        `head ${joint} ${word(at).slice(0, length)}`,
        `next ${joint} ${tail(at, length)}`,
        `earlier ${joint} ${tail(at - 2, length)}`,
        `closes ${joint} ${tail(last, length + 1)}`,
      ]),
      `after ${joint} ${word(at)}`,
      `opens ${joint} ${word(0)}`,
      `opens ${word(at)} ${word(first)}`,
      `before ${joint} ${Math.min(at - first, REACH)} ${first === 0}`,
      `left ${joint} ${Math.min(last - before, REACH)} ${next < 0}`,
    ];
    const far = [
      ...side("left", Math.max(first, at - REACH), before),
      ...side("right", at + 1, Math.min(last + 1, at + REACH)),
    ];
    return { index, features: [...near, ...far].map((feature) => bucketOf(feature, BUCKETS)) };
  });
}

/** For each gap, the odds that a clause which does something else begins after it. */
export function cutsIn(sentence: string): { index: number; odds: number }[] {
  const weights = weightsOf("cuts", languageOfSentence(sentence));
  return gapsIn(sentence).map(({ index, features }) => ({
    index,
    odds: oddsOf(features, weights, WEIGHT_STEPS)[1] ?? 0,
  }));
}
