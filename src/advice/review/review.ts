import type { Finding } from "../../interview/findings.js";
import { isUnresolved } from "../../pitch/gate/guards.js";
import { isFitToKeep } from "../evidence.js";
import type { Check, Gap, Review } from "./check.js";
import { contradiction } from "./checks/contradiction.js";
import { hiddenDependency } from "./checks/hidden-dependency.js";
import { missingActor } from "./checks/missing-actor.js";
import { noInvalidCase } from "./checks/no-invalid-case.js";
import { noNumber } from "./checks/no-number.js";
import { overloadedStory } from "./checks/overloaded-story.js";
import { pitchConflict } from "./checks/pitch-conflict.js";
import { pitchRepeat } from "./checks/pitch-repeat.js";
import { silentFailure } from "./checks/silent-failure.js";
import { twoFeatures } from "./checks/two-features.js";
import { untestable } from "./checks/untestable.js";
import { mergeFindings } from "./merge.js";
import { questionsOf } from "./questions/ask.js";
import { stockLinesOf } from "./stock.js";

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

const OF_WORDING: readonly Check[] = [untestable, noNumber, silentFailure, missingActor];

/** A team that replaced the bundled personas still gets every check, from its first persona. */
function personasFor(check: Check, { situation }: Review): string[] {
  const ids = situation.draft.profile.personas.map(({ id }) => id);
  const own = check.personas.filter((id) => ids.includes(id));
  return own.length > 0 ? own : ids.slice(0, 1);
}

function findingsOf(check: Check, gap: Gap, review: Review): Finding[] {
  const { line, text, word, rival, mend = "line", rewrite, isDoubtful } = gap;
  const isUsable = rewrite !== undefined && isFitToKeep(rewrite, review.situation.draft.profile);
  return personasFor(check, review).map((persona) => ({
    check: check.id,
    personas: [persona],
    label: line.label,
    quote: line.text,
    text,
    word,
    rival,
    isDoubtful,
    severity: isDoubtful ? "warning" : check.severity,
    disposition: "accept",
    mend,
    // A rule's new wording is read like a reply, and would lose a keyword that it did not repeat.
    ...(isUsable && { rewrite: mend === "line" && line.token ? `${line.token} ${rewrite}` : rewrite }),
  }));
}

export function reviewDraft(review: Review, labels: ReadonlySet<string>, everyPersona: boolean): Finding[] {
  const { draft } = review.situation;
  const isOpen = ({ text }: { text: string }): boolean => isUnresolved(text, draft.profile);
  const isStock = stockLinesOf(review);
  const isExcused = (check: Check, { line, otherwise }: Gap): boolean =>
    isStock(line) && (otherwise ? isStock(otherwise.line) : OF_WORDING.includes(check));
  const found = CHECKS.flatMap((check) =>
    check
      .find(review)
      .filter((gap) => !isExcused(check, gap))
      .map((gap) => (labels.has(gap.line.label) ? gap : (gap.otherwise ?? gap)))
      .filter(({ line }) => labels.has(line.label) && !isOpen(line))
      .map((gap) => ({ check, gap })),
  ).sort((a, b) => Number(a.gap.isGuessed ?? false) - Number(b.gap.isGuessed ?? false));
  const gaps = mergeFindings(found.flatMap(({ check, gap }) => findingsOf(check, gap, review)));
  if (!everyPersona) return gaps;
  const lines = draft.lines.filter((line) => labels.has(line.label) && !isOpen(line));
  const silent = draft.profile.personas.filter(({ id }) => !gaps.some(({ personas }) => personas.includes(id)));
  return [...gaps, ...questionsOf(silent, lines, gaps, review)];
}
