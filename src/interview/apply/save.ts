import type { Edge, NoGo, Rule, Story } from "../../pitch/content.js";
import type { Pitch, StoryBlock } from "../../pitch/document.js";
import { removeLine } from "../../pitch/edit/edit.js";
import { addEdges, addNoGos, addRules, addStory } from "../../pitch/edit/write.js";
import { linesOf } from "../../pitch/lines.js";
import { capitalised } from "../../text/capitalised.js";
import { clip } from "../../text/escape.js";
import { draftOf, pitchOf, writeDraft } from "../draft/draft.js";
import type { Origin } from "../state.js";
import { problem, saved, type Turn, warn } from "../turn.js";
import { closestStory } from "./closest-story.js";

// Stories, rules, edge cases and no-gos enter the draft here, whichever question or command brought them.

function same(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

function stepsOf(story: Story | StoryBlock): string {
  return story.steps.map((step) => step.text).join("\n") || story.title;
}

/** A story without a title is named in its own words: by its When, or by its Then if that is taken. */
function titleFor(pitch: Pitch, story: Story): string {
  const [action = "", outcome = ""] = ["when", "then"].map(
    (phase) => story.steps.find((step) => step.phase === phase)?.text,
  );
  const ownWords = [...(action.includes(" ") ? [action.replace(/^(?:they|I|we) /i, "")] : []), outcome];
  const choices = story.title
    ? [story.title]
    : ownWords.map((text) => capitalised(clip(text.replace(/[.,]$/, ""), 80)));
  const isFree = (title: string): boolean => !pitch.stories.some((other) => same(other.title, title));
  return choices.find(isFree) ?? `${choices[0]} (${pitch.stories.length + 1})`;
}

/** A story that the draft tells already only adds its rules. */
export function saveStory(turn: Turn, story: Story): void {
  const twin = pitchOf(turn).stories.find((other) => same(stepsOf(other), stepsOf(story)));
  if (twin) {
    saveRules(turn, story.rules, twin.label);
    return;
  }
  // Sent again with its title and its Given, a story is a correction.
  const earlier = pitchOf(turn).stories.find(
    (other) => story.title && same(other.title, story.title) && other.steps[0]?.text === story.steps[0]?.text,
  );
  if (earlier) writeDraft(turn, (pitch) => removeLine(pitch, earlier.label));
  const title = titleFor(pitchOf(turn), story);
  writeDraft(turn, (pitch) => addStory(pitch, { ...story, title }));
  const label = pitchOf(turn).stories.at(-1)?.label ?? "";
  saved(turn, story.rules.length > 0 ? "saved.story_and_rules" : "saved.story", {
    label,
    title,
    rules: story.rules.length,
  });
}

/** Into the story with this label, or else each into the story that it fits best. */
export function saveRules(turn: Turn, rules: readonly Rule[], storyLabel?: string): void {
  const labels = new Set<string>();
  for (const rule of rules) {
    const pitch = pitchOf(turn);
    const story = pitch.stories.find(({ label }) => label === storyLabel) ?? closestStory(pitch, rule.text);
    if (!story) draftOf(turn).looseRules.push(rule);
    if (!story || story.rules.some((line) => line.token === rule.token && same(line.text, rule.text))) continue;
    writeDraft(turn, (current) => addRules(current, story.label, [rule]));
    labels.add(story.label);
  }
  if (labels.size > 0) saved(turn, "saved.rules", { labels: [...labels].join(", ") });
}

/** Returns how many rows the draft gained or changed. A case given again takes its new handling. */
export function saveEdges(turn: Turn, edges: readonly Edge[], how?: Origin["how"]): number {
  let count = 0;
  for (const edge of edges) {
    const row = linesOf(pitchOf(turn), "edge").find((line) => same(line.cells?.[0] ?? "", edge.situation));
    if (row?.cells?.[1] === edge.handling) continue;
    if (row) writeDraft(turn, (pitch) => removeLine(pitch, row.label));
    writeDraft(turn, (pitch) => addEdges(pitch, [edge]), how);
    count++;
  }
  return count;
}

/** One given again takes its new reason. One without a reason waits for `nogos.reason`. One without a class is simply outside this pitch's scope. */
export function saveNoGos(turn: Turn, noGos: readonly (Partial<NoGo> & Pick<NoGo, "subject">)[]): void {
  for (const { subject, reason, kind } of noGos) {
    const earlier = linesOf(pitchOf(turn), "no-go").find((line) => line.text.startsWith(`${subject} —`));
    if (earlier && !reason) continue;
    if (earlier) writeDraft(turn, (pitch) => removeLine(pitch, earlier.label));
    if (!reason) {
      draftOf(turn).unexplainedNoGos.push({ subject, kind });
      continue;
    }
    const noGo = { subject, reason, kind: kind ?? "outside-scope" };
    writeDraft(turn, (pitch) => addNoGos(pitch, [noGo]));
    saved(turn, "saved.nogo", { subject, kind: turn.world.strings.text(`nogos.kind.${noGo.kind}`) });
  }
}

/** Nothing that someone typed is dropped in silence. */
export function reportUnread(turn: Turn, unread: readonly string[]): void {
  if (unread.length > 0) warn(turn, problem(turn, "note.unread", { text: clip(unread.join(" / "), 300) }));
}
