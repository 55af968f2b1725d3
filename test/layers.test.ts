import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** Top to bottom. A module imports only from its own layer and those after it. */
const LAYERS = `cli demo server queue thread pull-request github sources model advice interview reading check spec-repo
  pitch language text`.split(/\s+/);
const PURE = LAYERS.slice(LAYERS.indexOf("interview"));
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

test("pure layers do no I/O but the loading of packaged files", () => {
  const impure = imports.filter(({ path, target }) => PURE.includes(layerOf(path)) && IO.test(target));
  expect(impure).toEqual([{ path: "text/files.ts", target: "node:fs" }]);
});

test("only the gateway and the demo's people call Octokit", () => {
  const callers = imports.filter(({ target }) => target.startsWith("@octokit/")).map(({ path }) => layerOf(path));
  expect(new Set(callers)).toEqual(new Set(["github", "demo"]));
});
