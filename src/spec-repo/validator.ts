import type { Profile } from "../pitch/profile.js";
import { SCHEMA } from "./profile/sources.js";

/** The release of the `immutable` plugin whose validator a repository's CI runs. */
export interface ValidatorPin {
  /** `0.8.0`, or the name of the branch that it follows. */
  readonly version: string;
  /** The workflow. */
  readonly file: string;
}

/** Where the plugin's starters put the workflow. */
export const WORKFLOW_PATHS = [".github/workflows/validate-docs.yml", ".github/workflows/validate-docs.yaml"];

const PINS = [
  /immutable--v(\d+\.\d+(?:\.\d+)?)/,
  /\bIMMUTABLE_REF["']?[ \t]*[:=][ \t]*["']?v?(\d+\.\d+(?:\.\d+)?|main|master)(?![\w./-])/,
];
/** The 0.x release that brought each schema, the newest first. */
const SCHEMA_SINCE = [
  { minor: 18, schema: 9 },
  { minor: 17, schema: 8 },
  { minor: 16, schema: 7 },
  { minor: 14, schema: 6 },
  { minor: 13, schema: 5 },
  { minor: 12, schema: 4 },
  { minor: 11, schema: 3 },
  { minor: 0, schema: 2 },
];

/** Undefined for a pin by commit, which says nothing of its age. */
export function pinnedVersion(workflow: string): string | undefined {
  const uncommented = workflow.replace(/(?<=^|\s)#.*/gm, "");
  return PINS.map((pin) => pin.exec(uncommented)?.[1]).find(Boolean);
}

export function schemaOfPin({ version }: ValidatorPin): number {
  const [major, minor = 0] = version.split(".").map(Number);
  return (major === 0 ? SCHEMA_SINCE.find((since) => minor >= since.minor)?.schema : undefined) ?? SCHEMA.newest;
}

/** A list in `supersedes` crashes validators before 0.17. Without a pin, the repository's schema tells their age. */
export function readsSupersedesList({ validator }: { readonly validator?: ValidatorPin }, profile: Profile): boolean {
  return (validator ? schemaOfPin(validator) : profile.schema) >= SCHEMA.foldAdded;
}
