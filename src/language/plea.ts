import { englishRequester, englishStatement } from "./en/plea.js";
import { isKorean } from "./ko/hangul.js";
import { koreanRequester, koreanStatement } from "./ko/plea.js";

// A request pleads, and a pitch states.

/** The background tells what is planned, and every other line how the product behaves. */
export type Mood = "plan" | "behaviour";

/** "Could I pause it?" as "I can pause it." Any other sentence stays as it is. */
export function withoutPlea(sentence: string, mood: Mood = "behaviour"): string {
  return (isKorean(sentence) ? koreanStatement(sentence, mood) : englishStatement(sentence, mood)) ?? sentence;
}

export function isPlea(sentence: string): boolean {
  return withoutPlea(sentence) !== sentence;
}

/** "I run a bakery" as "People who run a bakery". */
export function requesterIn(sentence: string): string | undefined {
  return isKorean(sentence) ? koreanRequester(sentence) : englishRequester(sentence);
}
