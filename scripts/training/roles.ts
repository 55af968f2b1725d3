import { BUCKETS, oddsOf, questionFeatures, ROLES, type Role, textFeatures } from "../../src/language/classifier.js";
import type { Language } from "../../src/text/language.js";
import type { LabelledSentence } from "./corpus.js";
import { seededRandom, shuffled } from "./random.js";

/** These stand in place of a question, for what is more or less than a sentence. */
const UNITS = ["reply", "fragment"];
const EPOCHS = 6;
const RATE = 2.2;
/** Each pass hides this share of a sentence's features, so that no single word decides. */
const DROPOUT = 0.3;
/** These roles mean the same at every question, so their examples are often shown under another one. */
const AT_ANY_QUESTION: readonly Role[] = ["correction", "defer", "undo", "explain", "status", "aside"];

/** Stochastic gradient descent. */
export function trainRoles(examples: readonly LabelledSentence[], language: Language): Float32Array {
  const random = seededRandom();
  // Talk is shown at each question as often as content is, or the question alone would decide.
  const questions = examples.map(({ question }) => question).filter((name) => name !== "any" && !UNITS.includes(name));
  const weights = new Float32Array(BUCKETS * ROLES.length);
  const anyQuestion = (): string => questions[Math.floor(random() * questions.length)] ?? "";
  const samples = examples.map((example) => ({ ...example, own: textFeatures(example.text, language) }));
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    const rate = RATE * (1 - epoch / EPOCHS);
    for (const sample of shuffled(samples, random)) {
      const isMoved = random() < (sample.roles.some((role) => AT_ANY_QUESTION.includes(role)) ? 0.75 : 0.2);
      const question =
        sample.question === "any" || (isMoved && !UNITS.includes(sample.question)) ? anyQuestion() : sample.question;
      const features = sample.own.concat(questionFeatures(sample.text, question)).filter(() => random() >= DROPOUT);
      if (features.length === 0) continue;
      const guess = oddsOf(features, weights);
      const allowed = guess.map((odds, index) => (sample.roles.includes(ROLES[index]) ? odds + 1e-9 : 0));
      const total = allowed.reduce((sum, odds) => sum + odds);
      for (const [index, odds] of guess.entries()) {
        const step = (rate * (allowed[index] / total - odds)) / Math.sqrt(features.length);
        if (Math.abs(step) < 3e-4) continue;
        for (const bucket of features) weights[bucket * ROLES.length + index] += step;
      }
    }
  }
  return weights;
}
