import type { Layout } from "../spec-repo/layout.js";
import { schemaOfPin } from "../spec-repo/validator.js";
import { failure, type Report, warning } from "./finding.js";

/** The schema that brought each of the validator's later rules. */
const RULE_SINCE = { tickets: 3, changes: 8, layout: 8, size: 8, citations: 8, inputs: 9 } as const;

export type Rule = keyof typeof RULE_SINCE;

/** Whether a rule of the plugin's validator fails a pitch in this repository, or only warns. */
export class Policy {
  private readonly schema: number;

  /** `isOwn` is for the bot's own pull requests, which carry over lines that their author was never asked about. */
  constructor(
    private readonly layout: Layout,
    readonly isOwn: boolean,
  ) {
    const { settings, profile, hasTeamProfile } = layout;
    const pinned = settings.validator && schemaOfPin(settings.validator);
    // Without a team profile the pin decides, since the plugin's starter ships a new template with an old pin.
    this.schema = hasTeamProfile ? Math.max(profile.schema, pinned ?? 0) : (pinned ?? profile.schema);
  }

  asks(rule: Rule): boolean {
    return this.schema >= RULE_SINCE[rule] || (rule === "tickets" && this.layout.settings.hasContract === true);
  }

  /** For a rule of every version of the validator, which cannot run without a config. */
  get always(): Report {
    return this.layout.settings.hasConfig ? failure : warning;
  }

  /** The same, for a fault that the bot may have found in the repository and carried over. */
  get unlessOwn(): Report {
    return this.isOwn ? warning : this.always;
  }

  of(rule: Rule): Report {
    return this.asks(rule) ? failure : warning;
  }

  /** For a rule of `--strict-body`, which spares a file that is dated before a cutoff. */
  strict(rule: Rule, fileName: string, since?: string): Report {
    const isSpared = [this.layout.settings.strictSince, since].some((cutoff) => isDatedBefore(fileName, cutoff));
    return this.isOwn || isSpared ? warning : this.of(rule);
  }
}

export function isDatedBefore(fileName: string, cutoff: string | undefined): boolean {
  return cutoff !== undefined && /^\d{4}-\d{2}-\d{2}-/.test(fileName) && fileName < cutoff;
}
