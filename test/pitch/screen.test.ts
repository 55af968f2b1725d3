import { expect, test } from "vitest";
import { screenFor } from "../../src/pitch/gate/screen.js";
import type { Pattern } from "../../src/pitch/profile.js";
import { compilePattern } from "../../src/spec-repo/pattern/compile.js";

test("a screen lets through whatever one of its patterns matches", () => {
  const sources = ["^(a|b)c$", String.raw`(\d)\1`, "(?P<x>q)r", "(?P<x>s)t", "(?i)soon", String.raw`\b곧\b`];
  const mayMatch = screenFor(sources.map((source) => compilePattern(source) as Pattern));
  const matching = ["bc", "a 77", "qr", "st", "SOON", "곧 해요", `${"x ".repeat(50_000)}soon`];
  expect(matching.filter((text) => !mayMatch(text))).toEqual([]);
  expect(["abc", "78", "곧장", ""].filter(mayMatch)).toEqual([]);
  expect(screenFor([])("anything")).toBe(false);
});
