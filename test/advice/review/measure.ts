import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { z } from "zod";
import type { Finding } from "../../../src/interview/findings.js";
import { guessLanguage } from "../../../src/language/detect.js";
import { consult, repoOf } from "../fixtures.js";

export const CORPUS = "test/advice/review/corpus";
export const GAPS = [
  "untestable",
  "no-number",
  "missing-actor",
  "silent-failure",
  "no-invalid-case",
  "contradiction",
  "pitch",
  "hidden-dependency",
  "two-features",
  "overloaded-story",
] as const;

/** `[old, new]` replaces text in the outline; a lone string is added to the end of the first story. */
const plantSchema = z.union([z.string(), z.tuple([z.string(), z.string()])]);
/** A draft's further gaps of one kind are numbered: `contradiction 2`. */
const gapSchema = z.string().regex(new RegExp(`^(?:${GAPS.join("|")})(?: \\d)?$`));
export const corpusSchema = z.object({
  domains: z.record(z.string(), z.string()),
  pitches: z.record(z.string(), z.string()),
  drafts: z.array(
    z.object({ domain: z.string(), sound: z.string(), gaps: z.record(gapSchema, plantSchema).default({}) }),
  ),
});

export interface Measurement {
  readonly sound: { title: string; wrong: readonly Finding[] }[];
  readonly planted: { title: string; gap: string; change: string; isFound: boolean }[];
}

export function plant(outline: string, change: z.infer<typeof plantSchema>): string {
  const [old, replacement] =
    typeof change === "string" ? [outline.match(/^S .*$/gm)?.[1] ?? "", `${change}\n$&`] : change;
  if (!old || !outline.includes(old)) throw new Error(`The draft has no "${old}"`);
  return outline.replace(old, replacement);
}

/** A gap is found when the check for its kind reports a line that it does not report in the sound draft. */
export async function measure(file: string): Promise<Measurement> {
  const corpus = corpusSchema.parse(parse(readFileSync(file, "utf8")));
  const repo = repoOf(corpus, guessLanguage(corpus.drafts[0]?.sound ?? ""));
  const result: Measurement = { sound: [], planted: [] };
  for (const { domain, sound, gaps } of corpus.drafts) {
    const { draft, review } = consult(sound, { repo, domain });
    const wrong = await review();
    const isNew = ({ check, quote }: Finding) => !wrong.some((old) => old.check === check && old.quote === quote);
    result.sound.push({ title: draft.title, wrong });
    for (const [name, change] of Object.entries(gaps)) {
      const [gap = ""] = name.split(" ");
      const findings = await consult(plant(sound, change), { repo, domain }).review();
      result.planted.push({
        title: draft.title,
        gap,
        change: [change].flat().join(" → "),
        isFound: findings.filter(isNew).some(({ check }) => check.startsWith(gap)),
      });
    }
  }
  return result;
}
