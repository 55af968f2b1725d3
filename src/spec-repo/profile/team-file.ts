import { filePathOf } from "../config.js";
import { type Fault, readSettingsFile, type SettingsFile } from "../settings-file.js";
import { type TeamFile, teamProfileSchema } from "./schema.js";
import { bundledFile, sectionsKnownTo } from "./sources.js";

export interface TeamProfile {
  readonly path: string;
  readonly file: TeamFile;
  readonly allowlistPath?: string;
}

export function readTeamProfile(path: string, bytes: Uint8Array): TeamProfile | Fault {
  const read = readSettingsFile(path, bytes, teamProfileSchema);
  if ("fault" in read) return read;
  const allowlistPath = filePathOf(read, ["domain_allowlist", "source"], read.data.domain_allowlist?.source);
  if (typeof allowlistPath === "object") return allowlistPath;
  return contradictionIn(read) ?? { path, file: read.data, allowlistPath };
}

/** What the schema cannot see: values that are each fine and do not fit together. */
function contradictionIn({ data, faultAt }: SettingsFile<TeamFile>): Fault | undefined {
  const bundled = bundledFile("en");
  const sections = data.sections ?? [];
  const lists = [
    { path: ["sections"], values: sections.map(({ id }) => id) },
    { path: ["sections"], values: sections.map(({ id, heading }) => heading ?? id) },
    { path: ["gate", "criteria"], values: data.gate?.criteria?.map(({ id }) => id) ?? [] },
  ];
  for (const { path, values } of lists) {
    const repeat = values.findIndex((value, at) => values.indexOf(value) < at);
    const params = { key: path.join("."), value: values[repeat] ?? "" };
    if (repeat >= 0) return faultAt([...path, repeat], { key: "repo.broken.duplicate", params });
  }

  const known = sectionsKnownTo(bundled).map(({ id }) => id);
  const unnamed = sections.findIndex(({ id, heading }) => heading === undefined && !known.includes(id));
  if (unnamed >= 0) return faultAt(["sections", unnamed, "heading"], { key: "repo.broken.missing" });

  const count = (data.gate?.criteria ?? bundled.gate.criteria).length;
  if ((data.gate?.pass_threshold ?? 0) <= count) return undefined;
  return faultAt(["gate", "pass_threshold"], { key: "repo.broken.threshold", params: { count } });
}
