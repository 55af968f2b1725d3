import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { pitchEntries } from "../spec-repo/assemble.js";
import { hasRows } from "../spec-repo/domains.js";
import type { Layout } from "../spec-repo/layout.js";
import { CONFIG_PATH, isDatedMarkdown } from "../spec-repo/paths.js";
import { readSettingsFile } from "../spec-repo/settings-file.js";
import type { BrokenSetting, PitchEntry } from "../spec-repo/spec-repo.js";
import type { Message } from "../text/strings.js";
import type { Snapshot } from "./change.js";
import { type Finding, failure, warning } from "./finding.js";

interface SettingsChange<Reading = Layout | BrokenSetting> {
  readonly current: Reading;
  readonly proposed: Reading;
  readonly base: Snapshot;
  readonly merged: Snapshot;
}

/** The validator stops without them, and the bot would guess. */
const CONFIG_KEYS = ["version", "repo_mode", "team_language", "pitches_path"];
/** Notices that say which schema was inferred are no fault. */
const HARMLESS = /^repo\.notice\.(?:schema_of_|older_schema)/;

/** What a change does to the settings: they must stay readable, and go on covering every merged pitch. */
export async function settingsFindings(change: SettingsChange): Promise<Finding[]> {
  const { current, proposed } = change;
  if ("broken" in proposed) return [findingOfBroken(proposed)];
  const config = await WrittenConfig.of(change.merged);
  const known = "broken" in current ? [] : current.notices;
  const notices = proposed.notices
    .filter((notice) => !HARMLESS.test(notice.key) && !known.some((old) => isDeepStrictEqual(old, notice)))
    .map((notice) =>
      notice.key === "repo.notice.no_profile"
        ? config.failure("profile", { key: "check.settings.no_profile", params: notice.params })
        : warning(String(notice.params?.file ?? CONFIG_PATH), 1, notice),
    );
  if ("broken" in current) return [...notices, ...(await folderFindings(proposed, change.merged, config))];
  return [...notices, ...(await lossFindings({ ...change, current, proposed }, config))];
}

export function findingOfBroken({ broken }: BrokenSetting): Finding {
  return failure(String(broken.params?.file), Number(broken.params?.line ?? 1), broken);
}

async function lossFindings(
  { current, proposed, base, merged }: SettingsChange<Layout>,
  config: WrittenConfig,
): Promise<Finding[]> {
  const [was, is] = [current.settings, proposed.settings];
  const files = was.pitchesElsewhere === undefined ? await base.list(was.pitchesPath) : [];
  const pitches = pitchEntries(was, files).filter(({ name }) => isDatedMarkdown(name) || isNamedAsPitch(name, current));
  if (was.hasConfig && !is.hasConfig)
    return pitches.length > 0 ? [failure(CONFIG_PATH, 1, { key: "check.settings.deleted" })] : [];

  const isMoved = is.pitchesPath !== was.pitchesPath;
  const covered = new Set(pitchEntries(is, is.pitchesElsewhere === undefined ? files : []).map(({ path }) => path));
  const dropped = pitches.find(({ path }) => !covered.has(path) || isMoved);
  if (dropped) {
    const key = is.pitchesElsewhere !== undefined ? "repo_mode" : isMoved ? "pitches_path" : "templates";
    const params = { folder: was.pitchesPath, proposed: is.pitchesPath, path: dropped.path };
    return [
      config.failure(key, {
        key: key === "pitches_path" ? "check.settings.moved" : "check.settings.uncovered",
        params,
      }),
    ];
  }
  if (is.pitchesElsewhere !== undefined) return [];
  const old = await WrittenConfig.of(base);
  const lostKeys = CONFIG_KEYS.filter((name) => old.has(name) && !config.has(name));
  return [
    ...lostKeys.map((name) => config.failure(name, { key: "check.settings.lost_key", params: { name } })),
    // A first config may come before its folder, since git keeps no empty one.
    ...(isMoved && was.hasConfig ? await folderFindings(proposed, merged, config) : []),
    ...allowlistFindings(current, proposed, pitches),
  ];
}

async function folderFindings({ settings }: Layout, merged: Snapshot, config: WrittenConfig): Promise<Finding[]> {
  const { pitchesPath: folder, pitchesElsewhere } = settings;
  if (pitchesElsewhere !== undefined || (await merged.hasFolder(folder))) return [];
  return [config.failure("pitches_path", { key: "check.settings.no_folder", params: { folder } })];
}

function isNamedAsPitch(name: string, { profile }: Layout): boolean {
  return profile.naming.filename.find(name).length > 0;
}

/** A validator wants a row for the domain of every pitch, deprecated or not. */
function allowlistFindings(current: Layout, proposed: Layout, pitches: readonly PitchEntry[]): Finding[] {
  const file = current.settings.allowlistPath;
  if (!hasRows(current.allowlist)) return [];
  if (!hasRows(proposed.allowlist)) return [warning(file, 1, { key: "check.settings.no_allowlist" })];
  const kept = [...proposed.allowlist.domains, ...proposed.allowlist.hidden, ...proposed.profile.domains.reserved];
  return current.allowlist.domains
    .filter(({ id }) => !kept.some((row) => row.id === id) && pitches.some(({ domain }) => domain === id))
    .map(({ id }) =>
      failure(proposed.settings.allowlistPath, 1, { key: "check.settings.lost_domain", params: { domain: id } }),
    );
}

/** The config's keys as they are written, before any default fills a gap. */
class WrittenConfig {
  private constructor(private readonly file: ReturnType<typeof readSettingsFile<Record<string, unknown>>>) {}

  static async of(snapshot: Snapshot): Promise<WrittenConfig> {
    const bytes = (await snapshot.read(CONFIG_PATH)) ?? new Uint8Array();
    return new WrittenConfig(readSettingsFile(CONFIG_PATH, bytes, z.record(z.string(), z.unknown())));
  }

  has(key: string): boolean {
    return "data" in this.file && key in this.file.data;
  }

  failure(key: string, message: Message): Finding {
    const line = "data" in this.file ? this.file.faultAt([key], { key: message.key }).fault.params?.line : 1;
    return failure(CONFIG_PATH, Number(line), message);
  }
}
