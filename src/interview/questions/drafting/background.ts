import { BACKGROUND_PARTS, type Part } from "../../../reading/acts.js";
import { draftOf, isSettled, situationOf } from "../../draft/draft.js";
import type { Question } from "../../question.js";
import { advised, EXAMPLE_ONLY } from "../../show/recommendation.js";
import { type Outcome, refuse, saved, settle, startsFromScratch, type Turn } from "../../turn.js";

function backgroundQuestion(part: Part): Question {
  const id = `background.${part}`;
  // The first "no" declines the recommendation. Only a second one declines the question.
  function skip(turn: Turn): Outcome {
    if (turn.state.asking?.recommendation.lines) {
      turn.state.asking = { id, recommendation: EXAMPLE_ONLY };
      return refuse(turn, "problem.not_that");
    }
    settle(draftOf(turn), id);
    return saved(turn, "saved.skipped");
  }
  return {
    id,
    topic: "background",
    expects: part,
    unresolvedIn: "background",
    isOpen: (turn) => startsFromScratch(turn) && !isSettled(turn, id),
    recommend: async (turn) => advised(await turn.world.advisor.background(part, situationOf(turn)), (text) => [text]),
    isAnsweredBy: (_, edits) =>
      edits.some((edit) => edit.do === "add" && edit.item.is === "background" && edit.item.part === part),
    on: part === "problem" ? {} : { decline: skip },
  };
}

export const backgroundQuestions = BACKGROUND_PARTS.map(backgroundQuestion);
