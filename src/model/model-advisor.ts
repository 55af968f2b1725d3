import { mergeFindings } from "../advice/review/merge.js";
import type { Advice, Advisor, Situation, Source } from "../interview/advisor.js";
import type { Strings } from "../text/strings.js";
import { type Briefing, briefingOf } from "./briefing.js";
import { type ConsultationSettings, startConsultation, type Usage } from "./consultation.js";
import { edgesTask, handlingTask, inputsTask, noGosTask } from "./tasks/boundaries.js";
import { backgroundTask, doubtTask, slugTask, summaryTask } from "./tasks/prose.js";
import { reviewTask } from "./tasks/review.js";
import { rulesTask, storyTask, structureTask } from "./tasks/stories.js";
import type { Task } from "./tasks/task.js";

export interface ModelAdvisor extends Advisor {
  usage(): Usage;
}

/** An advisor for one turn. Whatever the model cannot answer, `fallback` does. */
export function createModelAdvisor(
  settings: ConsultationSettings & { readonly fallback: Advisor; readonly strings: Strings },
): ModelAdvisor {
  const { fallback } = settings;
  const { ask, usage } = startConsultation(settings, settings.strings.language);
  const source: Source = { kind: "model", name: settings.model.id };

  async function brief(situation: Situation): Promise<Briefing> {
    const { related } = await fallback.route(situation.issue, situation.repo);
    return briefingOf(situation, related?.path === situation.predecessor ? undefined : related);
  }

  async function advise<Value>(
    situation: Situation,
    taskFor: (briefing: Briefing) => Task<Value>,
  ): Promise<Advice<Value> | undefined> {
    const value = await ask(taskFor(await brief(situation)));
    return value === undefined ? undefined : { value, source };
  }

  return {
    usage,
    // These come from the repository's files and the issue's exact words, where a model could only add guesses.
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
      return advice ?? fallback.story(kind, situation);
    },
    async structureStory(prose, situation) {
      const advice = await advise(situation, (briefing) => structureTask(prose, briefing, situation.draft.profile));
      return advice ?? fallback.structureStory(prose, situation);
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
      return (await ask(edgesTask(candidates, await brief(situation), source))) ?? candidates;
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
      const known = await fallback.review(situation, labels, everyPersona);
      const lines = situation.draft.lines.filter(({ label }) => labels.has(label));
      const { personas } = situation.draft.profile;
      if (lines.length === 0 || personas.length === 0) return known;
      const added = await ask(reviewTask({ lines, personas, known }, await brief(situation)));
      return added?.length ? mergeFindings([...known, ...added]) : known;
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
