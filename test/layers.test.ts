import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** Top to bottom. A module imports only from its own layer and those after it. */
const LAYERS =
  "cli sandbox server app queue thread github sources advice interview replies check spec-repo pitch bundle text".split(
    " ",
  );
const PURE = ["interview", "replies", "check", "spec-repo", "pitch", "text"];
const IO = /^(?:node:(?:fs|https?|net|dns|child_process)|probot|@octokit\/|ioredis|bullmq|ai$|@ai-sdk\/)/;

function layerOf(path: string) {
  return path.split("/")[0].replace(/\.[jt]s$/, "");
}

const imports = readdirSync("src", { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".ts"))
  .flatMap((path) =>
    [...readFileSync(`src/${path}`, "utf8").matchAll(/(?:from |import\()"([^"]+)"/g)].map(([, target]) => ({
      path,
      target,
    })),
  );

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

test("pure layers import nothing that does I/O", () => {
  expect(imports.filter(({ path, target }) => PURE.includes(layerOf(path)) && IO.test(target))).toEqual([]);
});

test("only the gateway and the demo's people call Octokit", () => {
  const callers = imports.filter(({ target }) => target.startsWith("@octokit/")).map(({ path }) => layerOf(path));
  expect(new Set(callers)).toEqual(new Set(["github", "sandbox"]));
});
