import { pattern } from "../../language/lexicon.js";
import { withoutCourtesies } from "./courtesies.js";
import type { Earlier } from "./earlier.js";
import { type SourceLine, sourceLines } from "./fences.js";
import { withoutHidden } from "./html.js";
import { hasOtherMail, withoutOldMail } from "./old-mail.js";
import { withoutPointer, withoutSpeakers } from "./pasted.js";
import { isQuote, withoutQuotedWords } from "./quotes.js";

const INVISIBLE = /[\u200b\u2060\ufeff]/g;
const MAX_QUOTED_LINES = 4;
const MARKER = /<!--\s{0,9}prd-bot\b[^<>]*-->/g;
const MENTION = pattern("^\\s*@([a-z\\d][\\w-]*(?:/[\\w-]+)?)(?:\\[bot\\])?<mailTitle>?[,:]?[ \\t]*");
/** At the end of a line, after a greeting, or at the start of a later sentence. Elsewhere a name is spoken of. */
const LATER_MENTION = pattern(
  String.raw`,?[ \t]@([\w-]+)(?:\[bot\])?<mailTitle>?(?=[ ,]{0,2}(?:<polite>)?[.!?]{0,3}$)|(?:^<mailHello>,? |^|(?<=[.!?] ))@([\w-]+)(?:\[bot\])?<mailTitle>?[,:]? ?`,
  "gm",
);
/** What mail programs draw between a reply and the mail that it answers. */
const DIVIDER = /^(?:_{5,}|-{2,}|—)?$/;

function joined(lines: readonly SourceLine[]): string {
  const texts = lines.map(({ raw }) => raw.trimEnd());
  // The first line keeps its indent, which tells code from a command.
  return texts
    .slice(Math.max(0, texts.findIndex(Boolean)), texts.findLastIndex((text) => !DIVIDER.test(text)) + 1)
    .join("\n");
}

function linesOf(body: string): SourceLine[] {
  const text = body.replace(INVISIBLE, "").replace(/[\u00a0\u202f]/g, " ");
  // A marker goes even from code.
  return sourceLines(withoutHidden(text.normalize("NFC").replace(MARKER, "")));
}

/** Only what the person wrote this time. */
export function cleanReply(body: string, earlier?: Earlier): string {
  const unquoted = withoutQuotedWords(withoutOldMail(linesOf(body), earlier), earlier);
  const end = unquoted.findLastIndex(({ raw }) => !DIVIDER.test(raw.trim()));
  return withoutPointer(joined(withoutCourtesies(withoutSpeakers(unquoted.slice(0, end + 1)))));
}

/** Whether `cleanReply` leaves out a mail that its author forwarded. */
export function hasForwardedMail(body: string, earlier: Earlier): boolean {
  return hasOtherMail(linesOf(body), earlier);
}

/** What a reply quotes above or between its own words, as plain text. */
export function quotedIn(body: string): string {
  const quotes = withoutOldMail(linesOf(body)).filter(isQuote);
  return quotes
    .slice(0, MAX_QUOTED_LINES)
    .map(({ raw }) => raw.replace(/^[> ]+|[\\*`]/g, ""))
    .join(" ");
}

function isBot(name: string, botLogin: string): boolean {
  return name.toLowerCase() === botLogin.toLowerCase().replace(/\[bot\]$/, "");
}

export function isAside(cleaned: string, botLogin: string): boolean {
  const name = MENTION.exec(cleaned)?.[1];
  return /^\s*(?:\/\/|／／)/.test(cleaned) || (name !== undefined && !isBot(name, botLogin));
}

export function withoutMention(cleaned: string, botLogin: string): string {
  const [mention = "", name = ""] = MENTION.exec(cleaned) ?? [];
  return isBot(name, botLogin) ? cleaned.slice(mention.length).trim() : cleaned;
}

export function withoutLaterMention(cleaned: string, botLogin: string): string {
  const said = cleaned.replace(LATER_MENTION, (mention, last?: string, opening?: string) =>
    isBot(last ?? opening ?? "", botLogin) ? "" : mention,
  );
  return said === cleaned ? cleaned : said.trim();
}
