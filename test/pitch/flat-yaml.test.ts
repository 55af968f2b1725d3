import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { readFlatYaml } from "../../src/pitch/parse/flat-yaml.js";

const word = fc.oneof(
  fc.constantFrom(..."domain constructor __proto__ true yes on false no off null Null y e5 nan inf 1_0".split(" ")),
  fc.constantFrom("2026-01-15", "2026-01-15-cart.md", "1.md", "a # note", "'a'", "[a]", "~", ""),
  fc.stringMatching(/^[a-z]{2}[a-z_-]{0,2}$/),
);

test("flat frontmatter is read as YAML 1.1 reads it, or not at all", () => {
  const entries = fc.array(fc.tuple(word, word, fc.constantFrom("\n", "\r\n")), { minLength: 1, maxLength: 2 });
  fc.assert(
    fc.property(entries, (lines) => {
      const yaml = lines.map(([key, value, eol]) => `${key}: ${value}${eol}`).join("");
      const data = readFlatYaml(yaml);
      if (data) expect(data).toEqual(parse(yaml, { version: "1.1", uniqueKeys: false }));
    }),
    { seed: 1, numRuns: 2000 },
  );
  expect(readFlatYaml("supersedes: 2026-01-15-cart.md\ndeprecated: no\n")).toEqual({
    supersedes: "2026-01-15-cart.md",
    deprecated: false,
  });
});
