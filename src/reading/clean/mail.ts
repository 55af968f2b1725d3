import { BEFORE_DATE } from "../../language/foreign-mail.js";
import { pattern, sourceOf } from "../../language/lexicon.js";
import type { SourceLine } from "./fences.js";

// Finds what a mail program puts above the mail that is answered. It goes by shape (a sender, a date, a colon), since
// the words differ with each program and language.

/** A place in the lines of a comment. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** `end` is the line below an attribution. Quoted lines may follow there, and then answers between them. */
export interface MailHeader extends Position {
  readonly end?: number;
}

const MAX_HEADER = 300;
/** GitHub masks every address in a mail. A sender's keeps its closing bracket. */
const GITHUB_SENDER = /\*@\*{3}\.\*{3}(?:>|&gt;)|[@.]github\.com(?![/\w])/;
const SENDER = /\[bot\]|\*@\*|@[\w.-]+(?:>|&gt;)/;
const DATE = /(?<!\d)(?:20\d\d|\d{1,2}[./-]\d{1,2}[./-]\d\d(?:\d\d)?)(?!\d)/g;
const YEAR_FIRST = pattern(String.raw`^20\d\d ?(?:[./年-]|<mailYear>) ?\d{1,2}(?![\d:])`);
const TIME = /\d[:h]\d\d/;
const WROTE = pattern("<mailWrote> ?[:：]$");
const SENDER_AND_COLON = /(?:\*@\*{3}\.\*{3}|@github\.com)>[^:：<>]{0,20}[:：]/;
const DIVIDER = /(?<![-_])(?:-{2,40} ?(\p{L}+(?: \p{L}+){0,3}) ?-{2,40}|_{10,80})/u;
const FIELD = /^\*{0,2}\p{L}[\p{L} ]{0,15}\*{0,2}[:：]/u;
const FOOTER = new RegExp(String.raw`(?:^|—\s*)${sourceOf("mailFooter")}`, "i");

function textAt(lines: readonly SourceLine[], index: number): string {
  const line = lines[index];
  return line?.place === "text" && !line.raw.trimStart().startsWith(">") ? line.raw.trimEnd() : "";
}

export function namesSender(text: string): boolean {
  return GITHUB_SENDER.test(text) || SENDER.test(text);
}

/** Where GitHub's own closing lines begin. */
export function footerAt(text: string): number | undefined {
  return FOOTER.exec(text)?.index;
}

/** Ends as an attribution does, with a time of day in it. */
export function isTimedAttribution(text: string): boolean {
  return text.length <= MAX_HEADER && /[:：]$/.test(text) && TIME.test(text) && text.search(DATE) >= 0;
}

/** Enough, where the line stands above words that are known to be old. */
export function mayBeAttribution(text: string): boolean {
  return isTimedAttribution(text) || (text.length <= MAX_HEADER && WROTE.test(text));
}

function isAttribution(text: string): boolean {
  if (!namesSender(text)) return false;
  return WROTE.test(text) || isTimedAttribution(text) || (GITHUB_SENDER.test(text) && text.search(DATE) >= 0);
}

/** Where an attribution begins in a text that ends with it. Undefined if it has no date before its sender. */
function startOfDate(text: string): number | undefined {
  const sender = [...text.matchAll(/\[bot\]|@/g)].at(-1)?.index;
  const date = [...text.slice(0, sender).matchAll(DATE)].at(-1)?.index;
  if (date === undefined) return undefined;
  const from = Math.max(0, date - 45);
  const lastOf = (mark: RegExp): number | undefined => [...text.slice(from, date + 2).matchAll(mark)].at(-1)?.index;
  const lead = lastOf(BEFORE_DATE);
  if (YEAR_FIRST.test(text.slice(date))) return lead !== undefined && date - from - lead < 9 ? from + lead : date;
  const start = lead ?? lastOf(/(?<=[\p{Ll}.!?])\p{Lu}\p{Ll}* /gu) ?? lastOf(/(?<=\p{L}{4}[.!?] )\p{Lu}/gu);
  return start === undefined ? (from === 0 ? 0 : date) : from + start;
}

/** An "On … wrote:" that ends on this line. It may be wrapped, or written onto the reply or the old mail. */
function attributionEndingAt(lines: readonly SourceLine[], index: number): MailHeader | undefined {
  const own = textAt(lines, index);
  const glued = /[:：]$/.test(own) ? undefined : SENDER_AND_COLON.exec(own);
  const last = glued ? own.slice(0, glued.index + glued[0].length) : own;
  if (!/[:：]$/.test(last)) return undefined;
  let [text, undated]: [string, MailHeader | undefined] = [last, undefined];
  for (let line = index; line > index - 3 && textAt(lines, line); line--) {
    if (line < index) text = `${textAt(lines, line)} ${text}`;
    const tail = text.slice(-MAX_HEADER);
    if (!isAttribution(tail)) continue;
    const start = startOfDate(tail);
    const column = start === undefined ? undefined : text.length - tail.length + start;
    if (column !== undefined && (!undated || TIME.test(tail))) return { line, column, end: index + 1 };
    undated ??= { line, column: /(?<=[.!?] ?)[\w-]+\[bot\]/.exec(text)?.index ?? 0, end: index + 1 };
  }
  return undated;
}

/** "From: …", "Sent: …", "To: …", with or without a divider above them. */
function fieldsAt(lines: readonly SourceLine[], index: number): number | undefined {
  const text = textAt(lines, index);
  const divider = DIVIDER.exec(text);
  if (!divider && !FIELD.test(text)) return undefined;
  const column = divider?.index ?? 0;
  const after = text.slice(column + (divider?.[0].length ?? 0)).trim();
  if (pattern("^<mailOriginal>$").test(divider?.[1] ?? "") && (!after || FIELD.test(after))) return column;
  const below = [1, 2, 3, 4, 5].map((step) => textAt(lines, index + step).trim());
  const [first = "", ...others] = [after, ...below].filter(Boolean).map((line) => line.slice(0, MAX_HEADER));
  if (!FIELD.test(first)) return undefined;
  if (pattern(String.raw`^\*{0,2}<mailFrom> ?:`).test(first)) {
    const known = others.filter((line) => pattern(String.raw`^\*{0,2}<mailHeader> ?:`).test(line));
    if (known.length >= (/@|bot/.test(first) ? 1 : 2)) return column;
  }
  const fields = [first, ...others.filter((line) => FIELD.test(line))].join(" ");
  // A sender that follows a time of day belongs to an attribution, written onto a line of the author's.
  const [value = ""] = first.split(TIME, 1);
  const isFromGitHub = GITHUB_SENDER.test(value) || value.includes("[bot]");
  return isFromGitHub && (divider || (TIME.test(fields) && fields.split(/[:：] /).length > 3)) ? column : undefined;
}

/** The first header or footer of an old mail, from this line on. */
export function findMailHeader(lines: readonly SourceLine[], from: number): MailHeader | undefined {
  for (let line = from; line < lines.length; line++) {
    const text = textAt(lines, line);
    if (!text) continue;
    const opening = pattern(String.raw`^\S{1,60} <mailOpening>|^<mailForwarded>:$`).test(text) ? 0 : undefined;
    const fields = fieldsAt(lines, line) ?? opening;
    const attribution = fields === undefined ? attributionEndingAt(lines, line) : undefined;
    if (attribution) return attribution;
    const column = fields ?? footerAt(text);
    if (column !== undefined) return { line, column };
  }
  return undefined;
}
