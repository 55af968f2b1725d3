import type { Language } from "../text/language.js";
import { buildOf } from "./en/syntax.js";
import { cue, pattern } from "./lexicon.js";
import type { Word } from "./word-features.js";

// What the tagger sees beyond a word: how its clause is built, and where that stands in the telling.

interface Clause {
  readonly sentence: number;
  readonly words: Word[];
}

function clausesOf(words: readonly Word[]): Clause[] {
  const clauses: Clause[] = [];
  for (const [at, word] of words.entries()) {
    const before = words[at - 1];
    const isSetOff =
      word.mayCut &&
      pattern("[,:;>→—–]$|^(?:<conjunction>|<joining>|<contrast>)$|<clauseEnding>").test(before?.text ?? "");
    if (word.sentence !== before?.sentence || isSetOff) clauses.push({ sentence: word.sentence, words: [] });
    clauses.at(-1)?.words.push(word);
  }
  return clauses;
}

export function withClauseFeatures(words: readonly Word[], family: string, language: Language): Word[] {
  const clauses = clausesOf(words).map((clause) => {
    const text = clause.words.map((word) => word.text).join(" ");
    const bare = text.replace(/[^\p{L}\p{N}]+$/u, "");
    const { subject, verb, word } =
      language === "en"
        ? buildOf(text)
        : {
            subject: pattern("(?:^| )\\S+(<subjectParticle>) ").exec(text)?.[1] ?? "",
            verb: bare.slice(-1),
            word: bare.slice(-3),
          };
    const isTrigger =
      cue("condition").test(`${text} `) || (/^(?:person|they|none)/.test(subject) && /^action/.test(verb));
    return { ...clause, subject, verb, word, isTrigger };
  });
  const count = (words.at(-1)?.sentence ?? 0) + 1;
  // Most stories turn at their first condition, or at the first thing that someone does.
  const trigger = clauses.findIndex(({ isTrigger }) => isTrigger);
  const clamp = (value: number, most: number): number => Math.max(-most, Math.min(most, value));
  return clauses.flatMap(({ sentence, words: own, subject, verb, word }, at) => {
    const [before, after] = [clauses[at - 1], clauses[at + 1]];
    const [opens, closes] = [before?.sentence !== sentence, after?.sentence !== sentence];
    const turn =
      trigger < 0 ? "none" : `${clamp(sentence - (clauses[trigger]?.sentence ?? 0), 2)} ${Math.sign(at - trigger)}`;
    const place = `${clamp(sentence, 3)} ${clamp(count - sentence - 1, 2)}`;
    const features = [
      `build ${subject} ${verb}`,
      `build ${subject} ${opens} ${closes}`,
      `does ${verb} ${opens} ${closes}`,
      `does ${word}`,
      `turn ${turn}`,
      `turn ${turn} ${subject}`,
      `turn ${turn} ${verb}`,
      `told ${place} ${opens}`,
      `told ${place} ${opens && closes} ${clamp(own.length >> 1, 4)}`,
      `told ${clamp(sentence, 2)} ${subject} ${verb}`,
      `follows ${before?.subject} ${before?.verb} ${opens}`,
      `precedes ${after?.subject} ${after?.verb} ${closes}`,
    ].map((feature) => `${family} ${feature}`);
    return own.map((each, index) => ({
      ...each,
      features: [...each.features, ...features, ...(index === 0 ? features.map((feature) => `head ${feature}`) : [])],
    }));
  });
}
