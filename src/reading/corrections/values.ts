import { grammarOf } from "../../language/grammar.js";
import { cue, pattern } from "../../language/lexicon.js";
import { type Quantity, quantitiesOf } from "../../language/quantities.js";
import { isStopWord } from "../../language/words.js";
import type { Edit } from "../acts.js";
import { bestFitting, kindNamed, labelled, type Scope, storyLabelOf, type Target, withoutLabels } from "./targets.js";

// "10 days, not 5", "from 48 hours to 72", "make it 4 days".

/** A value that differs by more than this is about something else. */
const MAX_RATIO = 30;

interface Said extends Quantity {
  readonly isOld: boolean;
}

interface Place {
  readonly line: Target;
  readonly found: Quantity;
}

export interface ValueChange {
  /** Each is a reading, the likeliest first. */
  readonly options: Edit[][];
  /** `rejected`: the old value is named as wrong. `named`: it is only named. `implied`: only the new one is. */
  readonly evidence: "rejected" | "named" | "implied";
  /** How many words the text shares with the line. */
  readonly shared: number;
}

/** The word after a number is no unit when it is a small one: "from 10 to 15". */
function amountsIn(text: string): Quantity[] {
  return quantitiesOf(text).map((each) =>
    isStopWord(each.text.replace(/^\S+ /, "").toLowerCase()) || /^(?:instead|rather|please)$/.test(each.unit)
      ? { ...each, text: each.number, unit: "", dimension: "" }
      : each,
  );
}

function isMeasure({ dimension }: Quantity): boolean {
  return ["time", "size", "%", "$", "€", "£", "₩"].includes(dimension);
}

function isAlike(one: Quantity, other: Quantity): boolean {
  return !one.unit || !other.unit || one.dimension === other.dimension || !(isMeasure(one) || isMeasure(other));
}

function isSame(said: Quantity, found: Quantity): boolean {
  const isEqual = said.number.replaceAll(",", "") === found.number.replaceAll(",", "");
  if (isMeasure(said) && said.dimension === found.dimension) return said.amount === found.amount;
  return isEqual && isAlike(said, found);
}

function scaleOf({ amount, number }: Quantity): number {
  return amount / Number.parseFloat(number.replaceAll(",", ""));
}

/** The line keeps its own unit, unless the correction brings another. */
function replacementAt({ line, found }: Place, next: Quantity): Edit {
  const isOtherUnit =
    isMeasure(next) && found.unit !== "" && (next.dimension !== found.dimension || scaleOf(next) !== scaleOf(found));
  const renumbered = found.text.replace(found.number, next.number);
  const singular =
    found.dimension === "time" || next.number === "1" ? renumbered.replace(/(?<= [a-z]+)s$/, "") : renumbered;
  const counted =
    next.number !== "1" && found.dimension === "time" && / [a-z]+$/.test(singular) ? `${singular}s` : singular;
  return { do: "replace", old: found.text, replacement: isOtherUnit ? next.text : counted, label: line.label };
}

/** Of the places that hold a value, those that the words point to. The same value in the same story goes with them. */
function optionsFor(
  places: readonly Place[],
  text: string,
  next: Quantity,
  isOneValue: boolean,
): Pick<ValueChange, "options" | "shared"> {
  const kind = kindNamed(text);
  const ofKind = places.filter(({ line }) => line.kind === kind);
  const among = ofKind.length > 0 ? ofKind : places;
  const { best, count } = bestFitting(
    text.replace(/\d+/g, " "),
    among.map(({ line }) => line),
  );
  const [first, ...others] = among
    .filter(({ line }) => best.includes(line))
    .sort((a, b) => best.indexOf(a.line) - best.indexOf(b.line));
  if (!first) return { options: [], shared: 0 };
  const isTwin = ({ line, found }: Place): boolean =>
    found.text === first.found.text &&
    (line === first.line || (storyLabelOf(line) ?? line) === storyLabelOf(first.line));
  const edits = (chosen: readonly Place[]): Edit[] => chosen.map((place) => replacementAt(place, next));
  if (isOneValue && cue("everywhere").test(text)) return { options: [edits(places)], shared: count };
  const rivals = others.filter((place) => !isTwin(place));
  const each = [places.filter(isTwin), ...rivals.map((place) => [place])];
  const isAllAlike = rivals.length > 0 && rivals.every(({ found }) => found.text === first.found.text);
  return { options: [...(isAllAlike ? [each.flat()] : []), ...each].map(edits), shared: count };
}

export function readValueChange(sentence: string, scope: Scope): ValueChange | undefined {
  const text = grammarOf(sentence).withDigits(withoutLabels(sentence));
  const said = amountsIn(text).map((each): Said => {
    const [before, after] = [text.slice(0, each.index), text.slice(each.index + each.text.length)];
    return {
      ...each,
      isOld: pattern("<beforeOld>:? (?:the )?$").test(before) || pattern("^ ?(?:<afterOld>|->|→|=>)").test(after),
    };
  });
  const named = labelled(sentence, scope).map(({ label }) => label);
  const lines = scope.lines.filter(
    (line) => named.length === 0 || named.includes(line.label) || named.includes(storyLabelOf(line) ?? ""),
  );
  const places = said.length > 0 ? lines.flatMap((line) => amountsIn(line.text).map((found) => ({ line, found }))) : [];
  const placesOf = (value: Quantity): Place[] => {
    const same = places.filter(({ found }) => isSame(value, found));
    const exact = same.filter(({ found }) => said.some(({ unit }) => unit !== "" && unit === found.unit));
    return exact.length > 0 ? exact : same;
  };
  const known = said.filter((each) => placesOf(each).length > 0);
  const isRejected = (each: Said): boolean => pattern("<rejectsNext> $").test(text.slice(0, each.index));
  for (const old of [...known.filter(isRejected), ...known.filter(({ isOld }) => isOld), ...known]) {
    const others = said.filter((each) => !isSame(each, old) && isAlike(each, old) && !isRejected(each));
    const next =
      others.find((each) => each.unit === old.unit && !each.isOld) ??
      others.findLast((each) => !each.isOld || !known.includes(each));
    const where = next && placesOf(old).filter(({ found }) => isAlike(next, found));
    if (!next || !where?.length) continue;
    const isSure = old.isOld && pattern("<rejectsNext>|<rejectsLast>|->|→|=>").test(text);
    return { ...optionsFor(where, text, next, true), evidence: isSure ? "rejected" : "named" };
  }
  const fresh = said.length > 1 ? said.filter((each) => !known.includes(each)) : said;
  const inKnownUnits = fresh.filter(
    ({ dimension }) => dimension && places.some(({ found }) => found.dimension === dimension),
  );
  const [next, ...more] = inKnownUnits.length > 0 ? inKnownUnits : fresh;
  if (!next || more.length > 0 || pattern("(?:<relative>|<rejectsNext>) $").test(text.slice(0, next.index)))
    return undefined;
  const alike = places.filter(
    ({ found }) => isAlike(next, found) && (next.unit === "" || found.unit !== "" || !isMeasure(next)),
  );
  const { count } = bestFitting(
    text.replace(/\d+\S*|(?<=\d) \S+/g, " "),
    alike.map(({ line }) => line),
  );
  // With no word to go by, the unit decides, and then what was written last.
  const sameUnit = alike.filter(({ found }) => found.unit === next.unit);
  const unnamed =
    sameUnit.length > 0
      ? sameUnit
      : alike.filter(
          ({ line, found }) =>
            (scope.recent.includes(line.label) || (line.kind !== "background" && (isMeasure(next) || !next.unit))) &&
            Math.abs(Math.log(found.amount / next.amount)) < Math.log(MAX_RATIO),
        );
  const fitting = count === 0 ? unnamed : alike;
  const latest = fitting.filter(({ line }) => scope.recent.includes(line.label));
  const change = optionsFor(count === 0 && latest.length > 0 ? latest : fitting, text, next, false);
  const options = change.options.filter((edits) =>
    edits.some((edit) => edit.do === "replace" && edit.old !== edit.replacement),
  );
  return options.length > 0 && options.length === change.options.length
    ? { options, shared: count, evidence: "implied" }
    : undefined;
}
