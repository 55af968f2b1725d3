import { existsSync, readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { StoredFile } from "../../spec-repo/assemble.js";
import { blobIdOf, type Layout, readLayout } from "../../spec-repo/layout.js";
import { CONFIG_PATH } from "../../spec-repo/paths.js";
import type { BrokenSetting } from "../../spec-repo/spec-repo.js";
import { loadStrings } from "../../text/catalogs.js";
import { Misuse } from "./misuse.js";

/** The root of the spec repository around a folder. One with a config wins over one that only holds `pitches`. */
export function rootAround(folder: string): string {
  const above = foldersFrom(folder);
  const top = above.findIndex(isCheckout);
  const within = top < 0 ? above : above.slice(0, top + 1);
  return (
    within.find((candidate) => existsSync(join(candidate, CONFIG_PATH))) ??
    within.find((candidate) => isFolder(join(candidate, "pitches"))) ??
    above[top] ??
    folder
  );
}

export function isInCheckout(folder: string): boolean {
  return foldersFrom(folder).some(isCheckout);
}

function foldersFrom(folder: string): string[] {
  return folder === dirname(folder) ? [] : [folder, ...foldersFrom(dirname(folder))];
}

function isCheckout(folder: string): boolean {
  return existsSync(join(folder, ".git"));
}

function statOf(path: string): Stats | undefined {
  return existsSync(path) ? statSync(path) : undefined;
}

export function isFolder(path: string): boolean {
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

export function sound<Sound extends object>(read: Sound | BrokenSetting): Sound {
  if ("broken" in read) throw new Misuse(loadStrings(read.language).say(read.broken));
  return read;
}

/** A wrong folder must not pass for a repository with nothing to report. */
export function requireSpecRepo(root: string, { settings }: Layout): void {
  const { language, pitchesElsewhere: place, pitchesPath, hasConfig } = settings;
  if (place !== undefined) throw new Misuse(loadStrings(language).text("check.local.elsewhere", { place }));
  if (hasConfig || isFolder(join(root, pitchesPath))) return;
  throw new Misuse(loadStrings(language).text("check.local.no_pitches", { folder: root, config: CONFIG_PATH }));
}

/** The Markdown files below `folder`, links to files left out. */
export function filesOnDisk(root: string, folder: string): { files: StoredFile[]; contents: Map<string, Uint8Array> } {
  const contents = new Map<string, Uint8Array>();
  const files = markdownBelow(root, folder).flatMap(({ path, isLink }) => {
    if (isLink) return [];
    const bytes = readFileSync(`${root}/${path}`);
    const blobId = blobIdOf(bytes);
    contents.set(blobId, bytes);
    return { path, blobId };
  });
  return { files, contents };
}

export function markdownBelow(root: string, folder: string): { path: string; isLink: boolean }[] {
  if (!isFolder(join(root, folder))) return [];
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return markdownBelow(root, path);
    const isLink = entry.isSymbolicLink();
    return (isLink || entry.isFile()) && /\.md$/i.test(entry.name) ? [{ path, isLink }] : [];
  });
}
