import type { Line } from "../../../pitch/document.js";
import { missingHeadings } from "../../../pitch/edit/group.js";
import { unresolvedLines } from "../../../pitch/gate/guards.js";
import { mayBeName } from "../../../pitch/gate/lint.js";
import { lineAt, storyOf } from "../../../pitch/lines.js";
import type { Edit } from "../../../reading/acts.js";
import { clip, codeSpan, oneLine } from "../../../text/escape.js";
import { markup } from "../../../text/strings.js";
import { addHeadings, applyEdits } from "../../apply/apply.js";
import { closestStory } from "../../apply/closest-story.js";
import { draftOf, pitchOf, situationOf } from "../../draft/draft.js";
import type { Question } from "../../question.js";
import { blocks, bullets, outline, showLine } from "../../show/outline.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import { type Outcome, refuse, saved, settle, TAKEN, type Turn, translate } from "../../turn.js";
import { isMatterOfTaste, keptAs, SPEECH_KEPT, saysNothing, type WordingFinding, wordingFindings } from "./wording.js";

type Fix = "replace" | "cut" | "restyle" | "unbury" | "keep" | "allow";

const MAX_SHOWN = 20;

/** Speech levels take no decision each, so all of them are mended at once. */
function findingsOf(turn: Turn): WordingFinding[] {
  const findings = wordingFindings(turn);
  return [
    ...findings.filter(({ kind }) => kind !== "speech").slice(0, MAX_SHOWN),
    ...findings.filter(({ kind }) => kind === "speech"),
  ];
}

/** What `ok` does about a finding. Code and empty wording need the author's own words. */
function fixOf({ kind, found, suggestion }: WordingFinding): Fix | undefined {
  if (kind === "buried-rule") return "unbury";
  if (kind === "vague") return "keep";
  if (kind === "speech") return "restyle";
  if (kind === "identifier") return mayBeName(found) ? "allow" : undefined;
  if (suggestion === undefined) return undefined;
  return suggestion ? "replace" : "cut";
}

function showFinding(turn: Turn, { kind, label, found, hint = "", suggestion = "" }: WordingFinding): string {
  const borrowed = kind === "vague" ? turn.repo.profile.borrowed.get("vague_words") : undefined;
  const note = borrowed ? `${hint} ${turn.world.strings.say(borrowed)}` : hint;
  const params = { label, found, suggestion, hint: kind === "drift" ? markup(codeSpan(hint)) : note };
  const isCode = kind === "identifier" && !mayBeName(found);
  const line = kind === "talk" ? found : (lineAt(pitchOf(turn), label)?.text ?? "");
  const quote = translate(turn, "note.plain", { text: clip(line, 120) });
  return `${translate(turn, `lint.found.${isCode ? "code" : kind}`, params)}\n  > ${quote}`;
}

function keep(turn: Turn, findings: readonly WordingFinding[]): void {
  const kept = [...new Set(findings.filter(({ kind }) => kind !== "speech").map(keptAs))];
  draftOf(turn).keptWords.push(...kept);
  if (kept.length > 0) saved(turn, "saved.kept", { words: kept.join(", ") });
  if (!findings.some(({ kind }) => kind === "speech")) return;
  settle(draftOf(turn), SPEECH_KEPT);
  saved(turn, "lint.speech_kept");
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

function editsFor(turn: Turn, finding: WordingFinding): Edit[] {
  const { label, found, suggestion = "" } = finding;
  const [fix, line] = [fixOf(finding), lineAt(pitchOf(turn), label)];
  if (!line || !fix || fix === "keep") return [];
  if (fix === "allow") return [{ do: "allow", term: found }];
  if (fix === "unbury") return moveKeywordToRule(turn, line, found);
  if (fix === "cut" && line.text === found) return [{ do: "remove", label }];
  return [{ do: "replace", old: found, replacement: suggestion, label }];
}

function applyFixes(turn: Turn): Outcome {
  const findings = findingsOf(turn);
  turn.origin = { how: "accepted", question: "lint" };
  if (missingHeadings(pitchOf(turn)).length > 0) {
    addHeadings(turn);
    return TAKEN;
  }
  if (!findings.some(fixOf)) return refuse(turn, findings.some(saysNothing) ? "lint.reword_or_keep" : "lint.reword");
  const edits = findings.filter(({ kind }) => kind !== "speech").flatMap((finding) => editsFor(turn, finding));
  applyEdits(turn, [...new Map(edits.map((edit) => [JSON.stringify(edit), edit])).values()]);
  // Those edits may have changed the words of these lines, and their labels.
  const polite = findings.some(({ kind }) => kind === "speech") ? wordingFindings(turn) : [];
  for (const finding of polite.filter(({ kind }) => kind === "speech")) applyEdits(turn, editsFor(turn, finding));
  keep(
    turn,
    findings.filter((finding) => fixOf(finding) === "keep"),
  );
  return TAKEN;
}

function keepThose(turn: Turn, mayStay: (finding: WordingFinding) => boolean): Outcome {
  const findings = findingsOf(turn);
  const left = findings.filter((finding) => !mayStay(finding));
  keep(turn, findings.filter(mayStay));
  if (left.length === 0) return TAKEN;
  turn.state.asking = undefined;
  return refuse(turn, left.every(saysNothing) ? "lint.reword_or_keep" : "lint.cannot_keep");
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
    const findings = findingsOf(turn);
    const polite = new Set(findings.flatMap(({ kind, label }) => (kind === "speech" ? [codeSpan(label)] : [])));
    const shown = [
      ...findings.filter(({ kind }) => kind !== "speech").map((finding) => showFinding(turn, finding)),
      ...(polite.size > 0 ? [translate(turn, "lint.found.speech", { labels: markup([...polite].join(" ")) })] : []),
    ];
    const lines = shown.length > 0 ? shown : unresolvedLines(pitchOf(turn)).map(showLine);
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
  on: {
    accept: applyFixes,
    keep: (turn) => keepThose(turn, (finding) => isMatterOfTaste(finding) || saysNothing(finding)),
    decline: (turn) => keepThose(turn, isMatterOfTaste),
  },
};
