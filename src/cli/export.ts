import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { parseArgs } from "node:util";
import { Chains } from "../check/chains.js";
import { exportFiles, exportText, FORMATS, type Format, isExported, retiredFileNames } from "../export/export.js";
import { exportJsonSchema } from "../export/schema.js";
import type { PitchFile } from "../spec-repo/spec-repo.js";
import { oneLine } from "../text/escape.js";
import { folderFrom, formatFrom, Misuse, reportingMisuse } from "./local/misuse.js";
import { isFile, type LocalPitches, pathsOf, pitchesAround, pitchNamed } from "./local/pitches.js";

const USAGE = `Usage: prd-bot export [dir] [--format json|gherkin|markdown] [--domain <domain>] [--pitch <file>] [--out <dir>]

Prints the active pitches to build from. The default format is json, and --schema prints its JSON Schema.
With --out it writes files instead: pitches.json, a .feature for each pitch, or a page for each domain.`;

const OPTIONS = {
  format: { type: "string", default: "json" },
  domain: { type: "string", multiple: true },
  pitch: { type: "string", multiple: true },
  out: { type: "string" },
  schema: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

export function runExport(args: string[]): Promise<number> {
  return reportingMisuse("export", async () => {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    if (values.help || values.schema) {
      console.log(values.help ? USAGE : JSON.stringify(exportJsonSchema(), null, 2));
      return 0;
    }
    const format = formatFrom(values.format, FORMATS);
    const local = await pitchesAround(folderFrom(positionals));
    const inDomains = inDomainsNamed(values.domain, local);
    const named = values.pitch?.map((typed) => activePitchNamed(typed, { ...local, pitches: inDomains }));
    const chosen = inDomains.filter((file) => !file.deprecated && (named?.includes(file) ?? true));
    if (chosen.length === 0) console.error(local.strings.text("export.none"));
    for (const { path } of chosen.filter(({ document }) => document().stories.length === 0)) {
      console.error(oneLine(local.strings.text("export.no_stories", { path })));
    }
    if (values.out !== undefined) writeFiles(values.out, format, chosen, local);
    else if (chosen.length > 0 || format === "json") console.log(exportText(format, chosen, local.layout));
    return 0;
  });
}

function inDomainsNamed(typed: readonly string[] | undefined, local: LocalPitches): readonly PitchFile[] {
  const { pitches, layout, strings } = local;
  if (!typed) return pitches;
  const listed = layout.allowlist?.domains.map(({ id }) => id) ?? [];
  const known = new Set([...pitches.map(({ domain }) => domain.normalize()), ...listed].filter(Boolean));
  const wanted = typed.map((domain) => domain.normalize());
  const domain = wanted.find((each) => !known.has(each));
  if (domain === undefined) return pitches.filter((file) => wanted.includes(file.domain.normalize()));
  throw new Misuse(strings.text("export.problem.no_domain", { domain, domains: [...known].sort().join(", ") || "-" }));
}

function activePitchNamed(typed: string, local: LocalPitches): PitchFile {
  const file = pitchNamed(typed, local);
  if (!file.deprecated) return file;
  const active = new Chains(local.pitches).descendantsOf(file).filter(({ deprecated }) => !deprecated);
  const key = active.length > 0 ? "export.problem.superseded" : "export.problem.withdrawn";
  throw new Misuse(local.strings.text(key, { name: file.name, paths: pathsOf(active) }));
}

/** Replaces only what an export wrote, and deletes nothing. */
function writeFiles(out: string, format: Format, chosen: readonly PitchFile[], local: LocalPitches): void {
  const { root, layout, strings, pitches } = local;
  const files = [...exportFiles(format, chosen, layout)].map(([name, text]) => ({ path: join(out, name), text }));
  for (const { path } of files) {
    if (resolve(path).startsWith(resolve(root, layout.settings.pitchesPath) + sep)) {
      throw new Misuse(strings.text("export.problem.among_pitches", { out }));
    }
    if (isFile(path) && !isExported(format, readFileSync(path, "utf8"))) {
      throw new Misuse(strings.text("export.problem.not_ours", { path }));
    }
  }
  for (const { path, text } of files) {
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, `${text}\n`);
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      throw new Misuse(strings.text("export.problem.unwritable", { path, cause }));
    }
    console.log(oneLine(path));
  }
  for (const path of retiredFileNames(format, pitches, layout).map((name) => join(out, name))) {
    if (isFile(path) && isExported(format, readFileSync(path, "utf8"))) {
      console.error(oneLine(strings.text("export.stale", { path })));
    }
  }
}
