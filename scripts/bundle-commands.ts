// Replaces the compiled commands that read a checkout with bundles of themselves. Node would otherwise spend longer
// finding and loading their hundreds of modules than they spend on their work. Also parses the YAML that they start with.
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { build, type Plugin } from "esbuild";
import { parse } from "yaml";
import { parsedPath } from "../src/text/bundled-yaml.js";
import { listBundled, readBundled } from "../src/text/files.js";
import { BUNDLE_OPTIONS } from "./bundling/options.js";

const COMMANDS = ["check", "list", "export", "history"];

/** Importing `z` by name keeps all of zod, with its fifty languages. As a namespace, only what is used stays. */
const zodAsNamespace: Plugin = {
  name: "zod-as-namespace",
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace('import { z } from "zod"', 'import * as z from "zod"'),
      loader: "ts",
    }));
  },
};

/** Importing one of Node's modules evaluates all its lazy exports, such as streams and Web Crypto. Requiring it does not. */
const builtinsRequired: Plugin = {
  name: "builtins-required",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:(?:crypto|fs|process|util)$/ }, ({ path, kind }) =>
      kind === "import-statement" ? { path, namespace: "builtin" } : undefined,
    );
    onLoad({ filter: /^/, namespace: "builtin" }, ({ path }) => ({ contents: `module.exports = require("${path}");` }));
  },
};

/** gray-matter only splits for us, so the YAML library that it loads at the start is never called. */
const withoutJsYaml: Plugin = {
  name: "without-js-yaml",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^js-yaml$/ }, ({ path, importer }) =>
      importer.includes("gray-matter") ? { path, namespace: "left-out" } : undefined,
    );
    onLoad({ filter: /^/, namespace: "left-out" }, () => ({
      contents: 'exports.safeLoad = exports.safeDump = () => { throw new Error("js-yaml is not in this bundle"); };',
    }));
  },
};

await build({
  ...BUNDLE_OPTIONS,
  entryPoints: COMMANDS.map((name) => `src/cli/${name}.ts`),
  outdir: "dist/cli",
  plugins: [zodAsNamespace, builtinsRequired, withoutJsYaml],
});

await rm("dist/parsed", { recursive: true, force: true });
await mkdir("dist/parsed");
for (const folder of ["profiles", "strings"]) {
  for (const name of listBundled(folder).filter((file) => file.endsWith(".yml"))) {
    const yaml = readBundled(`${folder}/${name}`);
    await writeFile(parsedPath(yaml), JSON.stringify(parse(yaml)));
  }
}
