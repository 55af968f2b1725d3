import { BUCKETS, oddsOf } from "../../src/language/classifier.js";
import { seededRandom, shuffled } from "./random.js";

export interface Example {
  /** For each label, whether the example may have it. */
  readonly fits: readonly boolean[];
  /** Asked anew in each pass. */
  features(random: () => number): readonly number[];
}

const EPOCHS = 6;
const RATE = 2.2;
/** Each pass hides this share of a sentence's features, so that no single word decides. */
const DROPOUT = 0.3;

/** Logistic regression by stochastic gradient descent. */
export function trainRegression(examples: readonly Example[], labels: number, epochs = EPOCHS): Float32Array {
  const random = seededRandom();
  const weights = new Float32Array(BUCKETS * labels);
  for (let epoch = 0; epoch < epochs; epoch++) {
    const rate = RATE * (1 - epoch / epochs);
    for (const example of shuffled(examples, random)) {
      const features = example.features(random).filter(() => random() >= DROPOUT);
      if (features.length === 0) continue;
      const guess = oddsOf(features, weights);
      const allowed = guess.map((odds, index) => (example.fits[index] ? odds + 1e-9 : 0));
      const total = allowed.reduce((sum, odds) => sum + odds);
      for (const [index, odds] of guess.entries()) {
        const step = (rate * (allowed[index] / total - odds)) / Math.sqrt(features.length);
        if (Math.abs(step) < 3e-4) continue;
        for (const bucket of features) weights[bucket * labels + index] += step;
      }
    }
  }
  return weights;
}
