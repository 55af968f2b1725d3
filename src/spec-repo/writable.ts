import { isProtected, repositoryPath } from "./paths.js";
import { SCAFFOLD_PATHS } from "./scaffolding.js";
import type { Settings } from "./spec-repo.js";

/** The last guard before a commit: no answer or setting can send a file anywhere else. */
export function mayWrite(settings: Settings, path: string): boolean {
  if (SCAFFOLD_PATHS.includes(path)) return true;
  if (repositoryPath(path) !== path || isProtected(path)) return false;
  return path.startsWith(`${settings.pitchesPath}/`) || (path === settings.allowlistPath && /\.md$/i.test(path));
}
