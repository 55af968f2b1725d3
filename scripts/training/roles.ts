import { BUCKETS, featuresOf, oddsOf, ROLES, type Role } from "../../src/language/classifier.js";
import type { Language } from "../../src/text/language.js";
import type { LabelledSentence } from "./corpus.js";
import { seededRandom, shuffled } from "./random.js";

/** These stand in place of a question, for what is more or less than a sentence. */
const UNITS = ["reply", "fragment"];
const EPOCHS = 8;
const RATE = 3;
/** Each pass hides this share of a sentence's features, so that no single word decides. */
const DROPOUT = 0.2;
/** These roles mean the same at every question, so their examples are often shown under another one. */
const AT_ANY_QUESTION: readonly Role[] = ["correction", "defer", "undo", "explain", "status", "aside"];

/** Stochastic gradient descent. */
export function trainRoles(examples: readonly LabelledSentence[], language: Language): Float32Array {
  const random = seededRandom();
  // Talk is shown at each question as often as content is, or the question alone would decide.
  const questions = examples.map(({ question }) => question).filter((name) => name !== "any" && !UNITS.includes(name));
  const weights = new Float32Array(BUCKETS * ROLES.length);
  const anyQuestion = (): string => questions[Math.floor(random() * questions.length)] ?? "";
  const samples = examples.map(({ roles, question, text }) => ({
    roles,
    asked: featuresOf(text, question === "any" ? anyQuestion() : question, language),
    moved: [0, 1].map(() => featuresOf(text, UNITS.includes(question) ? question : anyQuestion(), language)),
  }));
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    const rate = RATE * (1 - epoch / EPOCHS);
    for (const sample of shuffled(samples, random)) {
      const isMoved = random() < (sample.roles.some((role) => AT_ANY_QUESTION.includes(role)) ? 0.75 : 0.2);
      const features = (isMoved ? sample.moved[epoch % 2] : sample.asked).filter(() => random() >= DROPOUT);
      if (features.length === 0) continue;
      const guess = oddsOf(features, weights);
      const allowed = guess.map((odds, index) => (sample.roles.includes(ROLES[index]) ? odds + 1e-9 : 0));
      const total = allowed.reduce((sum, odds) => sum + odds);
      for (const [index, odds] of guess.entries()) {
        const step = (rate * (allowed[index] / total - odds)) / Math.sqrt(features.length);
        if (Math.abs(step) < 1e-4) continue;
        for (const bucket of features) weights[bucket * ROLES.length + index] += step;
      }
    }
  }
  return weights;
}
