// Times every reply reader on comments of GitHub's greatest length, and prints the slowest.

import { cleanReply } from "../../src/reading/clean/clean.js";
import { paragraphs } from "../../src/reading/clean/plain.js";
import { splitCommands } from "../../src/reading/commands/commands.js";
import { readEdits } from "../../src/reading/commands/edits.js";
import { readInputs } from "../../src/reading/documents/inputs.js";
import { readIssue, readLabelled } from "../../src/reading/documents/issue.js";
import { readStories } from "../../src/reading/documents/stories.js";
import { amend } from "../../src/reading/sentences/amend.js";
import { readDispositions, readGroups, readOption, readSettings } from "../../src/reading/sentences/choices.js";
import { readEdges } from "../../src/reading/sentences/edges.js";
import { readNoGos } from "../../src/reading/sentences/no-gos.js";
import { readRules } from "../../src/reading/sentences/rules.js";
import { leadingYesNo, readStance } from "../../src/reading/sentences/stance.js";
import { bundledProfile } from "../../src/spec-repo/bundled-profile.js";

const MAX_COMMENT = 65_536;
const { keywords } = bundledProfile("en");

const READERS: Record<string, (text: string) => unknown> = {
  cleanReply,
  splitCommands,
  paragraphs,
  readStance,
  leadingYesNo,
  readEdits,
  readGroups,
  readSettings,
  readEdges,
  readNoGos,
  readInputs,
  amend: (text) => amend(text, "make it 10 minutes"),
  readOption: (text) => readOption(text, 4),
  readDispositions: (text) => readDispositions(text, 8),
  readRules: (text) => readRules(text, keywords),
  readStories: (text) => readStories(text, keywords),
  readIssue: (text) => readIssue(text, keywords),
  readLabelled: (text) => readLabelled(text, keywords),
};

/** Each is a beginning and a piece that is repeated after it. */
const SHAPES: readonly (readonly [string, string])[] = [
  ...[
    " ",
    "\n",
    "a",
    "1",
    "가",
    "*a ",
    "[",
    "[a](",
    "`",
    "<",
    "<!--",
    "(",
    '"',
    "“",
    "> ",
    "- ",
    "|",
    ",",
    "\\",
    "_a",
    "~~a",
  ].map((piece) => ["x", piece] as const),
  ...[
    "a\n",
    "*a*\n",
    "- a\n",
    "|a|b|\n",
    "# a\n",
    "On 2026 a\n",
    "Who: a\n",
    "Given a\n",
    "ok\n",
    "1, ",
    "1 accept, ",
    "a: b; ",
    "It must. ",
    "http://",
    "해야 한다 ",
    "/prd edit B1 a\n",
    "remove E1\n",
    `${"*a [".repeat(29)}\n`,
  ].map((piece) => ["", piece] as const),
  ["Given ", "when then "],
  ["/prd replace ", "'a' with "],
  ["/prd remove ", "E1 "],
  ["ok, but ", "a "],
  ["", "Pay\nGiven a **cart**\nWhen they pay\nThen it ships\n- **[MUST]** The shop sends a `receipt`.\n\n"],
];

const timings = SHAPES.flatMap(([start, piece]) => {
  const text = `${start.padEnd(MAX_COMMENT - 1, piece)}x`;
  return Object.entries(READERS).map(([reader, read]) => {
    const before = process.cpuUsage();
    read(text);
    const { user, system } = process.cpuUsage(before);
    return { reader, shape: JSON.stringify(start + piece).slice(0, 30), ms: Math.round((user + system) / 1000) };
  });
}).sort((a, b) => b.ms - a.ms);

console.log(
  `${SHAPES.length} shapes, ${Object.keys(READERS).length} readers; median ${timings[timings.length >> 1]?.ms} ms of CPU`,
);
console.table(timings.slice(0, 15));
