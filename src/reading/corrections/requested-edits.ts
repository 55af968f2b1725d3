import { JOINT } from "../../language/en/edit-phrases.js";
import { grammarOf } from "../../language/grammar.js";
import { cue, pattern } from "../../language/lexicon.js";
import { splitOutsideQuotes } from "../../language/punctuation.js";
import type { Line, Pitch } from "../../pitch/document.js";
import type { Edit } from "../acts.js";
import { readEdits } from "../commands/edits.js";
import { plainRule } from "../sentences/rules.js";
import { readWidening } from "./actors.js";
import { aimOf } from "./corrections.js";
import { readRekeying } from "./keywords.js";
import { readRestatement } from "./lines.js";
import { type Fit, fitsOf, type Request, type Sentence } from "./requests.js";
import { bestFitting, type Remark, type Scope, sharedWords } from "./targets.js";
import { amountsIn, namesValueOf, readValueChange } from "./values.js";
import { linesHolding, readWordChange } from "./words.js";

// An issue is read with the readers of corrections. It also tells how things are and why, so only its wishes are read.

/** From this score on, the issue is about a rule. */
const MIN_FIT = 1.6;
/** A rule that leads the next by less may not be the one. */
const MIN_LEAD = 0.5;
const WEIGHT = { unit: 1.5, distance: 0.4 };
/** A longer issue is full of numbers and wishes of its own, so it has to say that it changes something. */
const MAX_PLAIN_PASSAGES = 2;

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
function likeness(text: string, { old, replacement }: Replacement): number {
  const [[was], [next]] = [amountsIn(old), amountsIn(replacement)];
  const said = amountsIn(grammarOf(text).withDigits(text)).find(({ number }) => number === next?.number);
  if (!was || !next || !said || (was.dimension === "clock" && !said.unit)) return -Infinity;
  const unit = said.unit ? (said.dimension === was.dimension ? 1 : -0.5) : 0;
  return WEIGHT.unit * unit - WEIGHT.distance * Math.abs(Math.log((was.amount || 1) / (next.amount || 1)));
}

/** The old value is often left out, or told in other words. The line is then the one that the whole issue fits. */
function newValues(remark: Remark, sentence: Sentence, { request, scope, fits, isLong }: Reading): Edit[] {
  const { text } = remark;
  if (!/\d/.test(grammarOf(text).withDigits(text))) return [];
  const stated = readValueChange({ text }, scope);
  const isMarked =
    sentence.side === "next" || pattern("<altering>|<contrasting>|<rejectsNext>|->|→|=>").test(sentence.text);
  if (stated?.evidence === "proven" && (isMarked || !isLong)) return withMentions(stated.options[0] ?? [], scope);
  const [title] = request.sentences;
  const isListed = pattern("<altering>|<routeUpdate>").test(title?.text ?? "") && !cue("asItIs").test(text);
  const isWished = isMarked || (!isLong && (isWish(sentence) || sentence === title));
  const [best, second] = fits
    .flatMap(({ line, score, namesValue }) => {
      const shared = sharedWords(text, line.text);
      const isAsked = (isWished && (!isLong || namesValue)) || (isListed && shared >= (isWished ? 1 : 2));
      const options = isAsked ? readValueChange(remark, { lines: [line], recent: [line.label] })?.options : [];
      return (options?.flat() ?? []).flatMap((edit) =>
        edit.do === "replace" && !fits.some((fit) => fit.score > score && namesValueOf(edit.replacement, fit.line))
          ? { edit, score: score + shared + likeness(text, edit) }
          : [],
      );
    })
    .sort((a, b) => b.score - a.score)
    .filter(({ edit }, at, all) => all.findIndex((other) => other.edit.old === edit.old) === at);
  const isClear = best && best.score >= MIN_FIT && best.score - (second?.score ?? 0) >= MIN_LEAD;
  return isClear ? withMentions([best.edit], scope) : [];
}

function newWording(remark: Remark, sentence: Sentence, { request, pitch, scope, fits, rule }: Reading): Edit[] {
  const { keywords } = pitch.profile;
  const rules = scope.lines.filter(({ kind }) => kind === "rule");
  const rekeyed = rule && readRekeying(remark, { lines: [rule], recent: [] }, { keywords });
  if (rekeyed) return rekeyed.options[0] ?? [];
  const reserved = fits.find(
    ({ line, score }) => line.kind === "rule" && score >= MIN_FIT && cue("exclusively").test(line.text),
  );
  const widened = reserved && readWidening(remark, { lines: [reserved.line], recent: [] }, { expects: "edits" });
  if (widened && reserved.score >= (fits[0]?.score ?? 0) - MIN_LEAD) return widened.options[0] ?? [];
  const swapped = pattern("<swapping>|<contrasting>|<weekday>|->|→").test(remark.text)
    ? readWordChange(remark, scope)
    : undefined;
  if (swapped && swapped.evidence !== "weak") return swapped.options[0] ?? [];
  if (sentence.side === "next") {
    const at = request.sentences.filter(({ side }) => side === "next").indexOf(sentence);
    const { best, share } = bestFitting(request.sentences.filter(({ side }) => side === "now")[at]?.text ?? "", rules);
    if (best[0] && best.length === 1 && share >= 0.5)
      return [{ do: "reword", label: best[0].label, ...plainRule(sentence.text, keywords) }];
  }
  if (rule && pattern("<dropping>|<asksRemoval>").test(remark.text) && !cue("exempting").test(remark.text))
    return [{ do: "remove", label: rule.label }];
  const isStatement = !cue("requesting").test(remark.text);
  return (
    (isStatement && readRestatement(remark, { ...scope, lines: rules }, { keywords, expects: "edits" })?.options[0]) ||
    []
  );
}

function clearRule([best, ...others]: readonly Fit[]): Line | undefined {
  const second = others.find(({ line }) => line.kind === "rule");
  const isClear = best && best.score >= MIN_FIT && best.score - (second?.score ?? 0) >= MIN_LEAD;
  return isClear ? best.line : undefined;
}

/** The changes that an issue spells out, to be offered. */
export function requestedEdits(request: Request, pitch: Pitch, fits = fitsOf(request, pitch)): Edit[] {
  const scope = { lines: pitch.lines.filter(({ kind }) => kind !== "background" && kind !== "title"), recent: [] };
  const rule = clearRule(fits.filter(({ line }) => line.kind === "rule"));
  const reading = { request, pitch, scope, fits, rule, isLong: request.passages.length > MAX_PLAIN_PASSAGES };
  const quoted = (/["“]/.test(request.text) ? readEdits(request.text).edits : []).flatMap((form) =>
    form.name === "replace"
      ? linesHolding(form.old, scope.lines).map(
          ({ label }): Edit => ({ do: "replace", old: form.old, replacement: form.replacement, label }),
        )
      : [],
  );
  // The body is more exact than the title, and its end than its beginning.
  const told = request.sentences.filter(({ side }) => side !== "now").reverse();
  const remarkOf = (sentence: Sentence, text = sentence.text): Remark => ({
    text,
    before: request.sentences
      .flatMap((other) => (other === sentence ? other.text.replace(text, "") : other.text))
      .join(". "),
  });
  const values = told.flatMap((sentence) => {
    const clauses = splitOutsideQuotes(sentence.text, pattern(JOINT, "g"));
    const each = clauses.map((clause) => newValues(remarkOf(sentence, clause), sentence, reading));
    const isSeveral = new Set(each.flatMap(([first]) => (first ? aimOf(first) : []))).size > 1;
    return isSeveral ? each.flat() : newValues(remarkOf(sentence), sentence, reading);
  });
  const exact = [...quoted, ...values];
  const labelOf = (edit: Edit): string | undefined => ("label" in edit ? edit.label : undefined);
  const worded = told
    .filter(
      (sentence) =>
        isWish(sentence) && (!reading.isLong || sentence.side || sharedWords(sentence.text, rule?.text ?? "") > 1),
    )
    .map((sentence) => newWording(remarkOf(sentence), sentence, reading))
    .reduce(
      (edits, found) => [...edits, ...found.filter((edit) => !edits.some((other) => labelOf(other) === labelOf(edit)))],
      exact,
    );
  const placeOf = (edit: Edit): number => scope.lines.findIndex(({ label }) => label === labelOf(edit));
  return worded
    .filter((edit, at) => worded.findIndex((other) => aimOf(other) === aimOf(edit)) === at)
    .sort((a, b) => placeOf(a) - placeOf(b));
}

/** The rules that an issue would change, as far as it tells. */
export function linesAskedAbout(request: Request, pitch: Pitch): Line[] {
  const labels = requestedEdits(request, pitch).map((edit) => "label" in edit && edit.label);
  const edited = pitch.lines.filter(({ label }) => labels.includes(label));
  const rules = edited.filter(({ kind }) => kind === "rule");
  if (edited.length > 0) return rules.length > 0 ? rules : edited;
  const fits = fitsOf(request, pitch);
  const least = Math.max(MIN_FIT, (fits[0]?.score ?? 0) - MIN_LEAD);
  return fits.filter(({ score }) => score >= least).map(({ line }) => line);
}
