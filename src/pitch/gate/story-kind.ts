import { cue, pattern } from "../../language/lexicon.js";
import type { Step } from "../content.js";

/** A story in a pitch, or one that is yet to be written into it. */
interface Told {
  readonly title: string;
  readonly steps: readonly { readonly phase?: Step["phase"]; readonly text: string }[];
}

const DENIED = pattern("<deniedTrouble>", "g");

/** Whether the story tells what happens when things do not go the usual way. */
export function isAlternate({ title, steps }: Told): boolean {
  const everything = [title, ...steps.map((step) => step.text)].join("\n").replace(DENIED, "");
  const setting = [title, ...steps.filter((step) => step.phase !== "then").map((step) => step.text)].join("\n");
  return (
    pattern("<plainFailure>|<trouble>|<turnsDown>").test(everything) || pattern("<detour>|<fallsShort>").test(setting)
  );
}

/** Whether it plainly goes wrong. A story that only looks like a side path may still be the main one. */
export function isFailure({ title, steps }: Told): boolean {
  const outcome = [title, ...steps.filter((step) => step.phase === "then").map((step) => step.text)].join("\n");
  return cue("plainFailure").test(outcome.replace(DENIED, ""));
}
