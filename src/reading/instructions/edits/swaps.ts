import { ARTICLE, ENDS_IN_ARTICLE } from "../../../language/en/edit-phrases.js";
import { grammarOf } from "../../../language/grammar.js";
import { cue, isOnly, pattern, stripLeading } from "../../../language/lexicon.js";
import { cutAt, trimEndOf } from "../../../language/punctuation.js";
import { wordCount, wordsOf } from "../../../language/words.js";
import { findAll } from "../../../pitch/edit/find-text.js";
import { capitalised } from "../../../text/capitalised.js";
import type { Edit } from "../../acts.js";
import type { Clause } from "../clauses/clauses.js";
import { type Instruction, type Resolved, resolved } from "../instruction.js";
import { kindIn, partNamed, tellingWords } from "../lines/find.js";
import { bareWords, heldWords, linesHolding, quotesIn } from "../lines/held.js";
import { linesMeant } from "../lines/meant.js";
import {
  bestFitting,
  linesWithin,
  rejects,
  type Scope,
  sharedWords,
  type Target,
  withoutLabels,
} from "../lines/targets.js";
import { isValue } from "./figures.js";
import { namesClass } from "./keywords.js";
import { wordingFor } from "./wording.js";

// "SMS instead of email", "call them guests, not visitors": a few words of a line give way to others.

interface Swap {
  readonly old: string;
  readonly next: string;
}

/** New words that outnumber the old by more than this are shown first. */
const MAX_GROWTH = 3;
const NOTATION = /^s\/([^/]+)\/([^/]*)(?:\/|$)|^(?:[^:]{1,40}: )?([^→>]{1,60}?) ?(?:->|→|=>) ?([^→>]{1,80})$/;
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

function replacing(line: Target, old: string, typed: string): Edit | undefined {
  const grammar = grammarOf(typed);
  const next = bareWords(typed);
  const isInEnding = !(line.cells?.[0] ?? cutAt(line.text, / — /)?.[0] ?? old)
    .toLowerCase()
    .includes(old.toLowerCase());
  const ending = isInEnding && grammar.isClause(next) ? newEnding(line, next) : undefined;
  const words = withoutRepeats(quotesIn(typed)[0] ?? grammar.asNewWords(next), old, line);
  // A Korean verb ends its sentence. Where the line goes on to the same verb, that one stays.
  const isVerbTwice =
    pattern("<predicateEnding>").test(words) &&
    !pattern("<predicateEnding>").test(old) &&
    !ending &&
    sharedWords(words.split(" ").at(-1) ?? "", line.text.slice(line.text.indexOf(old) + old.length)) > 0;
  const replacement = isVerbTwice && words.includes(" ") ? words.replace(/ \S+$/, "") : words;
  // New words that the line has elsewhere were most likely meant to name the line.
  const isEcho =
    replacement !== "" &&
    (wordsOf(replacement).length > 0 || line.text.includes(replacement)) &&
    wordsOf(replacement).every((word) => wordsOf(line.text.replace(old, " ")).includes(word));
  if (isEcho && !ending) return undefined;
  return (
    ending ??
    (replacement.toLowerCase() === old.toLowerCase() && line.text.includes(replacement)
      ? undefined
      : { do: "replace", old, replacement, label: line.label })
  );
}

/** A weekday takes the place of the only one that the draft has. */
function otherWeekday(text: string, lines: readonly Target[]): Swap | undefined {
  const daysIn = (words: string): string[] => [...new Set(words.match(pattern("<weekday>", "g")))];
  const [old, ...others] = daysIn(lines.map((line) => line.text).join(" "));
  const [next, ...more] = daysIn(text).filter((day) => day.toLowerCase() !== old?.toLowerCase());
  const isSwap = old && next && others.length + more.length === 0 && pattern("<change>|<move>").test(text);
  return isSwap ? { old, next } : undefined;
}

/** A swap in a notation or a set phrase, whose old words the draft has. */
export function swapIn(text: string, lines: readonly Target[]): Swap | undefined {
  const [, ...sides] = NOTATION.exec(withoutLabels(text).trim()) ?? [];
  const [old, next] = sides.filter((side) => side !== undefined);
  if (old && next && heldWords(old, lines))
    return { old, next: next.replace(pattern("(?=<swapping>).*$"), "") || next };
  const grammar = grammarOf(text);
  const { term, meaning } = grammar.definitionOf(text) ?? {};
  const defined = cue("explainsWord").test(text) ? [{ old: term, next: meaning }] : [];
  const phrases = [...defined, ...grammar.swapsIn(trimEndOf(text, ".!?),"))].flatMap((found) => {
    const words = bareWords(found.old ?? "").split(" ");
    const held = words
      .map((_, at) => words.slice(at).join(" "))
      .find((run) => linesHolding(run.replace(ARTICLE, "").replace(/(?<=[a-z]{3})s$/, ""), lines).length > 0);
    const isOfWords =
      held &&
      found.next &&
      !isOnly(found.next, "boundNoun") &&
      !grammarOf(text).isClause(found.next) &&
      !/^\W?\d\S*(?: \S+)?$/.test(held);
    return isOfWords ? [{ old: held, next: found.next ?? "" }] : [];
  });
  return otherWeekday(text, lines) ?? phrases[0];
}

/** "Two stops" may well stand where "one stop" stood. */
function isFigure(words: string): boolean {
  return /\d/.test(words) && isValue(words);
}

/** A figure takes the place of a figure, or of words that were quoted or that stand for one. */
function mayGiveWay(old: string, next: string, { text }: Clause): boolean {
  return (
    !isFigure(next) ||
    (wordCount(old) > 1 && cue("swapping").test(text)) ||
    /[\d"“]/.test(old) ||
    rejects(text) ||
    quotesIn(text).includes(old) ||
    pattern("<vagueAmount>|<matterOfDegree>").test(old)
  );
}

/** In "make the banner orange, not grey", the words that the line has already only name it. */
function withoutNaming(next: string, old: string, { text }: Target): string {
  const words = next.split(" ");
  const known = words.findLastIndex((word) => sharedWords(word, text) > 0 && sharedWords(word, old) === 0);
  const own = words
    .slice(known + 1)
    .join(" ")
    .replace(pattern("^(?:<copula> )+"), "");
  return known >= 0 && own && words.length > wordCount(old) ? own : next;
}

/** The one title or step that is nothing but these words, or the one of them that was written last. */
function lineSaying(typed: string, { lines, recent }: Scope): Target | undefined {
  const words = bareWords(typed).toLowerCase();
  const all = lines.filter(({ kind, text }) => (kind === "story" || kind === "step") && text.toLowerCase() === words);
  const [line, other] = all.length > 1 ? all.filter(({ label }) => recent.includes(label)) : all;
  return other ? undefined : line;
}

/** A word such as "it" is in many lines, so it is changed only in one that is named, and that has it once. */
export function resolvePronoun(instruction: Instruction): Resolved | undefined {
  const { slots, clause } = instruction;
  const [old, next] = [bareWords(slots.old.join()), bareWords(slots.new.join())];
  if (!isOnly(old, "pronoun") || !next || slots.line.length === 0 || !rejects(clause.text)) return undefined;
  return resolved(linesMeant(instruction), ({ label, text }) => {
    const words = text.split(" ");
    const [at, other] = words.flatMap((word, index) => (word.toLowerCase() === old.toLowerCase() ? index : []));
    if (at === undefined || other !== undefined) return undefined;
    return {
      do: "reword",
      label,
      text: words.with(at, /^[A-Z]/.test(text) && at === 0 ? capitalised(next) : next).join(" "),
    };
  });
}

export function resolveSwap(instruction: Instruction, next: string): Resolved | undefined {
  const { slots, topic, scope, clause } = instruction;
  const description = slots.line.join(" ");
  const isPronoun = tellingWords(description).length === 0;
  // In 'the "late fee" rule should say "…"', the first quotation only names the line.
  const isName =
    pattern('["”] (?:<kindRule>|<lineWord>|<standsForLine>)').test(description) &&
    /^["“].+\.["”]/.test(slots.new.join());
  const [quoted] = isName ? [] : quotesIn(description);
  const isLiteral =
    !isName &&
    !topic?.line &&
    heldWords(description, scope.lines)?.lines.length === 1 &&
    (wordCount(description) > 1 ||
      (cue("topicParticle").test(description) &&
        wordCount(next) <= 2 &&
        description.slice(0, 2) === next.slice(0, 2))) &&
    !isFigure(next) &&
    clause.label !== "keyword" &&
    !namesClass(next) &&
    wordCount(next) <= wordCount(description) + 1 &&
    !partNamed(description) &&
    !kindIn(description) &&
    !cue("lineWord").test(description) &&
    tellingWords(heldWords(description, scope.lines)?.old ?? "").length >=
      Math.max(1, tellingWords(description).length);
  const typed =
    slots.old[0] ??
    (clause.label === "swap" ? quoted : undefined) ??
    (isLiteral ? description : undefined) ??
    (isPronoun ? (topic?.old ?? quotesIn(topic?.line ?? "")[0]) : undefined);
  const whole =
    slots.old.length > 0 && !cue("everywhere").test(clause.text) ? lineSaying(slots.old.join(" "), scope) : undefined;
  if (whole) {
    const edit = wordingFor(whole, next, undefined, instruction);
    return { options: [[edit]], isSure: true, isProven: true, lines: [whole] };
  }
  const held = tellingWords(next).length > 0 ? heldWords(typed, scope.lines) : undefined;
  if (
    !held ||
    !mayGiveWay(held.old, next, clause) ||
    (wordCount(next) > 2 * wordCount(held.old) + 3 && slots.old.length === 0) ||
    (partNamed(description) && slots.old.length === 0 && !quoted)
  )
    return undefined;
  const named =
    held.lines.length > 1 && !cue("everywhere").test(clause.text)
      ? linesMeant({ ...instruction, scope: { ...scope, lines: held.lines } })
      : undefined;
  const lines = named?.isSure && (description || topic) ? (named.options[0] ?? []) : held.lines;
  if (wordCount(next) > wordCount(held.old) + 5 && !/^["“]/.test(slots.new[0] ?? "") && /^[\d.,]+$/.test(held.old))
    return undefined;
  const isWhole = tellingWords(held.old).length >= tellingWords(typed ?? "").length;
  // A word that several lines have is changed in all only when that is asked for.
  const isMeant = lines.length === 1 || pattern("<everywhere>|<swapping>").test(clause.text);

  const isSnug = (wordCount(next) <= wordCount(held.old) + MAX_GROWTH && isMeant) || quotesIn(clause.text).length > 0;
  // New words that repeat the rest of the line are its new wording.
  const isRestated = (line: Target): boolean => sharedWords(next, line.text.replace(held.old, " ")) > 1;

  return resolved(
    { options: [lines], isSure: isWhole && isSnug && (lines.length === 1 || isPronoun || named?.isSure === true) },
    (line) =>
      isRestated(line) || (line.cells && grammarOf(next).isClause(next) && line.cells.at(-1)?.includes(held.old))
        ? wordingFor(line, next, undefined, instruction)
        : replacing(line, held.old, `"${trimEndOf(next, ".")}"`),
  );
}

/** The swap as its phrase or its "not" tells it, where the tagger has taken other words for the old or the new. */
export function resolveContrast(instruction: Instruction): Resolved | undefined {
  const { clause, slots, scope } = instruction;
  const lines = linesWithin(clause.text, scope);
  const phrase = swapIn(clause.text, lines);
  const { old = "", next = "" } = phrase ?? (rejects(clause.text) ? { old: slots.old[0], next: slots.new[0] } : {});
  const held = next && !isValue(old) ? heldWords(old, lines) : undefined;
  if (!held || !mayGiveWay(held.old, next, clause)) return undefined;
  const around = `${clause.text.replace(old, " ").replace(phrase ? next : "", " ")} ${instruction.topic?.text ?? ""}`;
  const { best, count } = bestFitting(around, held.lines);
  const isEverywhere = cue("everywhere").test(clause.text);
  const meant = count > 0 && !isEverywhere ? best : held.lines;
  // "Keys, not tokens" puts "key" where the draft has "token".
  const typed = stripLeading(next, "everywhere").replace(bareWords(old) === `${held.old}s` ? /s$/ : /^$/, "") || next;
  const wordsFor = (line: Target): string => (phrase ? typed : withoutNaming(bareWords(typed), held.old, line));
  const isSnug = meant.every((line) => wordCount(wordsFor(line)) <= wordCount(held.old) + MAX_GROWTH);
  const isWhole = tellingWords(held.old).length >= tellingWords(old).length;
  // Words with a particle inside are part of a clause, and seldom fit where a noun stood.
  const isFragment =
    grammarOf(next).isClause(next) || (cue("innerParticle").test(next) && !cue("innerParticle").test(held.old));
  const isMeant = meant.length === 1 || isEverywhere || pattern("<swapping>|^s/").test(clause.text);
  const isSure = isSnug && isWhole && isMeant && !isFragment;
  const found = resolved({ options: [meant], isSure }, (line) => replacing(line, held.old, wordsFor(line)));
  return found && { ...found, isProven: isSure && phrase !== undefined, isLikely: isSnug && isWhole };
}
