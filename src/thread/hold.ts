import type { Refusal } from "../github/gateway.js";
import type { Strings } from "../text/strings.js";
import type { HoldReason } from "./envelope.js";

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

export function holdOfRefusal(strings: Strings, { reason, message }: Refusal): Hold {
  const key = strings.has(`refused.${reason}`) ? `refused.${reason}` : "refused.other";
  return new Hold("publishing", strings.markdown(key, { cause: message }));
}

export function unlessHeld(error: unknown): void {
  if (!(error instanceof Hold)) throw error;
}
