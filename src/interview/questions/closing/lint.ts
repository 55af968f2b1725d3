import { cue } from "../../../language/lexicon.js";
import type { Line } from "../../../pitch/document.js";
import { missingHeadings } from "../../../pitch/edit/group.js";
import { unresolvedLines } from "../../../pitch/gate/guards.js";
import { type LintFinding, lintPitch } from "../../../pitch/gate/lint.js";
import { lineAt, storyOf } from "../../../pitch/lines.js";
import type { Edit } from "../../../reading/acts.js";
import { capitalised } from "../../../text/capitalised.js";
import { clip, codeSpan, oneLine } from "../../../text/escape.js";
import { markup } from "../../../text/strings.js";
import { addHeadings, applyEdits } from "../../apply/apply.js";
import { closestStory } from "../../apply/closest-story.js";
import { draftOf, newLinesOf, pitchOf, situationOf } from "../../draft/draft.js";
import { looseRules } from "../../draft/unfinished.js";
import type { Question } from "../../question.js";
import { blocks, bullets, outline, showLine } from "../../show/outline.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import { type Outcome, refuse, saved, TAKEN, type Turn, translate } from "../../turn.js";

const MAX_SHOWN = 20;

interface Finding extends Omit<LintFinding, "kind" | "lineNumber"> {
  readonly kind: LintFinding["kind"] | "drift";
}

function mayBeKept({ kind }: Finding): boolean {
  return kind === "vague" || kind === "drift";
}

/** What blocks the gate is found anywhere; matters of taste only in lines that this interview wrote. */
function findingsOf(turn: Turn): Finding[] {
  const draft = draftOf(turn);
  const own = new Set(newLinesOf(turn).map((line) => line.label));
  const drift = draft.drift.map(({ label, used, established, path }): Finding => {
    return {
      kind: "drift",
      label,
      found: used,
      hint: path,
      suggestion: /^[A-Z]/.test(used) ? capitalised(established) : established,
    };
  });
  // Rules that wait for a story are in nobody's way.
  const waiting = new Set(pitchOf(turn).stories.length === 0 ? looseRules(turn).map(({ label }) => label) : []);
  return [...lintPitch(pitchOf(turn), turn.state.allowedTerms), ...drift]
    .filter(({ kind, label }) => kind !== "buried-rule" || !waiting.has(label))
    .filter(
      (finding) =>
        !mayBeKept(finding) || (own.has(finding.label) && !draft.keptWords.includes(finding.found.toLowerCase())),
    )
    .slice(0, MAX_SHOWN);
}

function showFinding(turn: Turn, { kind, label, found, hint, suggestion = "" }: Finding): string {
  const borrowed = kind === "vague" ? turn.repo.profile.borrowed.get("vague_words") : undefined;
  const note = borrowed ? `${hint} ${turn.world.strings.say(borrowed)}` : hint;
  const params = { label, found, suggestion, hint: kind === "drift" ? markup(codeSpan(hint)) : note };
  const line = clip(lineAt(pitchOf(turn), label)?.text ?? "", 120);
  return `${translate(turn, `lint.found.${kind}`, params)}\n  > ${translate(turn, "note.plain", { text: line })}`;
}

function keep(turn: Turn, findings: readonly Finding[]): void {
  const kept = [...new Set(findings.map(({ found }) => found.toLowerCase()))];
  draftOf(turn).keptWords.push(...kept);
  if (kept.length > 0) saved(turn, "saved.kept", { words: kept.join(", ") });
}

/** A loose sentence or a stray rule becomes a story's rule. Elsewhere the keyword loses its brackets. */
function moveKeywordToRule(turn: Turn, line: Line, found: string): Edit[] {
  const token = found.replace(/[[\]]/g, "");
  const home = storyOf(pitchOf(turn), line.label);
  const story = (line.kind === "other" || !home) && (home ?? closestStory(pitchOf(turn), line.text));
  const { label, text, cells } = line;
  const unwrap = (words: string): string => words.replaceAll(`[${token}]`, token.toLowerCase());
  if (!story) return [{ do: "reword", label, text: unwrap(text), cells: cells?.map(unwrap) }];
  return [
    { do: "remove", label },
    { do: "add", item: { is: "rule", token, text: oneLine(text.replace(`[${token}]`, "")), under: story.label } },
  ];
}

function fixOf(finding: Finding): "replace" | "unbury" | "keep" | "allow" | undefined {
  if (finding.kind === "buried-rule") return "unbury";
  if (finding.kind === "vague") return "keep";
  // A name such as PostgreSQL is never respelled.
  const isName = /^[A-Z][A-Za-z]+$/.test(finding.found) && !cue("className").test(finding.suggestion ?? "");
  if (finding.kind === "identifier" && isName) return "allow";
  return finding.suggestion ? "replace" : undefined;
}

function applyFixes(turn: Turn): Outcome {
  const findings = findingsOf(turn).filter(fixOf);
  turn.origin = { how: "accepted", question: "lint" };
  if (missingHeadings(pitchOf(turn)).length > 0) {
    addHeadings(turn);
    return TAKEN;
  }
  if (findings.length === 0) return refuse(turn, "problem.example_only");
  const edits = findings.flatMap((finding): Edit[] => {
    const { label, found, suggestion = "" } = finding;
    const line = lineAt(pitchOf(turn), label);
    if (fixOf(finding) === "replace") return [{ do: "replace", old: found, replacement: suggestion, label }];
    if (fixOf(finding) === "allow") return [{ do: "allow", term: found }];
    return fixOf(finding) === "unbury" && line ? moveKeywordToRule(turn, line, found) : [];
  });
  applyEdits(turn, edits);
  keep(
    turn,
    findings.filter((finding) => fixOf(finding) === "keep"),
  );
  return TAKEN;
}

function keepWhatMayStay(turn: Turn): Outcome {
  const findings = findingsOf(turn);
  keep(turn, findings.filter(mayBeKept));
  if (findings.every(mayBeKept)) return TAKEN;
  turn.state.asking = undefined;
  return refuse(turn, "lint.cannot_keep");
}

export const lint: Question = {
  id: "lint",
  topic: "lint",
  async prepare(turn) {
    draftOf(turn).drift = [...(await turn.world.advisor.drift(situationOf(turn)))];
  },
  isOpen: (turn) => findingsOf(turn).length + missingHeadings(pitchOf(turn)).length > 0,
  isAhead: () => false,
  details(turn) {
    const findings = findingsOf(turn).map((finding) => showFinding(turn, finding));
    const lines = findings.length > 0 ? findings : unresolvedLines(pitchOf(turn)).map(showLine);
    return lines.length > 0 ? bullets(lines) : blocks(translate(turn, "lint.by_hand"), outline(pitchOf(turn)));
  },
  recommend(turn) {
    const titles = missingHeadings(pitchOf(turn))
      .map(({ title }) => `“${title}”`)
      .join(", ");
    if (titles) return { lines: ["ok"], shown: translate(turn, "lint.fix.headings", { titles }) };
    const fixes = findingsOf(turn).flatMap((finding) => {
      const { label, found, suggestion = "" } = finding;
      return fixOf(finding) ? [translate(turn, `lint.fix.${fixOf(finding)}`, { label, found, suggestion })] : [];
    });
    return fixes.length > 0 ? { lines: ["ok"], shown: bullets([...new Set(fixes)]) } : EXAMPLE_ONLY;
  },
  expects: "edits",
  isAnsweredBy: () => true,
  on: { accept: applyFixes, keep: keepWhatMayStay, decline: keepWhatMayStay },
};
