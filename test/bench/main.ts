// npx tsx test/bench/main.ts [--quick] [--bin dist/cli/main.js] [--peer folder] [turns] [thread] [opening] [crowd] [check] [rows]
import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { measureCheck } from "./check.js";
import { measureCrowd } from "./crowd.js";
import { type Figure, table } from "./figures.js";
import { measureLongThread } from "./long-thread.js";
import { measureOpening } from "./opening.js";
import { LATENCY_MS } from "./rig.js";
import { measureRows } from "./rows.js";
import { measureTurns } from "./turns.js";

const FULL = { pitches: 200, interviews: 10, comment: 300, opening: [200, 2000], crowd: 200, check: [20, 2000] };
const QUICK = { pitches: 20, interviews: 1, comment: 100, opening: [100], crowd: 8, check: [20] };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: "boolean" },
    peer: { type: "string" },
    bin: { type: "string", default: "dist/cli/main.js" },
  },
});
const sizes = values.quick ? QUICK : FULL;
const script = resolve(values.bin);

const PARTS: Record<string, { heading: string; measure(): Promise<Figure[]> | Figure[] }> = {
  turns: { heading: "A turn", measure: () => measureTurns(script, sizes.interviews, sizes.pitches) },
  thread: { heading: "A long thread", measure: () => measureLongThread(script, sizes.comment) },
  opening: { heading: "Opening an interview", measure: () => measureOpening(script, sizes.opening) },
  crowd: { heading: "Many interviews at once", measure: () => measureCrowd(script, sizes.crowd, sizes.pitches) },
  check: {
    heading: "`prd-bot check`",
    measure: () => measureCheck(script, sizes.check, values.peer && resolve(values.peer)),
  },
  rows: { heading: "A reply of many rows", measure: measureRows },
};

const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(", ")}.`);
if (!existsSync(script)) throw new Error(`${script} does not exist. Run "npm run build" first.`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${LATENCY_MS} ms added to each API call`);
for (const [name, { heading, measure }] of Object.entries(PARTS)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  const figures = await measure();
  console.log(`\n### ${heading}\n\n${table(figures)}`);
  if (figures.some(({ target }) => target && !target.isMet)) process.exitCode = 1;
}
