import { memoize } from "../../text/memoize.js";
import type { SourceLine } from "./fences.js";
import type { Position } from "./mail.js";

// Knows the thread's earlier words when they come back. A mail program drops their markup and wraps or joins their
// lines, so only letters and digits are compared.

/** What stands above a comment, as Markdown, oldest first. */
export interface Earlier {
  readonly byBot: readonly string[];
  readonly byPeople: readonly string[];
}

const MAX_COMMENTS = 12;
const LETTER = /[\p{L}\p{N}]/gu;
const UNSEEN = /<!--[^<>]*-->|<\/?[a-z]{1,9}(?: open)?>|&#?\w{1,8};|https?:\/\/[^\s<>)]+/g;
/** Lists, quotations, tables, draft lines and findings: what an author may copy, to send it as their own. */
const OFFERED = /^(?:[-*>|\d]+[. ]|[\s`]|\*\*\d|\*\*[^*]+\*\*$)/;
/** In bytes, since a Korean syllable says as much as three letters. */
const MIN_LANDMARK = 16;
const OPENING_LETTERS = 24;
const PIECE = 10;
const MAX_PIECES = 40;

function lettersOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]+/gu, "");
}

/** The same for a text as it was written, and as it comes back. */
const printOf = memoize(2000, (markdown) => lettersOf(markdown.normalize("NFC").replace(UNSEEN, "")));

function isLandmark(print: string): boolean {
  return Buffer.byteLength(print) >= MIN_LANDMARK;
}

/** The lines of a comment that are the bot speaking: the question, why it is asked, and how to answer. */
function frameOf(comment: string): string[] {
  const [shown = ""] = comment.split("<details", 1);
  return shown.split("\n").flatMap((line) => (OFFERED.test(line) ? [] : [printOf(line)].filter(isLandmark)));
}

/** Gives the share of a text, from 0 to 1, that the thread has said before. Only an exact repeat is 1. */
export function repeatedShare({ byBot, byPeople }: Earlier): (text: string) => number {
  let known: string | undefined;
  return (text) => {
    known ??= [...byBot.slice(-MAX_COMMENTS), ...byPeople].map(printOf).join(" ").toLowerCase();
    const print = printOf(text).toLowerCase();
    if (known.includes(print)) return 1;
    const count = Math.min(MAX_PIECES, Math.max(1, Math.floor(print.length / PIECE)));
    const pieces = Array.from({ length: count }, (_, at) => print.slice(at * PIECE, (at + 1) * PIECE));
    return Math.min(0.99, pieces.filter((piece) => known?.includes(piece)).length / count);
  };
}

/** The letters of the lines that are neither quoted nor code, and where each of them stands. */
function searchable(lines: readonly SourceLine[]): { letters: string; positionOf(offset: number): Position } {
  const prints = lines.map(({ raw, place }) => (place === "text" && !/^ {0,3}>/.test(raw) ? lettersOf(raw) : ""));
  return {
    letters: prints.join(""),
    positionOf(offset) {
      let [line, left] = [0, offset];
      while (left >= (prints[line]?.length ?? Number.POSITIVE_INFINITY)) left -= prints[line++]?.length ?? 0;
      const raw = lines[line]?.raw ?? "";
      const column = [...raw.matchAll(LETTER)][left]?.index ?? 0;
      return { line, column: raw.slice(0, column).replace(/[ #*✓]{1,9}$/, "").length };
    },
  };
}

/** Where a comment of the bot comes back whole: by its opening words, or by its question and its last line. */
export function findEcho(lines: readonly SourceLine[], { byBot }: Earlier): Position | undefined {
  const { letters, positionOf } = searchable(lines);
  // A long discussion is read again at each new comment, and most of it is "+1".
  if (!isLandmark(letters)) return undefined;
  const starts = byBot.slice(-MAX_COMMENTS).flatMap((comment) => {
    const opening = printOf(comment.slice(0, 400)).slice(0, OPENING_LETTERS);
    const found = frameOf(comment).map((print) => letters.indexOf(print));
    const present = found.filter((offset) => offset >= 0);
    const isToTheEnd = present.length > 2 && found.at(-1) !== -1;
    return [...(isLandmark(opening) ? [letters.indexOf(opening)] : []), ...(isToTheEnd ? present : [])];
  });
  const start = Math.min(...starts.filter((offset) => offset >= 0));
  return Number.isFinite(start) ? positionOf(start) : undefined;
}

/** Takes out the lines of the open question that were copied beside an answer. Inside a sentence, they are a topic. */
export function withoutQuestion(lines: readonly SourceLine[], { byBot }: Earlier): SourceLine[] {
  const frame = frameOf(byBot.at(-1) ?? "");
  return lines.map((line) => {
    const { letters, positionOf } = searchable([line]);
    const [opening, closing] = [
      frame.find((print) => letters.startsWith(print)),
      frame.find((print) => letters.endsWith(print)),
    ];
    const print = opening ?? closing;
    if (!print) return line;
    if (print === letters) return { ...line, raw: "" };
    const { column } = positionOf(opening ? print.length : letters.length - print.length);
    const [before, after] = [line.raw.slice(0, column), line.raw.slice(column)];
    if (!/[.!?]\**$/.test(before) || /^\W*["“]/.test(before)) return line;
    return { ...line, raw: (opening ? after.replace(/^\*+/, "") : before).trim() };
  });
}
