import { SYLLABLE } from "../../language/ko/hangul.js";
import { pattern, wordList } from "../../language/lexicon.js";
import type { Step } from "../content.js";
import type { Profile } from "../profile.js";
import type { Block } from "./markdown.js";

// How a step and a rule begin.

type StepWord = Step["phase"] | NonNullable<Step["joiner"]>;

export const STEP_WORDS: Readonly<Record<StepWord, string>> = {
  given: "Given",
  when: "When",
  // biome-ignore lint/suspicious/noThenProperty: the name of a phase, and never awaited
  then: "Then",
  and: "And",
  but: "But",
};

const STEP_HEAD = /^(given|when|then|and|but)(?![a-z'’-])[:：]?\s*/i;
const BRACKET_AT_HEAD = /^[*_]{0,3}\[/;
const SHORT_LEAD = /^.{0,3}[:：]?$/;
const KOREAN_STEP_HEAD = pattern(`^(${SYLLABLE}{2,3})[:：]?\\s*`);
const MEANINGS = new Map(
  (["given", "when", "then", "and", "but"] as const).flatMap((word) =>
    wordList(`${word}Label`).map((label) => [label, word] as const),
  ),
);

/** A paragraph, or a Korean label, counts only in bold: otherwise it is just a sentence's first word. */
export function readStepHead({ type, cells: [cell] }: Block): { word: StepWord; text: string } | undefined {
  if (!cell || !(type === "item" || (type === "paragraph" && cell.lead))) return undefined;
  const head =
    STEP_HEAD.exec(cell.text) ?? (cell.lead && SHORT_LEAD.test(cell.lead) ? KOREAN_STEP_HEAD.exec(cell.text) : null);
  const word = MEANINGS.get(head?.[1]?.toLowerCase() ?? "");
  return head && word ? { word, text: cell.text.slice(head[0].length) } : undefined;
}

/** Judged on the source, as the validators do, so an escaped bracket is only text. */
export function readRuleHead(
  { type, cells: [cell] }: Block,
  source: string,
  profile: Profile,
): { token: string; text: string } | undefined {
  if (!cell || type !== "item") return undefined;
  const token = tokenAtHead(source.slice(cell.start, cell.end), profile);
  if (token === undefined) return undefined;
  return { token, text: cell.text.replace(`[${token}]`, "").replace(/^[:：]?\s*/, "") };
}

export function tokenAtHead(markdown: string, profile: Profile): string | undefined {
  if (!BRACKET_AT_HEAD.test(markdown)) return undefined;
  const from = markdown.indexOf("[") + 1;
  return profile.keywords.find(({ token }) => markdown.startsWith(token, from) && markdown[from + token.length] === "]")
    ?.token;
}
