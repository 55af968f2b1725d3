import type { Advice, Situation } from "../../interview/advisor.js";
import { cue } from "../../language/lexicon.js";
import { coverage, termsOf } from "../../language/words.js";
import type { Step, Story } from "../../pitch/content.js";
import type { Line, Pitch, StoryBlock } from "../../pitch/document.js";
import { isFailure } from "../../pitch/gate/story-kind.js";
import { tierOfExisting } from "../../pitch/gate/tiers.js";
import type { Listening } from "../../reading/acts.js";
import { rowsOf } from "../../reading/clean/rows.js";
import { missingPhases, readStories } from "../../reading/documents/stories.js";
import { tellStories } from "../../reading/sentences/stories.js";
import { escapeMarkdown } from "../../text/escape.js";
import type { Strings } from "../../text/strings.js";
import { alreadySays, isFitToKeep, neighboursOf, topicOf } from "../evidence.js";
import { fitOf } from "../playbook/fit.js";
import type { Playbook } from "../playbook/load.js";
import { sourceOf } from "../playbook/match.js";
import { inVoice } from "../voice.js";
import { statedBehaviour } from "./stated.js";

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

/** Failure stories of other pitches on the same subject. Stories are never copied from oversized pitches. */
function fromSmallPitches(situation: Situation): Advice<Story>[] {
  const topic = termsOf(topicOf(situation));
  const fits = (story: StoryBlock): boolean =>
    isFailure(story) && coverage(termsOf(story.steps.map(({ text }) => text).join(" ")), topic) >= 0.6;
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

/** A sentence that tells a whole story: "When X, the app should Y". */
function fromSentences(wantsFailure: boolean, situation: Situation, strings: Strings): Advice<Story>[] {
  const { draft } = situation;
  const teller: Listening = {
    ...{ expects: "story", draft, keywords: draft.profile.keywords, anyone: strings.text("stories.anyone") },
    ...{ recent: [], recommended: [], options: [], unused: [], domains: [], pitches: () => [], issue: "" },
  };
  return statedBehaviour(situation)
    .filter(({ value }) => cue("condition").test(value) && cue("failureWord").test(value) === wantsFailure)
    .flatMap(({ value, source }) =>
      tellStories(rowsOf(escapeMarkdown(value)), teller).map((story) => ({ value: story, source })),
    );
}

function fromPlaybook(situation: Situation, playbook: Playbook): Advice<Story>[] {
  const { kind, voice, allows, suits, adopt } = fitOf(situation, playbook);
  return (kind?.failures ?? [])
    .filter((failure) => allows(failure) && suits(failure.title) && suits(failure.outcome))
    .map(({ title, given, when, outcome, rules }) => {
      const steps: Step[] = [
        { phase: "given", text: inVoice(given, voice) },
        { phase: "when", text: inVoice(when, voice) },
        { phase: "then", text: inVoice(outcome, voice) },
      ];
      return {
        value: { title: inVoice(title, voice), steps, rules: adopt(rules).slice(0, 1) },
        source: sourceOf(kind),
      };
    });
}

/** What should happen when all goes well is the feature itself, so only the author can say it. */
export function recommendHappyStory(situation: Situation, strings: Strings): Advice<Story> | undefined {
  return [...fromContext(false, situation), ...fromSentences(false, situation, strings)].find(({ value }) =>
    isWorthAdding(value, situation.draft),
  );
}

export function recommendAlternateStory(
  situation: Situation,
  playbook: Playbook,
  strings: Strings,
): Advice<Story> | undefined {
  const isWorthIt = ({ value }: Advice<Story>): boolean => isWorthAdding(value, situation.draft);
  const stated = [...fromContext(true, situation), ...fromSentences(true, situation, strings)];
  return (
    [...stated, ...fromPlaybook(situation, playbook)].find(isWorthIt) ?? fromSmallPitches(situation).find(isWorthIt)
  );
}
