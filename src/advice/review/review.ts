import type { Finding } from "../../interview/findings.js";
import { isUnresolved } from "../../pitch/gate/guards.js";
import { isFitToKeep } from "../evidence.js";
import type { Check, Gap, Review } from "./check.js";
import { contradiction, pitchConflict, pitchRepeat } from "./conflicts.js";
import { hiddenDependency } from "./dependency.js";
import { noInvalidCase, silentFailure } from "./failures.js";
import { mergeFindings } from "./merge.js";
import { missingActor } from "./missing-actor.js";
import { noNumber } from "./no-number.js";
import { sharpestQuestion } from "./questions.js";
import { overloadedStory, twoFeatures } from "./scope.js";
import { untestable } from "./untestable.js";

const CHECKS: readonly Check[] = [
  contradiction,
  pitchConflict,
  untestable,
  noNumber,
  silentFailure,
  noInvalidCase,
  missingActor,
  hiddenDependency,
  twoFeatures,
  overloadedStory,
  pitchRepeat,
];

// A review is read on a phone.
const MAX_PER_CHECK = 3;
const MAX_GAPS = 8;

/** A team that replaced the bundled personas still gets every check, from its first persona. */
function personasFor(check: Check, { situation }: Review): string[] {
  const ids = situation.draft.profile.personas.map(({ id }) => id);
  const own = check.personas.filter((id) => ids.includes(id));
  return own.length > 0 ? own : ids.slice(0, 1);
}

function findingsOf(check: Check, gap: Gap, review: Review): Finding[] {
  const { line, text, mend = "line", rewrite, excuse } = gap;
  const isUsable = rewrite !== undefined && isFitToKeep(rewrite, review.situation.draft.profile);
  return personasFor(check, review).map((persona) => ({
    check: check.id,
    personas: [persona],
    label: line.label,
    quote: line.text,
    text,
    severity: check.severity,
    ...(excuse ? { disposition: "reject", reason: excuse } : { disposition: "accept" }),
    mend,
    // A rule's new wording is read like a reply, and would lose a MUST NOT that it did not repeat.
    ...(isUsable && { rewrite: mend === "line" && line.token ? `${line.token} ${rewrite}` : rewrite }),
  }));
}

export function reviewDraft(review: Review, labels: ReadonlySet<string>, everyPersona: boolean): Finding[] {
  const { draft } = review.situation;
  const isOpen = ({ text }: { text: string }): boolean => isUnresolved(text, draft.profile);
  const found = CHECKS.flatMap((check) =>
    check
      .find(review)
      .map((gap) => (labels.has(gap.line.label) ? gap : (gap.otherwise ?? gap)))
      .filter(({ line }) => labels.has(line.label) && !isOpen(line))
      .slice(0, MAX_PER_CHECK)
      .flatMap((gap) => findingsOf(check, gap, review)),
  );
  const gaps = mergeFindings(found).slice(0, MAX_GAPS);
  if (!everyPersona) return gaps;
  const lines = draft.lines.filter(({ label }) => labels.has(label));
  const silent = draft.profile.personas.filter(({ id }) => !gaps.some(({ personas }) => personas.includes(id)));
  return [...gaps, ...silent.flatMap((persona) => sharpestQuestion(persona, lines, review))];
}
