import { plainStyle } from "../../../language/ko/speech.js";
import { speechLevelsIn } from "../../../language/ko/levels.js";
import type { Line } from "../../../pitch/document.js";
import { isUnresolved } from "../../../pitch/gate/guards.js";
import { type LintFinding, lintPitch } from "../../../pitch/gate/lint.js";
import { type EmptyWording, emptyWordingIn } from "../../../pitch/gate/substance.js";
import { capitalised } from "../../../text/capitalised.js";
import { clip } from "../../../text/escape.js";
import { draftOf, isSettled, newLinesOf, pitchOf, predecessorOf } from "../../draft/draft.js";
import { looseRules } from "../../draft/unfinished.js";
import type { Turn } from "../../turn.js";

// What the language check finds in a draft.

export const SPEECH_KEPT = "lint.speech";

export interface WordingFinding {
  readonly kind: LintFinding["kind"] | EmptyWording["kind"] | "drift" | "speech";
  readonly label: string;
  readonly found: string;
  readonly hint?: string;
  readonly suggestion?: string;
}

/** It stays only if the author says "keep". */
export function saysNothing({ kind }: WordingFinding): boolean {
  return kind === "talk" || kind === "fragment" || kind === "handling";
}

export function isMatterOfTaste({ kind }: WordingFinding): boolean {
  return kind === "vague" || kind === "drift" || kind === "speech";
}

/** How a kept finding is remembered, and listed in the pull request. */
export function keptAs(finding: WordingFinding): string {
  return saysNothing(finding) ? clip(finding.found, 200) : finding.found.toLowerCase();
}

function driftOf(turn: Turn): WordingFinding[] {
  return draftOf(turn).drift.map(({ label, used, established, path }) => ({
    kind: "drift",
    label,
    found: used,
    hint: path,
    suggestion: /^[A-Z]/.test(used) ? capitalised(established) : established,
  }));
}

/** One level throughout is no fault, and nor is following a predecessor that is polite. */
function mixedSpeech(turn: Turn, own: readonly Line[]): WordingFinding[] {
  const levelsOf = (lines: readonly Line[] = []): string[] => lines.flatMap(({ text }) => speechLevelsIn(text));
  const inherited = levelsOf(predecessorOf(turn)?.lines);
  const isPoliteByCustom = inherited.filter((level) => level !== "plain").length > inherited.length / 2;
  if (isSettled(turn, SPEECH_KEPT) || isPoliteByCustom || new Set(levelsOf(pitchOf(turn).lines)).size < 2) return [];
  return own.flatMap(({ label, text, cells }) =>
    (cells ?? text.split(" — ")).flatMap((found) => {
      const suggestion = plainStyle(found);
      return suggestion === found ? [] : [{ kind: "speech" as const, label, found, suggestion }];
    }),
  );
}

/** What blocks the gate is found anywhere; the rest only in lines that this interview wrote. */
export function wordingFindings(turn: Turn): WordingFinding[] {
  const [draft, pitch, own] = [draftOf(turn), pitchOf(turn), newLinesOf(turn)];
  const isOwn = new Set(own.map(({ label }) => label));
  const isKept = (finding: WordingFinding): boolean => draft.keptWords.includes(keptAs(finding));
  // The gate brings an undecided line back.
  const decided = own.filter(({ text }) => !isUnresolved(text, pitch.profile));
  const empty = decided.flatMap((line) => emptyWordingIn(line).map((each) => ({ ...each, label: line.label })));
  // Rules that wait for a story are in nobody's way.
  const waiting = new Set(pitch.stories.length === 0 ? looseRules(turn).map(({ label }) => label) : []);
  const words = [...lintPitch(pitch, turn.state.allowedTerms, own), ...driftOf(turn)].filter(
    ({ kind, label }) => kind !== "buried-rule" || !waiting.has(label),
  );
  const isToldAlready = ({ label, found }: WordingFinding): boolean =>
    empty.some((each) => each.label === label && each.kind === "handling" && each.found.includes(found));
  return [
    ...empty.filter((finding) => !isKept(finding)),
    ...words.filter(
      (finding) => !isMatterOfTaste(finding) || (isOwn.has(finding.label) && !isKept(finding) && !isToldAlready(finding)),
    ),
    ...mixedSpeech(turn, decided).filter(({ label }) => !empty.some((each) => each.label === label && each.suggestion === undefined)),
  ];
}
