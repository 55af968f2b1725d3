import { z } from "zod";
import { CONFIG_PATH, isProtected, repositoryPath } from "./paths.js";
import { type Fault, readSettingsFile, type SettingsFile } from "./settings-file.js";
import type { Settings } from "./spec-repo.js";
import { flag, name, oneOf } from "./values.js";

// `requirement_contract.fetch_command` is a shell command. It is not even read.
export const configSchema = z
  .object({
    repo_mode: oneOf(["two-repo-spec", "two-repo-app", "single-repo"]),
    team_language: name,
    pitches_path: name,
    spec_repo_path: name,
    pitches_path_in_spec: name,
    templates: z.object({ pitch: name }).partial(),
    profile: name,
    strict_body_since: name,
    requirement_contract: z
      .object({ enforcement: oneOf(["optional", "required"]), tracker: name, repo: name, since: name })
      .partial(),
    bot: z.object({ model: flag, story_issues: flag }).partial(),
  })
  .partial();

type ConfigFile = SettingsFile<z.infer<typeof configSchema>>;

export type HasFolder = (path: string) => Promise<boolean>;

export interface Config extends Pick<Settings, "pitchesPath" | "pitchesElsewhere"> {
  /** What becomes a setting as it is. */
  readonly choices: Pick<Settings, "ticket" | "hasContract" | "allowsModel" | "opensStoryIssues"> & {
    readonly strictSince?: string;
  };
  /** As the team wrote it. */
  readonly language?: string;
  readonly profilePath?: string;
  readonly templatePath: string;
}

export const SPEC_PITCHES = "pitches";
export const SINGLE_REPO_PITCHES = "spec/pitches";

/** Without a file, what the repository's folders suggest. */
export async function readConfig(bytes: Uint8Array | undefined, hasFolder: HasFolder): Promise<Config | Fault> {
  const file = readSettingsFile(CONFIG_PATH, bytes ?? new Uint8Array(), configSchema);
  if ("fault" in file) return file;
  const { data } = file;
  const pitchesPath = await pitchesPathOf(file, hasFolder);
  if (typeof pitchesPath !== "string") return pitchesPath;
  const profilePath = filePathOf(file, ["profile"], data.profile);
  if (typeof profilePath === "object") return profilePath;
  const templatePath = filePathOf(file, ["templates", "pitch"], data.templates?.pitch);
  if (typeof templatePath === "object") return templatePath;
  const { enforcement, tracker = "github", repo, since } = data.requirement_contract ?? {};
  const dates = [
    { key: ["requirement_contract", "since"], value: since },
    { key: ["strict_body_since"], value: data.strict_body_since },
  ];
  const misdated = dates.find(({ value }) => !z.iso.date().optional().safeParse(value).success);
  if (misdated) return file.faultAt(misdated.key, { key: "repo.broken.date" });
  return {
    language: data.team_language,
    pitchesPath,
    profilePath,
    templatePath: templatePath ?? `${pitchesPath}/TEMPLATE.md`,
    pitchesElsewhere: data.repo_mode === "two-repo-app" ? placeInSpecRepo(data) : undefined,
    choices: {
      ticket: enforcement === "required" ? { tracker, repo, since } : undefined,
      hasContract: data.requirement_contract !== undefined,
      strictSince: data.strict_body_since,
      allowsModel: data.bot?.model ?? true,
      opensStoryIssues: data.bot?.story_issues ?? false,
    },
  };
}

async function pitchesPathOf(file: ConfigFile, hasFolder: HasFolder): Promise<string | Fault> {
  const { pitches_path: spelled, repo_mode: mode } = file.data;
  if (mode === "two-repo-app") return SPEC_PITCHES;
  if (spelled === undefined) {
    const [usual, other] =
      mode === "single-repo" ? [SINGLE_REPO_PITCHES, SPEC_PITCHES] : [SPEC_PITCHES, SINGLE_REPO_PITCHES];
    return !(await hasFolder(usual)) && (await hasFolder(other)) ? other : usual;
  }
  const path = repositoryPath(spelled.replace(/^\//, ""));
  // People write /pitches for a folder at the root. Any other absolute path is a place on someone's machine.
  if (path !== undefined && !isProtected(path) && (!spelled.startsWith("/") || (await hasFolder(path)))) return path;
  return file.faultAt(["pitches_path"], { key: "repo.broken.pitches_path", params: { value: spelled } });
}

export function filePathOf(
  file: SettingsFile<unknown>,
  key: readonly string[],
  spelled: string | undefined,
): string | undefined | Fault {
  if (spelled === undefined) return undefined;
  const path = repositoryPath(spelled.replace(/^\//, ""));
  return path ?? file.faultAt(key, { key: "repo.broken.path", params: { value: spelled } });
}

function placeInSpecRepo({ spec_repo_path: repo, pitches_path_in_spec: folder }: ConfigFile["data"]): string {
  const inside = `${repositoryPath(folder ?? "") ?? SPEC_PITCHES}/`;
  return repo === undefined ? inside : `${repo}${repo.endsWith("/") ? "" : "/"}${inside}`;
}
