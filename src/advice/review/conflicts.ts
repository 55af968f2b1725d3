import type { Situation } from "../../interview/advisor.js";
import { coverage, termsOf } from "../../language/words.js";
import type { Pitch } from "../../pitch/document.js";
import { displayOf, linesOf, storyOf } from "../../pitch/lines.js";
import type { PitchFile } from "../../spec-repo/spec-repo.js";
import { clip } from "../../text/escape.js";
import { libraryOf } from "../retrieval.js";
import type { Check, Gap } from "./check.js";
import { type Claim, claimOf, compareClaims } from "./claims.js";

const QUOTE_LENGTH = 120;
const PITCHES_PER_RULE = 3;
const MAX_RULES = 60;

interface Echo {
  readonly claim: Claim;
  readonly relation: "disagree" | "repeat";
  readonly params: { readonly path: string; readonly rule: string };
}

const claimsByPitch = new WeakMap<Pitch, readonly Claim[]>();
const echoesBySituation = new WeakMap<Situation, readonly Echo[]>();
const ruleTermsByFile = new WeakMap<PitchFile, readonly Set<string>[]>();

function claimsOf(pitch: Pitch): readonly Claim[] {
  const claims = claimsByPitch.get(pitch) ?? linesOf(pitch, "rule").map((line) => claimOf(line, pitch.profile));
  claimsByPitch.set(pitch, claims);
  return claims;
}

/** Rules of "Filter by author" and "Filter by branch" may differ: each is about what its own story's title names. */
function areSiblings(one: Claim, other: Claim, draft: Pitch): boolean {
  function hasOwnSubject(claim: Claim, rival: Claim): boolean {
    const title = termsOf(storyOf(draft, claim.line.label)?.title ?? "");
    return [...claim.subject].some((term) => title.has(term) && !rival.subject.has(term));
  }
  return hasOwnSubject(one, other) && hasOwnSubject(other, one);
}

export const contradiction: Check = {
  id: "contradiction",
  personas: ["new_engineer", "quality_auditor"],
  severity: "warning",
  find({ situation, strings }) {
    const gap = (one: Claim, { line }: Claim): Gap => ({
      line: one.line,
      text: strings.text("advice.review.contradiction", {
        label: line.label,
        rule: clip(displayOf(line), QUOTE_LENGTH),
      }),
    });
    const claims = claimsOf(situation.draft).slice(0, MAX_RULES);
    return claims.flatMap((claim, at) => {
      const earlier = claims
        .slice(0, at)
        .find((other) => compareClaims(claim, other) === "disagree" && !areSiblings(claim, other, situation.draft));
      return earlier ? [{ ...gap(claim, earlier), otherwise: gap(earlier, claim) }] : [];
    });
  },
};

/** A look at the raw lines, which spares parsing a pitch that has no such rule. */
function mayHold(file: PitchFile, claim: Claim): boolean {
  const rules =
    ruleTermsByFile.get(file) ?? file.text.split("\n").flatMap((line) => (line.includes("]") ? [termsOf(line)] : []));
  ruleTermsByFile.set(file, rules);
  return rules.some((terms) => coverage(claim.subject, terms) >= 0.4);
}

function findEchoes({ draft, repo, predecessor }: Situation): Echo[] {
  return claimsOf(draft)
    .slice(0, MAX_RULES)
    .flatMap((claim) =>
      libraryOf(repo)
        .search(claim.line.text, PITCHES_PER_RULE + 1)
        .filter(({ file }) => file.path !== predecessor && mayHold(file, claim))
        .flatMap(({ file }) =>
          claimsOf(file.document()).flatMap((theirs) => {
            const relation = compareClaims(claim, theirs);
            const params = { path: file.path, rule: clip(displayOf(theirs.line), QUOTE_LENGTH) };
            return relation ? [{ claim, relation, params }] : [];
          }),
        ),
    );
}

function echoesOf(situation: Situation, relation: Echo["relation"]): Echo[] {
  const echoes = echoesBySituation.get(situation) ?? findEchoes(situation);
  echoesBySituation.set(situation, echoes);
  return echoes.filter((echo) => echo.relation === relation);
}

export const pitchConflict: Check = {
  id: "pitch-conflict",
  personas: ["product_lead"],
  severity: "critical",
  find: ({ situation, strings }) =>
    echoesOf(situation, "disagree").map(({ claim, params }) => ({
      line: claim.line,
      text: strings.text("advice.review.pitch_conflict", params),
    })),
};

export const pitchRepeat: Check = {
  id: "pitch-repeat",
  personas: ["product_lead"],
  severity: "note",
  find: ({ situation, strings }) =>
    echoesOf(situation, "repeat").map(({ claim, params }) => ({
      line: claim.line,
      text: strings.text("advice.review.pitch_repeat", params),
      excuse: strings.text("advice.reason.repeat"),
    })),
};
