// Replaces the compiled commands that read a checkout with bundles of themselves. Node would otherwise spend longer
// finding and loading their hundreds of modules than they spend on their work.
import { readFile } from "node:fs/promises";
import { build, type Plugin } from "esbuild";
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

await build({
  ...BUNDLE_OPTIONS,
  entryPoints: COMMANDS.map((name) => `src/cli/${name}.ts`),
  outdir: "dist/cli",
  plugins: [zodAsNamespace],
});
