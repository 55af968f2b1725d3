import { readdirSync, readFileSync } from "node:fs";
import { posix, resolve } from "node:path";
import { expect, test } from "vitest";

/** Top to bottom. A module imports only from its own layer and those after it. */
const LAYERS = `cli demo server queue thread pull-request github sources model advice interview reading export check
  spec-repo pitch language text`.split(/\s+/);
const PURE = LAYERS.slice(LAYERS.indexOf("interview"));
const IO = /^(?:node:(?:fs|https?|net|dns|child_process)|probot|@octokit\/|ioredis|bullmq|ai$|@ai-sdk\/)/;

function layerOf(path: string) {
  return path.split("/")[0].replace(/\.[jt]s$/, "");
}

const sources = readdirSync("src", { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".ts"))
  .map((path) => ({ path, text: readFileSync(`src/${path}`, "utf8") }));

const imports = sources.flatMap(({ path, text }) =>
  [...text.matchAll(/(?:from |import\()"([^"]+)"/g)].map(([, target]) => ({ path, target })),
);

function filesWith(pattern: RegExp) {
  return sources.filter(({ text }) => pattern.test(text)).map(({ path }) => path);
}

test("every folder has its place among the layers", () => {
  expect(readdirSync("src").map(layerOf).sort()).toEqual(LAYERS.toSorted());
});

test("imports run downward only", () => {
  const upward = imports.filter(
    ({ path, target }) =>
      target.startsWith(".") &&
      LAYERS.indexOf(layerOf(posix.join(posix.dirname(path), target))) < LAYERS.indexOf(layerOf(path)),
  );
  expect(upward).toEqual([]);
});

test("pure layers do no I/O but the loading of packaged files", () => {
  const impure = imports.filter(({ path, target }) => PURE.includes(layerOf(path)) && IO.test(target));
  expect(impure).toEqual([{ path: "text/files.ts", target: "node:fs" }]);
});

test("only the gateway and the demo's people call Octokit", () => {
  const callers = imports.filter(({ target }) => target.startsWith("@octokit/")).map(({ path }) => layerOf(path));
  expect(new Set(callers)).toEqual(new Set(["github", "demo"]));
});

test("only the language layer holds Hangul", () => {
  expect(new Set(filesWith(/\p{Script=Hangul}/u).map(layerOf))).toEqual(new Set(["language"]));
});

test("only the transitions assign an interview's phase", () => {
  // A queue has a phase of its own, and so has a step of a story.
  const assignment = /(?<!\bthis)\.phase (?:\?\?|\|\||&&)?= |\bphase: "(?:open|publishing|done|stopped)"(?! \|)/;
  expect(filesWith(assignment)).toEqual(["interview/transitions.ts"]);
});

test("only the applier imports writeDraft", () => {
  expect(new Set(filesWith(/\bwriteDraft\b/).map(posix.dirname))).toEqual(new Set(["interview/apply"]));
});

test.each(["en", "ko"])("no key is in two entry files of the %s lexicon", async (language) => {
  const files = imports.filter(({ path }) => path === `language/${language}/lexicon.ts`);
  const modules = await Promise.all(files.map(({ target }) => import(resolve("src/language", language, target))));
  const keys = modules.flatMap((module) => Object.values(module).flatMap(Object.keys));
  expect(keys).toContain("ok");
  expect(keys.filter((key, at) => keys.indexOf(key) !== at)).toEqual([]);
});
