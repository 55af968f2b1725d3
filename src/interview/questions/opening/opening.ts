import { clip } from "../../../text/escape.js";
import { saysWhatItIsAbout } from "../../issue-text.js";
import { type Question, yesOrNo } from "../../question.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import { type Outcome, saved, TAKEN } from "../../turn.js";

const setup = yesOrNo({
  id: "setup",
  topic: "start",
  isOpen: ({ repo, state }) =>
    !state.route && state.wantsScaffolding === undefined && repo.entries.length === 0 && !repo.allowlist,
  params: ({ repo }) => ({ folder: repo.settings.pitchesPath }),
  recommended: () => true,
  apply(turn, answer): Outcome {
    turn.state.wantsScaffolding = answer;
    return saved(turn, answer ? "saved.scaffolding" : "saved.no_scaffolding");
  },
});

const idea: Question = {
  id: "idea",
  topic: "start",
  isOpen: ({ world, state }) => !state.route && state.idea === undefined && !saysWhatItIsAbout(world.issue),
  recommend: () => EXAMPLE_ONLY,
  expects: "prose",
  on: {
    answer(turn, { text }) {
      turn.state.idea = clip(text, 2000);
      return TAKEN;
    },
  },
};

export const openingQuestions = [setup, idea];
