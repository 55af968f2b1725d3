import { userStoryIn } from "../../language/user-story.js";
import type { Block } from "./outline/outline.js";
import { lineageOf, partOf } from "./outline/sections.js";
import type { Sorted } from "./sorting.js";

/** With fewer user stories and rules than this, an issue only asks for something. */
const MIN_SPEC_STATEMENTS = 2;

/** In a spec, "As a …, I want to …, so that …" is a story, unless its part of the spec tells a scenario for it. */
export function withUserStories(sorted: readonly Sorted[], inSteps: readonly Block[]): Sorted[] {
  const told = [...inSteps, ...sorted.flatMap(({ place, block }) => (place === "story" ? [block] : []))];
  const served = new Set(told.flatMap(({ section }) => [undefined, ...lineageOf(section)]));
  const found = sorted.map(({ text, place, block }, at) => {
    if (place !== "audience" || served.has(partOf(block.section))) return undefined;
    const [own, next] = [userStoryIn(text), sorted[at + 1]];
    const steps =
      own ?? (next?.isContinued && next.place === "audience" ? userStoryIn(`${text} ${next.text}`) : undefined);
    return steps && { flow: { title: "", ...steps }, takesNext: !own };
  });
  if (sorted.filter(({ place }, at) => found[at] || place === "rule").length < MIN_SPEC_STATEMENTS) return [...sorted];
  // The first still says who the feature is for, where nothing else does.
  const isOwnAudience = sorted.some(({ place }, at) => place === "audience" && !found[at] && !found[at - 1]?.takesNext);
  const first = isOwnAudience ? -1 : found.findIndex(Boolean);
  return sorted.flatMap((each, at): Sorted[] => {
    const flow = found[at]?.flow;
    if (!flow) return found[at - 1]?.takesNext && at - 1 !== first ? [] : [each];
    return [...(at === first ? [each] : []), { ...each, place: "story", flow, isWish: true }];
  });
}
