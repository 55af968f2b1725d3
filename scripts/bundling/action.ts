import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Metafile, type Plugin } from "esbuild";
import { parseDocument } from "yaml";
import { BUNDLE_OPTIONS } from "./options.js";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
/** What the code reads at run time. */
const PACKAGED = ["package.json", "profiles", "strings", "dist/weights"];
const MAIN = "dist/cli/action-main.js";

/** esbuild does not follow `createRequire`, with which the source loads a package late, but it follows `require`. */
const followLateRequires: Plugin = {
  name: "follow-late-requires",
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const contents = readFileSync(path, "utf8").replaceAll('createRequire(import.meta.url)("', 'require("');
      const isLeft = contents.includes("createRequire(");
      const errors = isLeft ? [{ text: `${path} must load a package as createRequire(import.meta.url)("name")` }] : [];
      return { contents, loader: "ts", errors };
    });
  },
};

/** The same inputs, with no step left to do but to run. */
function releasedMetadata(): string {
  const metadata = parseDocument(readFileSync(join(ROOT, "action.yml"), "utf8"));
  metadata.set("runs", { using: "node24", main: MAIN });
  return metadata.toString({ lineWidth: 0 });
}

/** Most licences ask to travel with the code. */
function licencesOf({ inputs }: Metafile): string {
  const packages = new Set(
    Object.keys(inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  );
  return [...packages]
    .sort()
    .flatMap((path) =>
      readdirSync(join(ROOT, path))
        .filter((name) => /^(?:licen[cs]e|notice)/i.test(name))
        .map((name) => `${path.split("node_modules/").at(-1)}\n\n${readFileSync(join(ROOT, path, name), "utf8")}`),
    )
    .join("\n\n----\n\n");
}

/** Replaces `folder` with the Action. */
export async function bundleAction(folder: string): Promise<void> {
  rmSync(folder, { recursive: true, force: true });
  const { metafile } = await build({
    ...BUNDLE_OPTIONS,
    absWorkingDir: ROOT,
    entryPoints: ["src/cli/action-main.ts"],
    outdir: join(folder, "dist/cli"),
    // A model's client and the readers of web pages are then parsed only when they are used.
    splitting: true,
    metafile: true,
    plugins: [followLateRequires],
  });
  for (const path of [...PACKAGED, "LICENSE"]) cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  writeFileSync(join(folder, "action.yml"), releasedMetadata());
  writeFileSync(join(folder, "THIRD-PARTY-LICENSES.txt"), licencesOf(metafile));
}
