import type { Pitch } from "../pitch/document.js";
import { parsePitch } from "../pitch/parse/parse.js";
import type { Profile } from "../pitch/profile.js";
import { loadStrings } from "../text/catalogs.js";
import type { Message } from "../text/strings.js";
import { openDomains } from "./domains.js";
import type { Layout } from "./layout.js";
import { fileNameOf, isDatedMarkdown } from "./paths.js";
import { isPitch, readPitchFile, type StoredPitch } from "./pitch-file.js";
import type { PitchEntry, PitchFile, Settings, SpecRepo } from "./spec-repo.js";

export interface StoredFile {
  readonly path: string;
  readonly blobId: string;
}

const MAX_UNREADABLE_NAMED = 5;

/** The Markdown files in domain folders. One that lies in no folder has the domain "", if it is named like a pitch. */
export function pitchEntries(settings: Settings, files: readonly StoredFile[]): PitchEntry[] {
  const prefix = `${settings.pitchesPath}/`;
  return files.flatMap(({ path, blobId }) => {
    const name = fileNameOf(path);
    if (!path.startsWith(prefix) || !/\.md$/i.test(name) || /^(README|TEMPLATE)\.md$/i.test(name)) return [];
    if (path === settings.allowlistPath || path === settings.templatePath) return [];
    const [domain = ""] = path.slice(prefix.length).split("/").slice(0, -1);
    return domain !== "" || isDatedMarkdown(name) ? [{ path, name, domain, blobId }] : [];
  });
}

/** `contents` may lack some pitches: those are listed and not read. */
export function assembleRepo(
  layout: Layout,
  files: readonly StoredFile[],
  contents: ReadonlyMap<string, Uint8Array>,
): SpecRepo {
  const { settings, profile, allowlist, template } = layout;
  const entries = pitchEntries(settings, files).filter(({ domain }) => domain !== "");
  const { pitches, unreadable } = readPitches(entries, contents, profile);
  const count = unreadable.length - MAX_UNREADABLE_NAMED;
  const more = count > 0 ? [{ key: "repo.notice.more_unreadable", params: { count } }] : [];
  const listedAllowlist = files.find(({ path }) => path === settings.allowlistPath);
  return {
    settings,
    profile,
    domains: openDomains(profile, allowlist, entries),
    allowlist: allowlist && { blobId: listedAllowlist?.blobId ?? allowlist.blobId },
    template,
    entries,
    pitches,
    paths: new Set([...layout.paths, ...files.map(({ path }) => path)]),
    notices: [...layout.notices, ...unreadable.slice(0, MAX_UNREADABLE_NAMED), ...more],
  };
}

export function readPitches(
  entries: readonly PitchEntry[],
  contents: ReadonlyMap<string, Uint8Array>,
  profile: Profile,
): { pitches: PitchFile[]; unreadable: Message[] } {
  const pitches: PitchFile[] = [];
  const unreadable: Message[] = [];
  for (const entry of entries) {
    const bytes = contents.get(entry.blobId);
    if (!bytes || !isPitch(entry.name, bytes, profile)) continue;
    const read = readPitchFile(bytes);
    if ("problem" in read) {
      const params = { file: entry.path, line: read.line, cause: loadStrings(profile.language).say(read.problem) };
      unreadable.push({ key: "repo.notice.unreadable_pitch", params });
    } else {
      pitches.push(pitchFileOf(entry, read, profile));
    }
  }
  return { pitches, unreadable };
}

function pitchFileOf(entry: PitchEntry, { text, deprecated, supersedes }: StoredPitch, profile: Profile): PitchFile {
  let parsed: Pitch | undefined;
  function document(): Pitch {
    parsed ??= parsePitch(text, profile);
    return parsed;
  }
  return { ...entry, text, deprecated, supersedes, document };
}
