import { readdirSync, readFileSync } from "node:fs";
import { z } from "zod";
import { BUCKETS, featuresOf, oddsOf, ROLES, type Role } from "../src/language/classifier.js";
import type { Language } from "../src/text/language.js";

export interface Example {
  readonly role: Role;
  readonly question: string;
  readonly text: string;
}

const SEED = 20_260_101;
const EPOCHS = 12;
const RATE = 3;
/** Each pass hides this share of a sentence's features, so that no single word decides. */
const DROPOUT = 0.2;
/** These roles mean the same at every question, so their examples are often shown under another one. */
const AT_ANY_QUESTION: readonly Role[] = ["correction", "defer", "undo", "explain", "status", "aside"];

const lineSchema = z.tuple([z.enum(ROLES), z.string().regex(/^[a-z]+$/), z.string().min(1)]);

export function readCorpus(language: Language): Example[] {
  const folder = new URL(`../corpus/${language}/`, import.meta.url);
  return readdirSync(folder)
    .sort()
    .flatMap((name) =>
      readFileSync(new URL(name, folder), "utf8")
        .trimEnd()
        .split(/\r?\n/)
        .map((line, index) => {
          const parsed = lineSchema.safeParse(line.split("\t"));
          if (!parsed.success) {
            throw new Error(`corpus/${language}/${name}:${index + 1} is not a role, a question and a sentence`);
          }
          const [role, question, text] = parsed.data;
          return { role, question, text };
        }),
    );
}

function seededRandom(): () => number {
  let state = SEED;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Stochastic gradient descent. The same examples always give the same weights. */
export function train(examples: readonly Example[], language: Language): Float32Array {
  const random = seededRandom();
  const questions = [...new Set(examples.map(({ question }) => question))].filter((name) => name !== "any");
  const weights = new Float32Array(BUCKETS * ROLES.length);
  const anyQuestion = (): string => questions[Math.floor(random() * questions.length)] ?? "";
  const samples = examples.map(({ role, question, text }) => ({
    role,
    asked: featuresOf(text, question === "any" ? anyQuestion() : question, language),
    moved: featuresOf(text, anyQuestion(), language),
  }));
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    const rate = RATE * (1 - epoch / EPOCHS);
    const shuffled = samples.map((sample) => ({ sample, key: random() })).sort((a, b) => a.key - b.key);
    for (const { sample } of shuffled) {
      const isMoved = random() < (AT_ANY_QUESTION.includes(sample.role) ? 0.5 : 0.15);
      const features = (isMoved ? sample.moved : sample.asked).filter(() => random() >= DROPOUT);
      if (features.length === 0) continue;
      for (const [index, odds] of oddsOf(features, weights).entries()) {
        const step = (rate * ((ROLES[index] === sample.role ? 1 : 0) - odds)) / Math.sqrt(features.length);
        if (Math.abs(step) < 1e-4) continue;
        for (const bucket of features) weights[bucket * ROLES.length + index] += step;
      }
    }
  }
  return weights;
}
