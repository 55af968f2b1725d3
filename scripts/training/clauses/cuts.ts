import { gapsIn } from "../../../src/language/clauses/cuts.js";
import { sentencesOf } from "../../../src/language/sentences.js";
import { seededRandom } from "../random.js";
import { type Example, trainRegression } from "../regression.js";
import type { Conversation } from "./conversations.js";
import { runOn } from "./variants.js";

const EPOCHS = 3;

/** An example for each gap between two words of a sentence. Content is cut later, by the tagger. */
export function gapsOf({ clauses }: Conversation): Example[] {
  const reply = clauses.map(({ text }) => text).join("");
  const cuts = new Set<number>();
  let offset = 0;
  for (const [at, { label, text }] of clauses.entries()) {
    if (label !== "content" || clauses[at - 1]?.label !== "content") cuts.add(offset);
    offset += text.length;
  }
  offset = 0;
  return sentencesOf(reply).flatMap((sentence) => {
    const start = reply.indexOf(sentence, offset);
    offset = start + sentence.length;
    return gapsIn(sentence).map(({ index, features }) => ({
      fits: [!cuts.has(start + index), cuts.has(start + index)],
      features: () => features,
    }));
  });
}

/** A reply with one label was not cut into clauses, though it may have several. */
export function trainCuts(conversations: readonly Conversation[]): Float32Array {
  const [random, cut] = [seededRandom(), conversations.filter(({ clauses }) => clauses.length > 1)];
  const hurried = cut.map((each) => (random() < 0.6 ? runOn(each, random) : each));
  return trainRegression(hurried.flatMap(gapsOf), 2, EPOCHS);
}
