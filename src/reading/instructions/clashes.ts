import type { Act } from "../acts.js";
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
