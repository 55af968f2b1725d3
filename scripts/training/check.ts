import { marginalsOf } from "../../src/language/chain.js";
import { featuresOf, oddsOf, questionFeatures, ROLES } from "../../src/language/classifier.js";
import { clauseFeatures, LABELS } from "../../src/language/clauses/labels.js";
import { linkOf, PLACES, placeFeatures } from "../../src/language/places.js";
import { decode } from "../../src/language/tagger.js";
import type { Language } from "../../src/text/language.js";
import { readConversations } from "./clauses/conversations.js";
import { clausesOf, trainLabels } from "./clauses/labels.js";
import { samplesOf, trainSlots } from "./clauses/slots.js";
import { readReplies, readSentences } from "./corpus.js";
import { passagesOf, type Sample, sampleOf, trainParts } from "./parts.js";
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

function isTaggedRight({ words, tags, parts }: Sample, weights: Float32Array): boolean {
  return JSON.stringify(decode(words, weights, parts, () => 0)) === JSON.stringify(tags);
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
    "every cut right": share(unseen, (sample) => isTaggedRight(sample, weights)),
  };
}

export function checkPlaces(language: Language): Record<string, string> {
  const { seen, unseen } = divided(readDocuments(language).map(sentencesOfDocument));
  const weights = trainPlaces(seen, language);
  const verdicts = unseen.flatMap((sentences) =>
    marginalsOf(
      sentences.map(({ text, around }) => linkOf(placeFeatures(text, language, around), around.joint, weights)),
    ).map(({ odds }, at) => PLACES[odds.indexOf(Math.max(...odds))] === sentences[at].place),
  );
  return { "place right": share(verdicts, Boolean) };
}

export function checkClauses(language: Language): Record<string, string> {
  const { seen, unseen } = divided(readConversations(language));
  const [labelWeights, slotWeights] = [
    trainLabels(seen, readSentences(language), language),
    trainSlots(seen, language),
  ];
  return {
    "label right": share(unseen.flatMap(clausesOf), ({ labels, question, context, text }) => {
      const features = [...clauseFeatures(text, context, language), ...questionFeatures(text, question)];
      const odds = oddsOf(features, labelWeights);
      return labels.includes(LABELS[odds.indexOf(Math.max(...odds))]);
    }),
    "every slot right": share(
      unseen.flatMap((each) => samplesOf(each, language)),
      (sample) => isTaggedRight(sample, slotWeights),
    ),
  };
}
