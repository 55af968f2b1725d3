import { ARTICLE, ENDS_IN_ARTICLE } from "../../language/en/edit-phrases.js";
import { grammarOf } from "../../language/grammar.js";
import { cue, pattern, stripLeading } from "../../language/lexicon.js";
import { cutAt, trimEndOf } from "../../language/punctuation.js";
import { type Span, tag } from "../../language/tagger.js";
import { wordsOf } from "../../language/words.js";
import { findAll } from "../../pitch/edit/find-text.js";
import type { Edit } from "../acts.js";
import {
  bestFitting,
  type Change,
  changeOf,
  contextOf,
  kindNamed,
  labelled,
  linesWithin,
  locate,
  type Remark,
  rejects,
  type Scope,
  type Target,
  withoutLabels,
} from "./targets.js";

// "SMS instead of email", "call them guests, not visitors". The tagger tells the old words from the new.

interface Swap {
  /** As they were typed. */
  readonly old?: string;
  readonly next: string;
  /** The word before the new ones. */
  readonly lead?: string;
  /** In a notation: an arrow, two quotations, `s/old/new/`. */
  readonly isExact?: boolean;
  /** In a set phrase that names nothing but the two. */
  readonly isPhrase?: boolean;
}

const QUOTED = /["“]([^"“”]+)["”]|(?<!\p{L})['‘]([^'‘’]+)['’](?![a-z])/gu;
const EXACT = /^s\/([^/]+)\/([^/]*)(?:\/|$)|^(?:[^:]{1,40}: )?([^→>]{1,60}?) ?(?:->|→|=>) ?([^→>]{1,80})$/;
/** New words that outnumber the old by more than this are shown first. */
const MAX_GROWTH = 3;

export function quotesIn(text: string): string[] {
  return Array.from(text.matchAll(QUOTED), ([, double, single]) => trimEndOf(double ?? single ?? "", ",."));
}

export function linesHolding(words: string, lines: readonly Target[]): Target[] {
  if (words.length < 2 || (wordsOf(words).length === 0 && !/\d/.test(words))) return [];
  const isWord = (text: string, { start, end }: { start: number; end: number }): boolean =>
    !/[\p{L}-]$/u.test(text.slice(0, start)) && !/^(?:-|[a-z]{2})/.test(text.slice(end));
  return lines.filter(({ text }) =>
    findAll(text, words, { ignoresCase: true, insideWords: false }).some((found) => isWord(text, found)),
  );
}

function bare(words: string): string {
  return quotesIn(words)[0] ?? trimEndOf(words.replace(/^[(*]+/, ""), ",.!?:;)~");
}

/** The old words as the draft has them: without their ending, or the longer part of them. */
export function heldPart(typed: string, lines: readonly Target[]): string | undefined {
  const words = bare(typed).split(" ");
  const runs = words
    .slice(0, Math.floor(words.length / 2) + 1)
    .flatMap((_, dropped) => [words.slice(dropped), words.slice(0, words.length - dropped)]);
  return runs
    .flatMap((run) => grammarOf(typed).formsOf(run.join(" ")))
    .find((run) => linesHolding(run, lines).length > 0);
}

/** A weekday takes the place of the only one that the draft has. */
function otherWeekday(text: string, lines: readonly Target[]): Swap | undefined {
  const daysIn = (words: string): string[] => [...new Set(words.match(pattern("<weekday>", "g")))];
  const [old, ...others] = daysIn(lines.map((line) => line.text).join(" "));
  const [next, ...more] = daysIn(text).filter((day) => day.toLowerCase() !== old?.toLowerCase());
  const isSwap = old && next && others.length + more.length === 0 && pattern("<change>|<move>").test(text);
  return isSwap ? { old, next } : undefined;
}

function swapIn({ text, before = "", after = "" }: Remark, lines: readonly Target[]): Swap | undefined {
  const [, ...sides] = EXACT.exec(withoutLabels(text).trim()) ?? [];
  const [old, next] = sides.filter((side) => side !== undefined);
  if (old && next !== undefined)
    return { old, next: next.replace(pattern("(?=<swapping>).*$"), "") || next, isExact: true };
  const day = otherWeekday(text, lines);
  if (day) return day;
  const quotes = quotesIn(text);
  const [phrase] = grammarOf(text)
    .swapsIn(trimEndOf(text, ".!?)"))
    .flatMap((sides) => {
      const words = bare(sides.old ?? "").split(" ");
      const held = words
        .map((_, at) => words.slice(at).join(" "))
        .find((run) => linesHolding(run.replace(ARTICLE, "").replace(/(?<=[a-z]{3})s$/, ""), lines).length > 0);
      return held && sides.next && !grammarOf(text).isClause(sides.next)
        ? [{ old: held, next: sides.next, isPhrase: held === words.join(" ") }]
        : [];
    });
  if (phrase) return phrase;
  const sentences = [before, text, after]
    .filter(Boolean)
    .map((words) => ({ text: words, isContinued: words !== before }));
  const spans = tag(sentences, "swap", {
    needed: rejects(text) ? ["old", "new"] : [],
  });
  const isOwn = ({ sentence }: Span): boolean => sentence === Number(before !== "");
  const news = spans.filter((span) => span.part === "new" && isOwn(span));
  const fresh =
    news.find((span) => linesHolding(grammarOf(span.text).asNewWords(bare(span.text)), lines).length === 0) ?? news[0];
  const at = fresh ? spans.indexOf(fresh) : -1;
  const olds = spans.filter(({ part }) => part === "old");
  const typed = (olds.find(isOwn) ?? olds.find(({ sentence }) => sentence === 0))?.text;
  if (at < 0)
    return cue("remove").test(text) && olds.some(isOwn) && (quotes.length > 0 || cue("theWord").test(text))
      ? { old: typed, next: "" }
      : undefined;
  // A name in capitals is taken whole, and so is a noun that the old words end in too.
  const head = bare(typed ?? "")
    .split(" ")
    .slice(1)
    .at(-1);
  const tagged = spans[at]?.text ?? "";
  const [name] = (text.match(/(?<=\S )[A-Z][\w-]*(?: [A-Z][\w-]*)+/g) ?? []).filter((words) =>
    words.includes(bare(tagged)),
  );
  return {
    old: typed,
    next: name ?? (head && text.includes(`${tagged} ${head}`) ? `${tagged} ${head}` : tagged),
    lead: spans[at - 1]?.text.split(" ").at(-1),
    isExact: quotes.length === 2,
  };
}

/** Words that the line has beside the old ones already are not written twice. */
function withoutRepeats(next: string, old: string, { text }: Target): string {
  const { start = 0, end = 0 } = findAll(text, old, { ignoresCase: true, insideWords: false })[0] ?? {};
  const [before, after] = [` ${text.slice(0, start)}`.toLowerCase(), text.slice(end).toLowerCase()];
  const words = (ENDS_IN_ARTICLE.test(before) ? next.replace(ARTICLE, "") : next).split(" ");
  const from = words.findLastIndex(
    (_, at) => at > 0 && before.endsWith(` ${words.slice(0, at).join(" ").toLowerCase()} `),
  );
  const to = words.findIndex(
    (_, at) => at > Math.max(0, from) && after.startsWith(` ${words.slice(at).join(" ").toLowerCase()}`),
  );
  return words.slice(Math.max(0, from), to < 0 ? undefined : to).join(" ");
}

/** A whole clause takes the place of an edge case's handling or a no-go's reason. */
function newEnding({ kind, label, text, cells }: Target, next: string): Edit | undefined {
  if (kind === "edge" && cells) return { do: "reword", label, text: next, cells: [cells[0] ?? "", next] };
  return kind === "no-go" && cutAt(text, / — /) ? { do: "reword", label, text: next } : undefined;
}

export function replacing(line: Target, old: string, typed: string): Edit | undefined {
  const grammar = grammarOf(typed);
  const next = bare(typed);
  const isInEnding = !(line.cells?.[0] ?? cutAt(line.text, / — /)?.[0] ?? old)
    .toLowerCase()
    .includes(old.toLowerCase());
  const ending = isInEnding && grammar.isClause(next) ? newEnding(line, next) : undefined;
  const replacement = withoutRepeats(quotesIn(typed)[0] ?? grammar.asNewWords(next), old, line);
  // New words that the line has elsewhere were most likely meant to name the line.
  const isEcho =
    replacement !== "" && wordsOf(replacement).every((word) => wordsOf(line.text.replace(old, " ")).includes(word));
  if (isEcho && !ending) return undefined;
  return (
    ending ??
    (replacement.toLowerCase() === old.toLowerCase()
      ? undefined
      : { do: "replace", old, replacement, label: line.label })
  );
}

/** With no old words given, the new ones go where the line has words of the same sort. */
function fitting(line: Target, { next, lead = "" }: Swap, remark: Remark): Edit | undefined {
  const words = bare(next);
  if (line.kind === "story")
    return cue("renaming").test(`${remark.text} ${contextOf(remark)}`)
      ? { do: "reword", label: line.label, text: words }
      : undefined;
  const isReason = line.kind === "no-go" && cue("reasonLabel").test(`${remark.text} ${contextOf(remark)}`);
  const old = isReason ? undefined : grammarOf(line.text).slotFor(line.cells?.at(-1) ?? line.text, words, lead);
  return old
    ? replacing(line, old, next)
    : isReason || (line.kind === "edge" && words.includes(" "))
      ? newEnding(line, words)
      : undefined;
}

export function readWordChange(remark: Remark, scope: Scope): Change | undefined {
  const lines = linesWithin(remark.text, scope);
  const swap = swapIn(remark, lines);
  // Numbers have a reader of their own.
  if (!swap || (!swap.isExact && /^\W?\d\S*(?: \S+)?$/.test(swap.old ?? ""))) return undefined;
  const isCutShort = (swap.next.match(/["“”]/g) ?? []).length % 2 === 1 || pattern("^<boundNoun>$").test(swap.next);
  if (isCutShort && !swap.isExact) return undefined;
  const old = swap.old && heldPart(swap.old, lines);
  const rest = remark.text.replace(swap.next, " ").replace(swap.old ?? "", " ");
  if (!old) {
    const others =
      swap.isExact && swap.old
        ? []
        : lines.filter(({ text }) => !text.includes(grammarOf(text).asNewWords(bare(swap.next))));
    const kind = kindNamed(rest);
    const change = changeOf(
      locate(
        { ...remark, text: rest },
        { ...scope, lines: others },
        kind === "story" && !cue("renaming").test(rest) ? "step" : kind,
      ),
      (line) => fitting(line, swap, remark),
    );
    return change && { ...change, evidence: "weak" };
  }
  const holding = linesHolding(old, lines);
  const { best, count } = bestFitting(rest, holding);
  const isEverywhere = cue("everywhere").test(remark.text);
  // "Keys, not tokens" puts "key" where the draft has "token".
  const isSingular = bare(swap.old ?? "") === `${old}s`;
  const next = stripLeading(swap.next, "everywhere").replace(isSingular ? /s$/ : /^$/, "") || swap.next;
  const edits = (count > 0 && !isEverywhere ? best : holding).flatMap((line) => replacing(line, old, next) ?? []);
  const isWhole = wordsOf(old).length >= wordsOf(swap.old ?? "").length;
  const isSnug =
    swap.next.split(" ").length <= old.split(" ").length + MAX_GROWTH && (edits.length === 1 || isEverywhere);
  // Words with a particle inside are part of a clause, and seldom fit where a noun stood.
  const isFragment = !swap.isExact && cue("innerParticle").test(swap.next) && !cue("innerParticle").test(old);
  const isMarked = rejects(remark.text) && count > 0;
  const isProven =
    (isMarked && isSnug && (swap.isPhrase || labelled(remark.text, scope).length > 0)) ||
    (swap.isExact && !/->|→|=>/.test(remark.text)) ||
    (cue("swapping").test(remark.text) && (isSnug || swap.isPhrase));
  return edits.length > 0
    ? {
        options: [edits],
        evidence: !isWhole || isFragment ? "weak" : isProven ? "proven" : isSnug || swap.isExact ? "fitting" : "weak",
      }
    : undefined;
}
