import { pattern } from "../../language/lexicon.js";
import { loadStrings } from "../../text/catalogs.js";
import type { Line, Pitch } from "../document.js";
import { PITCH_FILE, saysSupersedes } from "../edit/lineage.js";
import { sourceOf } from "../lines.js";
import type { Span } from "../parse/markdown.js";
import type { HintedPattern, Profile } from "../profile.js";
import { strayKeywords } from "./guards.js";
import { screenFor } from "./screen.js";

export interface LintFinding {
  readonly kind: "identifier" | "vague" | "buried-rule" | "precedence";
  readonly label: string;
  readonly lineNumber: number;
  readonly found: string;
  /** Plain text, in the profile's language. */
  readonly hint: string;
}

type Found = Omit<LintFinding, "label" | "lineNumber">;

const PITCH_PATH = new RegExp(String.raw`(?<![\w-])[\w-]{1,60}/[\w-]{1,60}/${PITCH_FILE}`, "g");
const DATED_FILE = new RegExp(PITCH_FILE);
const ADDRESS = /https?:\/\/|www\.|[\w.+-]@[\w-]{1,63}\./i;

const SOURCE_ENDING = "tsx?|jsx|mjs|py|kt|java|go|rb|rs|swift|dart|cs|php|vue";
const FURTHER_CODE = {
  // With a capital or a digit in it. The name of a file that people handle is left alone.
  underscored: /(?<![\w.-])(?=\w{0,60}[A-Z\d])[A-Za-z][A-Za-z\d]{0,60}(?:_[A-Za-z\d]{1,60}){1,9}(?![\w-]|\.\w)/g,
  // Node.js is a name, and so is React/Next.js.
  source_file: new RegExp(
    String.raw`(?<![\w./-])(?:(?:[\w.-]{0,60}/){0,9}[\w.-]{1,60}\.(?:${SOURCE_ENDING})|(?:[a-z\d_.-]{0,60}/){1,9}[a-z][\w.-]{0,60}\.js)\b`,
    "g",
  ),
};

const screens = new WeakMap<Profile, (text: string) => boolean>();

/** In file order. The same word is reported once for each line. New lines are held to more than merged ones were. */
export function lintPitch(
  pitch: Pitch,
  allowedTerms: readonly string[],
  newLines: readonly Line[] = [],
): LintFinding[] {
  const { profile } = pitch;
  const terms = [...allowedTerms, ...profile.productNames];
  const strays = new Map(strayKeywords(pitch).map((stray) => [stray.line, stray]));
  const isNew = new Set(newLines.map(({ label }) => label));
  const stricter = [...profile.identifierPatterns, ...(isNew.size > 0 ? furtherPatterns(profile) : [])];
  // Most lines have nothing to report, and this spares them the lists below.
  const mayMatch =
    screens.get(profile) ??
    screenFor([...profile.identifierPatterns, ...profile.vagueWords].map((each) => each.pattern));
  screens.set(profile, mayMatch);
  const isSuspect = (line: Line): boolean =>
    isNew.has(line.label) || strays.has(line) || mayMatch(line.text) || precedence(pitch, line).length > 0;
  return pitch.lines.filter(isSuspect).flatMap((line) => {
    const patterns = isNew.has(line.label) ? stricter : profile.identifierPatterns;
    const stray = strays.get(line);
    const findings: Found[] = [
      ...matches(pitch, line, patterns, terms).map((match) => ({ kind: "identifier" as const, ...match })),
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
  for (const term of terms.map(lowered).filter(Boolean)) {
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

/** Code that the usual patterns miss. A team that has no patterns wants none of these either. */
function furtherPatterns({ identifierPatterns, language }: Profile): HintedPattern[] {
  return (identifierPatterns.length > 0 ? Object.entries(FURTHER_CODE) : []).map(([id, shape]) => ({
    id,
    hint: loadStrings(language).text(`pitch.lint.${id}`),
    pattern: {
      source: shape.source,
      find: (text) => Array.from(text.matchAll(shape), ({ 0: found, index }) => ({ text: found, index })),
    },
  }));
}

/** The draft calls it a setting or an option, so people have to type it as it is. */
export function isSetting(identifier: string, { lines }: Pitch): boolean {
  const named = pattern("▪ <typedName>|<typedName> (?:called |named )?▪");
  return lines.some(({ text }) => named.test(text.replaceAll(identifier, "▪")));
}

/** Whether an identifier is spelt as products are: PostgreSQL and eToro, but not LoanService or userId. */
export function mayBeName(identifier: string): boolean {
  const words = identifier.split(/(?<=[a-z])(?=[A-Z])/).join(" ");
  return (
    /^(?:[a-z]?[A-Z][A-Za-z\d]*|[a-z]+[A-Z]{4,})$/.test(identifier) && !pattern("^<codeVerb> | <codeNoun>$").test(words)
  );
}

/** Only `supersedes` may change what another pitch means, and a sentence about lineage goes stale when copied. */
function precedence(pitch: Pitch, line: Line): Found[] {
  const { precedenceWords, language } = pitch.profile;
  if (precedenceWords.length === 0) return [];
  const markdown = sourceOf(pitch, line).replaceAll("\\", "");
  const file = DATED_FILE.exec(markdown)?.[0];
  if (file === undefined) return [];
  const prose = markdown.replace(PITCH_PATH, " ");
  const word = precedenceWords.find((candidate) => lowered(prose).includes(lowered(candidate)));
  if (word !== undefined && prose !== markdown) {
    return [
      { kind: "precedence", found: word, hint: loadStrings(language).text("pitch.lint.precedence", { word, file }) },
    ];
  }
  const lineage = saysSupersedes(markdown) ? /supersede[sd]?/i.exec(prose)?.[0] : undefined;
  if (lineage === undefined) return [];
  return [{ kind: "precedence", found: lineage, hint: loadStrings(language).text("pitch.lint.lineage", { file }) }];
}
