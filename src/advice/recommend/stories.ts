import type { Advice, Situation } from "../../interview/advisor.js";
import { cue } from "../../language/lexicon.js";
import { coverage, termsOf } from "../../language/words.js";
import type { Step, Story } from "../../pitch/content.js";
import type { Line, Pitch, StoryBlock } from "../../pitch/document.js";
import { isAlternate } from "../../pitch/gate/story-kind.js";
import { tierOfExisting } from "../../pitch/gate/tiers.js";
import { rowsOf } from "../../reading/clean/rows.js";
import { missingPhases, readStories } from "../../reading/documents/stories.js";
import { alreadySays, isFitToKeep, neighboursOf, topicOf } from "../evidence.js";
import type { Kind, Playbook } from "../playbook/load.js";
import { adoptRules, kindOf, sourceOf } from "../playbook/match.js";
import { inVoice, voiceOf } from "../voice.js";

function isWorthAdding(story: Story, draft: Pitch): boolean {
  const isKnown = story.steps.every(({ text }) => alreadySays(draft.lines, text));
  const texts = [story.title, ...[...story.steps, ...story.rules].map(({ text }) => text)];
  return !isKnown && missingPhases(story).length === 0 && texts.every((text) => isFitToKeep(text, draft.profile));
}

function stepsOf(lines: readonly Line[]): Step[] {
  return lines.flatMap(({ phase, text, joiner }) => (phase ? [{ phase, text, ...(joiner && { joiner }) }] : []));
}

function fromContext(wantsFailure: boolean, { context, draft }: Situation): Advice<Story>[] {
  return context.flatMap(({ name, points }) =>
    readStories(rowsOf(points.join("\n")), draft.profile.keywords)
      .stories.filter((story) => story.steps.some(({ text }) => cue("failureWord").test(text)) === wantsFailure)
      .map((value) => ({ value, source: { kind: "context" as const, name: name || undefined } })),
  );
}

/** Another pitch's failure story fits only when it is about what this draft is about. */
function fromSmallPitches(situation: Situation): Advice<Story>[] {
  const topic = termsOf(topicOf(situation));
  const fits = (story: StoryBlock): boolean =>
    isAlternate(story) && coverage(termsOf(story.steps.map(({ text }) => text).join(" ")), topic) >= 0.6;
  return neighboursOf(situation, 2)
    .filter((file) => tierOfExisting(file.document()) === undefined)
    .flatMap((file) =>
      file
        .document()
        .stories.filter(fits)
        .map(({ title, steps, rules }) => ({
          value: {
            title,
            steps: stepsOf(steps),
            rules: rules.flatMap(({ token, text }) => (token ? [{ token, text }] : [])),
          },
          source: { kind: "pitch" as const, name: file.path },
        })),
    );
}

/** The steps of `basis` up to its outcome, with the request failing. */
function failureOf({ failure }: Kind | Playbook, draft: Pitch, basis?: StoryBlock): Story {
  const voice = voiceOf(draft);
  const own = stepsOf(basis?.steps ?? []).filter(({ text }) => isFitToKeep(text, draft.profile));
  const [givens, whens] = [own.filter(({ phase }) => phase === "given"), own.filter(({ phase }) => phase === "when")];
  const steps: Step[] = [
    ...givens,
    { phase: "given", text: inVoice(failure.given, voice), ...(givens.length > 0 && { joiner: "and" as const }) },
    ...(whens.length > 0 ? whens : [{ phase: "when" as const, text: inVoice(failure.when, voice) }]),
    { phase: "then", text: inVoice(failure.outcome, voice) },
  ];
  return { title: failure.title, steps, rules: adoptRules(failure.rules, draft) };
}

/** What should happen when all goes well is the feature itself, so only the author's context can say it. */
export function recommendHappyStory(situation: Situation): Advice<Story> | undefined {
  return fromContext(false, situation).find(({ value }) => isWorthAdding(value, situation.draft));
}

export function recommendAlternateStory(situation: Situation, playbook: Playbook): Advice<Story> | undefined {
  const { draft } = situation;
  const kind = kindOf(situation, playbook);
  const isWorthIt = ({ value }: Advice<Story>): boolean => isWorthAdding(value, draft);
  const usual = kind ? [{ value: failureOf(kind, draft), source: sourceOf(kind) }] : [];
  const general = { value: failureOf(playbook, draft, draft.stories[0]), source: sourceOf(undefined) };
  return (
    [...fromContext(true, situation), ...usual].find(isWorthIt) ??
    [...fromSmallPitches(situation), general].find(isWorthIt)
  );
}
