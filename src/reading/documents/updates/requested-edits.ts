import { isDeepStrictEqual } from "node:util";
import { JOINT } from "../../../language/en/edit-phrases.js";
import { grammarOf } from "../../../language/grammar.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { splitOutsideQuotes } from "../../../language/punctuation.js";
import { isMeasure } from "../../../language/quantities.js";
import type { Line, Pitch } from "../../../pitch/document.js";
import { escapeMarkdown } from "../../../text/escape.js";
import type { Edit, Listening } from "../../acts.js";
import { readEdits } from "../../commands/edits.js";
import { resolveAs } from "../../instructions/amendments.js";
import { resolveRestatement, resolveWidening, ruleLike } from "../../instructions/edits/restatements.js";
import { amountsIn, namesValueOf, readValueChange } from "../../instructions/edits/values.js";
import { linesHolding } from "../../instructions/lines/held.js";
import { aimOf, bestFitting, describingWords, type Scope, sharedWords } from "../../instructions/lines/targets.js";
import { type Fit, fitsOf, isCommonplace, type Request, type Sentence } from "./requests.js";

// An issue is read as a correction is. It also tells how things are and why, so only its wishes are read.

/** From this score on, the issue is about a rule. */
const MIN_FIT = 1.6;
/** A rule that leads the next by less may not be the one. */
const MIN_LEAD = 0.5;
/** An AS-IS line describes a rule that has this share of its words. */
const MIN_DESCRIBED = 0.5;
/** A sentence with more is a table of figures, and slow to fit. */
const MAX_AMOUNTS = 6;
const WEIGHT = { unit: 1.5, distance: 0.6 };
/** A longer issue is full of numbers and wishes of its own, so it has to say that it changes something. */
const MAX_PLAIN_PASSAGES = 2;

export interface Requested {
  readonly fits: readonly Fit[];
  /** The changes that the issue spells out, to be offered. */
  readonly edits: readonly Edit[];
  /** The lines that it would change, as far as it tells. */
  readonly lines: readonly Line[];
  /** Its sentences that no edit accounts for. */
  readonly unread: readonly Sentence[];
}

type Replacement = Extract<Edit, { do: "replace" }>;

interface Reading {
  readonly isLong: boolean;
  readonly request: Request;
  readonly pitch: Pitch;
  readonly scope: Scope;
  readonly fits: readonly Fit[];
  /** The rule that the issue as a whole is clearly about. */
  readonly rule?: Line;
}

function isWish({ text, side }: Sentence): boolean {
  return side ? side === "next" : pattern("<wishing>|<dropping>|<altering>|<contrasting>|->|→|=>").test(text);
}

/** A value that only one rule has goes from the steps and edge cases too. */
function withMentions(edits: readonly Edit[], { lines }: Scope): Edit[] {
  return edits.flatMap((edit): Edit[] => {
    if (edit.do !== "replace" || /^[\d.,]+$/.test(edit.old)) return [edit];
    const holding = linesHolding(edit.old, lines);
    const isOfOneRule = holding.filter(({ kind }) => kind === "rule").length === 1;
    return isOfOneRule ? holding.map(({ label }) => ({ ...edit, label })) : [edit];
  });
}

/** How likely it is that the value which a text gives takes the place of this one: a like unit, and a like size. */
function likeness(text: string, { old, replacement }: Replacement, isOldNamed: boolean): number {
  const [[was], [next]] = [amountsIn(old), amountsIn(replacement)];
  const said = amountsIn(grammarOf(text).withDigits(text)).find(({ number }) => number === next?.number);
  // A bare number is a count, unless the issue has named the time or the price that it replaces.
  if (!was || !next || !said || (!said.unit && isMeasure(was) && !isOldNamed)) return -Infinity;
  const unit = said.unit ? (said.dimension === was.dimension ? 1 : -0.5) : 0;
  return WEIGHT.unit * unit - WEIGHT.distance * Math.abs(Math.log((was.amount || 1) / (next.amount || 1)));
}

/** The old value is often left out, or told in other words. The line is then the one that the whole issue fits. */
function newValues(text: string, sentence: Sentence, { request, scope, fits, isLong }: Reading): Edit[] {
  if (!/\d/.test(grammarOf(text).withDigits(text))) return [];
  // "A month isn't enough" names the value that is to go.
  if (cue("faultsValue").test(text) && amountsIn(grammarOf(text).withDigits(text)).length === 1) return [];
  const stated = readValueChange({ text }, scope);
  const isMarked =
    sentence.side === "next" || pattern("<altering>|<contrasting>|<rejectsNext>|->|→|=>").test(sentence.text);
  if (stated?.evidence === "proven" && (isMarked || !isLong)) return withMentions(stated.options[0] ?? [], scope);
  const [title] = request.sentences;
  const isListed = pattern("<altering>|<routeUpdate>").test(title?.text ?? "") && !cue("asItIs").test(text);
  // "Cart hold: 10 minutes" says nothing that the pitch does not, except for one number.
  const isBareTitle =
    sentence === title &&
    !request.sentences.some(isWish) &&
    sharedWords(text, scope.lines.map((line) => line.text).join(" ")) === describingWords(text).length;
  const isWished = isMarked || (!isLong && (isWish(sentence) || isBareTitle));
  // "When they pay within a day, …" tells a case of its own, so only a line with its words can be meant.
  const caseWords = pattern("^<condition> ").test(text)
    ? describingWords(text)
        .filter((word) => !isCommonplace(word))
        .join(" ")
    : undefined;
  const [best, second] = fits
    .flatMap(({ line, score, namesValue }) => {
      const shared = sharedWords(text, line.text);
      const isAsked = (isWished && (!isLong || namesValue)) || (isListed && shared >= (isWished ? 1 : 2));
      const isOfOtherCase = caseWords !== undefined && !namesValue && sharedWords(caseWords, line.text) === 0;
      const options =
        isAsked && !isOfOtherCase && /\d/.test(line.text)
          ? readValueChange({ text }, { lines: [line], recent: [line.label] })?.options
          : [];
      return (options?.flat() ?? []).flatMap((edit) =>
        edit.do === "replace" && !fits.some((fit) => fit.score > score && namesValueOf(edit.replacement, fit.line))
          ? { edit, score: score + shared + likeness(text, edit, namesValue) }
          : [],
      );
    })
    .sort((a, b) => b.score - a.score)
    .filter(({ edit }, at, all) => all.findIndex((other) => other.edit.old === edit.old) === at);
  const isClear = best && best.score >= MIN_FIT && best.score - (second?.score ?? 0) >= MIN_LEAD;
  return isClear ? withMentions([best.edit], scope) : [];
}

/** Of a sentence that gives several values, each clause is read on its own. */
function newValuesIn(sentence: Sentence, reading: Reading): Edit[] {
  if (amountsIn(sentence.text).length > MAX_AMOUNTS) return [];
  const each = splitOutsideQuotes(sentence.text, pattern(JOINT, "g")).map((text) => newValues(text, sentence, reading));
  const isSeveral = new Set(each.flatMap(([first]) => (first ? aimOf(first) : []))).size > 1;
  return isSeveral ? each.flat() : newValues(sentence.text, sentence, reading);
}

function quotedSwaps({ text }: Sentence, { scope }: Reading): Edit[] {
  return (/["“]/.test(text) ? readEdits(escapeMarkdown(text)).edits : []).flatMap((form) =>
    form.name === "replace"
      ? linesHolding(form.old, scope.lines).map(
          ({ label }): Edit => ({ do: "replace", old: form.old, replacement: form.replacement, label }),
        )
      : [],
  );
}

/** A TO-BE line takes the place of the rule that its AS-IS line describes. */
function rewordedAsToBe(sentence: Sentence, { request, pitch, scope }: Reading): Edit[] | undefined {
  const linesOf = (side: Sentence["side"]): Sentence[] => request.sentences.filter((each) => each.side === side);
  const present = linesOf("now")[linesOf("next").indexOf(sentence)]?.text ?? "";
  const {
    best: [line, rival],
    share,
  } = bestFitting(
    present,
    scope.lines.filter(({ kind }) => kind === "rule"),
  );
  if (!line || rival || share < MIN_DESCRIBED) return undefined;
  return [{ do: "reword", label: line.label, ...ruleLike(line, sentence.text, pitch.profile.keywords) }];
}

function listeningTo(draft: Pitch): Listening {
  const nothing = { recent: [], recommended: [], options: [], unused: [], issue: "", anyone: "" };
  return { ...nothing, expects: "edits", keywords: draft.profile.keywords, draft };
}

function newWording(sentence: Sentence, reading: Reading): Edit[] {
  const { pitch, scope, fits, rule, isLong } = reading;
  const { text, side } = sentence;
  if (!isWish(sentence) || (isLong && !side && sharedWords(text, rule?.text ?? "") < 2)) return [];
  const listening = listeningTo(pitch);
  const [closest, [title]] = [closestLines(fits), reading.request.sentences];
  const isOfRule = rule && sharedWords(`${title?.text} ${text}`, rule.text) > 0;
  const rekeyed =
    isOfRule && pattern("<namedMust>|<namedShould>|<namedMay>").test(text)
      ? resolveAs("keyword", { text }, { lines: [rule], recent: [rule.label] }, listening)
      : undefined;
  const swapped = pattern("^(?!<changeSo>).*(?:<swapping>|<contrasting>|<weekday>|->|→)").test(text)
    ? resolveAs("swap", { text }, scope, listening)
    : undefined;
  const isOfWords =
    (swapped?.isSure || swapped?.isLikely) &&
    swapped.options[0]?.every((edit) => edit.do === "replace" && !/\d/.test(edit.old));
  const change = rekeyed ?? resolveWidening(text, closest) ?? (isOfWords ? swapped : undefined);
  const edits = change?.options[0] ?? rewordedAsToBe(sentence, reading);
  if (edits) return edits;
  if (rule && pattern("<dropping>|<asksRemoval>").test(text) && !cue("exempting").test(text))
    return [{ do: "remove", label: rule.label }];
  return cue("requesting").test(text) ? [] : (resolveRestatement(text, scope.lines, listening)?.options[0] ?? []);
}

/** The line that fits best, with any that fit nearly as well. */
function closestLines(fits: readonly Fit[]): Line[] {
  const least = Math.max(MIN_FIT, (fits[0]?.score ?? 0) - MIN_LEAD);
  return fits.filter(({ score }) => score >= least).map(({ line }) => line);
}

function labelOf(edit: Edit): string | undefined {
  return "label" in edit ? edit.label : undefined;
}

export function readRequest(request: Request, pitch: Pitch): Requested {
  const fits = fitsOf(request, pitch);
  const scope = { lines: pitch.lines.filter(({ kind }) => kind !== "background" && kind !== "title"), recent: [] };
  const [rule, rival] = closestLines(fits.filter(({ line }) => line.kind === "rule"));
  const isLong = request.passages.length > MAX_PLAIN_PASSAGES;
  const reading = { request, pitch, scope, fits, rule: rival ? undefined : rule, isLong };
  // The body is more exact than the title, its end than its beginning, and a value than a wording.
  const told = request.sentences.filter(({ side }) => side !== "now").reverse();
  const values = told.map((sentence) => [...quotedSwaps(sentence, reading), ...newValuesIn(sentence, reading)]);
  const wordings = told.map((sentence, at) => (values[at]?.length ? [] : newWording(sentence, reading)));
  const all = values
    .flat()
    .filter((edit, at, edits) => edits.findIndex((other) => aimOf(other) === aimOf(edit)) === at);
  for (const found of wordings)
    all.push(...found.filter((edit) => !all.some((other) => labelOf(other) === labelOf(edit))));
  const edited = pitch.lines.filter(({ label }) => all.some((edit) => labelOf(edit) === label));
  const isOffered = (edit: Edit): boolean => all.some((other) => isDeepStrictEqual(other, edit));
  const rules = edited.filter(({ kind }) => kind === "rule");
  return {
    fits,
    edits: edited.flatMap(({ label }) => all.filter((edit) => labelOf(edit) === label)),
    lines: [rules, edited].find(({ length }) => length > 0) ?? closestLines(fits),
    unread: told.filter((_, at) => ![...(values[at] ?? []), ...(wordings[at] ?? [])].some(isOffered)).reverse(),
  };
}
