// Measures the rule-based review: npx tsx test/scripts/measure-review.ts [--misses] [--questions] [PATH…]
// A .yml file is a set of planted gaps. For a folder of pitch files it prints every finding, for a reader to judge.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { createRuleAdvisor } from "../../src/advice/rule-advisor.js";
import { guessLanguage } from "../../src/language/detect.js";
import { parsePitch } from "../../src/pitch/parse/parse.js";
import { loadStrings } from "../../src/text/catalogs.js";
import { repoOf } from "../advice/fixtures.js";
import { CORPUS, GAPS, type Measurement, measure } from "../advice/review/measure.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { misses: { type: "boolean" }, questions: { type: "boolean" } },
});

function found(planted: Measurement["planted"]): string {
  return `${planted.filter(({ isFound }) => isFound).length}/${planted.length}`;
}

async function printScore(file: string): Promise<void> {
  const { sound, planted } = await measure(file);
  const counts = sound.map(({ wrong }) => wrong.length);
  const total = counts.reduce((sum, count) => sum + count, 0);
  console.log(
    `${file}: found ${found(planted)} gaps; ${total} wrong warnings on ${sound.length} sound drafts, at most ${Math.max(...counts)} on one`,
  );
  console.log(`  ${GAPS.map((kind) => `${kind} ${found(planted.filter(({ gap }) => gap === kind))}`).join(", ")}`);
  if (!values.misses) return;
  for (const { title, gap, change } of planted.filter(({ isFound }) => !isFound))
    console.log(`  missed: ${gap} in "${title}": ${change.replaceAll("\n", " / ")}`);
  for (const { check, word = "", quote, rival } of sound.flatMap(({ wrong }) => wrong))
    console.log(`  wrong: ${check} ${word} on "${quote}"${rival ? ` against "${rival.quote}"` : ""}`);
}

/** Each file is reviewed alone, as a draft in an empty repository. */
async function printFindings(folder: string): Promise<void> {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".md"));
  let count = 0;
  for (const name of names.sort()) {
    const text = readFileSync(join(folder, name), "utf8");
    const language = guessLanguage(text);
    const repo = repoOf({}, language);
    const draft = parsePitch(text, repo.profile);
    const situation = { issue: { title: draft.title, body: "" }, repo, domain: "any", context: [], draft };
    const labels = new Set(draft.lines.map(({ label }) => label));
    const findings = await createRuleAdvisor(loadStrings(language)).review(
      situation,
      labels,
      values.questions ?? false,
    );
    console.log(`\n${name}`);
    for (const { check, text: said, label, quote, rival } of findings)
      console.log(
        `${++count}. [${check}] ${said}\n   > ${label} ${quote}${rival ? `\n   > ${rival.label} ${rival.quote}` : ""}`,
      );
  }
  console.log(`\n${count} findings in ${names.length} files`);
}

for (const path of positionals.length > 0 ? positionals : readdirSync(CORPUS).map((name) => join(CORPUS, name)))
  await (statSync(path).isDirectory() ? printFindings(path) : printScore(path));
