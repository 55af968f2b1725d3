import { Lineage } from "../../check/chains.js";
import type { Line, Pitch, StoryBlock } from "../../pitch/document.js";
import { displayOf, linesOf, storyOf } from "../../pitch/lines.js";
import type { PitchFile } from "../../spec-repo/spec-repo.js";

export interface Story extends StoryBlock {
  readonly pitch: PitchFile;
}

export interface ChangedStory extends Story {
  /** What it was before. Absent for a new story. */
  readonly earlier?: Story;
}

function keyOf(line: Line): string {
  return displayOf(line).normalize("NFC");
}

/** The lines of `lines` that `others` lacks. */
export function lacking(lines: readonly Line[], others: readonly Line[]): Line[] {
  const keys = new Set(others.map(keyOf));
  return lines.filter((line) => !keys.has(keyOf(line)));
}

function areSame(lines: readonly Line[], others: readonly Line[]): boolean {
  return lacking(lines, others).length + lacking(others, lines).length === 0;
}

function contentOf({ steps, rules }: StoryBlock): Line[] {
  return [...steps, ...rules];
}

function sharedRulesOf(document: Pitch): Line[] {
  return linesOf(document, "rule").filter(({ label }) => !storyOf(document, label));
}

/** Where a pitch lists its rules apart from its stories, they hold for each. */
function storiesOf(pitch: PitchFile): Story[] {
  const shared = sharedRulesOf(pitch.document());
  return pitch.document().stories.map((story) => ({ ...story, pitch, rules: [...story.rules, ...shared] }));
}

/** The story that this one was made from: it has the same title, or else most of the same steps. */
function originOf(story: Story, candidates: readonly Story[]): Story | undefined {
  const differences = (other: Story): number => lacking(story.steps, other.steps).length;
  return (
    candidates.find(({ title }) => title !== "" && title.normalize("NFC") === story.title.normalize("NFC")) ??
    candidates
      .filter((other) => differences(other) < story.steps.length / 2)
      .toSorted((a, b) => differences(a) - differences(b))[0]
  );
}

/**
 * The new or changed stories of the `added` pitches. One that was only retitled or moved does not count.
 * `known` holds the pitches that were there before.
 */
export function changedStories(added: readonly PitchFile[], known: readonly PitchFile[]): ChangedStory[] {
  const lineage = new Lineage([...known, ...added]);

  /** One pull request may hold several steps of a chain, such as a split and an update of one part. */
  function ancestorsOf(pitch: PitchFile): PitchFile[] {
    const chain = new Set([pitch]);
    for (const step of chain) {
      if (added.includes(step)) for (const predecessor of lineage.predecessorsOf(step)) chain.add(predecessor);
    }
    return [...chain].filter((step) => !added.includes(step));
  }

  function isSplitOrFold(pitch: PitchFile): boolean {
    const [first, ...others] = lineage.predecessorsOf(pitch);
    const isSibling = (other: PitchFile): boolean => other !== pitch && lineage.predecessorsOf(other)[0] === first;
    return others.length > 0 || (first !== undefined && added.some(isSibling));
  }

  function changesIn(pitch: PitchFile): ChangedStory[] {
    const [before, now] = [ancestorsOf(pitch).flatMap(storiesOf), storiesOf(pitch)];
    const isTwin = (a: Story) => (b: Story) => areSame(contentOf(a), contentOf(b));
    // A split moves rules between stories, and a fold drops one of two that overlap.
    const movable = isSplitOrFold(pitch) ? before.flatMap(contentOf) : undefined;
    const isKept = (story: Story): boolean =>
      movable ? lacking(contentOf(story), movable).length === 0 : before.some(isTwin(story));
    const gone = before.filter((story) => !now.some(isTwin(story)));
    return now.filter((story) => !isKept(story)).map((story) => ({ ...story, earlier: originOf(story, gone) }));
  }

  return added.filter(({ deprecated }) => !deprecated).flatMap(changesIn);
}
