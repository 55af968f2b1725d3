import { existsSync, realpathSync, statSync } from "node:fs";
import { relative, sep } from "node:path";
import { parseAsWritten } from "../../check/body.js";
import type { Pitch } from "../../pitch/document.js";
import { pitchEntries, readPitches } from "../../spec-repo/assemble.js";
import type { Layout } from "../../spec-repo/layout.js";
import type { PitchFile } from "../../spec-repo/spec-repo.js";
import { loadStrings } from "../../text/catalogs.js";
import { oneLine } from "../../text/escape.js";
import type { Strings } from "../../text/strings.js";
import { filesOnDisk, layoutOnDisk, requireSpecRepo, rootAround } from "./checkout.js";
import { Misuse } from "./misuse.js";

export interface LocalPitches {
  readonly root: string;
  readonly layout: Layout;
  readonly strings: Strings;
  /** By domain and name, deprecated ones included. */
  readonly pitches: readonly PitchFile[];
}

/** The pitches of the checkout around a folder. Those that cannot be read are named on standard error. */
export async function pitchesAround(folder: string): Promise<LocalPitches> {
  const root = rootAround(folder);
  const layout = await layoutOnDisk(root);
  requireSpecRepo(root, layout);
  const { files, contents } = filesOnDisk(root, layout.settings.pitchesPath);
  const { pitches, unreadable } = readPitches(pitchEntries(layout.settings, files), contents, layout.profile);
  const strings = loadStrings(layout.settings.language);
  for (const notice of [...layout.notices, ...unreadable]) console.error(oneLine(strings.say(notice)));
  pitches.sort((a, b) => a.domain.localeCompare(b.domain, "en") || a.name.localeCompare(b.name, "en"));
  return { root, layout, strings, pitches: pitches.map((file) => asWritten(file, layout)) };
}

function asWritten(file: PitchFile, layout: Layout): PitchFile {
  let parsed: Pitch | undefined;
  function document(): Pitch {
    parsed ??= parseAsWritten(file.text, layout);
    return parsed;
  }
  return { ...file, document };
}

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** The pitch that was typed as a path from here, or as the end of its path, with or without `.md`. */
export function pitchNamed(typed: string, { root, pitches, strings }: LocalPitches): PitchFile {
  const fromRoot = isFile(typed) ? relative(realpathSync(root), realpathSync(typed)).replaceAll(sep, "/") : undefined;
  const ending = `/${typed.replaceAll("\\", "/").replace(/^\.?\//, "")}`.normalize();
  const exact = pitches.find(({ path }) => path.normalize() === fromRoot?.normalize());
  const alike = pitches.filter(({ path }) =>
    [ending, `${ending}.md`].some((end) => `/${path}`.normalize().endsWith(end)),
  );
  const [found, another] = exact ? [exact] : alike;
  if (!found) throw new Misuse(strings.text("export.problem.no_pitch", { name: typed, root }));
  if (!another) return found;
  throw new Misuse(strings.text("export.problem.ambiguous", { name: typed, paths: pathsOf(alike) }));
}

export function pathsOf(pitches: readonly PitchFile[]): string {
  return pitches.map(({ path }) => oneLine(path)).join(", ");
}
