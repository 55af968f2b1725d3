import { type LineChanges, lineChanges } from "../../pitch/changes.js";
import type { Line, Pitch, StoryBlock } from "../../pitch/document.js";
import { displayOf, noGoOf, storyOf } from "../../pitch/lines.js";
import { adding, type Edit, type Item, joined, type Reading, reading } from "../../reading/acts.js";
import { fingerprint } from "../draft/draft.js";

// From the difference between two versions of a pitch to the edits that make it.

/** What has become of a line of an earlier version. */
export function lineNow(line: Line, earlier: Pitch, now: Pitch): Line | undefined {
  const same = now.lines.filter((other) => other.kind === line.kind && fingerprint(other) === fingerprint(line));
  if (same.length === 0)
    return lineChanges(earlier.lines, now.lines).changed.find(({ before }) => before === line)?.after;
  // Stories often share a step.
  const storyTitle = (pitch: Pitch, { label }: Line): string | undefined => storyOf(pitch, label)?.title;
  const inStory = same.filter((other) => storyTitle(now, other) === storyTitle(earlier, line));
  return (
    [...inStory, ...same].find(({ label }) => label === line.label && inStory.length !== 1) ?? inStory[0] ?? same[0]
  );
}

/** Also pairs lines that read nothing alike, where one took the other's place. */
export function withPlacesPaired({ added, removed, changed }: LineChanges): LineChanges {
  const pairs = removed.flatMap((before) => {
    const after = added.find(({ label }) => label === before.label);
    return after ? [{ before, after }] : [];
  });
  return {
    changed: [...changed, ...pairs],
    added: added.filter((line) => !pairs.some(({ after }) => after === line)),
    removed: removed.filter((line) => !pairs.some(({ before }) => before === line)),
  };
}

function storyItem({ title, steps, rules }: StoryBlock): Item {
  return {
    is: "story",
    title,
    steps: steps.map(({ phase = "then", text, joiner }) => ({ phase, text, joiner })),
    rules: rules.map(({ token = "", text }) => ({ token, text })),
  };
}

function itemOf(line: Line, source: Pitch, draft: Pitch): Item | undefined {
  const { kind, text, token, sectionId, cells: [first = "", second = "", third = "", fourth = ""] = [] } = line;
  if (kind === "edge") return { is: "edge", situation: first, handling: second };
  if (kind === "input") return { is: "input", field: first, entry: second, accepted: third, invalid: fourth };
  if (kind === "no-go") return { is: "no-go", ...noGoOf(line, source.profile) };
  if (kind === "background") return { is: "paragraph", section: sectionId ?? "background", text };
  if (!token) return undefined;
  const [step] = storyOf(source, line.label)?.steps.slice(-1) ?? [];
  const home = step && lineNow(step, source, draft);
  return { is: "rule", token, text, under: home && storyOf(draft, home.label)?.label };
}

function additions(added: readonly Line[], source: Pitch, draft: Pitch): Reading {
  const stories = source.stories.filter(({ label }) => added.some((line) => line.label === label));
  const others = added
    .filter(({ label }) => !stories.some((story) => story === storyOf(source, label)))
    .map((line) => ({ line, item: itemOf(line, source, draft) }));
  const items = [...stories.map(storyItem), ...others.flatMap(({ item }) => item ?? [])];
  return adding(
    items,
    others.flatMap(({ line, item }) => (item ? [] : displayOf(line))),
  );
}

/** Removing a story's heading and a step removes the whole story. Its remaining rules are added again under another. */
function removals(removed: readonly Line[], draft: Pitch): Edit[] {
  const stories = draft.stories.filter(
    ({ label, steps }) => removed.some((line) => line.label === label) && steps.some((step) => removed.includes(step)),
  );
  const lines = removed.filter(
    ({ kind, label }) =>
      kind !== "title" && kind !== "story" && !stories.some((story) => story === storyOf(draft, label)),
  );
  const orphans = stories.flatMap(({ rules }) => rules.filter((rule) => !removed.includes(rule)));
  return [
    ...[...stories, ...lines].toReversed().map(({ label }): Edit => ({ do: "remove", label })),
    ...orphans.map(({ token = "", text }): Edit => ({ do: "add", item: { is: "rule", token, text } })),
  ];
}

/** A paragraph may hold links that its text does not show, so only the words that differ are replaced. */
function rewording({ before, after: { text, token, cells } }: LineChanges["changed"][number]): Edit {
  const { label, kind } = before;
  if (kind === "title") return { do: "name", title: text };
  const [was, is] = [before.text.split(" "), text.split(" ")];
  const start = was.findIndex((word, at) => word !== is[at]);
  const kept = was
    .slice(start)
    .toReversed()
    .findIndex((word, at) => word !== is.slice(start).at(-1 - at));
  const [old = "", replacement = ""] = [was, is].map((words) => words.slice(start, words.length - kept).join(" "));
  const isReplaceable =
    kind === "background" && start >= 0 && kept >= 0 && replacement && before.text.split(old).length === 2;
  return isReplaceable
    ? { do: "replace", old, replacement, label }
    : { do: "reword", label, text, token, cells: cells && [...cells] };
}

/** The lines before and those removed are the draft's. The lines after and those added are `source`'s. */
export function editsFor({ added, removed, changed }: LineChanges, source: Pitch, draft: Pitch): Reading {
  return joined([reading([...changed.map(rewording), ...removals(removed, draft)]), additions(added, source, draft)]);
}
