// Times every reply reader on long, awkward comments, and prints the slowest.
// Usage: npx tsx test/scripts/measure-long-replies.ts [characters]

import type { Expected } from "../../src/reading/acts.js";
import { cleanReply } from "../../src/reading/clean/clean.js";
import { paragraphs } from "../../src/reading/clean/plain.js";
import { splitCommands } from "../../src/reading/commands/commands.js";
import { readConfirmation } from "../../src/reading/confirmation.js";
import { readDocument } from "../../src/reading/documents/document.js";
import { keywords } from "../reading/keywords.js";
import { replyTo } from "../reading/listening.js";

const LENGTH = Number(process.argv[2] ?? 4096);
const QUESTIONS: readonly Expected[] = [
  "problem",
  "story",
  "rule",
  "edge",
  "no-go",
  "inputs",
  "flag",
  "groups",
  "part",
  "changes",
  "decisions",
  "approval",
];
const LISTING: readonly Expected[] = ["edge", "no-go", "part", "decisions"];
const OPTIONS = ["No network: retry", "Card expired: ask for another"];

const READERS: Record<string, (text: string) => unknown> = {
  cleanReply,
  splitCommands,
  paragraphs,
  readIssue: (text) => readDocument(text, { keywords, anyone: "" }),
  readConfirmation: (text) => readConfirmation(text, 2),
  ...Object.fromEntries(
    QUESTIONS.map((expects) => [
      `readReply, ${expects}`,
      (text: string) => replyTo(expects, text, { options: LISTING.includes(expects) ? OPTIONS : [] }),
    ]),
  ),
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
  const text = `${start.padEnd(LENGTH - 1, piece)}x`;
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
