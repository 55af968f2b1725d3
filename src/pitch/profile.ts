import type { Language } from "../text/language.js";
import type { Message } from "../text/strings.js";
import type { NoGoKind } from "./content.js";

/** A team's regular expression, translated from Python and unable to hang the process. */
export interface Pattern {
  readonly source: string;
  /** As an alternative in a JavaScript pattern with the `u` flag, for texts shorter than `safeLength`. */
  readonly native?: { readonly source: string; readonly safeLength: number };
  find(text: string): readonly { readonly text: string; readonly index: number }[];
}

export interface HintedPattern {
  readonly id: string;
  readonly pattern: Pattern;
  readonly hint: string;
}

export interface SectionSpec {
  /** `background`, `user_stories`, `input_contract`, `edge_cases`, `no_gos`, `feature_flag`, or a team's own. */
  readonly id: string;
  readonly heading: string;
  readonly required: boolean;
  readonly minItems: number;
  readonly description: string;
  /** Only the template has it, so it is asked for and no validator requires it. */
  readonly isFromTemplate?: boolean;
}

export interface Keyword {
  /** `must`, `must_not`, `should`, `should_not`, `may`, or a team's own. */
  readonly key: string;
  /** Without brackets: `MUST NOT`. */
  readonly token: string;
  readonly meaning: string;
}

export interface Persona {
  readonly id: string;
  readonly name: string;
  readonly question: string;
  readonly checks: readonly string[];
}

export interface Criterion {
  readonly id: string;
  readonly label: string;
  readonly passCondition: string;
}

export type Tier = "L1" | "L2" | "L3";

export interface Size {
  readonly stories: number;
  readonly rules: number;
}

/** What a team may tune, with every gap already filled from the bundled profile. */
export interface Profile {
  readonly language: Language;
  /** The team's `profile_schema`, or else what the template or the validator's pin shows. */
  readonly schema: number;
  /** In file order. */
  readonly sections: readonly SectionSpec[];
  readonly storyStructure: "per_story_grouped" | "consolidated";
  readonly keywords: readonly Keyword[];
  readonly personas: readonly Persona[];
  readonly gate: {
    readonly passThreshold: number;
    readonly unresolvedTag: string;
    readonly criteria: readonly Criterion[];
  };
  readonly identifierPatterns: readonly HintedPattern[];
  readonly vagueWords: readonly HintedPattern[];
  readonly naming: { readonly filename: Pattern; readonly forbiddenSlugs: readonly HintedPattern[] };
  readonly featureFlag: { readonly keyPrefix: string; readonly states: readonly string[]; readonly initial: string };
  readonly domains: {
    readonly reserved: readonly { readonly id: string; readonly description: string; readonly adrOnly: boolean }[];
    readonly nearDuplicateDistance: number;
    readonly requiresLeadApproval: boolean;
  };
  /** Absent where the profile retired tiers or turned them off. */
  readonly tiers?: { readonly limits: Readonly<Record<Tier, Size>>; readonly source: Message };
  readonly maxBytes?: number;
  readonly precedenceWords: readonly string[];
  /** Present when the profile has an `input_contract` section. */
  readonly inputs?: {
    readonly columns: readonly [string, string, string, string];
    readonly markers: readonly Pattern[];
    /** The first file date from which a validator asks for the table. */
    readonly since: string;
  };
  /** The section in which a pitch departs from its ticket. */
  readonly disagreement: {
    readonly heading: string;
    readonly fields: Readonly<Record<"original" | "correction" | "reason" | "outcome", string>>;
    /** The outcomes that end a disagreement. */
    readonly closed: readonly string[];
    /** Wording that a correction may not have. */
    readonly blocking: readonly HintedPattern[];
  };
  /** The fixed words inside a pitch. */
  readonly labels: {
    readonly edgeColumns: readonly [string, string];
    readonly flag: {
      readonly key: string;
      readonly states: string;
      readonly initial: string;
      readonly fallback: string;
    };
    readonly noGoKinds: Readonly<Record<NoGoKind, string>>;
  };
  /** Product names that look like code identifiers and are not. */
  readonly productNames: readonly string[];
  /** Says where a value came from when the team's profile lacked it. Keys: `vague_words`, `personas.<id>`, `gate.criteria.<id>`… */
  readonly borrowed: ReadonlyMap<string, Message>;
}
