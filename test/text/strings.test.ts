import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readBundledYaml } from "../../src/text/bundled-yaml.js";
import { loadCatalog } from "../../src/text/catalogs.js";
import { createStrings, markup } from "../../src/text/strings.js";
import { renderComment } from "../../src/thread/turn/comment.js";
import { FAMILIES } from "./built-keys.js";

const [english, korean] = [loadCatalog("en"), loadCatalog("ko")];
const files = readdirSync("src", { recursive: true })
  .filter((path) => path.endsWith(".ts"))
  // A key in a comment is not a use.
  .map((path) => ({ path, code: readFileSync(`src/${path}`, "utf8").replace(/^\s*(?:\/\/|\/?\*).*/gm, "") }));
const codeIn = (home) => files.flatMap(({ path, code }) => (path.startsWith(home) ? code : [])).join("\n");
const source = codeIn("");

const valuesOf = (list) => list.split(/\s+/);
const builtKeys = FAMILIES.flatMap(([shape, , ...lists]) =>
  lists.reduce((keys, list) => keys.flatMap((key) => valuesOf(list).map((value) => key.replace("*", value))), [shape]),
);
// The doctor's findings are spelled without their prefix, and each one shows its topic's name.
const doctorKeys = [...codeIn("cli/doctor/").matchAll(/"((\w+)\.\w+)"/g)].flatMap(([, key, topic]) => [
  `doctor.${key}`,
  `doctor.${topic}.name`,
]);

function placeholdersOf(catalog) {
  return Object.fromEntries([...catalog].map(([key, text]) => [key, [...new Set(text.match(/\{\w+\}/g))].sort()]));
}

test("both languages have the same keys and placeholders", () => {
  expect(placeholdersOf(korean)).toEqual(placeholdersOf(english));
});

test("every string is used: the code spells its key out, or built-keys.ts lists it", () => {
  const spelled = [...source.matchAll(/(?<=")[\w.-]+(?=")/g)].map(([key]) => key);
  const used = new Set([...spelled, ...builtKeys, ...doctorKeys]);
  expect([...english.keys()].filter((key) => !used.has(key))).toEqual([]);
});

test("no string is hidden by another file's of the same key", () => {
  const count = (node) =>
    typeof node === "string" ? 1 : Object.values(node).reduce((sum, child) => sum + count(child), 0);
  for (const [language, catalog] of Object.entries({ en: english, ko: korean })) {
    const names = readdirSync("strings").filter((name) => name.endsWith(`.${language}.yml`));
    expect(count(names.map((name) => readBundledYaml(`strings/${name}`)))).toBe(catalog.size);
  }
});

describe("built-keys.ts", () => {
  test("lists only keys that exist", () => {
    expect(builtKeys.filter((key) => !english.has(key))).toEqual([]);
  });

  test("lists only shapes that the code builds", () => {
    // What stands before the first variable of each template that may be a key.
    const heads = [...source.matchAll(/`([a-z][\w.-]*\.)\$\{/g)].map(([, head]) => head);
    const isBuilt = (shape) => shape.startsWith("*") || heads.some((head) => shape.startsWith(head));
    expect(FAMILIES.map(([shape]) => shape).filter((shape) => !isBuilt(shape))).toEqual([]);
  });

  test("lists only values that the code still has", () => {
    const gone = FAMILIES.flatMap(([shape, home, list]) => {
      const code = codeIn(home);
      const isSpelled = (value) => new RegExp(`[".]${value}"|^\\s*${value}:`, "im").test(code);
      return valuesOf(list).flatMap((value) => (isSpelled(value) ? [] : shape.replace("*", value)));
    });
    expect(gone).toEqual([]);
  });
});

test("every key that the code spells out exists", () => {
  const spelled = source.matchAll(
    /(?:(?:translate|problem|refuse|saved|tell|section)\(\s*turn,\s*|\.(?:markdown|text)\(\s*|key: )"([a-z]+\.[\w.-]+)"/g,
  );
  expect([...spelled].map(([, key]) => key).filter((key) => !english.has(key))).toEqual([]);
});

test("values are escaped in Markdown, unless they are markup already", () => {
  const strings = createStrings("en", new Map([["say", "**{a}** {b}"]]), english);
  expect(strings.markdown("say", { a: "*{b}*", b: markup("`x`") })).toBe("**\\*{b}\\*** `x`");
});

test("a missing translation falls back to English with a visible note", () => {
  const gapped = new Map(korean);
  gapped.delete("note.resumed");
  const strings = createStrings("ko", gapped, english);
  const comment = renderComment(strings, { ask: "stopped", notes: [strings.markdown("note.resumed")] }, "");
  expect(comment).toContain(english.get("note.resumed"));
  expect(comment).toContain(strings.markdown("comment.borrowed", { keys: "note.resumed" }));
});

describe("the Korean voice", () => {
  // These are written into a pitch, which is in the plain style.
  const PITCH_TEXT =
    /^(?:starter\.|nogos\.usual_reason\.|review\.usual_reason$|inputs\.none$|flag\.usual_fallback$|split\.scope_line$)/;

  /** The entries that hold the pattern outside code spans. A placeholder's name is no part of the wording. */
  function entriesWith(pattern, isChecked = (_key) => true) {
    return [...korean]
      .filter(([key, text]) => isChecked(key) && pattern.test(text.replace(/`.*?`/g, "``").replace(/\{\w+\}/g, "{}")))
      .map(([key, text]) => `${key}: ${text}`);
  }

  test("the bot speaks in 해요체", () => {
    // 마다 and 보다 are particles, and "둘 다" is an adverb.
    const otherEnding = /(?:[가-힣](?<![마보])다|[습합됩입]니까|십시오)(?=[.?!:(]|["”*_]*$| \()|니다/m;
    expect(entriesWith(otherEnding, (key) => !PITCH_TEXT.test(key))).toEqual([]);
  });

  test("what it writes into a pitch is in the plain style", () => {
    expect(entriesWith(/(?:요|니다)(?:[.?]|$)/, (key) => PITCH_TEXT.test(key))).toEqual([]);
  });

  test.each([
    ["피치", /\bpitch\b/i],
    ["묶음", /그룹|파트/],
    ["수정", /업데이트/],
    ["머지", /병합/],
    ["프런트매터", /frontmatter|프론트매터/i],
    ["드래프트 PR", /초안 PR/],
    ["에", /\bin\b/],
  ])("%s has no synonym", (_, synonym) => {
    // That entry names the literal value of `type`.
    expect(entriesWith(synonym, (key) => key !== "check.frontmatter.type")).toEqual([]);
  });

  test("no particle depends on how a placeholder ends", () => {
    const particle = /\{\}["”*]*(?:[은는이가을를과와]|으?로|이?라[고면]|이?나|이에요|예요)(?![가-힣])/;
    // A reviewer's question has its particles fitted when it is filled in.
    expect(entriesWith(particle, (key) => !key.startsWith("advice.question."))).toEqual([]);
  });

  test("a story is taught as 조건/행동/결과 before Given/When/Then", () => {
    expect(korean.get("topic.stories.explain")).toMatch(/조건.*행동.*결과.*Given.*When.*Then/);
    expect(entriesWith(/^(?:(?!조건).)*\b(?:Given|When|Then)\b/s)).toEqual([]);
  });
});
