import fc from "fast-check";
import { expect, it } from "vitest";
import { paragraphs, plainLines } from "../../src/reading/clean/plain.js";
import { escapeMarkdown, oneLine } from "../../src/text/escape.js";
import { SEEDED } from "./keywords.js";

it.each([
  ["- **bold** and _soft_ and `code`", "bold and soft and code"],
  ["2) see [the policy](https://example.com/p)", "see the policy (https://example.com/p)"],
  ["https://example.com/_a_/b", "https://example.com/_a_/b"],
  ["<b>bold</b> <!-- note -->", "bold"],
  ["a <b> or a <name> in `<i>code</i>`", "a <b> or a <name> in <i>code</i>"],
  [
    'see <a href="https://example.com/p">this</a> <img src="https://example.com/a.png">',
    "see this (https://example.com/p)",
  ],
  ["`a` https://example.com/__init__ www.example.com/_a_", "a https://example.com/__init__ www.example.com/_a_"],
  ["2*3*4 boxes, **** 1234, user_id", "2*3*4 boxes, **** 1234, user_id"],
  ["~~30~~ 10 minutes", "10 minutes"],
  ["10~20분, 30~40분", "10~20분, 30~40분"],
  ['**"저장"**을 누른다', '"저장"을 누른다'],
  ["- [x] done", "done"],
  ["3.5 seconds", "3.5 seconds"],
  ["-5 degrees", "-5 degrees"],
  ["① 첫째", "첫째"],
])("reads %j as %j", (typed, plain) => {
  expect(plainLines(typed)).toEqual([plain]);
});

it("joins the lines of a paragraph and keeps list items apart", () => {
  expect(paragraphs("one\ntwo\n\nthree\n- four\n- five")).toEqual(["one two", "three", "four", "five"]);
});

it("reads back whatever was escaped", () => {
  const piece = fc.constantFrom(..."ab1 가*_`[]()<>|~\\&#!:;$-".split(""), "**", "~~", "&amp;", "https://a.b/");
  const texts = fc.array(piece, { maxLength: 14 }).map((pieces) => oneLine(`x${pieces.join("")}`));
  fc.assert(
    fc.property(texts, (text) => void expect(plainLines(escapeMarkdown(text))).toEqual([text])),
    { ...SEEDED, numRuns: 800 },
  );
});
