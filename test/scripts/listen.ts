// Prints how well the bot understands the conversation cases: npm run listen -- [--show] [--only REGEX] [FILE.json…]
// With --model, the model in MODEL reads them. --price IN,OUT is what a million tokens cost.
import { readdirSync } from "node:fs";
import { parseArgs } from "node:util";
import { commonVariables, modelOf, readVariables } from "../../src/cli/environment.js";
import { probeModel } from "../../src/model/probe.js";
import type { Model, Tokens } from "../../src/model/provider.js";
import { playCase, type Result, readSet, tally } from "../conversation/score.js";

const FOLDER = "test/conversation/cases";
/** A model is paid for, so it gets the last set in each language. */
const LATEST = ["15-en.json", "15-ko.json"];
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    show: { type: "boolean" },
    only: { type: "string", default: "" },
    model: { type: "boolean" },
    price: { type: "string" },
  },
});

const prices = values.price?.split(",").map(Number);
const spent = { calls: 0, input: 0, output: 0 };

function stop(message: string): never {
  console.error(message);
  process.exit(2);
}

async function meteredModel(): Promise<Model> {
  const hosted = await modelOf(readVariables(commonVariables, process.env));
  if (!hosted) stop("--model needs MODEL, and for most providers MODEL_API_KEY. See docs/model.md.");
  if (prices && (prices.length !== 2 || prices.some(Number.isNaN)))
    stop("--price takes two numbers, as in --price 3,15.");
  const trouble = await probeModel(hosted);
  if (trouble) stop(trouble);
  const onTokens = ({ input, output }: Tokens): void =>
    void Object.assign(spent, { calls: spent.calls + 1, input: spent.input + input, output: spent.output + output });
  return { ...hosted, ask: (prompt) => hosted.ask({ ...prompt, onTokens }) };
}

const model = values.model ? await meteredModel() : undefined;
const names = model ? LATEST : readdirSync(FOLDER);
const results: Result[] = [];
const byFile: Record<string, ReturnType<typeof tally>> = {};
for (const file of positionals.length > 0 ? positionals : names.map((name) => `${FOLDER}/${name}`)) {
  const set = readSet(file);
  const start = results.length;
  for (const item of set.cases.filter(({ id, kind }) => new RegExp(values.only).test(`${id} ${kind}`))) {
    results.push(await playCase(set, item, model));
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

if (model) {
  const troubles = results.flatMap(({ trouble }) => trouble ?? []);
  for (const trouble of new Set(troubles))
    console.log(
      `The rules stood in for the model in ${troubles.filter((each) => each === trouble).length} cases. ${trouble}`,
    );
  const cost = prices ? ((spent.input * prices[0] + spent.output * prices[1]) / 1e6).toFixed(2) : "give --price IN,OUT";
  console.table({
    [model.id]: { calls: spent.calls, "input tokens": spent.input, "output tokens": spent.output, cost },
  });
}
