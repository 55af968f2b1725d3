import type { Drift, Situation } from "../interview/advisor.js";
import { isKorean, SYLLABLE } from "../language/ko/hangul.js";
import { pattern } from "../language/lexicon.js";
import { withoutQuotes } from "../language/sentences.js";
import type { PitchFile, SpecRepo } from "../spec-repo/spec-repo.js";
import type { Playbook } from "./playbook/load.js";

const usersByRepo = new WeakMap<SpecRepo, Map<string, readonly PitchFile[]>>();

/** The term as a whole word: followed by a plural or a particle, but never inside a longer word. */
function patternOf(term: string): RegExp {
  if (isKorean(term)) return pattern(`(?<!${SYLLABLE})${term}(?=(?!${SYLLABLE})|<termEnding>)`);
  return pattern(`(?<![\\w-])${term}(?=s?(?![\\w-]))`);
}

function pitchesUsing(term: string, repo: SpecRepo): readonly PitchFile[] {
  const known = usersByRepo.get(repo) ?? new Map<string, readonly PitchFile[]>();
  const files =
    known.get(term) ?? repo.pitches.filter(({ deprecated, text }) => !deprecated && patternOf(term).test(text));
  usersByRepo.set(repo, known.set(term, files));
  return files;
}

/** One pitch in another domain is not yet the team's vocabulary. */
function establishedIn(
  group: readonly string[],
  { repo, domain, predecessor }: Situation,
): Omit<Drift, "label" | "used"> | undefined {
  return group
    .map((established) => ({
      established,
      files: pitchesUsing(established, repo).filter(({ path }) => path !== predecessor),
    }))
    .sort((a, b) => b.files.length - a.files.length)
    .flatMap(({ established, files }) => {
      const cited = files.find((file) => file.domain === domain) ?? (files.length > 1 ? files[0] : undefined);
      return cited ? [{ established, path: cited.path }] : [];
    })[0];
}

/** Finds words that no active pitch uses, where those pitches use a synonym. Each is reported once. */
export function findDrift(situation: Situation, playbook: Playbook): Drift[] {
  const lines = situation.draft.lines.filter(({ kind }) => kind !== "flag" && kind !== "no-go");
  const texts = lines.map(({ text }) => withoutQuotes(text));
  return playbook.synonyms.flatMap((group) =>
    group.flatMap((term) => {
      const line = lines[texts.findIndex((text) => patternOf(term).test(text))];
      if (!line || pitchesUsing(term, situation.repo).length > 0) return [];
      const usual = establishedIn(group, situation);
      return usual ? [{ label: line.label, used: patternOf(term).exec(line.text)?.[0] ?? term, ...usual }] : [];
    }),
  );
}
