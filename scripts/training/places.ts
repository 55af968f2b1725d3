import { readFileSync } from "node:fs";
import { PLACES, type Place, placeFeatures, type Surroundings } from "../../src/language/places.js";
import { inlineText } from "../../src/reading/clean/inline.js";
import { outlineOf } from "../../src/reading/documents/outline/outline.js";
import { statementsOf, surroundingsOf } from "../../src/reading/documents/outline/statements.js";
import type { Language } from "../../src/text/language.js";
import { corpusFiles } from "./corpus.js";
import { trainRegression } from "./regression.js";

export interface MarkedDocument {
  /** Without its marks. */
  readonly text: string;
  readonly marks: readonly { place: Place; text: string }[];
}

export interface PlacedSentence {
  readonly place: Place;
  readonly text: string;
  readonly around: Surroundings;
}

const MARK = /\{([pahsren]) ([^{}\n]+)\}/g;
const LETTERS = "pahsren";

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
      around: surroundingsOf(each, at, all, all[at - 1] && markedPlace(all[at - 1].text, document)),
    }));
}

export function trainPlaces(sentences: readonly PlacedSentence[], language: Language): Float32Array {
  const examples = sentences.map(({ place, text, around }) => {
    const features = placeFeatures(text, language, around);
    return { fits: PLACES.map((each) => each === place), features: () => features };
  });
  return trainRegression(examples, PLACES.length);
}
