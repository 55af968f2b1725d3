import type { Line } from "../../../pitch/document.js";
import { editLine, removeLine, replaceText } from "../../../pitch/edit/edit.js";
import { addMissingHeadings, missingHeadings } from "../../../pitch/edit/group.js";
import { addRules } from "../../../pitch/edit/write.js";
import { unresolvedLines } from "../../../pitch/gate/guards.js";
import { type LintFinding, lintPitch } from "../../../pitch/gate/lint.js";
import { lineAt, storyOf } from "../../../pitch/lines.js";
import { readEdits } from "../../../reading/commands/edits.js";
import { readStance } from "../../../reading/sentences/stance.js";
import { capitalised } from "../../../text/capitalised.js";
import { clip, codeSpan, oneLine } from "../../../text/escape.js";
import { markup } from "../../../text/strings.js";
import { closestStory } from "../../apply/closest-story.js";
import { applyEdits } from "../../apply/edits.js";
import { reportUnread } from "../../apply/save.js";
import { draftOf, newLinesOf, pitchOf, situationOf, writeDraft } from "../../draft/draft.js";
import type { Question, Reading } from "../../question.js";
import { blocks, bullets, outline, showLine } from "../../show/outline.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import { problem, saved, type Turn, translate } from "../../turn.js";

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
  return [...lintPitch(pitchOf(turn), turn.state.allowedTerms), ...drift]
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
function moveKeywordToRule(turn: Turn, line: Line, found: string): void {
  const token = found.replace(/[[\]]/g, "");
  const home = storyOf(pitchOf(turn), line.label);
  const story = (line.kind === "other" || !home) && (home ?? closestStory(pitchOf(turn), line.text));
  if (story) {
    writeDraft(turn, (pitch) =>
      addRules(pitch, story.label, [{ token, text: oneLine(line.text.replace(`[${token}]`, "")) }]),
    );
    writeDraft(turn, (pitch) => removeLine(pitch, line.label));
    return;
  }
  const unwrap = (text: string): string => text.replaceAll(`[${token}]`, token.toLowerCase());
  writeDraft(turn, (pitch) => editLine(pitch, line.label, { text: unwrap(line.text), cells: line.cells?.map(unwrap) }));
}

function fixOf(finding: Finding): "replace" | "unbury" | "keep" | undefined {
  if (finding.kind === "buried-rule") return "unbury";
  if (finding.kind === "vague") return "keep";
  return finding.suggestion ? "replace" : undefined;
}

function applyFixes(turn: Turn): Reading {
  const findings = findingsOf(turn).filter(fixOf);
  turn.origin = { how: "accepted", question: "lint" };
  if (missingHeadings(pitchOf(turn)).length > 0) {
    writeDraft(turn, addMissingHeadings);
    return void saved(turn, "saved.headings");
  }
  if (findings.length === 0) return problem(turn, "problem.example_only");
  // From the bottom up, so that the labels still to come stay true.
  for (const finding of findings.toReversed()) {
    const { label, found, suggestion = "" } = finding;
    const line = lineAt(pitchOf(turn), label);
    if (fixOf(finding) === "replace") writeDraft(turn, (pitch) => replaceText(pitch, found, suggestion, label).source);
    if (fixOf(finding) === "unbury" && line) moveKeywordToRule(turn, line, found);
  }
  const changed = findings.filter((finding) => fixOf(finding) !== "keep").map(({ label }) => label);
  if (changed.length > 0) saved(turn, "saved.reworded", { labels: [...new Set(changed)].join(", ") });
  keep(
    turn,
    findings.filter((finding) => fixOf(finding) === "keep"),
  );
}

function keepWhatMayStay(turn: Turn): Reading {
  const findings = findingsOf(turn);
  keep(turn, findings.filter(mayBeKept));
  if (findings.every(mayBeKept)) return undefined;
  turn.state.asking = undefined;
  return problem(turn, "lint.cannot_keep");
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
  read(turn, reply) {
    const { edits, rest } = readEdits(reply);
    const keepsRest = readStance(rest).kind === "keep" || /^keep\b/i.test(rest.trim());
    if (edits.length === 0 && !keepsRest) return problem(turn, "problem.no_edit");
    const shown = findingsOf(turn);
    applyEdits(turn, edits);
    const remains = ({ found }: Finding): boolean => draftOf(turn).text.includes(found);
    if (keepsRest) keep(turn, shown.filter(mayBeKept).filter(remains));
    else reportUnread(turn, rest.trim() ? [rest] : []);
  },
  on: { ok: applyFixes, keep: keepWhatMayStay },
};
