import type { Message } from "../../text/strings.js";

/** Its key is a topic, a dot and an entry under `doctor.<topic>`. The entry's second line is the mend. */
export interface Finding extends Message {
  readonly level: "ok" | "skipped" | "warning" | "failure";
}

/** An entry that every topic shares. */
export const UNCHECKED = "unchecked";

function findingAt(level: Finding["level"]): (key: string, params?: Message["params"]) => Finding {
  return (key, params) => ({ level, key, params });
}

export const ok = findingAt("ok");
export const skipped = findingAt("skipped");
/** The bot works, but not in every way. */
export const warning = findingAt("warning");
export const failure = findingAt("failure");

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** One request that fails must not hide what the other checks find. */
export function orUnchecked(topic: string, check: Promise<Finding[]>): Promise<Finding[]> {
  return check.catch((error: unknown) => [failure(`${topic}.${UNCHECKED}`, { cause: causeOf(error) })]);
}
