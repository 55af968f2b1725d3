import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "yaml";
import { z } from "zod";
import { readBundled } from "../text/files.js";
import type { Language } from "../text/language.js";
import type { Message } from "../text/strings.js";
import type { Files } from "./repository.js";

const DOCUMENT = /\.(md|markdown|txt|ya?ml)$/i;
const SKIPPED_FOLDERS = [".git", "node_modules"];
const MAX_FILES = 5000;
const MAX_FILE_BYTES = 1_000_000;

const exampleSchema = z.object({
  issue: z.object({ title: z.string(), body: z.string() }),
  answers: z.record(z.string(), z.union([z.string(), z.array(z.string())])),
});

export type Example = z.infer<typeof exampleSchema>;

export interface Seed {
  readonly files: Files;
  readonly example: Example;
}

/** The bundled repository, or a copy of the documents in `folder`, with an interview to try on it. */
export function loadSeed(language: Language, folder?: string): Seed | { problem: Message } {
  const example = exampleSchema.parse(parse(readBundled(`strings/demo/${language}/example.yml`)));
  const root = folder ?? fileURLToPath(new URL(`../../strings/demo/${language}/repo`, import.meta.url));
  try {
    if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) {
      return { problem: { key: "demo.error.no_folder", params: { folder: root } } };
    }
    const paths = documentsIn(root, "");
    if (paths.length > MAX_FILES) {
      return { problem: { key: "demo.error.too_many_files", params: { folder: root, limit: MAX_FILES } } };
    }
    const files = {
      ...emptyFolders(root, paths),
      ...Object.fromEntries(paths.map((path) => [path, read(root, path)])),
    };
    // The example's domain exists only in the bundled repository. Elsewhere its author takes the first option.
    return { files, example: folder ? { ...example, answers: { ...example.answers, route: "A" } } : example };
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return { problem: { key: "demo.error.unreadable", params: { folder: root, cause } } };
  }
}

/** Symbolic links are not followed. */
function documentsIn(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder + entry.name;
    if (entry.isDirectory()) return SKIPPED_FOLDERS.includes(entry.name) ? [] : documentsIn(root, `${path}/`);
    return entry.isFile() && DOCUMENT.test(path) && statSync(join(root, path)).size <= MAX_FILE_BYTES ? [path] : [];
  });
}

/** Without a config, the bot infers the layout from which top-level folders exist, even those that hold only code. */
function emptyFolders(root: string, paths: readonly string[]): Files {
  const folders = readdirSync(root, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !SKIPPED_FOLDERS.includes(entry.name))
    .filter(({ name }) => !paths.some((path) => path.startsWith(`${name}/`)));
  return Object.fromEntries(folders.map(({ name }) => [`${name}/.gitkeep`, ""]));
}

function read(root: string, path: string): string | Uint8Array {
  const bytes = readFileSync(join(root, path));
  return isUtf8(bytes) ? bytes.toString() : bytes;
}
