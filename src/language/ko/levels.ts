import { masked } from "../punctuation.js";
import { plainStyle } from "./speech.js";

export type SpeechLevel = "plain" | "polite" | "formal";

/** The level of each sentence that ends in a verb. Noun endings and quotations have none. */
export function speechLevelsIn(text: string): SpeechLevel[] {
  return (masked(text).match(/[가-힣]+[다요](?=[.!]?$|[.!] )/g) ?? []).flatMap((word): SpeechLevel[] => {
    if (plainStyle(word) !== word) return [word.endsWith("요") ? "polite" : "formal"];
    return /(?<![마보])다$/.test(word) ? ["plain"] : [];
  });
}
