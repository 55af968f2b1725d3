import { paragraphs } from "../../../reading/clean/plain.js";
import { clip } from "../../../text/escape.js";
import { saysWhatItIsAbout } from "../../issue-text.js";
import { type Question, yesOrNo } from "../../question.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import { problem, saved } from "../../turn.js";

const setup = yesOrNo({
  id: "setup",
  topic: "start",
  isOpen: ({ repo, state }) =>
    !state.route && state.wantsScaffolding === undefined && repo.entries.length === 0 && !repo.allowlist,
  params: ({ repo }) => ({ folder: repo.settings.pitchesPath }),
  recommended: () => true,
  apply(turn, answer): undefined {
    turn.state.wantsScaffolding = answer;
    saved(turn, answer ? "saved.scaffolding" : "saved.no_scaffolding");
  },
});

const idea: Question = {
  id: "idea",
  topic: "start",
  isOpen: ({ world, state }) => !state.route && state.idea === undefined && !saysWhatItIsAbout(world.issue),
  recommend: () => EXAMPLE_ONLY,
  read(turn, reply) {
    const text = paragraphs(reply).join("\n\n");
    if (!text) return problem(turn, "problem.empty");
    turn.state.idea = clip(text, 2000);
  },
};

export const openingQuestions = [setup, idea];
