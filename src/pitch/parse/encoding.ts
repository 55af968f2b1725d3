interface Encoding {
  readonly name: "utf-8" | "utf-16le" | "utf-16be";
  readonly bom: readonly number[];
}

const MARKED: readonly Encoding[] = [
  { name: "utf-8", bom: [0xef, 0xbb, 0xbf] },
  { name: "utf-16le", bom: [0xff, 0xfe] },
  { name: "utf-16be", bom: [0xfe, 0xff] },
];

/** A file's text without its byte order mark, or undefined if it is not UTF-8 or UTF-16 text. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const { name, bom } = encodingOf(bytes);
  try {
    const text = new TextDecoder(name, { fatal: true, ignoreBOM: true }).decode(bytes.subarray(bom.length));
    return text.includes("\0") ? undefined : text;
  } catch {
    return undefined;
  }
}

/** Edits a text file and saves it the way it was saved. */
export function editEncoded(bytes: Uint8Array, edit: (text: string) => string): Uint8Array {
  const text = decodeText(bytes);
  if (text === undefined) throw new Error("Only UTF-8 and UTF-16 text can be edited");
  const { name, bom } = encodingOf(bytes);
  const encoded = Buffer.from(edit(text), name === "utf-8" ? "utf8" : "utf16le");
  return Buffer.concat([Buffer.from(bom), name === "utf-16be" ? encoded.swap16() : encoded]);
}

function encodingOf(bytes: Uint8Array): Encoding {
  const marked = MARKED.find(({ bom }) => bom.every((byte, index) => bytes[index] === byte));
  if (marked) return marked;
  // Our files begin with an ASCII character, which UTF-16 pairs with a zero byte.
  if (isAsciiText(bytes[0]) && bytes[1] === 0) return { name: "utf-16le", bom: [] };
  if (bytes[0] === 0 && isAsciiText(bytes[1])) return { name: "utf-16be", bom: [] };
  return { name: "utf-8", bom: [] };
}

function isAsciiText(byte = 0): boolean {
  return byte >= 0x09 && byte < 0x7f;
}
