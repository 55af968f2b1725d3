import { statSync } from "node:fs";
import { resolve } from "node:path";

/** The command cannot do its job as it was called. */
export class Misuse extends Error {}

/** Runs a command, turning misuse into a message and exit code 2. */
export async function reportingMisuse(command: string, run: () => Promise<number>): Promise<number> {
  try {
    return await run();
  } catch (error) {
    const isBadOption =
      error instanceof TypeError && "code" in error && String(error.code).startsWith("ERR_PARSE_ARGS");
    if (!(error instanceof Misuse || isBadOption)) throw error;
    console.error(`prd-bot ${command}: ${error.message}${isBadOption ? `\nSee prd-bot ${command} --help.` : ""}`);
    return 2;
  }
}

export function folderFrom(positionals: readonly string[]): string {
  const [folder = ".", extra] = positionals;
  if (extra !== undefined) throw new Misuse(`expected one folder, and also got "${extra}".`);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new Misuse(`"${folder}" is not a folder.`);
  return resolve(folder);
}

export function formatFrom<Format extends string>(typed: string, formats: readonly Format[]): Format {
  const format = formats.find((known) => known === typed);
  if (!format) throw new Misuse(`--format must be one of ${formats.join(", ")}, not "${typed}".`);
  return format;
}
