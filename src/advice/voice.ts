import { isKorean, particleAfter } from "../language/ko/hangul.js";
import { korean } from "../language/ko/lexicon.js";
import { pattern, wordList } from "../language/lexicon.js";
import { wordsOf } from "../language/words.js";
import type { Pitch } from "../pitch/document.js";

const ONE_PERSON = pattern("<person>(?<!s)", "g");
const SYSTEM_AS_SUBJECT = pattern("(?<=\\bthe )<productNoun>(?= [a-z]+s\\b)", "g");

/** Stems that say who acts, and so nothing about the topic. */
export const ACTOR_WORDS: ReadonlySet<string> = new Set(
  (["person", "productNoun", "screenNoun"] as const).flatMap(wordList).flatMap(wordsOf),
);

/** What the author calls the person and the product. */
export interface Voice {
  readonly person?: string;
  readonly system: string;
}

function commonest(words: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word.toLowerCase(), (counts.get(word.toLowerCase()) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

export function voiceOf(draft: Pitch): Voice {
  const behaviour = draft.lines.filter(({ kind }) => kind !== "background" && kind !== "no-go");
  const steps = draft.lines.filter(({ phase }) => phase === "given" || phase === "when");
  return {
    person: commonest(steps.flatMap(({ text }) => text.match(ONE_PERSON) ?? [])),
    system: commonest(behaviour.flatMap(({ text }) => text.match(SYSTEM_AS_SUBJECT) ?? [])) ?? "system",
  };
}

/** The playbook says "the user" and "the system"; a recommendation says what the author says. */
export function inVoice(text: string, { person, system }: Voice): string {
  const withSystem = text.replace(/(?<=\b[Tt]he )system\b/g, system);
  if (!person) return withSystem;
  if (isKorean(person)) {
    return withSystem.split(korean.playbookPerson).reduce((before, after) => {
      const { written = "", fitted = "" } = particleAfter(person, after) ?? {};
      return before + person + fitted + after.slice(written.length);
    });
  }
  const article = /^[aeio]/.test(person) ? "$1n" : "$1";
  return withSystem.replace(/\b([Aa]) user\b/g, `${article} user`).replace(/\buser(?=s?\b)/g, person);
}
