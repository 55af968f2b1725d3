import { parse } from "yaml";
import { digest } from "./digest.js";
import { readBundled } from "./files.js";

/** Where the build leaves a YAML text as JSON. It is named by the text, so an edited file is never read stale. */
export function parsedPath(yaml: string): string {
  return `dist/parsed/${digest(yaml)}.json`;
}

/** A packaged catalog or profile. Parsing these would be a fifth of a short command's time. */
export function readBundledYaml(path: string): unknown {
  const yaml = readBundled(path);
  try {
    return JSON.parse(readBundled(parsedPath(yaml)));
  } catch {
    return parse(yaml);
  }
}
