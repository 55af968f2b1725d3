import type { Situation } from "../../../interview/advisor.js";
import type { Finding } from "../../../interview/findings.js";
import { displayOf } from "../../../pitch/lines.js";
import type { PitchFile } from "../../../spec-repo/spec-repo.js";
import { libraryOf } from "../../retrieval.js";
import { type Claim, claimsOf } from "./claim.js";
import { common, phraseOf } from "./phrases.js";

const PITCHES_PER_RULE = 3;

interface Match {
  readonly claim: Claim;
  readonly path: string;
  readonly rival: Finding["rival"];
}

const ruleWordsByFile = new WeakMap<PitchFile, readonly (readonly string[])[]>();
const filesByClaim = new WeakMap<Situation, Map<Claim, PitchFile[]>>();

/** A look at the raw lines, which spares parsing a pitch that has no such rule. */
function mayHold(file: PitchFile, { mentions }: Claim, wordsInCommon: number): boolean {
  const rules =
    ruleWordsByFile.get(file) ??
    file.text.split("\n").flatMap((line) => (line.includes("]") ? [phraseOf(line).words] : []));
  ruleWordsByFile.set(file, rules);
  return rules.some((words) => common(words, mentions).length >= wordsInCommon);
}

function candidatesOf(situation: Situation): Map<Claim, PitchFile[]> {
  const { draft, repo, predecessor } = situation;
  const closestTo = (claim: Claim): PitchFile[] =>
    libraryOf(repo)
      .search(claim.text, PITCHES_PER_RULE + 1)
      // One word may be enough in the closest pitches.
      .flatMap(({ file }, rank) => (file.path !== predecessor && mayHold(file, claim, rank < 2 ? 1 : 2) ? [file] : []));
  const candidates = filesByClaim.get(situation) ?? new Map(claimsOf(draft).map((claim) => [claim, closestTo(claim)]));
  filesByClaim.set(situation, candidates);
  return candidates;
}

/** For each line of the draft, the first rule of an active pitch that stands in this relation to it. */
export function matchesInActivePitches(
  situation: Situation,
  relation: (ours: Claim, theirs: Claim) => boolean,
): Match[] {
  return [...candidatesOf(situation)].flatMap(([claim, files]) =>
    files
      .flatMap(({ path, document }) =>
        claimsOf(document())
          .filter((theirs) => theirs.line.kind === "rule" && relation(claim, theirs))
          .map(({ line }) => ({ claim, path, rival: { path, quote: displayOf(line) } })),
      )
      .slice(0, 1),
  );
}
