import { NO_UNIT, OPTIONAL_THE } from "../../../language/en/edit-phrases.js";
import { grammarOf } from "../../../language/grammar.js";
import { cue, isOnly, pattern } from "../../../language/lexicon.js";
import { splitOutsideQuotes } from "../../../language/punctuation.js";
import { isMeasure, type Quantity, quantitiesOf } from "../../../language/quantities.js";
import { isStopWord, wordCount } from "../../../language/words.js";
import type { Edit } from "../../acts.js";
import {
  contextOf,
  describingWords,
  kindNamed,
  labelled,
  linesWithin,
  type Remark,
  rejects,
  type Scope,
  sharedCounter,
  storyLabelOf,
  type Target,
  withoutLabels,
} from "../lines/targets.js";

// "10 days, not 5", "from 48 hours to 72", "make it 4 days". Every number in the draft is scored as the one that is meant.

export interface ValueChange {
  /** Each is a reading, the likeliest first. */
  readonly options: Edit[][];
  /** `proven`: only a correction is built so. `fitting`: it shares words with the line. `weak`: a guess at the line. */
  readonly evidence: "proven" | "fitting" | "weak";
  /** Nothing in the words says that the line is to lose its figure. */
  readonly isInferred: boolean;
}

interface Said extends Quantity {
  /** The words around it say that it is to go. */
  readonly isOld: boolean;
}

interface Candidate {
  readonly line: Target;
  readonly found: Quantity;
  readonly next: Said;
  readonly score: number;
  /** The old value, where the remark itself names it. */
  readonly old?: Said;
  /** The remark or a clause beside it names the old value. */
  readonly isNamed: boolean;
  readonly shared: number;
}

const SCORE = {
  old: 4,
  oldNearby: 2.5,
  word: 1.5,
  wordNearby: 0.7,
  unit: 1.5,
  kind: 1,
  recent: 0.5,
  rule: 0.35,
  farOff: -1.5,
};
const MIN_SCORE = { fitting: 2.8, weak: 0.5 };
/** Scores that lie closer than this are a tie. */
const TIE = 0.3;
/** A value that differs by more than this factor is likely about something else. */
const MAX_RATIO = 30;
/** Up to this, two texts may well share a number by chance. */
const SMALL_NUMBER = 3;
/** With more figures than this, and none marked as the wrong one, a sentence tells something. */
const MAX_FIGURES = 2;
const MAX_VALUE_WORDS = 6;
const QUOTED_SENTENCE = /["“](?:[^"“” ]+ ){4,}[^"“” ]+["”]/g;

/** The word after a number is no unit when it is a small one: "from 10 to 15". */
export function amountsIn(text: string): Quantity[] {
  const isOfLabel = ({ index }: Quantity): boolean => /\b[SR]$/.test(text.slice(Math.max(0, index - 2), index));
  return quantitiesOf(text)
    .filter((each) => !isOfLabel(each))
    .map((each) =>
      (each.dimension !== "clock" && isStopWord(each.text.replace(/^\S+ /, "").toLowerCase())) ||
      pattern(NO_UNIT).test(each.unit)
        ? { ...each, text: each.number, unit: "", dimension: "" }
        : { ...each, dimension: isOnly(each.unit, "dollar") ? "$" : each.dimension },
    );
}

function saidIn(words: string): Said[] {
  // The figures of a quoted sentence are part of its wording.
  const said = withoutLabels(words).replace(QUOTED_SENTENCE, " ").replace(pattern("(?<=\\d) <orSo>"), "");
  // A number that opens a clause with its suffix is that of an item on screen.
  const text = grammarOf(words).withDigits(said.replace(pattern("^\\d<numberSuffix>(?=<topicParticle> \\D+$)"), ""));
  return amountsIn(text).flatMap((each) => {
    const [before, after] = [text.slice(0, each.index), text.slice(each.index + each.text.length)];
    const isOld =
      pattern(`<beforeOld>:? ${OPTIONAL_THE}$`).test(before) || pattern("^ ?(?:<afterOld>|->|→|=>)").test(after);
    return pattern("<relative> $").test(before) && !pattern("^,? <rejectsNext> ").test(after)
      ? []
      : [{ ...each, isOld }];
  });
}

function isAlike(one: Quantity, other: Quantity): boolean {
  const areMoney = /^[$€£]{2}$/.test(one.dimension + other.dimension);
  return (
    !one.unit || !other.unit || one.dimension === other.dimension || areMoney || !(isMeasure(one) || isMeasure(other))
  );
}

function isSame(said: Quantity, found: Quantity): boolean {
  const isEqual = said.number.replaceAll(",", "") === found.number.replaceAll(",", "");
  if (isMeasure(said) && isMeasure(found)) return said.dimension === found.dimension && said.amount === found.amount;
  return isEqual && isAlike(said, found);
}

/** Whether the text gives one of the line's values, with its unit. */
export function namesValueOf(text: string, line: Target): boolean {
  const held = amountsIn(line.text);
  const isClear = (said: Quantity, found: Quantity): boolean =>
    isMeasure(found) ? isMeasure(said) : said.unit === found.unit || found.amount > SMALL_NUMBER;
  return (
    held.length > 0 && amountsIn(text).some((said) => held.some((found) => isSame(said, found) && isClear(said, found)))
  );
}

function scaleOf({ amount, number }: Quantity): number {
  return amount / Number.parseFloat(number.replaceAll(",", ""));
}

/** The line keeps its own unit, unless the correction brings another. */
function replacementOf({ line, found, next }: Candidate): Edit {
  const isOtherUnit =
    isMeasure(next) &&
    found.unit !== "" &&
    (next.dimension !== found.dimension || scaleOf(next) !== scaleOf(found) || next.dimension === "clock");
  const renumbered = found.text.replace(found.number, next.number);
  const singular =
    found.dimension === "time" || next.number === "1" ? renumbered.replace(/(?<= [a-z]+)s$/, "") : renumbered;
  const takesPlural = found.dimension === "time" || (found.number === "1" && / [a-z]+[^sxyh]$/.test(singular));
  const counted = next.number !== "1" && takesPlural && / [a-z]+$/.test(singular) ? `${singular}s` : singular;
  return { do: "replace", old: found.text, replacement: isOtherUnit ? next.text : counted, label: line.label };
}

function withoutAmounts(text: string): string {
  return text.replace(pattern("\\d+ ?(?:<second>|<minute>|<hour>|<day>|<week>|<month>|<year>|<times>)s?", "g"), " ");
}

function candidatesFor(remark: Remark, said: readonly Said[], scope: Scope): Candidate[] {
  const context = splitOutsideQuotes(contextOf(remark), /[,.] /g)
    .filter((clause) => !pattern("<unchanged>|^<keep>").test(clause))
    .join(", ");
  const nearby = saidIn(context);
  const [inText, inContext] = [sharedCounter(withoutAmounts(remark.text)), sharedCounter(withoutAmounts(context))];
  const [kind, described] = [kindNamed(remark.text), describingWords(withoutAmounts(remark.text)).length];
  return linesWithin(remark.text, scope).flatMap((line) =>
    amountsIn(line.text).flatMap((found) => {
      const old = said.find((each) => isSame(each, found));
      const isNamed = [...said, ...nearby].some((each) => isSame(each, found));
      const shared = inText(line.text);
      const fit =
        (old ? SCORE.old + Number(old.isOld) : isNamed ? SCORE.oldNearby : 0) +
        SCORE.word * Math.min(shared, 3) +
        SCORE.wordNearby * Math.min(inContext(line.text), 2) +
        SCORE.kind * Number(line.kind === kind || (shared > 0 && shared === described)) +
        SCORE.recent * Number(scope.recent.includes(line.label)) +
        SCORE.rule * Number(line.kind === "rule");
      // A value that is named as wrong is never the new one.
      const values = said.filter(
        (next) =>
          !isSame(next, found) &&
          isAlike(next, found) &&
          (!old || isAlike(next, old)) &&
          !(next.isOld && old && !old.isOld),
      );
      return values.map((next) => {
        const unit =
          (next.dimension || old?.dimension) === found.dimension && found.unit !== ""
            ? SCORE.unit + 0.4 * Number(next.unit === found.unit)
            : next.unit
              ? -1
              : 0;
        const ratio = Math.abs(Math.log((next.unit ? found.amount : found.amount / scaleOf(found)) / next.amount));
        const farOff = ratio > Math.log(MAX_RATIO) && !old ? SCORE.farOff : 0;
        return {
          line,
          found,
          next,
          old,
          isNamed,
          shared,
          score: fit + unit + farOff - Number(next.isOld) + next.index / 1e4,
        };
      });
    }),
  );
}

/** "60 days a year" of "30 days a year" repeats the year, and changes the days. */
function isOtherValueMeant({ line, found, next, old }: Candidate): boolean {
  const hasOwnUnit = (each: Quantity): boolean => each.unit === next.unit && each.index !== found.index;
  return next.unit !== "" && next.unit !== found.unit && !old?.isOld && amountsIn(line.text).some(hasOwnUnit);
}

function withoutFigures(text: string, said: readonly Said[]): string {
  return said.reduce((rest, amount) => rest.replace(amount.text, " "), text);
}

/** Whether the words give an example or a value of their own, where a correction would point at the one that goes. */
function isOwnStatement(
  { text, before = "", after = "" }: Remark,
  said: readonly Said[],
  best: Candidate,
  { lines }: Scope,
): boolean {
  const { line, found, next } = best;
  if (rejects(text) || pattern("<swapping>|<quoting>|->|→|=>").test(text)) return false;
  // "7 days, 30 days or never" lists choices.
  if (pattern("\\d[^,]{0,12}, \\d[^,]{0,12},? <alternative> ").test(`${text} ${after}`)) return true;
  // "13 to 17" ends at the draft's figure, so it is a range.
  const ranges = [...text.matchAll(pattern("(\\d+)(?: <numberRange> | ?[-–~] ?)(\\d+)", "g"))];
  if (ranges.some(([, from, to]) => from === next.number && to === best.old?.number)) return true;
  // After a colon, a sentence that lists figures is new wording.
  const isWording = pattern(": [a-z]+ [^:.]*\\d, \\d+ (?:<alternative>|<conjunction>) \\d").test(
    `${before} ${text}${after}`,
  );
  if (isWording || pattern("^<example>").test(text)) return true;
  if (cue("change").test(text)) return false;
  // "7 days apart" is no new value for "1 day after".
  const sideOf = (words: string, { index, text: amount }: Quantity): string | undefined =>
    pattern("^ (<sideOfTime>)")
      .exec(words.slice(index + amount.length))?.[1]
      ?.toLowerCase();
  const [side, ownSide] = [sideOf(line.text, found), sideOf(text, next)];
  const words = withoutFigures(text, said);
  const shared = sharedCounter(words)(line.text);
  const news = describingWords(words).length - shared;
  const isWhole = cue("binding").test(text) || wordCount(text) > MAX_VALUE_WORDS;
  return (
    amountsIn(text).filter(({ number }) => text.includes(number)).length > MAX_FIGURES ||
    (next.text.includes("%") && !line.text.includes("%")) ||
    (side !== undefined && ownSide !== undefined && side !== ownSide) ||
    (isWhole &&
      !best.isNamed &&
      (shared === 0 ? news > 0 : news > 2 * shared || (cue("binding").test(text) && news > shared))) ||
    // Both figures are in the draft already.
    (best.old !== undefined &&
      isMeasure(next) &&
      lines.some((other) => other !== line && namesValueOf(next.text, other)))
  );
}

export function readValueChange(remark: Remark, scope: Scope): ValueChange | undefined {
  const said = saidIn(remark.text);
  const candidates = (said.length > 0 ? candidatesFor(remark, said, scope) : [])
    .filter((each) => !isOtherValueMeant(each))
    .sort((a, b) => b.score - a.score);
  const [best] = candidates;
  const isLabelled = labelled(remark.text, scope).length > 0;
  if (!best || (!isLabelled && (best.score < MIN_SCORE.weak || isOwnStatement(remark, said, best, scope))))
    return undefined;
  // "14 days is too long" only repeats what the draft says.
  const inText = sharedCounter(remark.text);
  const isRepeated = scope.lines.some(
    (line) =>
      amountsIn(line.text).some((found) => isSame(best.next, found)) && inText(line.text) >= inText(best.line.text),
  );
  if (!best.old && (isRepeated || pattern("<rejectsNext> \\W?\\d").test(remark.text))) return undefined;
  const isFarOff =
    best.shared === 0 &&
    !best.isNamed &&
    best.found.unit !== best.next.unit &&
    best.next.unit !== "" &&
    best.score < SCORE.unit;
  if (isFarOff && !isLabelled) return undefined;
  const alike = candidates.filter(({ next }) => next === best.next);
  const isTwin = ({ line, found }: Candidate): boolean =>
    found.text === best.found.text &&
    (cue("everywhere").test(remark.text) || (storyLabelOf(line) ?? line) === (storyLabelOf(best.line) ?? best.line));
  const rivals = alike.filter((other) => !isTwin(other) && best.score - other.score < TIE);
  const each = [alike.filter(isTwin), ...rivals.map((rival) => [rival])];
  const areAllOne = rivals.length > 0 && rivals.every(({ found }) => found.text === best.found.text);
  const isAboutLine = best.isNamed || best.shared * 4 >= describingWords(remark.text).length - 2;
  const isOnlyOne =
    alike.every(isTwin) &&
    describingWords(remark.text.replace(pattern("\\S*\\d\\S*(?: [a-z]+)?|\\S*<change>\\S*", "g"), "")).length === 0 &&
    scope.recent.includes(best.line.label);
  const isProven =
    isLabelled ||
    (best.old !== undefined &&
      (best.shared > 0 || pattern("<quoting>|<rejectsNext>|<rejectsLast>|->|→|=>").test(remark.text)));
  // The figures of the title and the background are facts, which a goal or a new limit does not change.
  const isFact =
    (best.line.kind === "title" || (best.line.kind === "background" && !best.old)) &&
    !rejects(remark.text) &&
    !isOnlyOne;
  const fits = (best.score >= MIN_SCORE.fitting && isAboutLine) || isOnlyOne;
  const isPointedAt =
    isLabelled || best.old?.isOld || (best.isNamed && (rejects(remark.text) || cue("change").test(remark.text)));
  const ownWords = describingWords(withoutFigures(remark.text, said));
  const isBare = ownWords.length <= best.shared;
  // Two tries are no new value for 60 points.
  const isOtherCount =
    !best.isNamed &&
    [best.next, best.found].every((each) => cue("counter").test(each.unit) && !isMeasure(each)) &&
    best.next.unit !== best.found.unit;
  return {
    isInferred: !isPointedAt && !isBare,
    options: [...(areAllOne ? [each.flat()] : []), ...each].map((chosen) => chosen.map(replacementOf)),
    evidence: (isFact || isOtherCount) && !isLabelled ? "weak" : isProven ? "proven" : fits ? "fitting" : "weak",
  };
}
