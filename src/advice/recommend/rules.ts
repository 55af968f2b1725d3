import type { Advice, Situation } from "../../interview/advisor.js";
import { activeVoice, thirdPerson } from "../../language/en/verbs.js";
import { failureAsCondition, isKorean, koreanConditional } from "../../language/ko/hangul.js";
import { cue } from "../../language/lexicon.js";
import { asClause, asSentence } from "../../language/sentences.js";
import { shared, termsOf } from "../../language/words.js";
import type { Rule, Step } from "../../pitch/content.js";
import type { Pitch, StoryBlock } from "../../pitch/document.js";
import { fewestRules } from "../../pitch/gate/criteria.js";
import { isFailure } from "../../pitch/gate/story-kind.js";
import { rulesIn } from "../../reading/sentences/rules.js";
import { alreadySays, contextSentences, isFitToKeep } from "../evidence.js";
import type { Playbook } from "../playbook/load.js";
import { adoptRules, kindOf, mustToken, sourceOf } from "../playbook/match.js";
import { ACTOR_WORDS, type Voice, voiceOf } from "../voice.js";

const MAX_RULES = 3;
const CLAUSE_THEN_CLAUSE =
  /^(.{3,120}? (?:is|are|fails)\b.{0,80}?),? and ((?:the|an?|their) (?:\w+ ){1,3}(?:is|are|\w+s) .+)$/;
const ONLY_FAILS = /\b(?:fails|is (?:declined|refused|rejected))$/;

function clausesOf(story: StoryBlock, phase: Step["phase"]): string[] {
  return story.steps.filter((step) => step.phase === phase).map(({ text }) => asClause(text));
}

/** A rule is read apart from its story, so "they" needs a name. Two verbs would need two changes. */
function named(clause: string, { person }: Voice): string {
  if (!person || /\b(?:and|or)\b|,|'/.test(clause)) return clause;
  return clause.replace(/^they ([a-z]+)\b/, (whole, verb: string) => {
    if (/^(?:can|cannot|may|will|must)$/.test(verb)) return `the ${person} ${verb}`;
    return /(?:ly|[^e]ed)$|^(?:then|also|still|now|never|no|just|first)$/.test(verb)
      ? whole
      : `the ${person} ${thirdPerson(verb)}`;
  });
}

function englishRules(story: StoryBlock, voice: Voice): string[] {
  const outcomes = clausesOf(story, "then").flatMap((text) => CLAUSE_THEN_CLAUSE.exec(text)?.slice(1) ?? [text]);
  const [first = "", ...rest] = outcomes;
  const worded = (clause: string): string => activeVoice(clause, voice.system) ?? named(clause, voice);
  if (ONLY_FAILS.test(first) && rest.length > 0) return rest.map((clause) => `if ${first}, ${worded(clause)}`);
  const when = clausesOf(story, "when").map((clause) => named(clause, voice));
  if (isFailure(story) || when.length === 0) return outcomes.map(worded);
  return [`when ${when.join(" and ")}, ${activeVoice(first, voice.system) ?? first}`, ...rest.map(worded)];
}

function koreanRules(story: StoryBlock): string[] {
  const [first = "", ...rest] = clausesOf(story, "then");
  if (isFailure(story)) return [failureAsCondition(first), ...rest];
  const condition = koreanConditional(clausesOf(story, "when").at(-1) ?? "");
  return [condition ? `${condition} ${first}` : first, ...rest];
}

function fromThenLines(story: StoryBlock, draft: Pitch): Rule[] {
  const open = story.steps.filter(
    ({ phase, text }) => isFitToKeep(text, draft.profile) && (phase !== "then" || !alreadySays(story.rules, text)),
  );
  const outcome = open.find(({ phase }) => phase === "then");
  if (!outcome) return [];
  const rest = { ...story, steps: open };
  const texts = isKorean(outcome.text) ? koreanRules(rest) : englishRules(rest, voiceOf(draft));
  return texts.map((text) => ({ token: mustToken(draft), text: asSentence(text) }));
}

function fromContext(story: StoryBlock, situation: Situation): Advice<Rule[]>[] {
  const topic = termsOf([story.title, ...story.steps.map(({ text }) => text)].join(" "));
  return contextSentences(situation)
    .filter(({ value }) => cue("binding").test(value))
    .filter(({ value }) => shared(termsOf(value), topic).filter((term) => !ACTOR_WORDS.has(term)).length >= 2)
    .map(({ value, source }) => ({ value: rulesIn(value, situation.draft.profile.keywords), source }));
}

export function recommendRules(
  story: StoryBlock,
  situation: Situation,
  playbook: Playbook,
): Advice<Rule[]> | undefined {
  const { draft } = situation;
  const kind = kindOf(situation, playbook);
  const everyRule = draft.lines.filter((line) => line.kind === "rule");
  const unsaid = (rules: readonly Rule[]): Rule[] => rules.filter(({ text }) => !alreadySays(everyRule, text));
  const offers: Advice<Rule[]>[] = [
    ...fromContext(story, situation).map(({ value, source }) => ({ value: unsaid(value), source })),
    {
      value: fromThenLines(story, draft).filter(({ text }) => !alreadySays(story.rules, text)),
      source: { kind: "draft" },
    },
    { value: unsaid(adoptRules(kind?.rules ?? [], draft)), source: sourceOf(kind) },
    { value: unsaid(adoptRules(playbook.rules, draft)), source: sourceOf(undefined) },
  ];
  const [best, next] = offers
    .map(({ value, source }) => ({
      value: value.filter(({ text }) => isFitToKeep(text, draft.profile)).slice(0, MAX_RULES),
      source,
    }))
    .filter(({ value }) => value.length > 0);
  // For the last story without a rule, enough are offered that the total needs no question of its own.
  const isLastChance =
    draft.stories.length >= 2 && draft.stories.every((other) => other === story || other.rules.length > 0);
  const lacking = fewestRules(draft.profile) - everyRule.length - (best?.value.length ?? 0);
  if (!best || !next || !isLastChance || lacking <= 0) return best;
  return { value: [...best.value, ...next.value.slice(0, lacking)], source: best.source, alsoFrom: [next.source] };
}
