import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadCatalog } from "../../src/text/catalogs.js";
import { createStrings, markup } from "../../src/text/strings.js";
import { renderComment } from "../../src/thread/turn/comment.js";

const [english, korean] = [loadCatalog("en"), loadCatalog("ko")];
const source = readdirSync("src", { recursive: true })
  .filter((path) => path.endsWith(".ts"))
  .map((path) => readFileSync(`src/${path}`, "utf8"))
  .join("\n");

function placeholdersOf(catalog) {
  return Object.fromEntries([...catalog].map(([key, text]) => [key, [...new Set(text.match(/\{\w+\}/g))].sort()]));
}

test("both languages have the same keys and placeholders", () => {
  expect(placeholdersOf(korean)).toEqual(placeholdersOf(english));
});

test("every string is used", () => {
  // Keys that the code builds, such as `topic.${topic}.name`, as patterns.
  const built = [...source.matchAll(/`([a-z][\w.-]*\.\$\{[^`]*)`/g)].map(
    ([, template]) =>
      new RegExp(
        `^${template
          .replace(/\$\{[^}]*\}/g, "\0")
          .replaceAll(".", "\\.")
          .replaceAll("\0", ".+")}$`,
      ),
  );
  // Keys that it builds of two variables, such as `${tense}.${kind}`.
  const paired = ["receipt", "proposal"].flatMap((tense) =>
    ["added", "changed", "removed"].map((kind) => `${tense}.${kind}`),
  );
  const unused = [...english.keys()].filter(
    (key) => !source.includes(`"${key}"`) && !paired.includes(key) && !built.some((pattern) => pattern.test(key)),
  );
  expect(unused).toEqual([]);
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
  expect(comment).toMatch(/Picking up where we left off[\s\S]*영어로 표시한 문구: note\.resumed/);
});
