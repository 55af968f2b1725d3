// Prints how well the bot understands the conversation cases: npm run listen -- [--show] [--only REGEX] [FILE.json…]
import { readdirSync } from "node:fs";
import { parseArgs } from "node:util";
import { playCase, type Result, readSet, tally } from "../conversation/score.js";

const FOLDER = "test/conversation/cases";
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { show: { type: "boolean" }, only: { type: "string", default: "" } },
});

const results: Result[] = [];
const byFile: Record<string, ReturnType<typeof tally>> = {};
for (const file of positionals.length > 0 ? positionals : readdirSync(FOLDER).map((name) => `${FOLDER}/${name}`)) {
  const set = readSet(file);
  const start = results.length;
  for (const item of set.cases.filter(({ id, kind }) => new RegExp(values.only).test(`${id} ${kind}`))) {
    results.push(await playCase(set, item));
  }
  byFile[file] = tally(results.slice(start));
}

for (const { item, outcome, faults, written, isUnseen } of values.show ? results : []) {
  if (outcome === "right" && !isUnseen) continue;
  const details = [...faults, ...written.map((line) => `wrote ${line}`)].map((line) => `    ${line}`);
  console.log(
    [
      `${outcome} ${item.id} at ${item.at ?? "the issue"}: ${JSON.stringify(item.at ? item.say : item.issue?.body)}`,
      ...details,
    ].join("\n"),
  );
}
const kinds = [...new Set(results.map(({ item }) => item.kind))];
console.table(Object.fromEntries(kinds.map((kind) => [kind, tally(results.filter(({ item }) => item.kind === kind))])));
console.table({ ...byFile, all: tally(results) });
