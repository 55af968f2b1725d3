import { readdirSync, readFileSync } from "node:fs";

const PACKAGE_ROOT = new URL("../../", import.meta.url);

/** A file that ships with the package, by its path from the package's root. */
export function readBundledBytes(path: string): Buffer {
  return readFileSync(new URL(path, PACKAGE_ROOT));
}

export function readBundled(path: string): string {
  return readBundledBytes(path).toString();
}

export function listBundled(folder: string): string[] {
  return readdirSync(new URL(`${folder}/`, PACKAGE_ROOT)).sort();
}
