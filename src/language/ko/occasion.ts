import { koreanConditional, withRieul } from "./hangul.js";

/** "버튼을 누른다" as "버튼을 누를 때", which leaves room for the condition that the author is to add. */
export function koreanOccasion(clause: string): string | undefined {
  return koreanConditional(clause)
    ?.replace(/으면$/, "을 때")
    .replace(/(.)면$/, (_, last: string) => `${withRieul(last)} 때`);
}
