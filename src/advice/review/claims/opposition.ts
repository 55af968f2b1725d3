import { cue } from "../../../language/lexicon.js";
import { areKindred } from "../../../language/meanings.js";
import type { Claim, Deed } from "./claim.js";
import { common } from "./phrases.js";
import type { Signs } from "./signs.js";

/** A way in which one line goes against another, should both turn out to speak of the same act and thing. */
export interface Opposition {
  readonly of: "amount" | "noLimit" | "crossing" | "denial" | "waiver" | "outsider" | "contrast";
  /** What the first line says it of. The other line has to speak of this. */
  readonly words: readonly string[];
  readonly signs?: Signs;
}

export type Finder = (first: Claim, second: Claim) => Opposition | undefined;

export function refuses({ deeds, text, line }: Claim): boolean {
  const isToldOff = line.kind === "edge" && /["“]/.test(line.text) && !cue("goesThrough").test(text);
  return deeds.every(({ isNegative }) => isNegative) || cue("failureWord").test(text) || isToldOff;
}

/** Whether a deed does the act of another, and is not merely about it. */
export function doesActOf({ acts }: Deed, done: Deed): boolean {
  return acts.some(
    (act) =>
      done.acts.some((other) => areKindred(act, other)) || common([act], done.verb ? done.acts : done.words).length > 0,
  );
}

export function sharesAct({ deeds }: Claim, other: Claim): boolean {
  return deeds.some((deed) => other.deeds.some((done) => doesActOf(deed, done)));
}
