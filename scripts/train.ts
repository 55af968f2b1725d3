// Builds the classifier's weights from corpus/. With --check, prints its errors under five-fold cross-validation instead.
import { mkdirSync, writeFileSync } from "node:fs";
import { featuresOf, oddsOf, ROLES, WEIGHT_STEPS, weightsPath } from "../src/language/classifier.js";
import { LANGUAGES, type Language } from "../src/text/language.js";
import { readCorpus, train } from "./training.js";

const FOLDS = 5;

function build(language: Language): void {
  const weights = Int16Array.from(train(readCorpus(language), language), (weight) => Math.round(weight * WEIGHT_STEPS));
  const file = new URL(`../${weightsPath(language)}`, import.meta.url);
  mkdirSync(new URL(".", file), { recursive: true });
  writeFileSync(file, weights);
}

function crossValidate(language: Language): void {
  const corpus = readCorpus(language);
  const results = Array.from({ length: FOLDS }).flatMap((_, fold) => {
    const weights = train(
      corpus.filter((_, index) => index % FOLDS !== fold),
      language,
    );
    return corpus
      .filter((_, index) => index % FOLDS === fold)
      .map(({ role, question, text }) => {
        const odds = oddsOf(featuresOf(text, question, language), weights);
        return { role, guess: ROLES[odds.indexOf(Math.max(...odds))] };
      });
  });
  const share = (among: typeof results, test: (result: (typeof results)[number]) => boolean): string =>
    `${((100 * among.filter(test).length) / among.length).toFixed(1)}%`;
  const content = results.filter(({ role }) => role === "content");
  const talk = results.filter(({ role }) => role !== "content");
  console.log(
    `${language}: ${corpus.length} sentences, role right ${share(results, ({ role, guess }) => role === guess)},`,
    `talk taken for content ${share(talk, ({ guess }) => guess === "content")},`,
    `content taken for talk ${share(content, ({ guess }) => guess !== "content")}`,
  );
}

for (const language of LANGUAGES) (process.argv.includes("--check") ? crossValidate : build)(language);
