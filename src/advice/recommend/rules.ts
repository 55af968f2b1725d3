import type { Advice, Situation } from "../../interview/advisor.js";
import { cue } from "../../language/lexicon.js";
import { shared, termsOf } from "../../language/words.js";
import type { Rule } from "../../pitch/content.js";
import type { StoryBlock } from "../../pitch/document.js";
import { isAlternate } from "../../pitch/gate/story-kind.js";
import { rulesIn } from "../../reading/sentences/rules.js";
import { fitOf } from "../playbook/fit.js";
import type { Playbook } from "../playbook/load.js";
import { sourceOf } from "../playbook/match.js";
import { ACTOR_WORDS } from "../voice.js";
import { statedBehaviour } from "./stated.js";

const MAX_RULES = 3;

function overlap(text: string, { title, steps }: StoryBlock): number {
  const topic = termsOf([title, ...steps.map((step) => step.text)].join(" "));
  return shared(termsOf(text), topic).filter((term) => !ACTOR_WORDS.has(term)).length;
}

/** All of an issue is about its feature, whereas a document may be about many. */
function stated(story: StoryBlock, situation: Situation): Advice<Rule>[] {
  return statedBehaviour(situation)
    .filter(
      ({ value, source }) => source.kind === "issue" || (cue("binding").test(value) && overlap(value, story) >= 2),
    )
    .flatMap(({ value, source }) =>
      rulesIn(value, situation.draft.profile.keywords).map((rule) => ({ value: rule, source })),
    );
}

function usual(story: StoryBlock, situation: Situation, playbook: Playbook): Advice<Rule>[] {
  const { kind, allows, adopt } = fitOf(situation, playbook);
  if (!kind) return [];
  // If the story matches one of the playbook's failures, offer that failure's rules first.
  const failure = kind.failures.find(
    (each) => isAlternate(story) && allows(each) && overlap(`${each.title} ${each.given}`, story) >= 3,
  );
  // The kind's own rules are about the main story, and go under a side path only where they touch it.
  const isSidePath = story !== situation.draft.stories[0] && isAlternate(story);
  const general = kind.rules.filter(({ text }) => !isSidePath || overlap(text, story) >= 3);
  return adopt([...(failure?.rules ?? []), ...general]).map((value) => ({ value, source: sourceOf(kind) }));
}

export function recommendRules(
  story: StoryBlock,
  situation: Situation,
  playbook: Playbook,
): Advice<Rule[]> | undefined {
  const offers = [...stated(story, situation), ...usual(story, situation, playbook)].slice(0, MAX_RULES);
  const [source, ...alsoFrom] = offers.map((offer) => offer.source);
  return source && { value: offers.map(({ value }) => value), source, alsoFrom };
}
