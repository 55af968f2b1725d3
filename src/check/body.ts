import type { Pitch, Section } from "../pitch/document.js";
import { blocksOf } from "../pitch/edit/splice.js";
import { missingSections, structureFaults, unresolvedLines } from "../pitch/gate/guards.js";
import { type LintFinding, lintPitch } from "../pitch/gate/lint.js";
import { readStepHead } from "../pitch/parse/line-heads.js";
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
};

/** Where no file names the team's language, a pitch is read in the language of its own headings. */
export function parseAsWritten(text: string, { profile, isLanguageGuessed }: Layout): Pitch {
  const mayDiffer = isLanguageGuessed && profile === bundledProfile(profile.language);
  const written = (mayDiffer ? LANGUAGES.map(bundledProfile) : []).find(({ sections }) =>
    sections.some(({ required, heading }) => required && text.includes(`## ${heading}`)),
  );
  return parsePitch(text, written ?? profile);
}

/** `sources` are the pitches that this was split or folded from. Neither may reword, so inherited faults only warn. */
export function bodyFindings(path: string, pitch: Pitch, sources: readonly Pitch[]): Finding[] {
  const report = (isInherited: boolean, line: number, message: Message): Finding =>
    (isInherited ? warning : failure)(path, line, message);
  const wasMissing = (id: string): boolean =>
    sources.length > 0 && sources.every((source) => missingSections(source).some((spec) => spec.id === id));
  const isCarried = carriedLines(pitch, sources);
  const hadEmptyStory = sources.some(({ stories }) => stories.some(({ rules }) => rules.length === 0));
  const tag = pitch.profile.gate.unresolvedTag;
  const stray = straySection(pitch);
  const strayMessage = stray && { key: "check.body.stray_section", params: { heading: stray.heading } };

  const findings = [
    ...missingSections(pitch).map(({ id, heading }) => {
      const empty = pitch.sections.find((section) => section.id === id);
      const key = empty ? "check.body.empty_section" : "check.body.missing_section";
      return report(wasMissing(id), empty?.lineNumber ?? 1, { key, params: { heading } });
    }),
    ...structureFaults(pitch).map(({ kind, lineNumber, message }) => {
      const isInherited =
        kind === "too-few-stories"
          ? sources.length > 0
          : isCarried(lineNumber) && (kind !== "no-rule" || hadEmptyStory);
      const isCutOff =
        kind === "too-few-stories" || (kind === "no-rule" && lineNumber === pitch.stories.at(-1)?.lineNumber);
      return strayMessage && isCutOff
        ? report(isInherited, stray.lineNumber, strayMessage)
        : report(isInherited, lineNumber, message);
    }),
    ...unresolvedLines(pitch).map(({ lineNumber }) =>
      report(isCarried(lineNumber), lineNumber, { key: "check.body.unresolved", params: { tag } }),
    ),
  ];
  if (!strayMessage || findings.some(({ message }) => message === strayMessage)) return findings;
  return [...findings, warning(path, stray.lineNumber, strayMessage)];
}

/** Whether the line of that number stands in one of `sources` too. */
export function carriedLines({ source }: Pitch, sources: readonly Pitch[]): (line: number) => boolean {
  if (sources.length === 0) return () => false;
  const oldLines = new Set(sources.flatMap((old) => old.source.split("\n").map(oneLine)));
  const lines = source.split("\n");
  return (line) => oldLines.has(oneLine(lines[line - 1] ?? ""));
}

/** A level-2 heading amid the stories, which ends their section and leaves the rest of them outside. */
function straySection(pitch: Pitch): Section | undefined {
  const at = pitch.sections.findIndex(({ id }) => id === "user_stories");
  const after = at < 0 ? [] : pitch.sections.slice(at + 1);
  const known = after.findIndex(({ id }) => id !== undefined);
  const unknown = known < 0 ? after : after.slice(0, known);
  const lacksRules = pitch.stories.at(-1)?.rules.length === 0;
  const holdsStories = (section: Section): boolean =>
    (lacksRules && section.lines.some(({ kind }) => kind === "rule")) ||
    blocksOf(pitch, section).some((block) => readStepHead(block)?.word === "given");
  return unknown.some(holdsStories) ? unknown[0] : undefined;
}

export function wordingFindings(path: string, pitch: Pitch): Finding[] {
  return lintPitch(pitch, []).flatMap(({ kind, lineNumber, found, hint }) => {
    const key = WORDING_KEYS[kind];
    return key ? [warning(path, lineNumber, { key, params: { found, hint } })] : [];
  });
}
