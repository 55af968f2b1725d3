import { pattern } from "../../language/lexicon.js";
import { trimEndOf } from "../../language/punctuation.js";
import { oneLine } from "../../text/escape.js";
import { type Earlier, repeatedShare } from "./earlier.js";
import type { SourceLine } from "./fences.js";
import { footerAt, isTimedAttribution, mayBeAttribution, namesSender } from "./mail.js";

// Behind ">" stands either what is answered, or the author's own words: an alert, a customer's remark, "> 5 cards".

export interface ReplyLine extends SourceLine {
  /** It stands below a mail's attribution. */
  readonly isOld?: boolean;
}

const ALERT = /^\[!(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION)\] */i;
const COMPARISON = /^ {0,3}> ?(?:=|[$€£₩]?\d(?!\d?[.)] ))/;
/** A command, a heading, a line's label or a quotation inside the quotation. */
const FROM_A_COMMENT = /\/prd\b|^#{1,6} |`[A-Z][\d.A-Z]{0,6}`|^>/i;
/** Blank lines between a lead-in and its quotation. */
const MAX_GAP = 3;
const BLANK: SourceLine = { raw: "", place: "text" };

export function isQuote({ raw, place }: SourceLine): boolean {
  // ">5 items" and ">= 3" are comparisons.
  return place === "text" && /^ {0,3}>(?![\d=])/.test(raw);
}

function inside({ raw }: SourceLine): string {
  return raw.replace(/^ {0,3}> ?/, "");
}

/** The words of a line that may be quoted. Unless a quotation goes on beside it, ">" before a number means "more than". */
export function unquoted(line: SourceLine, beside: readonly (SourceLine | undefined)[]): string {
  const isComparison = [line, ...beside].every((each) => !each || !isQuote(each) || COMPARISON.test(each.raw));
  return isQuote(line) && !isComparison ? inside(line).replace(ALERT, "") : line.raw;
}

/** Each run of quoted lines, and each other line. */
function runsOf(lines: readonly ReplyLine[]): ReplyLine[][] {
  const runs: ReplyLine[][] = [];
  for (const [at, line] of lines.entries()) {
    if (isQuote(line) && isQuote(lines[at - 1] ?? BLANK)) runs.at(-1)?.push(line);
    else runs.push([line]);
  }
  return runs;
}

/** Drops what is quoted from the thread or from a mail. Without `earlier`, only a quotation's form can tell. */
export function withoutQuotedWords(lines: readonly ReplyLine[], earlier: Earlier | undefined): SourceLine[] {
  const share = earlier && repeatedShare(earlier);
  const isAllQuoted = lines.every((line) => isQuote(line) || !line.raw.trim());
  function isOwn(run: readonly ReplyLine[], leadIn: string): boolean {
    const texts = run.map(inside);
    const isForeign = (text: string): boolean =>
      FROM_A_COMMENT.test(text) || namesSender(text) || footerAt(text) !== undefined;
    if (run[0]?.isOld || isTimedAttribution(leadIn) || texts.some(isForeign)) return false;
    if (ALERT.test(texts[0] ?? "")) return true;
    const isComparison = run.every(({ raw }) => COMPARISON.test(raw));
    if (isComparison && isAllQuoted) return true;
    if (!share) return isComparison;
    // A question is quoted to be answered. Words that are all of a reply may be the bot's sentence, filled in.
    if (!/[:：]$/.test(leadIn) && /[?？]$/.test(texts[0] ?? "")) return false;
    return share(texts.join(" ")) < (isAllQuoted ? 0.8 : 0.5);
  }
  const kept: SourceLine[] = [];
  for (const run of runsOf(lines)) {
    if (!run.every(isQuote)) {
      kept.push(...run);
      continue;
    }
    const above = kept.findLastIndex(({ raw }, at) => raw.trim() || at < kept.length - MAX_GAP);
    const leadIn = kept[above]?.raw.trim() ?? "";
    const words =
      isOwn(run, leadIn) && run.map((line, at) => ({ ...line, raw: unquoted(line, [run[at - 1], run[at + 1]]) }));
    if (words && pattern("<reportsSpeech>[^:：]{0,30}[:：]$").test(leadIn)) {
      // Someone else's "I" is no talk of the author's, so it goes into quotation marks.
      const remark = trimEndOf(oneLine(words.map(({ raw }) => raw).join(" ")), '"”').replace(/^["“]/, "");
      kept.splice(above, kept.length, { raw: `${leadIn} “${remark}”`, place: "text" });
    } else if (words) kept.push(...words);
    else if (mayBeAttribution(leadIn)) kept.splice(above, kept.length, BLANK);
    // One blank line stays, so that the answers on either side stay apart.
    else kept.push(BLANK);
  }
  return kept;
}
