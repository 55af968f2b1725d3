import { speechLevelsIn } from "../../../language/ko/levels.js";
import { plainStyle } from "../../../language/ko/speech.js";
import type { Line } from "../../../pitch/document.js";
import { isUnresolved } from "../../../pitch/gate/guards.js";
import { isSetting, type LintFinding, lintPitch, mayBeName } from "../../../pitch/gate/lint.js";
import { type EmptyWording, emptyWordingIn } from "../../../pitch/gate/substance.js";
import { noGoOf } from "../../../pitch/lines.js";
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
  /** An identifier that people who use the product are likely to know. */
  readonly isName?: boolean;
  readonly rewrite?: EmptyWording["rewrite"];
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
    rewrite: { old: used, replacement: /^[A-Z]/.test(used) ? capitalised(established) : established },
  }));
}

/** The author's words in a line, without what the bot writes around them. */
function piecesOf({ repo }: Turn, line: Line): readonly string[] {
  if (line.kind === "flag") return [line.text.slice(line.text.indexOf(": ") + 1).trim()];
  if (line.kind !== "no-go") return line.cells ?? [line.text];
  const { subject, reason } = noGoOf(line, repo.profile);
  return [subject, reason];
}

/** A heading may be a noun that ends as a polite verb does. */
function isProse({ kind }: Line): boolean {
  return kind !== "title" && kind !== "story";
}

/** Whether the draft mixes Korean speech levels. Keeping to one, or to a predecessor's polite one, is fine. */
function mixesSpeech(turn: Turn): boolean {
  const levelsOf = (lines: readonly Line[] = []): string[] =>
    lines
      .filter(isProse)
      .flatMap((line) => piecesOf(turn, line))
      .flatMap(speechLevelsIn);
  const inherited = levelsOf(predecessorOf(turn)?.lines);
  const isPoliteByCustom = inherited.filter((level) => level !== "plain").length > inherited.length / 2;
  return !isSettled(turn, SPEECH_KEPT) && !isPoliteByCustom && new Set(levelsOf(pitchOf(turn).lines)).size > 1;
}

/** Each rewrite starts from the words as they will be once their talk is gone. */
function politeIn(turn: Turn, line: Line, empty: readonly WordingFinding[]): WordingFinding[] {
  const inLine = empty.filter(({ label }) => label === line.label);
  if (inLine.some(({ rewrite }) => !rewrite)) return [];
  return piecesOf(turn, line).flatMap((piece) => {
    const old = inLine.find(({ rewrite }) => rewrite?.old === piece)?.rewrite?.replacement ?? piece;
    const replacement = plainStyle(old);
    return replacement === old
      ? []
      : [{ kind: "speech", label: line.label, found: old, rewrite: { old, replacement } }];
  });
}

/** What blocks the gate is found anywhere; the rest only in lines that this interview wrote. */
export function wordingFindings(turn: Turn): WordingFinding[] {
  const [draft, pitch, own] = [draftOf(turn), pitchOf(turn), newLinesOf(turn)];
  const isOwn = new Set(own.map(({ label }) => label));
  const isKept = (finding: WordingFinding): boolean => draft.keptWords.includes(keptAs(finding));
  // The gate brings an undecided line back.
  const decided = own.filter(({ text }) => !isUnresolved(text, pitch.profile));
  const empty = decided
    .flatMap((line) => emptyWordingIn(line, piecesOf(turn, line)).map((each) => ({ ...each, label: line.label })))
    .filter((finding) => !isKept(finding));
  // Rules that were given before any story are not reported as misplaced.
  const waiting = new Set(pitch.stories.length === 0 ? looseRules(turn).map(({ label }) => label) : []);
  const words = [...lintPitch(pitch, turn.state.allowedTerms, own), ...driftOf(turn)]
    .filter(({ kind, label }) => kind !== "buried-rule" || !waiting.has(label))
    .filter((finding) => !isMatterOfTaste(finding) || (isOwn.has(finding.label) && !isKept(finding)))
    .map((finding) => ({
      ...finding,
      isName: finding.kind === "identifier" && (mayBeName(finding.found) || isSetting(finding.found, pitch)),
    }));
  const placeOf = ({ label }: WordingFinding): number => pitch.lines.findIndex((line) => line.label === label);
  return [
    ...[...empty, ...words].sort((a, b) => placeOf(a) - placeOf(b)),
    ...(mixesSpeech(turn) ? decided.filter(isProse).flatMap((line) => politeIn(turn, line, empty)) : []),
  ];
}
