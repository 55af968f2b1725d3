import { englishUserStory } from "./en/user-story.js";
import { koreanUserStory } from "./ko/user-story.js";

export interface UserStory {
  readonly setting: string;
  readonly action: string;
  readonly outcome: string;
}

/** "As a …, I want to …, so that …" as three steps. Without its "so that" it has no outcome, and none is made up. */
export function userStoryIn(text: string): UserStory | undefined {
  return englishUserStory(text) ?? koreanUserStory(text);
}
