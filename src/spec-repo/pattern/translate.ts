import { ESCAPE, type Flags, translateCharacter, translateClass } from "./characters.js";
import { type Cost, eitherOf, FIXED, inSequence, LOOP, repeated } from "./cost.js";

/** Part of a pattern, in the syntax that JavaScript and RE2 share. */
export interface Piece {
  readonly source: string;
  readonly cost: Cost;
  /** How many characters and assertions it stands for once its counted repeats are written out. */
  readonly size: number;
}

interface Cursor {
  rest: string;
}

const MAX_SIZE = 2000;
const GLOBAL_FLAGS = /^\(\?([aimsux]+)\)/;
const GROUP_OPENING = /^\((?:\?(?:P<\w+>|<?[=!]|>|[aimsux]*(?:-[imsx]+)?:)|(?!\?))/;
const CLASS = /^\[(?:\^|(?!\^))(?:\\[\s\S]|[^\\])(?:\\[\s\S]|[^\\\]])*\]/u;
const QUANTIFIER = /^(?:[*+?]|\{(?:\d+|\d*,\d*)\})[?+]?/;
const CHARACTER = new RegExp(`^(?:${ESCAPE.source}|[\\s\\S])`, "u");
const ANCHORS: Readonly<Record<string, string>> = { "^": "^", $: "$", "\\A": "^", "\\Z": "$", "\\z": "$" };
const SHORTHANDS: Readonly<Record<string, string>> = { "*": "0,", "+": "1,", "?": "0,1" };

/** Throws a SyntaxError for what Python rejects, and for what has no translation. */
export function translatePython(pattern: string, ignoreCase: boolean): Piece {
  const cursor = { rest: pattern.replace(/^\s+(?=\(\?[a-z]*x)/, "") };
  let flags: Flags = { ignoreCase, dotAll: false, verbose: false, ascii: false };
  for (let set = take(cursor, GLOBAL_FLAGS); set; set = take(cursor, GLOBAL_FLAGS)) flags = withFlags(flags, set);
  const piece = readAlternatives(cursor, flags);
  if (cursor.rest) throw new SyntaxError("unbalanced )");
  return piece;
}

function take(cursor: Cursor, token: RegExp): string | undefined {
  const text = token.exec(cursor.rest)?.[0];
  cursor.rest = cursor.rest.slice(text?.length ?? 0);
  return text;
}

function withFlags(flags: Flags, letters: string): Flags {
  const [on = "", off = ""] = letters.split("-");
  const resolve = (letter: string, current: boolean): boolean =>
    on.includes(letter) || (current && !off.includes(letter));
  return {
    ignoreCase: resolve("i", flags.ignoreCase),
    dotAll: resolve("s", flags.dotAll),
    verbose: resolve("x", flags.verbose),
    ascii: resolve("a", flags.ascii),
  };
}

function readAlternatives(cursor: Cursor, flags: Flags): Piece {
  let piece = readSequence(cursor, flags);
  while (take(cursor, /^\|/)) {
    const next = readSequence(cursor, flags);
    piece = {
      source: `${piece.source}|${next.source}`,
      cost: eitherOf(piece.cost, next.cost),
      size: piece.size + next.size,
    };
  }
  return piece;
}

function readSequence(cursor: Cursor, flags: Flags): Piece {
  let piece: Piece = { source: "", cost: FIXED, size: 0 };
  for (skipComments(cursor, flags); /^[^|)]/.test(cursor.rest); skipComments(cursor, flags)) {
    const atom = readAtom(cursor, flags);
    skipComments(cursor, flags);
    const quantifier = take(cursor, QUANTIFIER);
    const next = quantifier ? quantify(atom, quantifier) : atom;
    piece = {
      source: piece.source + next.source,
      cost: inSequence(piece.cost, next.cost),
      size: piece.size + next.size,
    };
    if (piece.size > MAX_SIZE) throw new SyntaxError("repeat count too large");
  }
  return piece;
}

function skipComments(cursor: Cursor, flags: Flags): void {
  take(cursor, flags.verbose ? /^(?:\(\?#[^)]*\)|\s|#[^\n]*)*/ : /^(?:\(\?#[^)]*\))*/);
}

function readAtom(cursor: Cursor, flags: Flags): Piece {
  const opening = take(cursor, GROUP_OPENING);
  if (opening) return readGroup(cursor, flags, opening);
  const reference = take(cursor, /^(?:\(\?P=\w+\)|\\(?![0-7]{3})[1-9]\d?)/);
  if (reference) return { source: reference.replace(/^\(\?P=(\w+)\)$/, "\\k<$1>"), cost: LOOP, size: 1 };
  if (QUANTIFIER.test(cursor.rest)) throw new SyntaxError("nothing to repeat");
  const characterClass = take(cursor, CLASS);
  const source = characterClass ? translateClass(characterClass, flags) : readSingle(cursor, flags);
  return { source, cost: FIXED, size: 1 };
}

function readSingle(cursor: Cursor, flags: Flags): string {
  const token = take(cursor, CHARACTER) ?? "";
  if (token === "[") throw new SyntaxError("missing ]");
  if (token === "(") throw new SyntaxError(`unsupported (${cursor.rest.slice(0, 2)}`);
  if (token === ".") return flags.dotAll ? "[\\s\\S]" : "[^\\n]";
  if (token === "\\b" || token === "\\B") return token;
  return ANCHORS[token] ?? translateCharacter(token, flags);
}

function readGroup(cursor: Cursor, flags: Flags, opening: string): Piece {
  const isScoped = opening.endsWith(":");
  const inner = readAlternatives(cursor, isScoped ? withFlags(flags, opening) : flags);
  if (!take(cursor, /^\)/)) throw new SyntaxError("missing )");
  const translated = isScoped || opening === "(?>" ? "(?:" : opening.replace("?P<", "?<");
  return { source: `${translated}${inner.source})`, cost: inner.cost, size: inner.size + 1 };
}

function quantify(atom: Piece, quantifier: string): Piece {
  const [low = "", high = low] = (SHORTHANDS[quantifier.charAt(0)] ?? quantifier.replace(/[^\d,]/g, "")).split(",");
  const min = Number(low);
  const max = high === "" ? Number.POSITIVE_INFINITY : Number(high);
  if (min > max) throw new SyntaxError("min repeat greater than max repeat");
  const lazy = quantifier.length > 1 && quantifier.endsWith("?") ? "?" : "";
  return {
    source: `(?:${atom.source}){${min},${high}}${lazy}`,
    cost: repeated(atom.cost, min, max),
    size: atom.size * Math.max(1, high === "" ? min : max),
  };
}
