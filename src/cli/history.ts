import { dirname } from "node:path";
import { parseArgs } from "node:util";
import { Chains } from "../check/chains.js";
import { historyOf } from "../export/history.js";
import { folderFrom, Misuse, reportingMisuse } from "./local/misuse.js";
import { isFile, pitchesAround, pitchNamed } from "./local/pitches.js";

const USAGE = `Usage: prd-bot history <file>

Prints a pitch's chain, oldest first, with the rules added, changed and removed at each step.
<file> is any version in the chain: its path, or just its name from inside the checkout.`;

const OPTIONS = { help: { type: "boolean", short: "h" } } as const;

export function runHistory(args: string[]): Promise<number> {
  return reportingMisuse("history", async () => {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    if (values.help) {
      console.log(USAGE);
      return 0;
    }
    const [file, extra] = positionals;
    if (!file || extra !== undefined) throw new Misuse(`expected one pitch.\n\n${USAGE}`);
    const local = await pitchesAround(folderFrom(isFile(file) ? [dirname(file)] : []));
    console.log(historyOf(pitchNamed(file, local), new Chains(local.pitches), local.strings));
    return 0;
  });
}
