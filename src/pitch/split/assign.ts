import type { Line, LineKind, Pitch, StoryBlock } from "../document.js";
import { blocksOf } from "../edit/splice.js";
import { needsInputs } from "../gate/inputs.js";
import { linesOf } from "../lines.js";
import type { Span } from "../parse/markdown.js";
import { crossCutting, type Groups, likelyOwner, storiesIn } from "./plan.js";
import { relevance, type Topic, textWithin, topicsOf } from "./topics.js";

export type Owners = Readonly<Record<string, number | "shared">>;

/** What one file of a split holds. */
export interface Share {
  readonly stories: readonly StoryBlock[];
  /** The cross-cutting rules that it owns. */
  readonly rules: readonly Line[];
  /** The edge rows, inputs and no-gos that are no concern of its own. */
  readonly leftOut: readonly Span[];
}

const ASSIGNED: readonly LineKind[] = ["edge", "input", "no-go"];
/** A row touches a part that it fits at least this well, compared with the part it fits best. */
const TOUCHES = 0.5;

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
  const topics = topicsOf(parts.map((part) => textWithin(pitch, [...part.stories, ...part.rules])));
  const entering = needsInputs(pitch);
  return parts.map((part, index) => {
    const own = [...part.stories.flatMap((story) => story.rules), ...part.rules];
    const entersValues = own.some((rule) => entering.includes(rule));
    return { ...part, leftOut: ASSIGNED.flatMap((kind) => leftOutOf(pitch, kind, topics, index, entersValues)) };
  });
}

function leftOutOf(
  pitch: Pitch,
  kind: LineKind,
  topics: readonly Topic[],
  part: number,
  entersValues: boolean,
): Span[] {
  const rows = entriesOf(pitch, kind).map((span) => {
    const scores = relevance(textWithin(pitch, [span]), topics);
    const best = Math.max(...scores);
    return { span, fit: best === 0 ? 1 : (scores[part] ?? 0) / best };
  });
  const touching = rows.filter(({ fit }) => fit >= TOUCHES).length;
  if (kind === "input" && entersValues && touching === 0) return [];
  const spec = pitch.profile.sections.find(({ id }) => id === linesOf(pitch, kind)[0]?.sectionId);
  const fewest = spec?.required ? Math.max(1, spec.minItems) : 0;
  return rows
    .toSorted((a, b) => b.fit - a.fit)
    .slice(Math.max(touching, fewest))
    .map(({ span }) => span);
}

/** A list item goes together with what is nested in it. One that holds a rule stays, for the rule has its own owner. */
function entriesOf(pitch: Pitch, kind: LineKind): Span[] {
  const starts = new Set(linesOf(pitch, kind).map((line) => line.start));
  const rules = linesOf(pitch, "rule");
  return blocksOf(pitch)
    .filter(({ start, depth }) => starts.has(start) && depth <= 1)
    .map(({ start, outerEnd }) => ({ start, end: outerEnd }))
    .filter(({ start, end }) => !rules.some((rule) => start <= rule.start && rule.start < end));
}
