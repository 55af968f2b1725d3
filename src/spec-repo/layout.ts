import { createHash } from "node:crypto";
import { guessLanguage } from "../language/detect.js";
import { isOnly } from "../language/lexicon.js";
import { decodeText } from "../pitch/parse/encoding.js";
import type { Profile } from "../pitch/profile.js";
import { LANGUAGES, type Language } from "../text/language.js";
import type { Message } from "../text/strings.js";
import { type Allowlist, parseAllowlist } from "./allowlist.js";
import { type Config, type HasFolder, readConfig, SPEC_PITCHES } from "./config.js";
import { CONFIG_PATH, ISSUE_FORM_PATH } from "./paths.js";
import { profileOf } from "./profile/infer.js";
import { readTeamProfile, type TeamProfile } from "./profile/team-file.js";
import { type Fault, MAX_SETTINGS_KB, readSettingsText } from "./settings-file.js";
import type { BrokenSetting, Settings } from "./spec-repo.js";
import { pinnedVersion, type ValidatorPin, WORKFLOW_PATHS } from "./validator.js";

type Read = (path: string) => Promise<Uint8Array | undefined>;

/** Everything about a spec repository except its pitches. */
export interface Layout {
  readonly settings: Settings;
  readonly profile: Profile;
  readonly hasTeamProfile: boolean;
  /** No file says which language the team writes in. */
  readonly isLanguageGuessed: boolean;
  readonly allowlist?: Allowlist & { readonly blobId: string };
  readonly template?: string;
  /** The settings and scaffolding files that were found. */
  readonly paths: readonly string[];
  readonly notices: readonly Message[];
}

/** One reading of a repository's settings files. */
interface Survey {
  readonly read: Read;
  readonly notices: Message[];
}

const PLUGIN_PROFILE = /(^|\/)_profiles\/default-\w+\.yml$/;

export async function readLayout(read: Read, hasFolder: HasFolder, issueText: string): Promise<Layout | BrokenSetting> {
  const paths: string[] = [];
  const survey: Survey = {
    notices: [],
    async read(path) {
      const bytes = await read(path);
      if (bytes) paths.push(path);
      return bytes;
    },
  };
  const configBytes = await survey.read(CONFIG_PATH);
  const broken = ({ fault }: Fault): BrokenSetting => ({
    broken: fault,
    language: languageWrittenIn(configBytes) ?? guessLanguage(issueText),
  });
  const config = await readConfig(configBytes, hasFolder);
  if ("fault" in config) return broken(config);
  const [team, template, validator] = await Promise.all([
    findTeamProfile(survey, config),
    findTemplate(survey, config),
    findValidator(survey),
  ]);
  if (team && "fault" in team) return broken(team);
  const found = await findAllowlist(survey, config, team);
  if ("fault" in found) return broken(found);
  // Only a repository without an allowlist is offered the scaffolding.
  if (!found.allowlist && config.pitchesElsewhere === undefined) await survey.read(ISSUE_FORM_PATH);

  const stated = statedLanguage(survey, config.language ?? team?.file.locale) ?? found.allowlist?.language;
  const language = stated ?? guessLanguage(issueText);
  const { pitchesPath, templatePath, pitchesElsewhere, choices } = config;
  const evidence = { team, validator, template: template ? { file: templatePath, text: template } : undefined };
  const { profile, notices } = profileOf(language, evidence);
  const places = { pitchesPath, templatePath, allowlistPath: found.path, pitchesElsewhere };
  return {
    settings: { ...places, ...choices, language, hasConfig: configBytes !== undefined, validator },
    profile,
    hasTeamProfile: team !== undefined,
    isLanguageGuessed: stated === undefined,
    allowlist: found.allowlist,
    template,
    paths,
    notices: [...survey.notices, ...notices],
  };
}

async function findTeamProfile(survey: Survey, { profilePath }: Config): Promise<TeamProfile | Fault | undefined> {
  if (profilePath === undefined) return undefined;
  for (const path of [profilePath, `.immutable-prd/${profilePath}`]) {
    const bytes = await survey.read(path);
    if (bytes) return readTeamProfile(path, bytes);
  }
  // Such a path names the plugin's own default, which no repository holds.
  if (PLUGIN_PROFILE.test(profilePath)) return undefined;
  survey.notices.push({ key: "repo.notice.no_profile", params: { config: CONFIG_PATH, file: profilePath } });
  return undefined;
}

async function findTemplate(survey: Survey, { templatePath: file }: Config): Promise<string | undefined> {
  const bytes = await survey.read(file);
  const text = bytes && readSettingsText(file, bytes);
  if (typeof text !== "object") return text;
  survey.notices.push({ key: "repo.notice.unreadable_template", params: { file, limit: MAX_SETTINGS_KB } });
  return undefined;
}

async function findValidator(survey: Survey): Promise<ValidatorPin | undefined> {
  for (const file of WORKFLOW_PATHS) {
    const bytes = await survey.read(file);
    const version = bytes && pinnedVersion(decodeText(bytes) ?? "");
    if (version) return { version, file };
  }
  return undefined;
}

async function findAllowlist(
  survey: Survey,
  { pitchesPath }: Config,
  team: TeamProfile | undefined,
): Promise<{ path: string; allowlist?: Layout["allowlist"] } | Fault> {
  const fallback = `${pitchesPath}/README.md`;
  // A copied profile keeps the default source, even where the pitches are kept elsewhere.
  const named = team?.allowlistPath === `${SPEC_PITCHES}/README.md` ? fallback : (team?.allowlistPath ?? fallback);
  for (const path of new Set([named, fallback])) {
    const bytes = await survey.read(path);
    if (!bytes) continue;
    const text = readSettingsText(path, bytes);
    if (typeof text !== "string") return text;
    if (path !== named) survey.notices.push({ key: "repo.notice.no_allowlist", params: { file: named, fallback } });
    return { path, allowlist: { ...parseAllowlist(text), blobId: blobIdOf(bytes) } };
  }
  return { path: named };
}

export function blobIdOf(bytes: Uint8Array, algorithm = "sha1"): string {
  return createHash(algorithm).update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}

function languageNamed(spelled: string): Language | undefined {
  const [name = ""] = spelled.normalize("NFKC").split(/[-_.]/);
  return LANGUAGES.find((language) => isOnly(name, `${language}Name`));
}

function statedLanguage(survey: Survey, spelled: string | undefined): Language | undefined {
  if (spelled === undefined) return undefined;
  const language = languageNamed(spelled);
  if (!language) survey.notices.push({ key: "repo.notice.language", params: { file: CONFIG_PATH, language: spelled } });
  return language ?? "en";
}

/** For the complaint about a config that cannot be parsed. */
function languageWrittenIn(config: Uint8Array | undefined): Language | undefined {
  return languageNamed(/^team_language:[ "']*([\w-]+)/m.exec((config && decodeText(config)) ?? "")?.[1] ?? "");
}
