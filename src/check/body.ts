import type { Pitch } from "../pitch/document.js";
import { missingSections, structureFaults, unresolvedLines } from "../pitch/gate/guards.js";
import { type LintFinding, lintPitch } from "../pitch/gate/lint.js";
import { parsePitch } from "../pitch/parse/parse.js";
import { bundledProfile } from "../spec-repo/bundled-profile.js";
import type { Layout } from "../spec-repo/layout.js";
import { oneLine } from "../text/escape.js";
import { LANGUAGES } from "../text/language.js";
import type { Message } from "../text/strings.js";
import { type Finding, failure, warning } from "./finding.js";

const WORDING_KEYS: Partial<Record<LintFinding["kind"], string>> = {
  identifier: "check.wording.identifier",
  vague: "check.wording.vague",
  precedence: "check.wording.precedence",
};

/** Where no file names the team's language, a pitch is read in the language of its own headings. */
export function parseAsWritten(text: string, { profile, isLanguageGuessed }: Layout): Pitch {
  const mayDiffer = isLanguageGuessed && profile === bundledProfile(profile.language);
  const written = (mayDiffer ? LANGUAGES.map(bundledProfile) : []).find(({ sections }) =>
    sections.some(({ required, heading }) => required && text.includes(`## ${heading}`)),
  );
  return parsePitch(text, written ?? profile);
}

/** `splitFrom` is the pitch that this is one part of. A split may not reword it, so faults it inherits only warn. */
export function bodyFindings(path: string, pitch: Pitch, splitFrom: Pitch | undefined): Finding[] {
  const report = (isInherited: boolean, line: number, message: Message): Finding =>
    (isInherited ? warning : failure)(path, line, message);
  const alreadyMissing = new Set(splitFrom ? missingSections(splitFrom).map(({ id }) => id) : []);
  const oldLines = new Set(splitFrom?.source.split("\n").map(oneLine));
  const lines = pitch.source.split("\n");
  const isCarried = (line: number): boolean => oldLines.has(oneLine(lines[line - 1] ?? ""));
  const hadEmptyStory = splitFrom?.stories.some(({ rules }) => rules.length === 0) ?? false;
  const tag = pitch.profile.gate.unresolvedTag;

  return [
    ...missingSections(pitch).map(({ id, heading }) => {
      const empty = pitch.sections.find((section) => section.id === id);
      const key = empty ? "check.body.empty_section" : "check.body.missing_section";
      return report(alreadyMissing.has(id), empty?.lineNumber ?? 1, { key, params: { heading } });
    }),
    ...structureFaults(pitch).map(({ kind, lineNumber, message }) => {
      if (kind === "too-few-stories") return report(splitFrom !== undefined, lineNumber, message);
      return report(isCarried(lineNumber) && (kind !== "no-rule" || hadEmptyStory), lineNumber, message);
    }),
    ...unresolvedLines(pitch).map(({ lineNumber }) =>
      report(isCarried(lineNumber), lineNumber, { key: "check.body.unresolved", params: { tag } }),
    ),
  ];
}

export function wordingFindings(path: string, pitch: Pitch): Finding[] {
  return lintPitch(pitch, []).flatMap(({ kind, lineNumber, found, hint }) => {
    const key = WORDING_KEYS[kind];
    return key ? [warning(path, lineNumber, { key, params: { found, hint } })] : [];
  });
}
