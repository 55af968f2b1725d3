import { tell } from "../../interview/turn.js";
import type { Envelope } from "../state/envelope.js";
import type { LiveInterview } from "./live-interview.js";

/** Logs a turn's use of the model, and tells the author of any trouble. Gives what the interview has spent by now. */
export function reportModelUse({
  turn,
  thread,
  base,
  modelUsage,
}: LiveInterview): Pick<Envelope, "modelCalls" | "modelTokens"> {
  const { calls, tokens, trouble } = modelUsage();
  const { log } = thread.services;
  const modelTokens = (base.modelTokens ?? 0) + tokens.input + tokens.output;
  if (calls > 0)
    log.info(
      { calls, inputTokens: tokens.input, outputTokens: tokens.output, interviewTokens: modelTokens },
      "Model consulted",
    );
  if (trouble === "budget") tell(turn, "note.model.budget");
  else if (trouble) {
    tell(turn, trouble.reason === "other" ? "note.model.failed" : `note.model.${trouble.reason}`, {
      limit: trouble.limit,
    });
    log.warn({ cause: trouble.message }, "The model gave no usable answer");
  }
  return { modelCalls: base.modelCalls + calls, modelTokens: modelTokens || undefined };
}
