import type { Advisor } from "../interview/advisor.js";
import type { Strings } from "../text/strings.js";
import { findDrift } from "./drift.js";
import { loadPlaybook } from "./playbook/load.js";
import { recommendBackground } from "./recommend/background.js";
import { recommendEdges, recommendHandling } from "./recommend/edges.js";
import { recommendInputs } from "./recommend/inputs.js";
import { recommendNoGos } from "./recommend/no-gos.js";
import { recommendRoute } from "./recommend/route.js";
import { recommendRules } from "./recommend/rules.js";
import { glossedSlug } from "./recommend/slug.js";
import { starterFor } from "./recommend/starters.js";
import { recommendAlternateStory, recommendHappyStory } from "./recommend/stories.js";
import { summariseByRules } from "./recommend/summary.js";
import { reviewDraft } from "./review/review.js";

/** The advisor that needs no language model. */
export function createRuleAdvisor(strings: Strings): Advisor {
  const playbook = loadPlaybook(strings.language);
  return {
    route: async (issue, repo) => recommendRoute(issue, repo),
    summarise: async (text, issue) => summariseByRules(text, issue),
    background: async (part, situation) => recommendBackground(part, situation),
    story: async (kind, situation) =>
      kind === "happy"
        ? recommendHappyStory(situation, strings)
        : recommendAlternateStory(situation, playbook, strings),
    rules: async (story, situation) => recommendRules(story, situation, playbook),
    inputs: async (situation) => recommendInputs(situation, playbook),
    edges: async (situation) => recommendEdges(situation, playbook),
    edgeHandling: async (edgeCase, situation) => recommendHandling(edgeCase, situation, playbook),
    noGos: async (situation) => recommendNoGos(situation, playbook),
    starter: (answer, situation, subject) => starterFor(answer, { situation, playbook, strings, subject }),
    slug: async ({ issue, draft }) => glossedSlug(draft.title || issue.title),
    drift: async (situation) => findDrift(situation, playbook),
    review: async (situation, labels, everyPersona) =>
      reviewDraft({ situation, playbook, strings }, labels, everyPersona),
    // This takes an understanding of free prose, which only a model has.
    doubtBackground: async () => undefined,
  };
}
