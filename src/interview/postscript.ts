import type { Edit } from "../reading/acts.js";
import { editsIn } from "../reading/acts.js";
import { splitPostscript } from "../reading/clean/postscript.js";
import { readReply } from "../reading/reader.js";
import { answer, carryOut } from "./answer.js";
import { applyEdits } from "./apply/apply.js";
import { editableDraft } from "./draft/draft.js";
import { listeningFor } from "./listening.js";
import { questionById } from "./plan.js";
import type { State } from "./state.js";
import { copyOf, type Turn } from "./turn.js";

// A correction below an answer is about lines that are not in the draft until that answer is.

/** What these words change in the lines that the draft has. */
export function correctionsIn(turn: Turn, text: string): Edit[] {
  const edits = editsIn(readReply(text, listeningFor(turn)).acts);
  return edits.filter((edit) => edit.do === "replace" || edit.do === "reword" || edit.do === "remove");
}

export async function answerWithPostscript(
  turn: Turn,
  text: string,
  onScreen: Pick<State, "asking" | "pending">,
  quote?: string,
): Promise<void> {
  const { asking } = onScreen;
  const parts = asking && editableDraft(turn) && splitPostscript(text);
  if (!parts) return answer(turn, text, onScreen, quote);
  const trial = copyOf(turn);
  const { acts } = readReply(parts.answer, listeningFor(turn, questionById(turn, asking.id), asking.recommendation));
  const additions = acts.filter((act) => act.do === "add");
  applyEdits(trial, additions);
  if (additions.length === 0 || correctionsIn(trial, parts.postscript).length === 0)
    return answer(turn, parts.whole, onScreen, quote);
  await answer(turn, parts.answer, onScreen, quote);
  await carryOut(turn, readReply(parts.postscript, listeningFor(turn)));
}
