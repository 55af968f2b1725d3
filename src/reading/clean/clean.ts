import { pattern } from "../../language/lexicon.js";
import { type SourceLine, sourceLines } from "./fences.js";
import { isQuote, withoutCourtesies, withoutTail } from "./mail.js";

const INVISIBLE = /[\u200b\u2060\ufeff]/g;
const MAX_QUOTED_LINES = 4;
const MARKER = /<!--\s{0,9}prd-bot\b[^<>]*-->/g;
const MENTION = pattern("^\\s*@([a-z\\d][\\w-]*(?:/[\\w-]+)?)(?:\\[bot\\])?<mailTitle>?[,:]?[ \\t]*");
/** What mail programs draw between a reply and the mail that it answers. */
const DIVIDER = /^(?:_{5,}|-{2,}|—)?$/;

function joined(lines: readonly SourceLine[]): string {
  const texts = lines.map(({ raw }) => raw.trimEnd());
  // The first line keeps its indent, which tells code from a command.
  return texts
    .slice(Math.max(0, texts.findIndex(Boolean)), texts.findLastIndex((text) => !DIVIDER.test(text)) + 1)
    .join("\n");
}

/** Only what the person wrote this time. */
export function cleanReply(body: string): string {
  const text = body.replace(INVISIBLE, "").replaceAll("\u00a0", " ").normalize("NFC").replace(MARKER, "");
  const lines = withoutTail(sourceLines(text));
  // A quote leaves one blank line, so that the answers on either side of it stay apart.
  const unquoted = lines.flatMap((line, index): SourceLine[] => {
    if (!isQuote(line)) return [line];
    const next = lines[index + 1];
    return next && isQuote(next) ? [] : [{ raw: "", place: "text" }];
  });
  const end = unquoted.findLastIndex(({ raw }) => !DIVIDER.test(raw.trim()));
  return joined(withoutCourtesies(unquoted.slice(0, end + 1)));
}

/** What a reply quotes above or between its own words, as plain text. */
export function quotedIn(body: string): string {
  const quotes = withoutTail(sourceLines(body)).filter(isQuote);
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
