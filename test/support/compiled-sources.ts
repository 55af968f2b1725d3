import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { buildSync } from "esbuild";
import type { Plugin } from "vitest/config";

/** Beside src/, since the product finds its packaged files from its own place. */
const FOLDER = ".compiled";

/** Compiles src/ for Node to load by itself. Through Vite, each use of an import is a call, and the tests take a tenth longer. */
export function compiledSources(root: string): Plugin {
  const [sources, compiled] = [`${root}src/`, `${root}${FOLDER}/`];
  const names = readdirSync(sources, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  rmSync(compiled, { recursive: true, force: true });
  buildSync({ entryPoints: names.map((name) => sources + name), outdir: compiled, sourcemap: "linked" });
  writeFileSync(`${compiled}.gitignore`, "*\n");
  return {
    name: "compiled-sources",
    enforce: "pre",
    config: () => ({ test: { server: { deps: { external: [new RegExp(`/\\${FOLDER}/`)] } } } }),
    resolveId(specifier, importer) {
      const path = importer && specifier.startsWith(".") ? posix.join(importer, "..", specifier) : "";
      return path.startsWith(sources) ? compiled + path.slice(sources.length) : undefined;
    },
  };
}
