import { createRequire } from "node:module";
import type { RE2JS } from "re2js";
import type { Pattern } from "../../pitch/profile.js";
import { WORD } from "./characters.js";
import { safeLength } from "./cost.js";
import { type Piece, translatePython } from "./translate.js";

type Unusable = { readonly unusable: "syntax"; readonly cause: string } | { readonly unusable: "slow" };

type Match = ReturnType<Pattern["find"]>[number];
type Finder = (text: string) => Match[];

const MAX_SOURCE_LENGTH = 1000;
const MAX_MATCHES = 100;
const SHORTEST_WINDOW = 64;
/** Beside other patterns, a group's number would shift and its name could clash. */
const NAMES_A_GROUP = /\\[1-9]|\(\?<[^=!]/;
// Python's boundary, and also the one between a Latin word and the Korean particle attached to it.
// It is a lookahead because that is never tried a second way.
const BOUNDARY = `(?=\\b|(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`;

/**
 * No text can make the result hang. JavaScript's engine runs only on text so short that the pattern's worst case is
 * cheap. Longer text goes to RE2, which is linear, or is searched piece by piece when RE2 lacks a feature.
 */
export function compilePattern(source: string, { ignoreCase = false } = {}): Pattern | Unusable {
  if (source.length > MAX_SOURCE_LENGTH) return { unusable: "slow" };
  try {
    return choosingEngines(source, translatePython(source, ignoreCase));
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    return { unusable: "syntax", cause: error.message.replace(/^Invalid regular expression: .*: /s, "") };
  }
}

function choosingEngines(source: string, translated: Piece): Pattern | Unusable {
  const limit = safeLength(translated.cost);
  const canUseWindows = limit >= SHORTEST_WINDOW;
  // RE2's boundary knows only ASCII. That ruins a Korean pattern, and is bearable as a last resort beside `\w`.
  const isWide = /\P{ASCII}/u.test(translated.source) || (canUseWindows && translated.source.includes(WORD));
  const needsWideBoundary = isWide && translated.source.includes("\\b");
  const nativeSource = needsWideBoundary ? translated.source.replaceAll("\\b", BOUNDARY) : translated.source;
  const backtracking = backtrackingFinder(nativeSource);
  const linear = (): Finder | undefined => (needsWideBoundary ? undefined : linearFinder(translated.source));
  // RE2 is slow to compile, and most patterns never meet a long text.
  let forLongText = canUseWindows ? undefined : linear();
  if (!forLongText && !canUseWindows) return { unusable: "slow" };
  function find(text: string): Match[] {
    if (text.length < limit) return backtracking(text);
    forLongText ??= linear() ?? windowFinder(backtracking, limit);
    return forLongText(text);
  }
  const isJoinable = canUseWindows && !NAMES_A_GROUP.test(nativeSource);
  return { source, find, native: isJoinable ? { source: nativeSource, safeLength: limit } : undefined };
}

function backtrackingFinder(source: string): Finder {
  const expression = new RegExp(source, "gu");
  const once = new RegExp(source, "u");
  return (text) => {
    if (!once.test(text)) return [];
    const matches = Array.from(text.matchAll(expression), (match) => ({ text: match[0], index: match.index }));
    return matches.filter((match) => match.text !== "").slice(0, MAX_MATCHES);
  };
}

function linearFinder(source: string): Finder | undefined {
  // Loaded here, because most runs of a command never need it.
  const { RE2JS: engine }: typeof import("re2js") = createRequire(import.meta.url)("re2js");
  let expression: RE2JS;
  try {
    expression = engine.compile(source, engine.LOOKBEHINDS);
  } catch {
    return undefined;
  }
  return (text) => {
    const matcher = expression.matcher(text);
    const matches: Match[] = [];
    while (matches.length < MAX_MATCHES && matcher.find()) {
      matches.push({ text: text.slice(matcher.start(), matcher.end()), index: matcher.start() });
    }
    return matches.filter((match) => match.text !== "");
  };
}

function windowFinder(find: Finder, length: number): Finder {
  return (text) => {
    const matches: Match[] = [];
    for (let start = 0; start < text.length && matches.length < MAX_MATCHES; ) {
      const window = text.slice(start, start + length);
      const afterLastSpace = window.lastIndexOf(" ") + 1;
      const cut = start + length < text.length && afterLastSpace > length / 2 ? afterLastSpace : length;
      for (const match of find(window.slice(0, cut))) matches.push({ ...match, index: start + match.index });
      start += cut;
    }
    return matches.slice(0, MAX_MATCHES);
  };
}
