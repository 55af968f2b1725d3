import type { Line } from "../../../pitch/document.js";
import { missingHeadings } from "../../../pitch/edit/group.js";
import { unresolvedLines } from "../../../pitch/gate/guards.js";
import { lineAt, storyOf } from "../../../pitch/lines.js";
import type { Edit } from "../../../reading/acts.js";
import { clip, codeSpan, oneLine } from "../../../text/escape.js";
import { markup } from "../../../text/strings.js";
import { addHeadings, applyEdits } from "../../apply/apply.js";
import { closestStory } from "../../apply/closest-story.js";
import { draftOf, isSettled, originsOf, pitchOf, situationOf } from "../../draft/draft.js";
import type { Question } from "../../question.js";
import { blocks, bullets, outline, showLine } from "../../show/outline.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import { type Outcome, refuse, saved, settle, TAKEN, type Turn, translate } from "../../turn.js";
import { isMatterOfTaste, keptAs, SPEECH_KEPT, saysNothing, type WordingFinding, wordingFindings } from "./wording.js";

type Fix = "replace" | "rewrite" | "remove" | "unbury" | "keep" | "allow";

const MAX_SHOWN = 20;
const SPEECH_TAKEN = "lint.plain";

function isSpeech({ kind }: WordingFinding): boolean {
  return kind === "speech";
}

function isSameWord(one: WordingFinding, other: WordingFinding): boolean {
  return one.kind === "identifier" && one.found === other.found;
}

/** Speech levels take no decision each, so all of them are mended at once. */
function findingsOf(turn: Turn): WordingFinding[] {
  const findings = wordingFindings(turn);
  return [...findings.filter(({ kind }) => kind !== "speech").slice(0, MAX_SHOWN), ...findings.filter(isSpeech)];
}

/** What `ok` does about a finding. Code and empty wording need the author's own words. */
function fixOf({ kind, isName, rewrite }: WordingFinding): Fix | undefined {
  if (kind === "buried-rule") return "unbury";
  if (kind === "vague") return "keep";
  if (kind === "identifier") return isName ? "allow" : undefined;
  if (!rewrite) return undefined;
  if (kind === "drift") return "replace";
  return rewrite.replacement ? "rewrite" : "remove";
}

/** The line is quoted once, below the last of its findings. */
function showFinding(
  turn: Turn,
  finding: WordingFinding,
  all: readonly WordingFinding[],
  next?: WordingFinding,
): string {
  const { kind, label, found, hint = "", rewrite } = finding;
  const borrowed = kind === "vague" ? turn.repo.profile.borrowed.get("vague_words") : undefined;
  const note = borrowed ? `${hint} ${turn.world.strings.say(borrowed)}` : hint;
  const fault = translate(turn, `lint.found.${kind === "identifier" && !finding.isName ? "code" : kind}`, {
    label,
    found: clip(found, 120),
    suggestion: rewrite?.replacement ?? "",
    hint: kind === "drift" ? markup(codeSpan(hint)) : note,
  });
  const line = lineAt(pitchOf(turn), label)?.text ?? "";
  const others = all.flatMap((other) =>
    other.label !== label && isSameWord(finding, other) ? codeSpan(other.label) : [],
  );
  const said =
    others.length > 0
      ? `${fault} ${translate(turn, "lint.also_in", { labels: markup([...new Set(others)].join(" ")) })}`
      : fault;
  if (next?.label === label || (kind === "talk" && line === found)) return said;
  return `${said}\n  > ${translate(turn, "note.plain", { text: clip(line, 120) })}`;
}

function keep(turn: Turn, findings: readonly WordingFinding[]): void {
  const kept = [...new Set(findings.filter(({ kind }) => kind !== "speech").map(keptAs))];
  draftOf(turn).keptWords.push(...kept);
  if (kept.length > 0)
    saved(turn, "saved.kept", { words: kept.map((words) => (words.includes(" ") ? `“${words}”` : words)).join(", ") });
  if (!findings.some(isSpeech)) return;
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
  const { label, found, rewrite } = finding;
  const [fix, line] = [fixOf(finding), lineAt(pitchOf(turn), label)];
  if (fix === "allow") return [{ do: "allow", term: found }];
  if (fix === "unbury") return line ? moveKeywordToRule(turn, line, found) : [];
  if (fix === "remove") return [{ do: "remove", label }];
  return rewrite ? [{ do: "replace", ...rewrite, label }] : [];
}

function applyFixes(turn: Turn): Outcome {
  const findings = findingsOf(turn);
  turn.origin = { how: "accepted", question: "lint" };
  if (missingHeadings(pitchOf(turn)).length > 0) {
    addHeadings(turn);
    return TAKEN;
  }
  if (!findings.some(fixOf)) return refuse(turn, findings.some(saysNothing) ? "lint.reword_or_keep" : "lint.reword");
  if (findings.some(isSpeech)) settle(draftOf(turn), SPEECH_TAKEN);
  // Rewrites go first, while their words are whole. They move no label, and may be more than one reply's limit.
  const isRewrite = (finding: WordingFinding): boolean => fixOf(finding) === "rewrite";
  const origins = new Map([...originsOf(turn)].map(([{ label }, { how }]) => [label, how]));
  for (const finding of findings.filter(isRewrite)) {
    // Without its talk, or with another ending, a line is still its author's.
    turn.origin = { how: origins.get(finding.label) ?? "accepted", question: "lint" };
    applyEdits(turn, editsFor(turn, finding));
  }
  turn.origin = { how: "accepted", question: "lint" };
  const edits = findings.filter((finding) => !isRewrite(finding)).flatMap((finding) => editsFor(turn, finding));
  applyEdits(turn, [...new Map(edits.map((edit) => [JSON.stringify(edit), edit])).values()]);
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
    // Whoever took the plain speech level once is not asked again for later lines.
    const findings = isSettled(turn, SPEECH_TAKEN) ? findingsOf(turn) : [];
    if (findings.length > 0 && findings.every(isSpeech)) applyFixes(turn);
    draftOf(turn).drift = [...(await turn.world.advisor.drift(situationOf(turn)))];
  },
  isOpen: (turn) => findingsOf(turn).length + missingHeadings(pitchOf(turn)).length > 0,
  isAhead: () => false,
  details(turn) {
    const findings = findingsOf(turn);
    const polite = new Set(findings.flatMap(({ kind, label }) => (kind === "speech" ? [codeSpan(label)] : [])));
    const shown = [
      ...findings
        // One answer mends a word in every line that has it.
        .filter(
          (finding, at) => !isSpeech(finding) && !findings.slice(0, at).some((other) => isSameWord(finding, other)),
        )
        .map((finding, at, listed) => showFinding(turn, finding, findings, listed[at + 1])),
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
      const { label, found, rewrite } = finding;
      const suggestion = rewrite?.replacement ?? "";
      return fixOf(finding) ? [translate(turn, `lint.fix.${fixOf(finding)}`, { label, found, suggestion })] : [];
    });
    return fixes.length > 0 ? { lines: ["ok"], shown: bullets([...new Set(fixes)]) } : EXAMPLE_ONLY;
  },
  expects: "edits",
  onScreen: (turn) => ({ recent: findingsOf(turn).map(({ label }) => label) }),
  isAnsweredBy: () => true,
  on: {
    accept: applyFixes,
    keep: (turn) => keepThose(turn, (finding) => isMatterOfTaste(finding) || saysNothing(finding)),
    decline: (turn) => keepThose(turn, isMatterOfTaste),
  },
};
