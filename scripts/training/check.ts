import { featuresOf, oddsOf, ROLES } from "../../src/language/classifier.js";
import { PLACES, placeFeatures } from "../../src/language/places.js";
import { decode } from "../../src/language/tagger.js";
import type { Language } from "../../src/text/language.js";
import { readReplies, readSentences } from "./corpus.js";
import { passagesOf, sampleOf, trainParts } from "./parts.js";
import { readDocuments, sentencesOfDocument, trainPlaces } from "./places.js";
import { trainRoles } from "./roles.js";

/** Runs of twenty, so that the sentences of one reply mostly stay on one side. */
function divided<Item>(items: readonly Item[]): { seen: Item[]; unseen: Item[] } {
  const isUnseen = (index: number): boolean => Math.floor(index / 20) % 5 === 0;
  return { seen: items.filter((_, index) => !isUnseen(index)), unseen: items.filter((_, index) => isUnseen(index)) };
}

function share<Item>(among: readonly Item[], test: (item: Item) => boolean): string {
  return `${((100 * among.filter(test).length) / among.length).toFixed(1)}%`;
}

export function checkRoles(language: Language): Record<string, string> {
  const { seen, unseen } = divided(readSentences(language));
  const weights = trainRoles(seen, language);
  const results = unseen
    .filter(({ question }) => question !== "fragment" && question !== "reply")
    .map(({ roles, question, text }) => {
      const odds = oddsOf(featuresOf(text, question, language), weights);
      return { roles, guess: ROLES[odds.indexOf(Math.max(...odds))] };
    });
  const content = results.filter(({ roles }) => roles.includes("content"));
  const others = results.filter(({ roles }) => !roles.includes("content"));
  return {
    "role right": share(results, ({ roles, guess }) => roles.includes(guess)),
    "taken for content": share(others, ({ guess }) => guess === "content"),
    "content lost": share(content, ({ guess }) => guess !== "content"),
  };
}

export function checkParts(language: Language): Record<string, string> {
  const { seen, unseen } = divided(
    readReplies(language)
      .flatMap(passagesOf)
      .map((passage) => sampleOf(passage, language)),
  );
  const weights = trainParts(seen);
  return {
    "every cut right": share(
      unseen,
      ({ words, tags, parts }) => JSON.stringify(decode(words, weights, parts, () => 0)) === JSON.stringify(tags),
    ),
  };
}

export function checkPlaces(language: Language): Record<string, string> {
  const { seen, unseen } = divided(readDocuments(language).flatMap(sentencesOfDocument));
  const weights = trainPlaces(seen, language);
  return {
    "place right": share(unseen, ({ place, text, around }) => {
      const odds = oddsOf(placeFeatures(text, language, around), weights);
      return PLACES[odds.indexOf(Math.max(...odds))] === place;
    }),
  };
}
