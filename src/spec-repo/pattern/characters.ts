// Python's escapes and character classes, in the syntax that JavaScript (with the u flag) and RE2 share.

export interface Flags {
  readonly ignoreCase: boolean;
  readonly dotAll: boolean;
  readonly verbose: boolean;
  readonly ascii: boolean;
}

export const WORD = "\\p{L}\\p{N}_";

const CONTROLS: Readonly<Record<string, string>> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
export const ESCAPE = /\\(?:x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|0[0-7]{0,2}|[0-7]{3}|[\s\S])/u;
const MEMBER = `(?:${ESCAPE.source}|[\\s\\S])`;
const MEMBER_OR_RANGE = new RegExp(`(${MEMBER})(?:-(${MEMBER}))?`, "gu");

/** One character, a set such as `\d`, or the escape for a character. */
export function translateCharacter(token: string, flags: Flags): string {
  if (token === "\\W" && !flags.ascii) return `[^${WORD}]`;
  return `[${translateMember(token, undefined, flags)}]`;
}

/** `token` runs from `[` to `]`. */
export function translateClass(token: string, flags: Flags): string {
  const opening = token.startsWith("[^") ? "[^" : "[";
  const members = [...token.slice(opening.length, -1).matchAll(MEMBER_OR_RANGE)];
  return `${opening}${members.map(([, from = "", to]) => translateMember(from, to, flags)).join("")}]`;
}

function translateMember(from: string, to: string | undefined, flags: Flags): string {
  if (to === undefined && /^\\[dDsSwW]$/.test(from)) return from === "\\w" && !flags.ascii ? WORD : from;
  const ends = (to === undefined ? [from] : [from, to]).map(characterOf);
  // Node 20 has no (?i:…), so each letter is spelled in both cases.
  const spellings = flags.ignoreCase ? [ends, ...otherCase(ends)] : [ends];
  return spellings.map((spelling) => spelling.map(quote).join("-")).join("");
}

function otherCase(ends: readonly string[]): string[][] {
  const swapped = [ends.map((end) => end.toUpperCase()), ends.map((end) => end.toLowerCase())];
  return swapped.filter((other) => other.every((end, at) => end !== ends[at] && end.length === ends[at]?.length));
}

function characterOf(token: string): string {
  if (!token.startsWith("\\")) return token;
  const name = token.slice(1);
  if (/^[xuU]./.test(name)) return String.fromCodePoint(Number.parseInt(name.slice(1), 16));
  if (/^[0-7]+$/.test(name)) return String.fromCodePoint(Number.parseInt(name, 8));
  const character = CONTROLS[name] ?? (/^[a-zA-Z0-9]?$/.test(name) ? undefined : name);
  if (character === undefined) throw new SyntaxError(`bad escape ${token}`);
  return character;
}

function quote(character: string): string {
  const isPlain = /[\w\P{ASCII}]/u.test(character);
  return isPlain ? character : `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
}
