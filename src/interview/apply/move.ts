import type { Line, Pitch, StoryBlock } from "../../pitch/document.js";
import { reorder } from "../../pitch/edit/edit.js";
import { renderHeading } from "../../pitch/edit/render.js";
import { insertBlock } from "../../pitch/edit/splice.js";
import { addStories } from "../../pitch/edit/write.js";
import { tierOfDraft } from "../../pitch/gate/tiers.js";
import { sourceOf, storyOf } from "../../pitch/lines.js";
import { overflowOf } from "../../pitch/split/runs.js";
import type { Edit } from "../../reading/acts.js";
import { clip } from "../../text/escape.js";
import { pitchOf } from "../draft/draft.js";
import { LIMITS } from "../limits.js";
import { type Outcome, refuse, saved, type Turn } from "../turn.js";
import { moveRules } from "./stories.js";
import { noSuchLabel, writeDraft } from "./write.js";

function storyTitled(turn: Turn, title: string): string | undefined {
  return pitchOf(turn).stories.find((story) => story.title.toLowerCase() === title.toLowerCase())?.label;
}

/** Moves rules under a story. `find` gives the line that a label meant when the person read it. */
export function move(
  turn: Turn,
  edit: Extract<Edit, { do: "move" }>,
  find: (label: string) => Line | undefined,
): Outcome {
  const pitch = pitchOf(turn);
  const [line, neighbour] = [find(edit.label), find(edit.to)];
  const reordered = edit.side && line && neighbour && reorder(pitch, line, neighbour, edit.side);
  if (reordered) {
    writeDraft(turn, () => reordered);
    return saved(turn, edit.side === "after" ? "move.after" : "move.before", {
      text: clip(line.text, 200),
      other: clip(neighbour.text, 60),
    });
  }
  if (pitch.profile.storyStructure === "consolidated") return refuse(turn, "move.one_list");
  const labels = [edit.label, ...(edit.others ?? [])];
  const missing = [...labels, ...(edit.title ? [] : [edit.to])].find((label) => !find(label));
  if (missing !== undefined) return noSuchLabel(turn, missing);
  const named = new Set(labels.map((label) => find(label)?.label));
  const rules = pitch.lines.filter(({ label }) => named.has(label));
  const other = rules.find(({ kind }) => kind !== "rule");
  if (other) return refuse(turn, "move.not_a_rule", { label: other.label });
  const title = clip(edit.title ?? "", LIMITS.titleCharacters);
  if (title && !storyTitled(turn, title))
    writeDraft(turn, (draft) => addStories(draft, [{ title, steps: [], rules: [] }]));
  const home = title ? storyTitled(turn, title) : storyOf(pitch, find(edit.to)?.label ?? "")?.label;
  if (!home) return refuse(turn, "move.not_a_story", { label: edit.to });
  // A new story moves the text of the sections below it.
  const lines = pitchOf(turn).lines.filter(({ label }) => named.has(label));
  moveRules(turn, lines, home);
  return rules.length > 1
    ? saved(turn, "move.done", { count: rules.length, label: home })
    : saved(turn, "saved.moved", { text: clip(rules[0]?.text ?? "", 200), label: home });
}

/** The stories that no part of a split could hold. */
export function largeStories(pitch: Pitch): StoryBlock[] {
  return tierOfDraft(pitch) === "L3" ? pitch.stories.filter((story) => overflowOf(pitch, story).length > 0) : [];
}

/** Goes on with each such story under a second heading, which repeats its steps. Says which rules went there. */
export function divideLargeStories(turn: Turn): { first: string; last: string; title: string }[] {
  const pitch = pitchOf(turn);
  const divisions = largeStories(pitch).flatMap((story) =>
    overflowOf(pitch, story).map((rules, at) => ({ story, rules, title: `${story.title} (${at + 2})` })),
  );
  const source = divisions.reduceRight((text, { story, rules, title }) => {
    const steps = story.steps.map((step) => sourceOf(pitch, step));
    const lines = [renderHeading(3, title), ...(steps.length > 0 ? ["", ...steps] : [])];
    return insertBlock(text, rules[0]?.start ?? story.end, lines);
  }, pitch.source);
  writeDraft(turn, () => source, true);
  return divisions.map(({ rules, title }) => ({
    first: rules[0]?.label ?? "",
    last: rules.at(-1)?.label ?? "",
    title,
  }));
}
