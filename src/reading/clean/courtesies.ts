import { OTHER_PHONE_SIGNATURE } from "../../language/foreign-mail.js";
import { cue, pattern, sourceOf } from "../../language/lexicon.js";
import { wordCount } from "../../language/words.js";
import type { SourceLine } from "./fences.js";

// What good manners and phones put around a reply.

const MAX_LINE = 300;
const MAX_PHONE_SIGNATURE = 100;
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

function isPhoneSignature(text: string): boolean {
  return PHONE_SIGNATURE.test(text) || OTHER_PHONE_SIGNATURE.test(text);
}

/** Where a phone's signature begins, when it is written onto the end of the author's last line. */
export function gluedSignatureAt(line: string): number | undefined {
  const text = line.trimEnd();
  for (let at = Math.max(0, text.length - MAX_PHONE_SIGNATURE); at < text.length; at++) {
    if (/^[a-z](?![A-Z])/.test(text.slice(at, at + 2)) || !isPhoneSignature(text.slice(at))) continue;
    // After a mere space, the words may be the end of the author's sentence.
    const isApart = /(?:[^\s"“'‘(]|[.!?] +)$/.test(text.slice(Math.max(0, at - 4), at));
    return isApart || (at > 0 && pattern("^<mailMyPhone>").test(text.slice(at))) ? at : undefined;
  }
  return undefined;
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
    (line, at) => !isPhoneSignature(shortText(line)) && (at === 0 || !DISCLAIMER.test(line.raw)),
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
    const isApart = !lines[lines.indexOf(line) - 1]?.raw.trim();
    const isName =
      /^[A-Z][a-z]+(?: [A-Z][a-z]*)?$/.test(shortText(line)) &&
      (below.length > 0 || (isApart && !cue("mailSays").test(shortText(line)))) &&
      /[.!?]["”)]?$/.test(written[written.indexOf(line) - 1]?.raw.trim() ?? "");
    const isCard = isNameCard(line) && isApart;
    return (
      (isThanked || isClosing || isName || isCard || SIGN_OFF.test(shortText(line))) && below.every(isSignatureLine)
    );
  });
  const greeting = written.length > 1 && GREETING.test(shortText(written[0])) ? written[0] : undefined;
  return lines.slice(greeting ? lines.indexOf(greeting) + 1 : 0, signature && lines.indexOf(signature));
}
