import { cue, pattern } from "../../language/lexicon.js";
import type { StoryBlock } from "../document.js";

const DENIED = pattern("<deniedTrouble>", "g");

/** Whether the story tells what happens when things do not go the usual way. */
export function isAlternate({ title, steps }: StoryBlock): boolean {
  const everything = [title, ...steps.map((step) => step.text)].join("\n").replace(DENIED, "");
  const setting = [title, ...steps.filter((step) => step.phase !== "then").map((step) => step.text)].join("\n");
  return pattern("<plainFailure>|<trouble>").test(everything) || cue("detour").test(setting);
}

/** Whether it plainly goes wrong. A story that only looks like a side path may still be the main one. */
export function isFailure({ title, steps }: StoryBlock): boolean {
  const outcome = [title, ...steps.filter((step) => step.phase === "then").map((step) => step.text)].join("\n");
  return cue("plainFailure").test(outcome.replace(DENIED, ""));
}
