import { mergeFindings } from "../advice/review/merge.js";
import type { Advice, Advisor, Situation, Source } from "../interview/advisor.js";
import { type Finding, isContradiction } from "../interview/findings.js";
import { coverage, termsOf } from "../language/words.js";
import type { Story } from "../pitch/content.js";
import { type Briefing, briefingOf } from "./briefing.js";
import type { Consultation } from "./consultation.js";
import { edgesTask, handlingTask, inputsTask, noGosTask } from "./tasks/boundaries.js";
import { backgroundTask, doubtTask, slugTask, summaryTask } from "./tasks/prose.js";
import { reviewTask } from "./tasks/review.js";
import { rulesTask, storyTask } from "./tasks/stories.js";
import type { Task } from "./tasks/task.js";

const MIN_SAME_STORY = 0.7;
const MIN_SAME_SUBJECT = 0.5;

function termsOfStory({ title, steps }: Story): Set<string> {
  return termsOf([title, ...steps.map(({ text }) => text)].join(" "));
}

/** The model has been told what was removed, so only the same story again is held against it. */
function repeatsRemoved(story: Story, { removedStories = [] }: Situation): boolean {
  return removedStories.some((removed) => coverage(termsOf(removed), termsOfStory(story)) >= MIN_SAME_STORY);
}

/** The rules have not. Words that the draft still has are left out, since every story of a feature shares those. */
function resemblesRemoved(story: Story, { draft, removedStories = [] }: Situation): boolean {
  const kept = termsOf(draft.source);
  const distinctive = (text: string): Set<string> => new Set([...termsOf(text)].filter((term) => !kept.has(term)));
  return removedStories.some((removed) => coverage(distinctive(removed), termsOfStory(story)) >= MIN_SAME_SUBJECT);
}

function nameOf({ label, text }: Finding): string {
  return `${label} ${text}`;
}

/** An advisor for one turn. Whatever the model cannot answer, `fallback` does. */
export function createModelAdvisor({ ask, modelId, mistaken }: Consultation, fallback: Advisor): Advisor {
  const source: Source = { kind: "model", name: modelId };

  async function advise<Value>(
    situation: Situation,
    taskFor: (briefing: Briefing) => Task<Value>,
  ): Promise<Advice<Value> | undefined> {
    const value = await ask(taskFor(briefingOf(situation)));
    return value === undefined ? undefined : { value, source };
  }

  return {
    // The opening call does the routing. Drift and starters come from exact words, so a model could only add guesses.
    route: (issue, repo) => fallback.route(issue, repo),
    drift: (situation) => fallback.drift(situation),
    starter: (answer, situation, subject) => fallback.starter(answer, situation, subject),

    async summarise(text, issue) {
      return (await ask(summaryTask(text, issue))) ?? fallback.summarise(text, issue);
    },
    async background(part, situation) {
      const advice = await advise(situation, (briefing) => backgroundTask(part, briefing));
      return advice ?? fallback.background(part, situation);
    },
    async story(kind, situation) {
      const advice = await advise(situation, (briefing) => storyTask(kind, briefing, situation.draft.profile));
      if (advice && !repeatsRemoved(advice.value, situation)) return advice;
      const story = await fallback.story(kind, situation);
      return story && resemblesRemoved(story.value, situation) ? undefined : story;
    },
    async rules(story, situation) {
      const advice = await advise(situation, (briefing) => rulesTask(story, briefing, situation.draft.profile));
      return advice ?? fallback.rules(story, situation);
    },
    async inputs(situation) {
      return (await advise(situation, inputsTask)) ?? fallback.inputs(situation);
    },
    async edges(situation) {
      const candidates = await fallback.edges(situation);
      return (await ask(edgesTask(candidates, briefingOf(situation), source))) ?? candidates;
    },
    async edgeHandling(edgeCase, situation) {
      const advice = await advise(situation, (briefing) => handlingTask(edgeCase, briefing));
      return advice ?? fallback.edgeHandling(edgeCase, situation);
    },
    async noGos(situation) {
      return (await advise(situation, noGosTask)) ?? fallback.noGos(situation);
    },
    async slug(situation) {
      return (await ask(slugTask(situation.draft.title, situation.issue))) ?? fallback.slug(situation);
    },
    async review(situation, labels, everyPersona) {
      // A model cannot lift a block, so a contradiction stands whatever it says.
      const stands = (each: Finding): boolean =>
        isContradiction(each) || !(mistaken.has(nameOf(each)) || situation.raised?.includes(nameOf(each)));
      const byRules = (await fallback.review(situation, labels, everyPersona)).filter(stands);
      const lines = situation.draft.lines.filter(({ label }) => labels.has(label));
      if (lines.length === 0 || situation.draft.profile.personas.length === 0) return byRules;
      const known = byRules.filter(({ severity }) => severity !== "question");
      const answer = await ask(reviewTask({ situation, lines, known, everyPersona }, briefingOf(situation, true)));
      if (!answer) return byRules;
      const { added } = answer;
      for (const each of answer.mistaken) if (!isContradiction(each)) mistaken.add(nameOf(each));
      // The rules' question is for a persona that has nothing else to say.
      const hasSpoken = (persona: string): boolean => added.some(({ personas }) => personas.includes(persona));
      const questions = byRules.filter((each) => !known.includes(each) && !each.personas.some(hasSpoken));
      return mergeFindings([...known.filter(stands), ...added, ...questions]);
    },
    async doubtBackground(situation) {
      const { lines, profile } = situation.draft;
      const background = lines.filter(({ kind }) => kind === "background").map(({ text }) => text);
      const criterion = profile.gate.criteria.find(({ id }) => id === "background_clear");
      const doubt =
        criterion && background.length > 0 ? await ask(doubtTask(background, criterion.passCondition)) : undefined;
      return doubt ?? fallback.doubtBackground(situation);
    },
  };
}
