import { isDeepStrictEqual } from "node:util";
import type { Act } from "../acts.js";
import { isEdit } from "../acts.js";
import { aimOf, type Scope } from "./lines/targets.js";
/** A line that is changed is not meant to be removed as well, and no words of it are replaced twice. */
export function withoutClashes(acts: readonly Act[]): Act[] {
  const changed = acts.flatMap((act) => (act.do === "reword" || act.do === "replace" ? [act.label] : []));
  const isRepeat = (act: Act, at: number): boolean =>
    act.do === "replace" &&
    acts
      .slice(0, at)
      .some((other) => other.do === "replace" && other.label === act.label && other.old.includes(act.old));
  const lastFlag = acts.findLast((act) => act.do === "flag");
  return acts
    .filter((act) => act.do !== "flag" || act === lastFlag)
    .filter((act) => (act.do !== "remove" || !changed.includes(act.label)) && !isRepeat(act, acts.indexOf(act)));
}

/** The last word on a line counts. */
export function withLater(earlier: readonly Act[], found: readonly Act[], { lines }: Scope): Act[] {
  // A new keyword keeps the wording that the line was just given.
  const acts = found.map((act) => {
    const isRekeying = act.do === "reword" && lines.some(({ text }) => text === act.text);
    const wording = isRekeying && earlier.find((other) => other.do === "reword" && other.label === act.label);
    return wording && wording.do === "reword" ? { ...act, text: wording.text } : act;
  });
  const overrules = (later: Act, act: Act): boolean =>
    isDeepStrictEqual(later, act) ||
    (isEdit(act) &&
      "label" in act &&
      (later.do === "remove" ? later.label === act.label : later.do === "replace" && aimOf(later) === aimOf(act)));
  return [...earlier.filter((act) => !acts.some((later) => overrules(later, act))), ...acts];
}
