import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";

interface Encoding {
  readonly name: "utf-8" | "utf-16le" | "utf-16be" | "cp949" | "windows-1252";
  readonly bom: readonly number[];
}

/** A file's text with the line endings it was saved with. */
export interface Saved {
  readonly text: string;
  readonly encoding: Encoding;
}

interface CodePages {
  decode(bytes: Uint8Array, name: string): string;
  encode(text: string, name: string): Uint8Array;
}

const UTF_8: Encoding = { name: "utf-8", bom: [] };
const MARKED: readonly Encoding[] = [
  { name: "utf-8", bom: [0xef, 0xbb, 0xbf] },
  { name: "utf-16le", bom: [0xff, 0xfe] },
  { name: "utf-16be", bom: [0xfe, 0xff] },
];
const BARE_CR = /\r(?!\n)/g;
const KOREAN_SHARE = 0.8;

/** A file's text without its byte order mark, a bare CR read as LF. Undefined if it is not UTF-8, UTF-16 or CP949. */
export function decodeText(bytes: Uint8Array): string | undefined {
  return readSaved(bytes)?.text.replace(BARE_CR, "\n");
}

/** Edits a text file and saves it the way it was saved, or as UTF-8 if its code page lacks a new character. */
export function editEncoded(bytes: Uint8Array, edit: (text: string) => string): Uint8Array {
  const saved = readSaved(bytes);
  if (!saved) throw new Error("Only UTF-8, UTF-16 and CP949 text can be edited");
  const text = withLineEndingsOf(saved.text, edit(saved.text.replace(BARE_CR, "\n")));
  const encoded = encode(text, saved.encoding);
  return readSaved(encoded)?.text === text ? encoded : Buffer.from(text);
}

/** For comparing two versions of a file. Every byte has a meaning in the Western code page, right or wrong. */
export function readAnyway(bytes: Uint8Array): Saved {
  const name = "windows-1252";
  return readSaved(bytes) ?? { text: codePages().decode(bytes, name), encoding: { name, bom: [] } };
}

export function isPlainUtf8(bytes: Uint8Array): boolean {
  return encodingOf(bytes) === UTF_8 && isUtf8(bytes);
}

function readSaved(bytes: Uint8Array): Saved | undefined {
  const encoding = encodingOf(bytes);
  try {
    const decoder = new TextDecoder(encoding.name, { fatal: true, ignoreBOM: true });
    const text = decoder.decode(bytes.subarray(encoding.bom.length));
    return text.includes("\0") ? undefined : { text, encoding };
  } catch {
    return encoding === UTF_8 && !bytes.includes(0) ? readKorean(bytes) : undefined;
  }
}

/** Other code pages may decode as CP949 too, but to stray syllables, Chinese characters and kana, not to Korean words. */
function readKorean(bytes: Uint8Array): Saved | undefined {
  const text = codePages().decode(bytes, "cp949");
  if (text.includes("\uFFFD")) return undefined;
  const letters = text.replace(/[A-Za-z\P{L}]+/gu, "");
  const pairs = codePages().encode(letters, "cp949");
  // The 2,350 everyday syllables.
  const common = pairs.filter(
    (lead, at) => at % 2 === 0 && lead >= 0xb0 && lead <= 0xc8 && (pairs[at + 1] ?? 0) > 0xa0,
  );
  const isKorean = common.length >= Math.max(2, letters.length * KOREAN_SHARE);
  return isKorean ? { text, encoding: { name: "cp949", bom: [] } } : undefined;
}

/** Node's own decoder lacks most of CP949's syllables. Few files need this one, so it is loaded late. */
function codePages(): CodePages {
  return createRequire(import.meta.url)("iconv-lite");
}

function encode(text: string, { name, bom }: Encoding): Uint8Array {
  if (name === "cp949") return codePages().encode(text, name);
  const encoded = Buffer.from(text, name === "utf-8" ? "utf8" : "utf16le");
  return Buffer.concat([Buffer.from(bom), name === "utf-16be" ? encoded.swap16() : encoded]);
}

/** Puts back the bare CRs before and after the stretch that was edited. */
function withLineEndingsOf(saved: string, edited: string): string {
  const read = saved.replace(BARE_CR, "\n");
  if (read === saved) return edited;
  if (!saved.includes("\n")) return edited.replace(/\r?\n/g, "\r");
  const shorter = Math.min(read.length, edited.length);
  let [head, tail] = [0, 0];
  while (head < shorter && read[head] === edited[head]) head++;
  while (head + tail < shorter && read.at(-tail - 1) === edited.at(-tail - 1)) tail++;
  return saved.slice(0, head) + edited.slice(head, edited.length - tail) + saved.slice(saved.length - tail);
}

function encodingOf(bytes: Uint8Array): Encoding {
  const marked = MARKED.find(({ bom }) => bom.every((byte, index) => bytes[index] === byte));
  if (marked) return marked;
  // Our files begin with an ASCII character, which UTF-16 pairs with a zero byte.
  if (isAsciiText(bytes[0]) && bytes[1] === 0) return { name: "utf-16le", bom: [] };
  if (bytes[0] === 0 && isAsciiText(bytes[1])) return { name: "utf-16be", bom: [] };
  return UTF_8;
}

function isAsciiText(byte = 0): boolean {
  return byte >= 0x09 && byte < 0x7f;
}
