import { chmodSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseEnv } from "node:util";
import type { Environment } from "./environment.js";

/** Windows saves it with a byte-order mark, or in UTF-16. */
function textOf(path: string): string {
  if (!existsSync(path)) return "";
  const bytes = readFileSync(path);
  return new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes);
}

export function readDotEnv(folder: string): Environment {
  return parseEnv(textOf(join(folder, ".env"))) as Environment;
}

/** Adds to the end, where a value overrides an earlier one, so the owner's own lines stay as they are. */
export function extendDotEnv(folder: string, values: Environment): void {
  const path = join(folder, ".env");
  const lines = Object.entries(values).map(([name, value]) => `${name}=${`${value ?? ""}`.replace(/\r?\n/g, "\\n")}`);
  writeFileSync(path, `${[textOf(path).trimEnd(), ...lines].join("\n").trimStart()}\n`, { mode: 0o600 });
  chmodSync(path, 0o600);
}
