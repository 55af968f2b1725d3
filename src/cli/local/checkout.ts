import { existsSync, readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { StoredFile } from "../../spec-repo/assemble.js";
import { blobIdOf, type Layout, readLayout } from "../../spec-repo/layout.js";
import { CONFIG_PATH } from "../../spec-repo/paths.js";
import type { BrokenSetting } from "../../spec-repo/spec-repo.js";
import { loadStrings } from "../../text/catalogs.js";
import type { Git } from "./git.js";
import { Misuse } from "./misuse.js";

/** The nearest folder with a config, so that the commands work from anywhere inside a checkout. */
export function rootAround(folder: string): string {
  for (let candidate = folder; candidate !== dirname(candidate); candidate = dirname(candidate)) {
    if (existsSync(join(candidate, CONFIG_PATH)) || isFolder(join(candidate, "pitches"))) return candidate;
    if (existsSync(join(candidate, ".git"))) return candidate;
  }
  return folder;
}

function statOf(path: string): Stats | undefined {
  return existsSync(path) ? statSync(path) : undefined;
}

function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

export function readOnDisk(root: string, path: string): Uint8Array | undefined {
  return statOf(join(root, path))?.isFile() ? readFileSync(join(root, path)) : undefined;
}

export async function layoutOnDisk(root: string): Promise<Layout> {
  return sound(
    await readLayout(
      async (path) => readOnDisk(root, path),
      async (path) => isFolder(join(root, path)),
      "",
    ),
  );
}

export async function layoutAt(git: Git, commit: string): Promise<Layout> {
  async function read(path: string): Promise<Uint8Array | undefined> {
    const file = git.files(commit, path).find((entry) => entry.path === path);
    return file && git.blobs([file.blobId]).get(file.blobId);
  }
  return sound(await readLayout(read, async (path) => git.files(commit, `${path}/`).length > 0, ""));
}

function sound(layout: Layout | BrokenSetting): Layout {
  if ("broken" in layout) throw new Misuse(loadStrings(layout.language).say(layout.broken));
  return layout;
}

/** A wrong folder must not pass for a repository with nothing to report. */
export function requireSpecRepo(root: string, { settings }: Layout): void {
  const { language, pitchesElsewhere: place, pitchesPath, hasConfig } = settings;
  if (place !== undefined) throw new Misuse(loadStrings(language).text("check.local.elsewhere", { place }));
  if (hasConfig || isFolder(join(root, pitchesPath))) return;
  throw new Misuse(loadStrings(language).text("check.local.no_pitches", { folder: root, config: CONFIG_PATH }));
}

/** The Markdown files below `folder` as git would store them, committed or not. */
export function filesOnDisk(
  root: string,
  folder: string,
  storedWithLf: ReadonlySet<string> = new Set(),
): { files: StoredFile[]; contents: Map<string, Uint8Array> } {
  const contents = new Map<string, Uint8Array>();
  const files = markdownBelow(root, folder).map((path) => {
    const saved = readFileSync(join(root, path));
    const bytes = storedWithLf.has(path)
      ? Buffer.from(saved.toString("latin1").replaceAll("\r\n", "\n"), "latin1")
      : saved;
    const blobId = blobIdOf(bytes);
    contents.set(blobId, bytes);
    return { path, blobId };
  });
  return { files, contents };
}

function markdownBelow(root: string, folder: string): string[] {
  if (!isFolder(join(root, folder))) return [];
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return markdownBelow(root, path);
    return entry.isFile() && /\.md$/i.test(entry.name) ? [path] : [];
  });
}
