import { capitalised } from "../../text/capitalised.js";
import { markup } from "../../text/strings.js";
import type { Prompt, Question } from "../question.js";
import type { Recommendation } from "../state.js";
import { type Turn, translate } from "../turn.js";
import { showRecommendation } from "./recommendation.js";

export function showQuestion(
  turn: Turn,
  question: Question,
  recommendation: Recommendation,
): Omit<Prompt, "id" | "progress" | "refusal"> {
  const key = `q.${question.key ?? question.id}`;
  const params = question.params?.(turn);
  const hint = translate(turn, `${key}.hint`, params);
  const invitation =
    question.closing?.(turn) ??
    (recommendation.lines ? translate(turn, "prompt.ok_or", { hint: markup(hint) }) : capitalised(hint));
  return {
    title: translate(turn, `${key}.title`, params),
    why: translate(turn, `${key}.why`, params),
    details: question.details?.(turn),
    recommendation: showRecommendation(turn, question, recommendation),
    hint: question.unresolvedIn ? `${invitation} ${translate(turn, "prompt.unknown")}` : invitation,
  };
}
