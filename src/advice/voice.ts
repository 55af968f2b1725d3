import { anyOf } from "../language/cues.js";
import { isKorean } from "../language/ko/hangul.js";
import { wordsOf } from "../language/words.js";
import type { Pitch } from "../pitch/document.js";

const ENGLISH_PEOPLE = anyOf(
  `user|shopper|customer|member|buyer|seller|guest|visitor|patient|student|teacher|driver|rider|reader|subscriber
  employee|manager|admin|agent|host|player|traveller|traveler|editor|owner|tenant|organiser|organizer|analyst`,
);
const KOREAN_PEOPLE = anyOf(
  `사용자|이용자|고객|회원|구매자|판매자|방문자|환자|학생|수강생|구독자|직원|관리자|운영자|상담원|담당자|편집자
  구성원|소유자|팀장`,
);
const SYSTEMS = "system|shop|app|site|store|service|platform|product";

export const PERSON = new RegExp(`\\b${ENGLISH_PEOPLE}s?\\b|${KOREAN_PEOPLE}`, "i");
const ANY_PERSON = new RegExp(`\\b${ENGLISH_PEOPLE}\\b|${KOREAN_PEOPLE}`, "gi");
const SYSTEM_AS_SUBJECT = new RegExp(`(?<=\\bthe )(?:${SYSTEMS})(?= [a-z]+s\\b)`, "gi");

/** Stems that say who acts, and so nothing about the topic. */
export const ACTOR_WORDS: ReadonlySet<string> = new Set(
  wordsOf(`${ENGLISH_PEOPLE}|${KOREAN_PEOPLE}|${SYSTEMS}|page|screen|시스템|서비스|앱|화면|페이지|쇼핑몰`),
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
    person: commonest(steps.flatMap(({ text }) => text.match(ANY_PERSON) ?? [])),
    system: commonest(behaviour.flatMap(({ text }) => text.match(SYSTEM_AS_SUBJECT) ?? [])) ?? "system",
  };
}

const AFTER_CONSONANT: Readonly<Record<string, string>> = { 가: "이", 는: "은", 를: "을", 와: "과" };

/** The index of a Hangul syllable's final consonant; 0 when it ends in a vowel. */
export function finalConsonant(syllable: string): number {
  return (syllable.charCodeAt(0) - 0xac00) % 28;
}

/** The playbook says "the user" and "the system"; a recommendation says what the author says. */
export function inVoice(text: string, { person, system }: Voice): string {
  const withSystem = text.replace(/(?<=\b[Tt]he )system\b/g, system);
  if (!person) return withSystem;
  if (isKorean(person)) {
    const endsInConsonant = finalConsonant(person.slice(-1)) > 0;
    return withSystem.replace(
      /사용자([가는를와]?)/g,
      (_, particle: string) => person + (endsInConsonant ? (AFTER_CONSONANT[particle] ?? "") : particle),
    );
  }
  const article = /^[aeio]/.test(person) ? "$1n" : "$1";
  return withSystem.replace(/\b([Aa]) user\b/g, `${article} user`).replace(/\buser(?=s?\b)/g, person);
}
