import { cue, isOnly } from "../../language/lexicon.js";
import { coverage, shared, termsOf } from "../../language/words.js";
import type { Line, Pitch, StoryBlock } from "../document.js";
import { blocksOf } from "../edit/splice.js";
import { entersValue, fieldKey } from "../gate/inputs.js";
import { linesOf, noGoOf } from "../lines.js";
import type { Span } from "../parse/markdown.js";
import { crossCutting, type Groups, likelyOwner, storiesIn } from "./plan.js";
import { textWithin } from "./topics.js";

export type Owners = Readonly<Record<string, number | "shared">>;

/** What one file of a split holds. */
export interface Share {
  readonly stories: readonly StoryBlock[];
  /** The cross-cutting rules that it owns. */
  readonly rules: readonly Line[];
  /** The edge rows, inputs and no-gos that are no concern of its own. */
  readonly leftOut: readonly Span[];
}

interface Vocabulary {
  readonly words: ReadonlySet<string>;
  /** What the part is about: the words of its headings, and those that several of its stories have. */
  readonly themes: ReadonlySet<string>;
}

const HALF = 0.5;

function vocabularyOf(pitch: Pitch, { stories, rules }: Omit<Share, "leftOut">): Vocabulary {
  const told = stories.flatMap((story) => [...termsOf(textWithin(pitch, [story]))]);
  const recurring = told.filter((term, at) => told.indexOf(term) < at);
  return {
    words: termsOf(textWithin(pitch, [...stories, ...rules])),
    themes: new Set([...termsOf(stories.map(({ title }) => title).join("\n")), ...recurring]),
  };
}

/** For each part, whether something concerns it. When in doubt, it concerns them all. */
function concerns(subject: string, detail: string, parts: readonly Vocabulary[]): boolean[] {
  const telling = (text: string): Set<string> =>
    new Set([...termsOf(text)].filter((term) => !parts.every(({ words }) => words.has(term))));
  const [named, said] = [telling(subject), telling(`${subject}\n${detail}`)];
  // One shared word may be chance. It counts only if it is a theme of the part and much of the row's subject.
  const isAbout = ({ words, themes }: Vocabulary): boolean => {
    const [isTheme, isMuch] = [shared(named, themes).length > 0, coverage(named, words) >= HALF];
    const hasSeveral = shared(said, words).length > 1;
    return [isTheme, isMuch, hasSeveral].filter(Boolean).length > 1 || coverage(named, words) === 1;
  };
  const isSure = !cue("generalCase").test(subject) && parts.some(isAbout);
  return parts.map(({ words }) => !isSure || shared(named, words).length > 0);
}

/** Which parts mention the field. Only its name is compared, since the other cells would fit any form. */
function mentionsField(field: string, parts: readonly Vocabulary[]): boolean[] {
  const shares = parts.map(({ words }) => coverage(termsOf(fieldKey(field)), words));
  const best = Math.max(...shares);
  return shares.map((share) => best < HALF || share === best);
}

/** For each share, whether a group of a ticket's items with this label concerns it. */
export function sharesConcerned(pitch: Pitch, shares: readonly Share[], label: string): boolean[] {
  return concerns(
    label,
    "",
    shares.map((share) => vocabularyOf(pitch, share)),
  );
}

/** The rows of the Inputs table, even under a profile that does not know the section. */
export function inputRowsOf(pitch: Pitch): Line[] {
  const unknown = pitch.sections.filter(({ id, heading }) => !id && isOnly(heading, "inputsHeading"));
  return [...linesOf(pitch, "input"), ...unknown.flatMap(({ lines }) => lines.filter(({ cells }) => cells))];
}

/** One share for each group, then one without stories if any rule is shared. */
export function assignShares(pitch: Pitch, groups: Groups, owners: Owners): Share[] {
  const rules = crossCutting(pitch);
  const partOf = rules.map((rule) => {
    const owner = owners[rule.label];
    if (owner === "shared") return groups.length + 1;
    return owner !== undefined && groups[owner - 1] ? owner : likelyOwner(pitch, groups, rule);
  });
  const parts = (partOf.includes(groups.length + 1) ? [...groups, []] : groups).map((group, index) => ({
    stories: storiesIn(pitch, group),
    rules: rules.filter((_, position) => partOf[position] === index + 1),
  }));
  const vocabularies = parts.map((part) => vocabularyOf(pitch, part));
  const placed = (lines: readonly Line[], where: (line: Line, span: Span) => boolean[]): Row[] =>
    entriesOf(pitch, lines).map(({ line, span }) => ({ line, span, isIn: where(line, span) }));
  const bySubject = (line: Line, span: Span): boolean[] =>
    concerns(subjectOf(pitch, line), textWithin(pitch, [span]), vocabularies);
  const lists = [placed(linesOf(pitch, "edge"), bySubject), placed(linesOf(pitch, "no-go"), bySubject)];
  const inputs = placed(inputRowsOf(pitch), (line) => mentionsField(subjectOf(pitch, line), vocabularies));
  const entering = entersValue(pitch);
  return parts.map((part, index) => {
    const own = [...part.stories.flatMap((story) => story.rules), ...part.rules];
    // A part whose rules mention entering something, but no field, keeps every Inputs row.
    const meansAny = own.some((rule) => entering.includes(rule)) && !inputs.some(({ isIn }) => isIn[index]);
    return { ...part, leftOut: [...lists, meansAny ? [] : inputs].flatMap((rows) => leftOutOf(pitch, rows, index)) };
  });
}

interface Row {
  readonly line: Line;
  readonly span: Span;
  /** By part. */
  readonly isIn: readonly boolean[];
}

/** The situation, the field, or what is excluded. */
export function subjectOf(pitch: Pitch, line: Line): string {
  const cell = line.cells?.find((text) => /\p{L}{2}|\p{Lo}/u.test(text));
  return cell ?? (line.kind === "no-go" ? noGoOf(line, pitch.profile).subject : line.text);
}

/** A required section keeps as many rows as it must have. */
function leftOutOf(pitch: Pitch, rows: readonly Row[], part: number): Span[] {
  const spec = pitch.profile.sections.find(({ id }) => id === rows[0]?.line.sectionId);
  const foreign = rows.filter(({ isIn }) => !isIn[part]);
  const lacking = (spec?.required ? Math.max(1, spec.minItems) : 0) - (rows.length - foreign.length);
  return foreign.slice(Math.max(0, lacking)).map(({ span }) => span);
}

/** A list item goes together with what is nested in it. One that holds a rule stays, for the rule has its own owner. */
function entriesOf(pitch: Pitch, lines: readonly Line[]): { line: Line; span: Span }[] {
  const rules = linesOf(pitch, "rule");
  return blocksOf(pitch).flatMap(({ start, outerEnd: end, depth }) => {
    const line = lines.find((candidate) => candidate.start === start);
    const holdsRule = rules.some((rule) => start <= rule.start && rule.start < end);
    return line && depth <= 1 && !holdsRule ? [{ line, span: { start, end } }] : [];
  });
}
