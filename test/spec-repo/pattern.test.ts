import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compilePattern } from "../../src/spec-repo/pattern/compile.js";

function find(source: string, text: string, ignoreCase = false): string[] {
  const pattern = compilePattern(source, { ignoreCase });
  if ("unusable" in pattern) throw new Error(`${source}: ${JSON.stringify(pattern)}`);
  return pattern.find(text).map((match) => match.text);
}

describe("a Python pattern", () => {
  it.each([
    [String.raw`(?i)\basap\b`, "Do it ASAP", ["ASAP"]],
    ["a(?i:b[c-e])f", "aBDf ABDf", ["aBDf"]],
    ["(?i)a(?-i:b)", "Ab AB", ["Ab"]],
    [String.raw`(?P<word>\b\w+) (?P=word)`, "the the end", ["the the"]],
    [String.raw`\Aone|end\Z`, "one one endZ end", ["one", "end"]],
    [String.raw`\b적절히\b`, "부적절히 말고 적절히 처리", ["적절히"]],
    [String.raw`\w+님`, "고객님께", ["고객님"]],
    [String.raw`\b\w{2}\b`, "결제 화면에", ["결제"]],
    [String.raw`(?a)\w+`, "abc한글", ["abc"]],
    [String.raw`\b[a-z]+[A-Z]\w*?\b`, "userId를 저장", ["userId"]],
    [String.raw`\b(TBD|미정)\b`, "TBD임", ["TBD"]],
    [String.raw`a\-b\_\#\ c`, "a-b_# c", ["a-b_# c"]],
    [String.raw`[]\w-]+`, "a]-b c", ["a]-b", "c"]],
    ["x{,2}y{z}", "xxxy{z}", ["xxy{z}"]],
    ["(?x) a + \\  b # comment", "aa b", ["aa b"]],
    ["a(?#note)b", "ab", ["ab"]],
    [String.raw`(?>a+)b\d++`, "aab12", ["aab12"]],
    [String.raw`\x41\u0042\U0001F600`, "AB😀", ["AB😀"]],
    [String.raw`(?<!no )\bcode\b(?! review)`, "no code, code review, code", ["code"]],
    ["x*", "abc", []],
  ])("%s finds what it should in %j", (source, text, expected) => {
    expect(find(source, text)).toEqual(expected);
  });

  it.each([
    "(open",
    "close)",
    "[a-",
    "*a",
    "a**",
    String.raw`\q`,
    "[z-a]",
    "a{3,1}",
    "(a)(?(1)b|c)",
    "(a{999}){999}",
    "a\\",
  ])("%s is refused with a cause", (source) => {
    expect(compilePattern(source)).toEqual({ unusable: "syntax", cause: expect.stringMatching(/\w/) });
  });

  it.each([
    "(a+)+$",
    "(a|a)*$",
    "(a*)*b",
    "(a?){40}a{40}b",
    ".*.*.*.*.*.*.*b",
    String.raw`(\w+\s?)+$`,
    "(?<!b)(a|aa)+$",
  ])("%s, which backtracks without end, still answers", (source) => {
    expect(find(source, `${"a".repeat(20_000)}!`)).toEqual([]);
  });

  it("keeps the meaning of a pattern with nested repeats", () => {
    expect(find(String.raw`\b[a-z]+(?:\.[a-z]+)+\b`, "call shop.cart.total를")).toEqual(["shop.cart.total"]);
  });

  it.each(["(?=a)(a+)+$", String.raw`(a+)+\1$`])("%s is refused: no engine can run it safely", (source) => {
    expect(compilePattern(source)).toEqual({ unusable: "slow" });
  });

  it.each([String.raw`\b[a-z]+[A-Z][a-z]*\b`, String.raw`\b[a-z]+[A-Z][a-z]*\b(?!\()`])(
    "%s gives the right place in a long line",
    (source) => {
      const text = `${"😀 word ".repeat(500)}userId end`;
      const pattern = compilePattern(source);
      expect("find" in pattern && pattern.find(text)).toEqual([{ text: "userId", index: text.indexOf("userId") }]);
    },
  );

  it("is compiled or refused, whatever it is, and finds only what the text holds", () => {
    const parts = fc.constantFrom(..."ab한()[]{}|*+?^$\\-,1:=!<Pi ", "(?", "\\b", "\\w");
    fc.assert(
      fc.property(fc.string({ unit: parts, maxLength: 12 }), fc.string({ unit: parts }), (source, text) => {
        const pattern = compilePattern(source);
        const matches = "find" in pattern ? pattern.find(text) : [];
        expect(matches.filter((match) => !text.startsWith(match.text, match.index))).toEqual([]);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});
