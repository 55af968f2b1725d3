import { cue, pattern, sourceOf } from "../../language/lexicon.js";
import { wordCount } from "../../language/words.js";
import type { SourceLine } from "./fences.js";

const MAX_LINE = 300;
const HEADER = pattern("^\\*{0,2}<mailHeader> ?:");
const ATTRIBUTION_START = new RegExp(`^${sourceOf("mailDate")}`);
const ATTRIBUTION_END = new RegExp(`${sourceOf("mailWrote")} ?[:：]$|\\d:\\d\\d.*@.*>:$`);
const DISCLAIMER = pattern("^\\W{0,3}<mailDisclaimer>");
const PHONE_SIGNATURE = pattern("^<mailPhone>|^<mailApp>(?: ?[<(].*)?\\.?$");
const SIGN_OFF = pattern("^<mailSignOff>[,.!]?$");
const ENDS_IN_THANKS = pattern("\\S <mailThanks>[,.!]?$");
const GREETING = pattern("^<mailHello>[,.!]?$");
const CONTACT = /@|https?:|www\.|\d{3}[-. ]\d{3,4}/;
const PHONE_OR_ADDRESS = /^\+?\d[\d ().-]{7,}$|^\S+@\S+$/;
const NAME = new RegExp(`^${sourceOf("mailName")}$`, "u");
const JOB = pattern("<mailJob>$");
const SIGNER = new RegExp(`^[-–— ]{0,2}(?:(?:\\p{Lu}[\\p{L}.'-]*|${sourceOf("mailRole")}|[|/·&])(?:,? |$)){1,7}$`, "u");

function shortText(line: SourceLine | undefined): string {
  return line?.place === "text" && line.raw.length <= MAX_LINE ? line.raw.trim() : "";
}

export function isQuote({ raw, place }: SourceLine): boolean {
  // ">5 items" and ">= 3" are comparisons.
  return place === "text" && /^ {0,3}>(?![\d=])/.test(raw);
}

/** How many lines an "On … wrote:" takes up from here, and whether it surely comes from a mail program. */
function attributionAt(lines: readonly SourceLine[], index: number): { length: number; isSure: boolean } | undefined {
  let text = shortText(lines[index]);
  if (!ATTRIBUTION_START.test(text) && !/\[bot\]|@/.test(text)) return undefined;
  for (let length = 1; length <= 3; length++) {
    if (ATTRIBUTION_END.test(text)) return { length, isSure: /\*@\*|<[^<>]*@|\[bot\]|@github\.com/.test(text) };
    const next = shortText(lines[index + length]);
    // Only a line with a date goes on, or "On checkout…" would be taken for the start of the line below it.
    if (!next || ATTRIBUTION_START.test(next) || !ATTRIBUTION_START.test(text) || !/\b20\d\d|\d:\d\d/.test(text)) break;
    text = `${text} ${next}`;
  }
  return undefined;
}

function startsTail(lines: readonly SourceLine[], index: number): boolean {
  const text = shortText(lines[index]);
  if (pattern("^-{2,} ?<mailOriginal> ?-{2,}$|^<mailFooter>").test(text)) return true;
  if (!pattern("^\\*{0,2}<mailFrom> ?:").test(text)) return false;
  const headers = lines.slice(index + 1, index + 5).filter((line) => HEADER.test(shortText(line)));
  return headers.length >= (/@|bot/.test(text) ? 1 : 2);
}

/** Drops the earlier mail. What is written below or between its quoted lines stays. */
export function withoutTail(lines: readonly SourceLine[]): SourceLine[] {
  const kept: SourceLine[] = [];
  for (let index = 0; index < lines.length && !startsTail(lines, index); index++) {
    const attribution = attributionAt(lines, index);
    const after = index + (attribution?.length ?? 0);
    const next = attribution && lines.slice(after, after + 4).find((line) => line.raw.trim());
    if (attribution && next && isQuote(next)) index = after - 1;
    else if (attribution?.isSure) break;
    else kept.push(...lines.slice(index, index + 1));
  }
  return kept;
}

/** "Dana Lee | Product Manager", which needs no sign-off above it. */
function isNameCard(line: SourceLine): boolean {
  const [name = "", ...details] = shortText(line).split(/ [|·] /);
  return (
    NAME.test(name) &&
    details.every(
      (detail) => PHONE_OR_ADDRESS.test(detail) || (SIGNER.test(detail) && !cue("mailSays").test(detail)),
    ) &&
    details.some((detail) => PHONE_OR_ADDRESS.test(detail) || JOB.test(detail))
  );
}

function isSignatureLine(line: SourceLine): boolean {
  const text = shortText(line);
  if (SIGN_OFF.test(text) || isNameCard(line)) return true;
  if (!text || text.length > 60 || text.startsWith("/") || cue("mailSays").test(text)) return false;
  return SIGNER.test(text) || (CONTACT.test(text) && wordCount(text) <= 5);
}

/** Drops a greeting, a sign-off and a signature, unless they are all there is. */
export function withoutCourtesies(all: readonly SourceLine[]): SourceLine[] {
  const lines = all.filter(
    (line, at) => !PHONE_SIGNATURE.test(shortText(line)) && (at === 0 || !DISCLAIMER.test(line.raw)),
  );
  const written = lines.filter((line) => line.raw.trim());
  const closing = written.slice(1).slice(-12);
  const divider = closing.findIndex((line) => shortText(line) === "--");
  const signature = closing.find((line, index) => {
    const below = closing.slice(index + 1, divider > index ? divider : undefined);
    if (line.place === "text" && line.raw === "-- ") return true;
    if (shortText(line) === "--") return below.slice(0, 1).every(isSignatureLine);
    const isThanked = ENDS_IN_THANKS.test(shortText(written[written.indexOf(line) - 1])) && isSignatureLine(line);
    // Whatever stands above a lone name and ends in a comma closes the letter.
    const isClosing =
      /^[A-Z].{2,40},$/.test(shortText(line)) && /^[A-Z][a-z]+(?: [A-Z][a-z]*)?$/.test(shortText(below[0]));
    const isName =
      /^[A-Z][a-z]+(?: [A-Z][a-z]*)?$/.test(shortText(line)) &&
      below.length > 0 &&
      /[.!]$/.test(written[written.indexOf(line) - 1]?.raw.trim() ?? "");
    const isCard = isNameCard(line) && !lines[lines.indexOf(line) - 1]?.raw.trim();
    return (
      (isThanked || isClosing || isName || isCard || SIGN_OFF.test(shortText(line))) && below.every(isSignatureLine)
    );
  });
  const greeting = written.length > 1 && GREETING.test(shortText(written[0])) ? written[0] : undefined;
  return lines.slice(greeting ? lines.indexOf(greeting) + 1 : 0, signature && lines.indexOf(signature));
}
