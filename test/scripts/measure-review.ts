// Measures the rule-based review: npx tsx test/scripts/measure-review.ts [set…] [--misses]
import { parseArgs } from "node:util";
import { LANGUAGES } from "../../src/text/language.js";
import { GAPS, type Measurement, measure } from "../advice/review/measure.js";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { misses: { type: "boolean" } } });

function found(planted: Measurement["planted"]): string {
  return `${planted.filter(({ isFound }) => isFound).length}/${planted.length}`;
}

for (const set of positionals.length > 0
  ? positionals
  : ["tuning-shop", "tuning-office", "tuning-services", "held-out"]) {
  for (const language of LANGUAGES) {
    const { sound, planted } = await measure(set, language);
    const counts = sound.map(({ wrong }) => wrong.length);
    const total = counts.reduce((sum, count) => sum + count, 0);
    console.log(
      `${set}, ${language}: found ${found(planted)} gaps; ${total} wrong warnings on ${sound.length} sound drafts, at most ${Math.max(...counts)} on one`,
    );
    console.log(`  ${GAPS.map((kind) => `${kind} ${found(planted.filter(({ gap }) => gap === kind))}`).join(", ")}`);
    if (!values.misses) continue;
    for (const { title, gap } of planted.filter(({ isFound }) => !isFound))
      console.log(`  missed: ${gap} in "${title}"`);
    for (const { check, quote } of sound.flatMap(({ wrong }) => wrong)) console.log(`  wrong: ${check} on "${quote}"`);
  }
}
