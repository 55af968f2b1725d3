import type { Rule, Story } from "../../pitch/content.js";
import type { Line, StoryBlock } from "../../pitch/document.js";
import { cutRules, restoreDetails } from "../../pitch/edit/details.js";
import { cutAll } from "../../pitch/edit/splice.js";
import { addRules, addStories } from "../../pitch/edit/write.js";
import { storyOf } from "../../pitch/lines.js";
import { titlesOf } from "../../reading/sentences/titles.js";
import { pitchOf } from "../draft/draft.js";
import { halfStory, looseRules } from "../draft/unfinished.js";
import type { Turn } from "../turn.js";
import { closestStory } from "./closest-story.js";
import { writeDraft } from "./write.js";

function keyOf(story: Story | StoryBlock): string {
  return (story.steps.map((step) => step.text).join("\n") || story.title).toLowerCase();
}

function rulesOf(lines: readonly Line[]): Rule[] {
  return lines.map(({ token = "", text }) => ({ token, text }));
}

/** A story without a title is named in its own words. */
function titleFor(story: Story, taken: ReadonlySet<string>): string {
  const choices = story.title ? [story.title] : titlesOf(story, taken.size === 0);
  return choices.find((title) => !taken.has(title.toLowerCase())) ?? `${choices[0]} (${taken.size + 1})`;
}

/** An unfinished story of the draft, completed with the steps that were just given. */
function completed(half: StoryBlock, story: Story): Story {
  const steps = (["given", "when", "then"] as const).flatMap((phase) => {
    const given = story.steps.filter((step) => step.phase === phase);
    return given.length > 0
      ? given
      : half.steps.filter((step) => step.phase === phase).map(({ text, joiner }) => ({ phase, text, joiner }));
  });
  const isDerived = titlesOf(half, false).includes(half.title);
  const rules = rulesOf(half.rules).filter((rule) => !story.rules.some(({ text }) => text === rule.text));
  return { title: story.title || (isDerived ? "" : half.title), steps, rules: [...rules, ...story.rules] };
}

/** Each rule goes under the story that it names, or else the one that it fits best. Before any story, it stands alone. */
export function writeRules(turn: Turn, rules: readonly (Rule & { under?: string })[], isAccepted: boolean): void {
  const pitch = pitchOf(turn);
  const homes = new Map<string, Map<string, Rule>>();
  for (const { token, text, under } of rules) {
    const story = (under ? storyOf(pitch, under) : undefined) ?? closestStory(pitch, text);
    const siblings = story?.rules ?? looseRules(turn);
    if (siblings.some((line) => line.token === token && line.text.toLowerCase() === text.toLowerCase())) continue;
    const label = story?.label ?? "";
    homes.set(label, (homes.get(label) ?? new Map<string, Rule>()).set(`${token} ${text}`, { token, text }));
  }
  for (const [label, added] of homes)
    writeDraft(turn, (current) => addRules(current, label, [...added.values()]), isAccepted);
}

/** Moving a rule leaves its origin as it was. */
export function moveRules(turn: Turn, lines: readonly Line[], under?: string): void {
  const { length } = turn.state.origins;
  const { source, details } = cutRules(pitchOf(turn), lines);
  writeDraft(turn, () => source);
  writeRules(
    turn,
    rulesOf(lines).map((rule) => ({ ...rule, under })),
    false,
  );
  for (const each of details) writeDraft(turn, (pitch) => restoreDetails(pitch, each));
  turn.state.origins.length = length;
}

export function writeStories(turn: Turn, told: readonly Story[], isAccepted: boolean): void {
  const [half, known] = [halfStory(turn), pitchOf(turn).stories];
  const stories = told.map((story, at) => (half && at === 0 && !isAccepted ? completed(half, story) : story));
  const twins = new Map(known.filter((story) => story !== half).map((story) => [keyOf(story), story]));
  // A story that the draft tells already only adds its rules.
  writeRules(
    turn,
    stories.flatMap((story) =>
      twins.has(keyOf(story)) ? story.rules.map((rule) => ({ ...rule, under: twins.get(keyOf(story))?.label })) : [],
    ),
    isAccepted,
  );
  const fresh = [
    ...new Map(stories.filter((story) => !twins.has(keyOf(story))).map((story) => [keyOf(story), story])).values(),
  ];
  // Sent again with its title and its Given, a story is a correction.
  const isReplaced = (old: StoryBlock): boolean =>
    old.label === half?.label ||
    fresh.some(
      ({ title, steps }) =>
        title && title.toLowerCase() === old.title.toLowerCase() && steps[0]?.text === old.steps[0]?.text,
    );
  writeDraft(turn, (pitch) => cutAll(pitch.source, pitch.stories.filter(isReplaced)));
  const taken = new Set(pitchOf(turn).stories.map(({ title }) => title.toLowerCase()));
  const titled = fresh.map((story) => {
    const title = titleFor(story, taken);
    taken.add(title.toLowerCase());
    return { ...story, title };
  });
  // A story that is completed or corrected keeps its place.
  const place = titled.length === 1 ? known.find(isReplaced)?.label : undefined;
  writeDraft(turn, (pitch) => addStories(pitch, titled, place), isAccepted);
  const loose = looseRules(turn);
  if (loose.length > 0) moveRules(turn, loose);
}
