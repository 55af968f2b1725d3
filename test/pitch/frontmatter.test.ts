import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { flipDeprecated } from "../../src/pitch/edit/flip.js";
import { decodeText, editEncoded } from "../../src/pitch/parse/encoding.js";
import { readFrontmatter, writeFrontmatter } from "../../src/pitch/parse/frontmatter.js";
import { LOANS, plainText, RUNS } from "./samples.js";

const SAVED_AS: Record<string, (text: string) => Buffer> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark and CRLF": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
  "UTF-16 LE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "UTF-16 without a mark": (text) => Buffer.from(text, "utf16le"),
};

describe("readFrontmatter", () => {
  it("reads YAML 1.1, as validators do", () => {
    const text = '\uFEFF---\r\ndomain: "a" # note\r\ndeprecated: no\r\n---\r\nbody';
    expect(readFrontmatter(text)).toEqual({ data: { domain: "a", deprecated: false }, bodyStart: text.length - 4 });
  });

  const aliases = `a: &a [1]\nb: &b [${"*a,".repeat(20)}]\nc: [${"*b,".repeat(20)}]`;
  it.each([
    ["# Title", "absent", 1],
    ["---js\n({ domain: 1 + 1 })\n---\n", "absent", 1],
    ["---\ndomain: a\n", "unclosed", 1],
    ["---\njust words\n---\n", "not_a_map", 2],
    ["---\ndomain: a\nb: c: d\n---\n", "invalid", 3],
    [`---\n${aliases}\n---\n`, "invalid", 1],
    [`---\na: ${"x".repeat(30_000)}\n---\n`, "too_long", 1],
  ])("names the cause and the line (%#)", (text, cause, line) => {
    expect(readFrontmatter(text)).toMatchObject({ problem: { key: `pitch.frontmatter.${cause}` }, line });
  });
});

describe("writeFrontmatter", () => {
  it("writes plain lines, drops stale changes, and keeps other keys and the body", () => {
    const yaml = [
      'domain: "old" # moved',
      "since: 2026-01-02",
      '"supersedes": [a.md]',
      "deprecated: No # live",
      "changes: [1]",
    ];
    const source = `\uFEFF---\r\n${yaml.join("\r\n")}\r\n---\r\n\r\n# T\r\n`;
    expect(writeFrontmatter(source, { domain: "library", supersedes: null })).toBe(
      "---\ndomain: library\nsince: 2026-01-02\nsupersedes: null\ndeprecated: false\n---\n\r\n# T\r\n",
    );
  });

  it("writes a fold's members as a list, and a single name bare", () => {
    const write = (...supersedes: string[]) => writeFrontmatter(LOANS, { domain: "a", supersedes });
    expect(write("a.md", "b c.md")).toContain('\nsupersedes: [a.md, "b c.md"]\n');
    expect(write("a.md")).toContain("\nsupersedes: a.md\n");
  });

  it("keeps any value a string", () => {
    fc.assert(
      fc.property(
        fc.oneof(plainText, fc.constantFrom("no", "null", "010", "2026-01-02", "1_0", "a\n---\nb")),
        (text) => {
          const values = { domain: text, supersedes: text, changes: [{ section: text, kind: "add" as const }] };
          expect(readFrontmatter(writeFrontmatter(LOANS, values))).toMatchObject({ data: values });
        },
      ),
      RUNS,
    );
  });
});

describe.each(Object.entries(SAVED_AS))("a file saved as %s", (_, save) => {
  it("reads as the clean file does", () => {
    expect(decodeText(save(LOANS))?.replaceAll("\r", "")).toBe(LOANS);
    expect(editEncoded(save("ab"), (text) => `${text}가`)).toEqual(save("ab가"));
  });

  it.each(["false", "False", "no", '"false"'])("has only the bytes of %s flipped", (value) => {
    const file = (flag: string) => `---\nnote: 가\ndeprecated:  ${flag} # false\n---\ndeprecated: false\n`;
    expect(flipDeprecated(save(file(value)))).toEqual(save(file("true")));
  });
});

it.each(["deprecated: true", "{ domain: a }", "deprecated: maybe", "deprecated: &f false\nb: *f"])(
  "does not flip %j",
  (yaml) => expect(flipDeprecated(Buffer.from(`---\n${yaml}\n---\n`))).toBeUndefined(),
);

it.each([
  ["domain: a\r\n", "domain: a\r\ndeprecated: true\r\n"],
  ["a:\n  deprecated: false\n", "a:\n  deprecated: false\ndeprecated: true\n"],
  ["deprecated:\nb: 1\n", "deprecated: true\nb: 1\n"],
  ["deprecated: null\n", "deprecated: true\n"],
])("gives a flag to %j", (yaml, flipped) => {
  expect(flipDeprecated(Buffer.from(`---\n${yaml}---\n`))).toEqual(Buffer.from(`---\n${flipped}---\n`));
});

describe("older ways to save", () => {
  const file = (flag: string, words: string) => `---\nnote: ${words}\ndeprecated: ${flag}\n---\n# ${words}\n`;
  const cp949 = (flag: string) => Buffer.from(file(flag, "\xb0\xe1\xc1\xa6 \xb0\xe1\xc1\xa6 \x8c\x63"), "latin1");

  it("reads and flips CP949, and leaves it for a character that it lacks", () => {
    expect(decodeText(cp949("false"))).toBe(file("false", "결제 결제 똠"));
    expect(flipDeprecated(cp949("false"))).toEqual(cp949("true"));
    expect(editEncoded(cp949("no"), (text) => `${text}✓`)).toEqual(Buffer.from(`${file("no", "결제 결제 똠")}✓`));
  });

  it.each(["don\x92t, won\x92t", "r\xe9sum\xe9", "\x82\xb1\x82\xf1\x82\xc9", "\xd6\xa7\xb8\xb6\xb7\xbd\xca\xbd"])(
    "takes no other code page for Korean (%#)",
    (words) => expect(decodeText(Buffer.from(file("false", words), "latin1"))).toBeUndefined(),
  );

  it.each([/\n/g, /\n(?=[d#])/g])("reads and flips a file with a bare CR for %s", (ending) => {
    const save = (flag: string) => Buffer.from(file(flag, "a").replace(ending, "\r"));
    expect(decodeText(save("false"))).toBe(file("false", "a"));
    expect(flipDeprecated(save("false"))).toEqual(save("true"));
  });
});

it("does not take binary data for text", () => {
  expect(decodeText(Uint8Array.of(0x89, 0x50, 0x4e, 0x47))).toBeUndefined();
  expect(decodeText(Uint8Array.of(0, 0, 0, 1))).toBeUndefined();
});
