import { pattern } from "../../language/lexicon.js";

/** "EDIT:", "(updated)" or "**Update:**", at the start of a line or of a sentence. */
const MARK = String.raw`(?<=\n|[.!?] )\*{0,2}(?:[([]<postscript>[)\]:]:?|<postscript>\.?\*{0,2}(?: ?[:：)]| [-–—]))\*{0,2} *`;
/** A line that opens with "sorry", or a short last line that sets one figure against another. */
const UNMARKED = String.raw`\n(?=\*?<postscriptOpening>|.{0,20}\d\S{0,6}(?: \S{1,12})? (?:<rejectsNext>|<rejectsLast>) \S?\d.{0,20}$)`;

/** An answer, and what was added below it afterwards. `whole` is both, for when that corrects nothing. */
export function splitPostscript(text: string): { answer: string; postscript: string; whole: string } | undefined {
  const found = pattern(MARK).exec(text) ?? pattern(UNMARKED).exec(text);
  if (!found) return undefined;
  const [answer, postscript] = [text.slice(0, found.index).trim(), text.slice(found.index + found[0].length).trim()];
  // "Edit: the row is locked" may be one edge case among others.
  const isSurelyMark = /^\W*[([]|[A-Z]{2}/.test(found[0]) || /\n\s*\n$/.test(text.slice(0, found.index));
  if (!answer || !postscript) return undefined;
  return { answer, postscript, whole: isSurelyMark ? `${answer}\n\n${postscript}` : text };
}
