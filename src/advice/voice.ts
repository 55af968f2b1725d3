import { thirdPerson } from "../language/en/verbs.js";
import { isKorean, particleAfter } from "../language/ko/hangul.js";
import { type Cue, cue, pattern, wordList } from "../language/lexicon.js";
import { wordsOf } from "../language/words.js";
import type { Pitch } from "../pitch/document.js";
import { capitalised } from "../text/capitalised.js";
import type { Surface } from "./surface.js";

/** Only as the one who acts or is described: "the player" is as often a part of the product. */
const ONE_PERSON = pattern(
  "(?<=^(?:<determiner> )?(?:[\\w-]+ )?)(?<!^(?:I|they|we) \\S* ?)<person>(?<![^a-z]|s)|<person>(?=<actorParticle>|$)(?<![a-z])",
  "g",
);
const SYSTEM_AS_SUBJECT = pattern("(?<=\\bthe )<productNoun>(?= [a-z]+s\\b)", "g");

/** Stems that say who acts, and so nothing about the topic. */
export const ACTOR_WORDS: ReadonlySet<string> = new Set(
  (["person", "productNoun", "screenNoun"] as const).flatMap(wordList).flatMap(wordsOf),
);

/** What the author calls the person and the product. */
export interface Voice {
  readonly person?: string;
  readonly system: string;
  /** What the feature acts on. */
  readonly item?: string;
}

function commonest(words: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word.toLowerCase(), (counts.get(word.toLowerCase()) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** What they are called where the author has no word for them. */
const USUAL_NAMES: Partial<Record<Surface, Voice>> = {
  command: { system: "command" },
  library: { system: "library", person: "caller" },
  api: { system: "API", person: "caller" },
};

/** Later stories may be recommended ones, so the first sets the voice. */
export function voiceOf(draft: Pitch, surface?: Surface): Voice {
  const behaviour = draft.lines.filter(({ kind }) => kind !== "background" && kind !== "no-go");
  const steps = draft.stories[0]?.steps.filter(({ phase }) => phase !== "then") ?? [];
  const usual = surface && USUAL_NAMES[surface];
  const people = steps.flatMap(({ text }) => text.match(ONE_PERSON) ?? []);
  const names = behaviour.flatMap(({ text }) => text.match(SYSTEM_AS_SUBJECT) ?? []);
  return {
    person: (usual?.person && commonest(people) === "user" ? undefined : commonest(people)) ?? usual?.person,
    system: commonest(names.filter((name) => name !== "system")) ?? usual?.system ?? "system",
  };
}

/** Puts a noun in the place of the playbook's, with the article, plural or particle that it needs. */
function renamed(text: string, placeholder: Cue, noun: string | undefined): string {
  // If the line has the noun already, the placeholder means something else.
  if (!noun || isKorean(noun) !== isKorean(text) || text.includes(noun)) return text;
  if (isKorean(noun)) {
    return text.split(cue(placeholder)).reduce((before, after) => {
      const { written = "", fitted = "" } = particleAfter(noun, after) ?? {};
      return before + noun + fitted + after.slice(written.length);
    });
  }
  return text.replace(
    pattern(`(?:\\b(a)n? )?(<${placeholder}>)`, "g"),
    (_, article: string | undefined, word: string) => {
      const own = word.endsWith("s") ? thirdPerson(noun) : noun;
      if (article) return `${article}${/^[aeio]/.test(noun) ? "n" : ""} ${own}`;
      return /^[A-Z]/.test(word) ? capitalised(own) : own;
    },
  );
}

/** The playbook says "the user", "the system" and "the item"; a recommendation says what the author says. */
export function inVoice(text: string, { person, system, item }: Voice): string {
  const withSystem = text.replace(pattern("(?<=\\bthe )system\\b(?! <systemThing>)", "g"), system);
  // When the actor is staff, "the user" is someone else and keeps that name.
  const withPerson = person && cue("staff").test(person) ? withSystem : renamed(withSystem, "playbookPerson", person);
  return renamed(withPerson, "playbookItem", item);
}
