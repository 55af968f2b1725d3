const QUOTED = /"[^"]{0,300}"|“[^“”]{0,300}”|‘[^‘’]{0,300}’(?![a-z])|「[^「」]{0,300}」|(?<!\S)'[^']{0,300}'(?![a-z])/g;
const ADDRESS = /\bhttps?:\/\/\S*[^\s:,.;)]/g;

/** Full-width letters, digits and punctuation as ASCII. The length stays, so offsets carry over. */
export function narrow(text: string): string {
  if (!/[！-～\u3000、。【】]/.test(text)) return text;
  return text
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replaceAll("\u3000", " ")
    .replaceAll("、", ",")
    .replaceAll("。", ".")
    .replaceAll("【", "[")
    .replaceAll("】", "]");
}

/** The text to search for structure in: quotations and URLs are blanked, and offsets carry over. */
export function masked(text: string): string {
  const blank = (found: string): string => "▪".repeat(found.length);
  return narrow(text).replace(QUOTED, blank).replace(ADDRESS, blank).replaceAll("’", "'");
}

/** A loop, since a pattern anchored only at the end is quadratic. */
export function trimEndOf(text: string, characters: string): string {
  let end = text.length;
  while (end > 0 && `${characters} `.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end).trim();
}

/** Splits at a global pattern, except inside quotations and URLs. */
export function splitOutsideQuotes(text: string, separator: RegExp): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (const match of masked(text).matchAll(separator)) {
    pieces.push(text.slice(start, match.index));
    start = match.index + match[0].length;
  }
  return [...pieces, text.slice(start)].map((piece) => piece.trim()).filter(Boolean);
}

/** The text on either side of the first separator that stands outside quotations, URLs and brackets. */
export function cutAt(text: string, separator: RegExp): [string, string] | undefined {
  const searched = masked(text).replace(/\([^()]{0,200}\)/g, (found) => "▪".repeat(found.length));
  const match = separator.exec(searched);
  if (!match) return undefined;
  return [text.slice(0, match.index).trim(), text.slice(match.index + match[0].length).trim()];
}

/** What a quotation says, where the text is that quotation with at most an ending or a stop after it. */
export function unquoted(text: string): string | undefined {
  return /^["“'‘「](.+)["”'’」] ?[^\s"”]{0,4}$/.exec(text)?.[1]?.replace(/,$/, "");
}

/** For a pattern without the `u` flag, in which `\W` would match Hangul too. */
export const NO_LETTERS = "[^a-z가-힣]*";
