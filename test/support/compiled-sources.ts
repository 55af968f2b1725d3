import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { buildSync } from "esbuild";
import type { Plugin } from "vitest/config";

/** Beside src/, since the product finds its packaged files from its own place. */
const FOLDER = ".compiled";

/** Touches only what differs, since another run may be reading the folder. */
function mirror(folder: string, files: readonly { path: string; text: string }[]): void {
  for (const { path, text } of files) {
    if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  const wanted = new Set(files.map(({ path }) => path));
  const present = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name));
  for (const path of present) if (path.endsWith(".js") && !wanted.has(path)) rmSync(path, { force: true });
}

/** Compiles src/ for Node to load by itself. Through Vite, each use of an import is a call, and the tests take a tenth longer. */
export function compiledSources(root: string): Plugin {
  const [sources, compiled] = [`${root}src/`, `${root}${FOLDER}/`];
  const names = readdirSync(sources, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  const entryPoints = names.map((name) => sources + name);
  const { outputFiles } = buildSync({ entryPoints, outdir: compiled, sourcemap: "linked", write: false });
  mirror(compiled, [...outputFiles, { path: join(compiled, ".gitignore"), text: "*\n" }]);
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
