export const HOLD_REASONS = [
  "maintainer",
  "unverified",
  "repository",
  "publishing",
  "elsewhere",
  "closed",
  "unlabelled",
  "too-long",
] as const;

export type HoldReason = (typeof HOLD_REASONS)[number];

/** The interview cannot go on until somebody acts. Its message is Markdown that names the cause and the way out. */
export class Hold extends Error {
  constructor(
    readonly reason: HoldReason,
    markdown: string,
  ) {
    super(markdown);
  }
}

export function askOfHold(reason: HoldReason): "waiting" | "stopped" {
  return ["elsewhere", "closed", "unlabelled", "too-long"].includes(reason) ? "stopped" : "waiting";
}

export function unlessHeld(error: unknown): void {
  if (!(error instanceof Hold)) throw error;
}
