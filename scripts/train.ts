// Builds the weights of the classifiers and the taggers from corpus/. With --check, prints their errors on a fifth of
// the corpus that they were not trained on instead.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { WEIGHT_STEPS, weightsPath } from "../src/language/weights.js";
import { LANGUAGES, type Language } from "../src/text/language.js";
import { checkClauses, checkParts, checkPlaces, checkRoles } from "./training/check.js";
import { readConversations } from "./training/clauses/conversations.js";
import { trainCuts } from "./training/clauses/cuts.js";
import { trainLabels } from "./training/clauses/labels.js";
import { trainSlots } from "./training/clauses/slots.js";
import { readReplies, readSentences } from "./training/corpus.js";
import { passagesOf, sampleOf, trainParts } from "./training/parts.js";
import { readDocuments, sentencesOfDocument, trainPlaces } from "./training/places.js";
import { trainRoles } from "./training/roles.js";

const ROOT = new URL("../", import.meta.url);
const STAMP = new URL("dist/weights/sources.sha256", ROOT);
const SOURCES = ["corpus/", "scripts/", "src/language/", "src/reading/documents/"];

function digestOfSources(): string {
  const files = SOURCES.flatMap((folder) =>
    readdirSync(new URL(folder, ROOT), { recursive: true, encoding: "utf8" }).map((name) => folder + name),
  );
  const hash = createHash("sha256");
  for (const file of files.filter((name) => /\.(?:ts|tsv|txt)$/.test(name)).sort())
    hash.update(readFileSync(new URL(file, ROOT)));
  return hash.digest("hex");
}

function save(path: string, weights: Float32Array): void {
  const steps = Int16Array.from(weights, (weight) =>
    Math.max(-32_767, Math.min(32_767, Math.round(weight * WEIGHT_STEPS))),
  );
  writeFileSync(new URL(path, ROOT), steps);
}

function train(language: Language): void {
  const passages = readReplies(language).flatMap(passagesOf);
  save(weightsPath("parts", language), trainParts(passages.map((passage) => sampleOf(passage, language))));
  const [sentences, conversations] = [readSentences(language), readConversations(language)];
  save(weightsPath("roles", language), trainRoles(sentences, language));
  save(weightsPath("cuts", language), trainCuts(conversations));
  save(weightsPath("labels", language), trainLabels(conversations, sentences, language));
  save(weightsPath("slots", language), trainSlots(conversations, language));
  save(weightsPath("places", language), trainPlaces(readDocuments(language).map(sentencesOfDocument), language));
}

/** A process for each language, and none if nothing has changed. */
async function build(): Promise<void> {
  const digest = digestOfSources();
  if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === digest) return;
  mkdirSync(new URL(".", STAMP), { recursive: true });
  const script = [...process.execArgv, fileURLToPath(import.meta.url)];
  await Promise.all(LANGUAGES.map((language) => promisify(execFile)(process.execPath, [...script, language])));
  writeFileSync(STAMP, digest);
}

const chosen = LANGUAGES.find((language) => process.argv.includes(language));
if (process.argv.includes("--check")) {
  console.table(
    Object.fromEntries(
      LANGUAGES.map((language) => [
        language,
        { ...checkRoles(language), ...checkParts(language), ...checkPlaces(language), ...checkClauses(language) },
      ]),
    ),
  );
} else if (chosen) train(chosen);
else await build();
