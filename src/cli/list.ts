import { parseArgs } from "node:util";
import { Chains } from "../check/chains.js";
import { sizeOf, tierOfExisting } from "../pitch/gate/tiers.js";
import type { Tier } from "../pitch/profile.js";
import type { PitchFile } from "../spec-repo/spec-repo.js";
import { oneLine } from "../text/escape.js";
import type { Strings } from "../text/strings.js";
import { folderFrom, formatFrom, reportingMisuse } from "./local/misuse.js";
import { pitchesAround } from "./local/pitches.js";

const USAGE = `Usage: prd-bot list [dir] [--format text|json]

Prints the active pitches by domain, each with its size, its tier and the pitches it supersedes.`;

const OPTIONS = { format: { type: "string", default: "text" }, help: { type: "boolean", short: "h" } } as const;

interface Listed {
  readonly domain: string;
  readonly path: string;
  readonly name: string;
  readonly title: string;
  readonly stories: number;
  readonly rules: number;
  readonly tier: Tier | null;
  /** Nearest first. */
  readonly predecessors: readonly string[];
}

export function runList(args: string[]): Promise<number> {
  return reportingMisuse("list", async () => {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    if (values.help) {
      console.log(USAGE);
      return 0;
    }
    const format = formatFrom(values.format, ["text", "json"]);
    const { pitches, strings } = await pitchesAround(folderFrom(positionals));
    const listed = listActive(pitches);
    console.log(format === "json" ? JSON.stringify(listed, null, 2) : asText(listed, strings));
    return 0;
  });
}

function listActive(pitches: readonly PitchFile[]): Listed[] {
  const chains = new Chains(pitches);
  return pitches
    .filter(({ deprecated }) => !deprecated)
    .map((file) => {
      const { domain, path, name, supersedes, document } = file;
      // By name, so that a predecessor that is missing is still listed.
      const chain = new Set([...supersedes, ...chains.ancestorsOf(file).flatMap((older) => older.supersedes)]);
      const pitch = document();
      const tier = tierOfExisting(pitch) ?? null;
      return { domain, path, name, title: pitch.title, ...sizeOf(pitch), tier, predecessors: [...chain] };
    });
}

function asText(listed: readonly Listed[], strings: Strings): string {
  if (listed.length === 0) return strings.text("check.list.none");
  const lines = listed.flatMap(({ domain, name, title, stories, rules, tier, predecessors }, at) => {
    const size = strings.text("check.list.size", { stories, rules });
    const chain = strings.text("check.list.supersedes", { chain: predecessors.join(" → ") });
    return [
      ...(listed[at - 1]?.domain === domain ? [] : [oneLine(domain) || "."]),
      `  ${[name, tier ?? "--", title, `(${size})`].map(oneLine).join("  ")}`,
      ...(predecessors.length > 0 ? [`    ${oneLine(chain)}`] : []),
    ];
  });
  return lines.join("\n");
}
