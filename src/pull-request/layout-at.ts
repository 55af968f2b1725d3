import type { GitHub } from "../github/gateway.js";
import { readLayout } from "../spec-repo/layout.js";

/** A repository's settings at a commit. Where they name no language, it is that of `text`. */
export function layoutAt(github: GitHub, commit: string, text = ""): ReturnType<typeof readLayout> {
  const hasFolder = async (path: string): Promise<boolean> => (await github.kindOf(commit, path)) === "folder";
  return readLayout((path) => github.readFile(commit, path), hasFolder, text);
}
