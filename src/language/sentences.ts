import { capitalised } from "../text/capitalised.js";

const segmenter = new Intl.Segmenter("en", { granularity: "sentence" });

export function sentencesOf(text: string): string[] {
  return Array.from(segmenter.segment(text), ({ segment }) => segment.trim()).filter(Boolean);
}

export function withoutStop(text: string): string {
  return text.trim().replace(/[.。]$/, "");
}

export function asSentence(text: string): string {
  return /[.!?。]$/.test(text) ? capitalised(text) : `${capitalised(text)}.`;
}

/** Fit to stand inside a sentence. Only a common first word is lowered, since any other may be a name. */
export function asClause(text: string): string {
  return withoutStop(text).replace(/^(?:The|An?|They|Their|It|Its|No|Nothing|Each|Every|All)\b/, (word) =>
    word.toLowerCase(),
  );
}

/** Words in quotes are what a screen says, not what the author claims. */
export function withoutQuotes(text: string): string {
  return text.replace(/["“‘「][^"“”‘’「」]{1,200}["”’」]/g, '""');
}
