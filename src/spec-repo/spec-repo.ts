import type { Pitch } from "../pitch/document.js";
import type { Profile } from "../pitch/profile.js";
import type { Language } from "../text/language.js";
import type { Message } from "../text/strings.js";
import type { ValidatorPin } from "./validator.js";

export interface Settings {
  readonly language: Language;
  /** From the repository's root, without a trailing slash. Never empty, never outside the repository. */
  readonly pitchesPath: string;
  readonly allowlistPath: string;
  readonly templatePath?: string;
  readonly hasConfig: boolean;
  /** Set in an app-only repository: where its pitches belong. */
  readonly pitchesElsewhere?: string;
  /** Set when a pitch must cite a ticket. `since` is the first file date that must. */
  readonly ticket?: { readonly tracker: string; readonly repo?: string; readonly since?: string };
  /** The config has a `requirement_contract`, required or not. */
  readonly hasContract?: boolean;
  /** The first file date that the strict rules for a body apply to. */
  readonly strictSince?: string;
  readonly validator?: ValidatorPin;
  readonly allowsModel: boolean;
  readonly opensStoryIssues?: boolean;
}

export interface Domain {
  readonly id: string;
  readonly description: string;
}

export interface PitchEntry {
  readonly path: string;
  readonly name: string;
  /** The folder under the pitches path. */
  readonly domain: string;
  readonly blobId: string;
}

export interface PitchFile extends PitchEntry {
  /** Decoded, without a byte-order mark, line endings as stored. */
  readonly text: string;
  readonly deprecated: boolean;
  readonly supersedes: readonly string[];
  /** Parsed on first use: most pitches of a large repository never are. */
  document(): Pitch;
}

/** A spec repository at one commit. */
export interface SpecRepo {
  readonly settings: Settings;
  readonly profile: Profile;
  /** Where a pitch may go: the allowlist and the reserved domains open to pitches. Without an allowlist, the folders. */
  readonly domains: readonly Domain[];
  readonly allowlist?: { readonly blobId: string };
  readonly template?: string;
  /** Every pitch file, read or not. */
  readonly entries: readonly PitchEntry[];
  /** Those that were read and are readable, deprecated ones included. */
  readonly pitches: readonly PitchFile[];
  /** Every path seen under the pitches folder and at the scaffolding's fixed paths. */
  readonly paths: ReadonlySet<string>;
  /** Worth saying once: a schema mismatch, an unusable pattern, an unreadable pitch. */
  readonly notices: readonly Message[];
}

/** A setting that must be mended before anything else can happen. The message names file, line and cause. */
export interface BrokenSetting {
  readonly broken: Message;
  readonly language: Language;
}
