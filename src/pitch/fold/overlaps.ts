import { isMeasure, type Quantity, quantitiesOf } from "../../language/quantities.js";
import { coverage, gramsOf, shared, termsOf, wordsOf } from "../../language/words.js";
import type { Line, Pitch } from "../document.js";
import { fieldKey } from "../gate/inputs.js";
import { displayOf, linesOf, noGoOf, storyOf } from "../lines.js";
import { textWithin } from "../split/topics.js";
import { wholeLineOf } from "../whole-lines.js";

/** A line of one of the pitches that are folded. */
export interface MemberLine {
  /** The member's place among them. */
  readonly member: number;
  readonly line: Line;
}

/**
 * Two lines of different members that speak of the same thing. With `excluded`, the second is a no-go and the first is
 * the title of the member that provides what it rules out.
 */
export interface Overlap {
  readonly how: "same" | "alike" | "at-odds" | "excluded";
  readonly first: MemberLine;
  readonly second: MemberLine;
}

type Side = MemberLine & { readonly pitch: Pitch };

// Shares of the words that two lines have in common.
const ALIKE = 0.6;
const RIVAL = 0.45;
const CONTAINED = 0.75;
/** Amounts that differ by this factor, such as minutes and days, measure different things. */
const OTHER_SCALE = 50;

export function keyOf({ member, line }: MemberLine): string {
  return `${member}:${line.label}`;
}

function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  return (2 * shared(a, b).length) / Math.max(1, a.size + b.size);
}

/** Without amounts, and without an actor that both rules open with. */
function subjectsOf(a: string, b: string): Set<string>[] {
  const [first = [], second = []] = [a, b].map((text) =>
    wordsOf(
      quantitiesOf(text).reduce((rest, amount) => (isMeasure(amount) ? rest.replace(amount.text, " ") : rest), text),
    ),
  );
  const skipped = first[0] === second[0] && first.length > 2 && second.length > 2 ? 1 : 0;
  return [first, second].map((words) => new Set(words.slice(skipped).flatMap(gramsOf)));
}

function haveRivalAmounts(a: string, b: string): boolean {
  const [first, second] = [quantitiesOf(a), quantitiesOf(b)];
  const isMatched = ({ dimension, amount }: Quantity): boolean =>
    second.some((other) => other.dimension === dimension && other.amount === amount);
  return first.some((one) => !isMatched(one) && second.some(({ dimension }) => dimension === one.dimension));
}

function forbids({ pitch, line }: Side): boolean {
  return pitch.profile.keywords.some(({ token, key }) => token === line.token && key.endsWith("_not"));
}

function storyTerms({ pitch, line }: Side): Set<string> {
  const story = storyOf(pitch, line.label);
  return termsOf(story ? `${story.title} ${textWithin(pitch, story.steps)}` : "");
}

/** Whether the rule names something that its own story is about, and that the other rule's is not. */
function hasOwnSubject(side: Side, other: Side): boolean {
  const foreign = new Set([...storyTerms(other), ...termsOf(other.line.text)]);
  return shared(termsOf(side.line.text), storyTerms(side)).some((term) => !foreign.has(term));
}

function headingTerms({ pitch, line }: Side): Set<string> {
  return termsOf(`${pitch.title} ${storyOf(pitch, line.label)?.title ?? ""}`);
}

/** Whether the rule has a word of its own headings, which the other rule and its headings lack. */
function namesOwnFeature(side: Side, other: Side): boolean {
  const foreign = new Set([...headingTerms(other), ...termsOf(other.line.text)]);
  return shared(termsOf(side.line.text), headingTerms(side)).some((term) => !foreign.has(term));
}

function differInScale(a: string, b: string): boolean {
  const ratios = quantitiesOf(a).flatMap((one) =>
    quantitiesOf(b)
      .filter(({ dimension }) => dimension === one.dimension)
      .map(({ amount }) => Math.max(amount / one.amount, one.amount / amount)),
  );
  return ratios.length > 0 && ratios.every((ratio) => ratio >= OTHER_SCALE);
}

function compareRules(a: Side, b: Side): Overlap["how"] | undefined {
  if (displayOf(a.line) === displayOf(b.line))
    return wholeLineOf(a.pitch, a.line).text === wholeLineOf(b.pitch, b.line).text ? "same" : "alike";
  const [first = new Set<string>(), second = new Set<string>()] = subjectsOf(a.line.text, b.line.text);
  const [score, count] = [likeness(first, second), shared(first, second).length];
  const isAlike =
    score >= ALIKE || (count > 1 && Math.max(coverage(first, second), coverage(second, first)) >= CONTAINED);
  if (!isAlike && score < RIVAL) return undefined;
  // Two rules may be built alike and still speak of different things: each then has a word that the other lacks.
  const haveOwnWords = count < Math.min(first.size, second.size);
  const haveOwnFeatures = namesOwnFeature(a, b) && namesOwnFeature(b, a);
  if (haveOwnWords && (haveOwnFeatures || differInScale(a.line.text, b.line.text))) return undefined;
  const isOpposed = forbids(a) !== forbids(b) && count > 1;
  if (isOpposed || haveRivalAmounts(a.line.text, b.line.text)) return "at-odds";
  return isAlike && !(hasOwnSubject(a, b) && hasOwnSubject(b, a)) ? "alike" : undefined;
}

/** A row that two members have word for word is kept once, without asking. */
function compareRows({ line: a }: Side, { line: b }: Side): Overlap["how"] | undefined {
  if (a.text === b.text) return undefined;
  const [first = "", second = ""] = [a, b].map((line) => line.cells?.[0] ?? line.text.split(":")[0]);
  if (fieldKey(first) === fieldKey(second)) return "at-odds";
  return a.kind === "edge" && likeness(termsOf(first), termsOf(second)) >= CONTAINED ? "alike" : undefined;
}

function excludes({ pitch, line }: Side, provider: Pitch): boolean {
  const [subject, title] = [termsOf(noGoOf(line, pitch.profile).subject), termsOf(provider.title)];
  return likeness(subject, title) >= CONTAINED || (title.size > 1 && coverage(title, termsOf(line.text)) === 1);
}

/** In the order of the members and their lines. */
export function overlapsOf(members: readonly Pitch[]): Overlap[] {
  const sidesOf = (kind: Line["kind"]): Side[] =>
    members.flatMap((pitch, member) => linesOf(pitch, kind).map((line) => ({ member, line, pitch })));
  const pairs = (kind: Line["kind"], compare: typeof compareRules): Overlap[] => {
    const sides = sidesOf(kind);
    return sides.flatMap((first) =>
      sides.flatMap((second) => {
        const how = first.member < second.member ? compare(first, second) : undefined;
        return how ? [{ how, first, second }] : [];
      }),
    );
  };
  const noGos = sidesOf("no-go");
  const excluded = noGos.flatMap((second) =>
    sidesOf("title")
      .filter((first) => first.member !== second.member && excludes(second, first.pitch))
      .slice(0, 1)
      .map((first): Overlap => ({ how: "excluded", first, second })),
  );
  return [
    ...pairs("rule", compareRules),
    ...pairs("input", compareRows),
    ...pairs("edge", compareRows),
    // A pitch keeps at least one no-go.
    ...excluded.slice(0, noGos.length - 1),
  ];
}
