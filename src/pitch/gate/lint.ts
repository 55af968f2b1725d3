import { cue } from "../../language/lexicon.js";
import { loadStrings } from "../../text/catalogs.js";
import type { Line, Pitch } from "../document.js";
import { sourceOf } from "../lines.js";
import type { Span } from "../parse/markdown.js";
import type { HintedPattern } from "../profile.js";
import { strayKeywords } from "./guards.js";

export interface LintFinding {
  readonly kind: "identifier" | "vague" | "buried-rule" | "precedence";
  readonly label: string;
  readonly lineNumber: number;
  readonly found: string;
  /** Plain text, in the profile's language. */
  readonly hint: string;
  readonly suggestion?: string;
}

type Found = Omit<LintFinding, "label" | "lineNumber">;

const PITCH_FILE = String.raw`\d{4}-\d{2}-\d{2}-[a-z0-9][\w.-]{0,150}\.md`;
const PITCH_PATH = new RegExp(String.raw`(?<![\w-])[\w-]{1,60}/[\w-]{1,60}/${PITCH_FILE}`, "g");
const DATED_FILE = new RegExp(PITCH_FILE);
const ADDRESS = /https?:\/\/|www\.|[\w.+-]@[\w-]{1,63}\./i;

/** In file order. The same word is reported once for each line. */
export function lintPitch(pitch: Pitch, allowedTerms: readonly string[]): LintFinding[] {
  const { profile } = pitch;
  const terms = [...allowedTerms, ...profile.productNames].map(lowered).filter(Boolean);
  const strays = new Map(strayKeywords(pitch).map((stray) => [stray.line, stray]));
  return pitch.lines.flatMap((line) => {
    const stray = strays.get(line);
    const findings: Found[] = [
      ...matches(pitch, line, profile.identifierPatterns, terms).map(asIdentifier),
      ...matches(pitch, line, profile.vagueWords, terms).map((match) => ({ kind: "vague" as const, ...match })),
      ...precedence(pitch, line),
    ];
    if (stray) {
      findings.push({
        kind: "buried-rule",
        found: stray.keyword,
        hint: loadStrings(profile.language).say(stray.message),
      });
    }
    return findings.map((finding) => ({ ...finding, label: line.label, lineNumber: line.lineNumber }));
  });
}

/** Of overlapping matches only the longest: a file path is not also a snake_case name. */
function matches(
  pitch: Pitch,
  { text }: Line,
  patterns: readonly HintedPattern[],
  terms: readonly string[],
): { found: string; hint: string }[] {
  const hits = patterns
    .flatMap(({ pattern, hint }) =>
      pattern.find(text).map(({ text: found, index }) => ({ found, hint, start: index, end: index + found.length })),
    )
    .filter(({ found }) => found.trim() !== "")
    .sort((a, b) => a.start - b.start || b.end - a.end);
  if (hits.length === 0) return [];
  const exempt = exemptSpans(text, terms, pitch.profile.featureFlag.keyPrefix);
  const kept = new Map<string, { found: string; hint: string }>();
  let coveredUpTo = 0;
  for (const { found, hint, start, end } of hits) {
    const isExempt = exempt.some((span) => span.start <= start && end <= span.end);
    if (end > coveredUpTo && !isExempt) kept.set(found, { found, hint });
    coveredUpTo = Math.max(coveredUpTo, end);
  }
  return [...kept.values()];
}

function exemptSpans(text: string, terms: readonly string[], flagPrefix: string): Span[] {
  const spans: Span[] = [];
  for (const { 0: word, index } of text.matchAll(/[!-~]+/g)) {
    if (ADDRESS.test(word) || DATED_FILE.test(word)) spans.push({ start: index, end: index + word.length });
  }
  for (const { 0: word, index } of text.matchAll(/[\w.-]+/g)) {
    if (flagPrefix !== "" && word.startsWith(flagPrefix)) spans.push({ start: index, end: index + word.length });
  }
  const haystack = lowered(text);
  for (const term of terms) {
    for (let start = haystack.indexOf(term); start !== -1; start = haystack.indexOf(term, start + 1)) {
      const end = start + term.length;
      spans.push({ start, end: haystack[end] === "s" ? end + 1 : end });
    }
  }
  return spans;
}

/** Keeps the text's length, so that offsets carry over. */
function lowered(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

function asIdentifier(match: { found: string; hint: string }): Found {
  const suggestion = match.found
    .slice(match.found.lastIndexOf("/") + 1)
    .replace(/\.[a-z]{1,5}$/, (extension) => (match.found.includes("/") ? "" : extension))
    .replace(/(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, " ")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim()
    .toLowerCase();
  return { kind: "identifier", ...match, ...(suggestion && suggestion !== match.found ? { suggestion } : {}) };
}

/** Only `supersedes` may change what another pitch means, and a sentence about lineage goes stale when copied. */
function precedence(pitch: Pitch, line: Line): Found[] {
  const { precedenceWords, language } = pitch.profile;
  const markdown = sourceOf(pitch, line).replaceAll("\\", "");
  const file = DATED_FILE.exec(markdown)?.[0];
  if (file === undefined || precedenceWords.length === 0) return [];
  const prose = markdown.replace(PITCH_PATH, " ");
  const word = precedenceWords.find((candidate) => lowered(prose).includes(lowered(candidate)));
  if (word !== undefined && prose !== markdown) {
    return [
      { kind: "precedence", found: word, hint: loadStrings(language).text("pitch.lint.precedence", { word, file }) },
    ];
  }
  const lineage = cue("selfReference").test(prose) ? /supersede[sd]?/i.exec(prose)?.[0] : undefined;
  if (lineage === undefined) return [];
  return [{ kind: "precedence", found: lineage, hint: loadStrings(language).text("pitch.lint.lineage", { file }) }];
}
