import type { Line } from "../../pitch/document.js";
import { addStories } from "../../pitch/edit/write.js";
import { storyOf } from "../../pitch/lines.js";
import { clip } from "../../text/escape.js";
import { pitchOf } from "../draft/draft.js";
import { LIMITS } from "../limits.js";
import { type Outcome, refuse, saved, type Turn } from "../turn.js";
import { moveRules } from "./stories.js";
import { writeDraft } from "./write.js";

interface Move {
  readonly label: string;
  readonly others?: readonly string[];
  /** A story's label, unless `title` names a new one. */
  readonly to: string;
  readonly title?: string;
}

function storyTitled(turn: Turn, title: string): string | undefined {
  return pitchOf(turn).stories.find((story) => story.title.toLowerCase() === title.toLowerCase())?.label;
}

/** Moves rules under a story. `find` gives the line that a label meant when the person read it. */
export function move(turn: Turn, edit: Move, find: (label: string) => Line | undefined): Outcome {
  const pitch = pitchOf(turn);
  if (pitch.profile.storyStructure === "consolidated") return refuse(turn, "move.one_list");
  const labels = [edit.label, ...(edit.others ?? [])];
  const missing = [...labels, ...(edit.title ? [] : [edit.to])].find((label) => !find(label));
  if (missing !== undefined) {
    turn.unfolded.add("draft");
    return refuse(turn, "edit.no_label", { label: missing });
  }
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
