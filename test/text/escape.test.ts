import fc from "fast-check";
import { toString as textOf } from "mdast-util-to-string";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import { expect, test } from "vitest";
import { BREAK, codeSpan, defuse, echo, oneLine } from "../../src/text/escape.js";

const parser = unified().use(remarkParse).use(remarkGfm);
const PIECES = [
  "<!--",
  "-->",
  "</details>",
  "<b>",
  "|",
  "`",
  "```",
  "*",
  "_",
  "[a](b)",
  "![",
  "#",
  "> ",
  "- ",
  "1. ",
  "\\",
  "&lt;",
  "~~",
  "\n",
  " ",
  "@x",
  "#1",
  "카드",
  "word",
];
const hostile = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 8 })
  .map((pieces) => `a${pieces.join("")}z`);
const RUNS = { seed: 7, numRuns: 300 };

function typesIn(markdown: string) {
  const types: string[] = [];
  visit(parser.parse(markdown), ({ type }) => void types.push(type));
  return types;
}

test("echoed text renders as itself, and as nothing but text", () => {
  fc.assert(
    fc.property(hostile, (text) => {
      expect(typesIn(echo(text))).toEqual(["root", "paragraph", "text"]);
      expect(textOf(parser.parse(echo(text))).replaceAll(BREAK, "")).toBe(oneLine(text));
    }),
    RUNS,
  );
});

test("a code span stays inside its table cell, and holds no marker", () => {
  fc.assert(
    fc.property(hostile, (text) => {
      expect(typesIn(`| h |\n|---|\n| ${codeSpan(text)} |`).slice(-3)).toEqual(["tableRow", "tableCell", "inlineCode"]);
      expect(codeSpan(text)).not.toMatch(/<!--|<\/details/);
    }),
    RUNS,
  );
});

test.each([
  "@octocat",
  "@acme/team",
  "see #12",
  "acme/specs#12",
  "GH-12",
  "fixes https://example.test/acme/specs/issues/1",
])("“%s” is defused", (text) => {
  expect(defuse(text)).toContain(BREAK);
  expect(defuse(text).replaceAll(BREAK, "")).toBe(text);
});

test.each([
  ["https://example.test/_a_/b_.", "<https://example.test/_a_/b_>."],
  ["(https://example.test/@dana/a_b#12)", "(https://example.test/@dana/a_b#12)"],
  ["show :warning: at 10:30:15", "show <span>:</span>warning: at 10:30:15"],
  ["$total$", "<span>\\$</span>total<span>\\$</span>"],
  ["from $5 to $10", "from $5 to $10"],
])("%j is written as %j", (text, written) => {
  expect(echo(text)).toBe(written);
});

test("an email address and ordinary prose are left alone", () => {
  const text = "Write to desk@example.test: 18% of members (1 in 5) wait > 2 days.";
  expect(echo(text)).toBe(text);
});
