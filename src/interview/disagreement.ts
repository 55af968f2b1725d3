import { readConfirmation } from "../reading/confirmation.js";
import { readReply } from "../reading/reader.js";
import { stockOf } from "../reading/sentences/stock.js";
import { listeningFor } from "./listening.js";
import { questionById } from "./plan.js";
import type { State } from "./state.js";
import type { Speaker, Turn } from "./turn.js";

type OnScreen = Pick<State, "asking" | "pending">;

/** Acts that mean the same when they answer one question. */
const STANCES: Partial<Record<string, string>> = {
  accept: "yes",
  yes: "yes",
  decline: "no",
  done: "no",
  cancel: "cancel",
  undo: "undo",
};

/** What a reply decides, where it decides and does not add. */
function decisionOf(turn: Turn, text: string, { asking, pending }: OnScreen): string | undefined {
  if (pending) {
    const { choice, rest } = readConfirmation(text, pending.options.length);
    return typeof choice === "number" ? `option ${choice}` : rest ? undefined : "no";
  }
  const question = asking && questionById(turn, asking.id);
  if (!question) return undefined;
  const { acts } = readReply(text, listeningFor(turn, question, asking.recommendation));
  const decisions = acts.flatMap((act) =>
    act.do === "route" || act.do === "pick" || act.do === "group" ? JSON.stringify(act) : (STANCES[act.do] ?? []),
  );
  // An "ok" is read as whatever was recommended.
  return decisions[0] ?? (stockOf(text) === "accept" ? "yes" : undefined);
}

/** The people who gave opposite answers. One person may change their mind, so only the last word of each counts. */
export function whoDisagrees(
  turn: Turn,
  answers: readonly { speaker: Speaker; text: string }[],
  onScreen: OnScreen,
): string[] {
  if (new Set(answers.map(({ speaker }) => speaker.login)).size < 2) return [];
  const decisions = new Map(
    answers.flatMap(({ speaker, text }) => {
      const decision = decisionOf(turn, text, onScreen);
      return decision ? [[speaker.login, decision] as const] : [];
    }),
  );
  return new Set(decisions.values()).size > 1 ? [...decisions.keys()] : [];
}
