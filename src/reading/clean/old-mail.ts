import { cue } from "../../language/lexicon.js";
import { gluedSignatureAt } from "./courtesies.js";
import { type Earlier, findEcho, repeatedShare, withoutQuestion } from "./earlier.js";
import type { SourceLine } from "./fences.js";
import { unglued } from "./glued.js";
import { findMailHeader, footerAt, mayBeAttribution, namesSender, type Position } from "./mail.js";
import { isQuote, type ReplyLine } from "./quotes.js";

// Parts a reply from the mail that it answers.

const MAX_ATTRIBUTIONS = 20;
/** A shorter line, such as "ok", is found in any comment. */
const MIN_TELLING_LENGTH = 12;

function hasWords(lines: readonly SourceLine[]): boolean {
  return lines.some((line) => !isQuote(line) && /[^\s_—-]/.test(line.raw));
}

/** The lines before a position, less a phone's signature at their very end. */
function above(lines: readonly SourceLine[], { line, column }: Position): SourceLine[] {
  const kept = [...lines.slice(0, line), { raw: lines[line]?.raw.slice(0, column) ?? "", place: "text" as const }];
  const at = kept.findLastIndex(({ raw }) => /[^\s_—-]/.test(raw));
  const last = kept[at];
  if (last?.place !== "text" || isQuote(last)) return kept;
  const signature = gluedSignatureAt(last.raw);
  if (signature === undefined && at < line) return kept;
  // The phone and its mail app may each have signed.
  const signed = last.raw.slice(0, signature);
  // A program that runs its own words into the author's has run the author's lines together too.
  const own = unglued(signed.slice(0, gluedSignatureAt(signed)));
  return [...kept.slice(0, at), ...own.map((raw) => ({ raw, place: "text" as const }))];
}

/** What was written between or below the lines of a comment that came back without quotation marks. */
function writtenInto(old: readonly SourceLine[], earlier: Earlier): SourceLine[] {
  const share = repeatedShare(earlier);
  let isFooter = false;
  const areOld = old.map(({ raw }, at) => {
    isFooter = raw.trim() !== "" && (isFooter || footerAt(raw.trim()) !== undefined);
    const isTelling = Buffer.byteLength(raw.trim()) >= MIN_TELLING_LENGTH;
    const wrapped = old[at - 1]?.raw.trim();
    const goesOn = wrapped && /\p{L}/u.test(raw) && share(`${wrapped} ${raw}`) === 1;
    return isFooter || namesSender(raw) || /^<\/?\w+>$/.test(raw) || (isTelling ? share(raw) >= 0.5 : Boolean(goesOn));
  });
  const end = areOld.lastIndexOf(true);
  return old.map((line, at) => (areOld[at] || (at < end && share(line.raw) === 1) ? { ...line, raw: "" } : line));
}

/** Everything above the first old mail that has no quotation marks, or else what was written into that mail. */
function withoutUnquoted(lines: readonly ReplyLine[], header: Position | undefined, earlier: Earlier): ReplyLine[] {
  const echo = findEcho(lines, earlier);
  const isEchoFirst = echo && (!header || (echo.line - header.line || echo.column - header.column) < 0);
  const own = above(lines, (isEchoFirst ? echo : header) ?? { line: lines.length, column: 0 });
  if (!echo) return withoutQuestion(own, earlier);
  const last = own.findLastIndex(({ raw }) => raw.trim());
  if (isEchoFirst && mayBeAttribution(own[last]?.raw.trim() ?? "")) own.length = last;
  if (header && hasWords(own)) return own;
  const old = lines.slice(echo.line).map((line, at) => (at ? line : { ...line, raw: line.raw.slice(echo.column) }));
  return [...own, ...writtenInto(old, earlier)];
}

/** Quoted lines stay, and those below an attribution are marked as old. */
export function withoutOldMail(
  all: readonly SourceLine[],
  earlier: Earlier = { byBot: [], byPeople: [] },
): ReplyLine[] {
  let lines: readonly ReplyLine[] = all;
  let header = findMailHeader(lines, 0);
  for (let count = 0; header?.end !== undefined && count < MAX_ATTRIBUTIONS; count++) {
    const below = lines.slice(header.end);
    const next = below.slice(0, 4).find(({ raw }) => raw.trim());
    if (!next || !isQuote(next)) break;
    const own = above(lines, header);
    lines = [...own, ...below.map((line) => ({ ...line, isOld: true }))];
    header = findMailHeader(lines, own.length);
  }
  return withoutUnquoted(lines, header, earlier);
}

/** Whether the mail below the reply is someone else's, and not the notification that is answered. */
export function hasOtherMail(lines: readonly SourceLine[], earlier: Earlier): boolean {
  const header = findMailHeader(lines, 0);
  if (!header) return false;
  const old = lines.slice(header.line).map(({ raw }, at) => (at ? raw : raw.slice(header.column)));
  if (cue("mailForwarded").test(old[0] ?? "")) return true;
  const isFromGitHub = (text: string): boolean =>
    /\[bot\]|@github\.com|\(\S{1,100} ?#\d+\)/.test(text) || footerAt(text.replace(/^[> ]+/, "")) !== undefined;
  return header.end === undefined && !old.some(isFromGitHub) && !findEcho(lines, earlier);
}
