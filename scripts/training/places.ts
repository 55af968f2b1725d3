import { readFileSync } from "node:fs";
import { marginalsOf } from "../../src/language/chain.js";
import { BUCKETS } from "../../src/language/classifier.js";
import {
  followingAt,
  JOINTS,
  linkOf,
  PLACES,
  type Place,
  placeFeatures,
  type Surroundings,
} from "../../src/language/places.js";
import { inlineText } from "../../src/reading/clean/inline.js";
import { outlineOf } from "../../src/reading/documents/outline/outline.js";
import { statementsOf, surroundingsOf } from "../../src/reading/documents/outline/statements.js";
import type { Language } from "../../src/text/language.js";
import { corpusFiles } from "./corpus.js";
import { seededRandom, shuffled } from "./random.js";

export interface MarkedDocument {
  /** Without its marks. */
  readonly text: string;
  readonly marks: readonly { place: Place; text: string }[];
}

export interface PlacedSentence {
  readonly place: Place;
  readonly text: string;
  readonly around: Surroundings;
  /** The same, under a heading that says nothing. */
  readonly unheaded: Surroundings;
}

const MARK = /\{([pahsren]) ([^{}\n]+)\}/g;
const LETTERS = "pahsren";
const EPOCHS = 8;
const RATE = { feature: 2.2, following: 0.05 };
/** Each pass hides this share of a sentence's features, so that no single word decides. */
const DROPOUT = 0.3;
/** And the headings of this share of the documents, since people name their sections in words that no corpus has. */
const UNHEADED = 0.4;

export function readDocuments(language: Language): MarkedDocument[] {
  return corpusFiles("documents", language)
    .flatMap((file) => readFileSync(file, "utf8").split(/^=====\r?$/m))
    .map((marked) => ({
      text: marked.replace(MARK, "$2"),
      marks: [...marked.matchAll(MARK)].map(([, letter, words]) => ({
        place: PLACES[LETTERS.indexOf(letter)],
        text: inlineText(words),
      })),
    }));
}

/** Where a sentence was marked as belonging. The reader may cut it otherwise than its mark does. */
export function markedPlace(text: string, { marks }: MarkedDocument): Place {
  const bare = (words: string): string => words.replace(/[^\p{L}\p{N}]/gu, "");
  const holds = (whole: string, part: string): boolean => bare(part).length > 5 && bare(whole).includes(bare(part));
  const mark =
    marks.find((each) => bare(each.text) === bare(text)) ??
    marks.find((each) => holds(each.text, text) || holds(text, each.text));
  return mark?.place ?? "unused";
}

export function sentencesOfDocument(document: MarkedDocument): PlacedSentence[] {
  return outlineOf(document.text)
    .filter(({ isSteps, rows }) => !isSteps && !rows[0].isCode)
    .flatMap(statementsOf)
    .map((each, at, all) => ({
      place: markedPlace(each.text, document),
      text: each.text,
      around: surroundingsOf(each, at, all),
      unheaded: { ...surroundingsOf({ ...each, topic: undefined }, at, all), heading: "", outerHeading: "" },
    }));
}

/** Stochastic gradient descent, a document at a time. */
export function trainPlaces(documents: readonly PlacedSentence[][], language: Language): Float32Array {
  const random = seededRandom();
  const weights = new Float32Array((BUCKETS + JOINTS.length * PLACES.length) * PLACES.length);
  const examples = documents.map((sentences) =>
    sentences.map(({ place, text, around, unheaded }) => ({
      right: PLACES.indexOf(place),
      joint: around.joint,
      variants: [around, unheaded].map((each) => placeFeatures(text, language, each)),
    })),
  );
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    const pace = 1 - epoch / EPOCHS;
    for (const example of shuffled(examples, random)) {
      const variant = Number(random() < UNHEADED);
      const seen = example.map((each) => ({
        ...each,
        features: each.variants[variant].filter(() => random() >= DROPOUT),
      }));
      const marginals = marginalsOf(seen.map(({ features, joint }) => linkOf(features, joint, weights)));
      for (const [at, { right, joint, features }] of seen.entries()) {
        for (const [place, odds] of marginals[at].odds.entries()) {
          const step = (pace * RATE.feature * (Number(place === right) - odds)) / Math.sqrt(features.length);
          if (Math.abs(step) >= 1e-4) for (const bucket of features) weights[bucket * PLACES.length + place] += step;
        }
        for (const [before, row] of at > 0 ? marginals[at].pairs().entries() : []) {
          for (const [place, odds] of row.entries()) {
            const isRight = before === seen[at - 1].right && place === right;
            weights[followingAt(joint, before) + place] += pace * RATE.following * (Number(isRight) - odds);
          }
        }
      }
    }
  }
  return weights;
}
