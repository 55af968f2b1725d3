import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readConversations } from "../../scripts/training/clauses/conversations.js";

import { clausesOf, trainLabels } from "../../scripts/training/clauses/labels.js";
import { readReplies, readSentences } from "../../scripts/training/corpus.js";
import { passagesOf, sampleOf, trainParts } from "../../scripts/training/parts.js";
import { trainRoles } from "../../scripts/training/roles.js";
import { featuresOf, oddsOf, ROLES } from "../../src/language/classifier.js";
import { clauseFeatures, LABELS } from "../../src/language/clauses/labels.js";
import { decode } from "../../src/language/tagger.js";
import { LANGUAGES } from "../../src/text/language.js";
import { readSet } from "../conversation/score.js";

const CASES = new URL("../conversation/cases/", import.meta.url);

/** Evenly spaced, so that every file of the corpus has its share. */
function sliceOf<Item>(items: readonly Item[], size: number): Item[] {
  return items.filter((_, index) => index % Math.floor(items.length / size) === 0);
}

function isSame(first: Float32Array, second: Float32Array): boolean {
  return Buffer.from(first.buffer).equals(Buffer.from(second.buffer));
}

/** Without case or punctuation, and with a space at each end. */
function wordsOf(text: string): string {
  return ` ${(
    text
      .toLowerCase()
      .replace(/['’]/g, "")
      .match(/[\p{L}\p{N}]+/gu) ?? []
  ).join(" ")} `;
}

const corpus = {
  sentences: { en: readSentences("en"), ko: readSentences("ko") },
  replies: { en: readReplies("en"), ko: readReplies("ko") },
  conversations: { en: readConversations("en"), ko: readConversations("ko") },
};

describe.each(LANGUAGES)("on a slice of the %s corpus", (language) => {
  test("the classifier trains to the same weights twice, and they fit", () => {
    const examples = sliceOf(corpus.sentences[language], 200);
    const weights = trainRoles(examples, language);
    const right = examples.filter(({ roles, question, text }) => {
      const odds = oddsOf(featuresOf(text, question, language), weights);
      return roles.includes(ROLES[odds.indexOf(Math.max(...odds))]);
    });
    expect(isSame(weights, trainRoles(examples, language))).toBe(true);
    expect(right.length / examples.length).toBeGreaterThan(0.9);
  });

  test("the classifier of clauses trains to the same weights twice, and they fit", () => {
    const conversations = sliceOf(corpus.conversations[language], 60);
    const weights = trainLabels(conversations, [], language);
    const clauses = conversations.flatMap(clausesOf);
    const right = clauses.filter(({ labels, context, text }) => {
      const odds = oddsOf(clauseFeatures(text, context, language), weights);
      return labels.includes(LABELS[odds.indexOf(Math.max(...odds))]);
    });
    expect(isSame(weights, trainLabels(conversations, [], language))).toBe(true);
    expect(right.length / clauses.length).toBeGreaterThan(0.85);
  });

  test("the tagger trains to the same weights twice, and they fit", () => {
    const passages = sliceOf(corpus.replies[language], 75).flatMap(passagesOf);
    const samples = passages.map((passage) => sampleOf(passage, language));
    const weights = trainParts(samples);
    const right = samples.filter(
      ({ words, tags, parts }) => JSON.stringify(decode(words, weights, parts, () => 0)) === JSON.stringify(tags),
    );
    expect(isSame(weights, trainParts(samples))).toBe(true);
    expect(right.length / samples.length).toBeGreaterThan(0.9);
  });
});

test("no evaluation reply of more than five words is in the corpus", () => {
  const taught = LANGUAGES.flatMap((language) => [
    ...corpus.sentences[language].map(({ text }) => text),
    ...corpus.conversations[language].map(({ clauses }) => clauses.map(({ text }) => text).join(" ")),
    ...corpus.replies[language].map(({ sentences }) => sentences.map(({ text }) => text).join(" ")),
  ]);
  const lines = [...new Set(taught)].map(wordsOf);
  const text = lines.join("\n");
  // Searching the whole corpus is slow, and only needed for a reply whose every two words stand together in it.
  const pairsOf = (words: string) => words.split(" ").map((word, at, all) => `${word} ${all[at + 1]}`);
  const pairs = new Set(lines.flatMap(pairsOf));
  const mayBeIn = (words: string) =>
    pairsOf(words)
      .slice(1, -2)
      .every((pair) => pairs.has(pair));
  const replies = readdirSync(CASES)
    .filter((name) => name.endsWith(".json"))
    .flatMap((name) => readSet(new URL(name, CASES)).cases.map(({ id, say }) => ({ name, id, say })))
    .filter(({ say }) => say.trim().split(/\s+/).length > 5);
  expect(replies).not.toEqual([]);
  expect(replies.filter(({ say }) => mayBeIn(wordsOf(say)) && text.includes(wordsOf(say)))).toEqual([]);
});
