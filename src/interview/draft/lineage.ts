import { dropSentences, saysSupersedes } from "../../pitch/edit/lineage.js";
import { plainLines } from "../../reading/clean/plain.js";
import { clip } from "../../text/escape.js";
import { type Turn, tell } from "../turn.js";
import { draftOf, isSettled, pitchOf, predecessorOf } from "./draft.js";

/** A copy says what its original superseded. It waits for the author's change, so that it does not count as one. */
export function dropStaleLineage(turn: Turn): void {
  const predecessor = predecessorOf(turn);
  if (!predecessor || turn.state.pull || !isSettled(turn, "update.change")) return;
  const inherited = predecessor.source.replace(/[\r\n]/g, " ");
  const { source, dropped } = dropSentences(pitchOf(turn), (text) => saysSupersedes(text) && inherited.includes(text));
  draftOf(turn).text = source;
  for (const text of dropped) tell(turn, "update.lineage_dropped", { text: clip(plainLines(text).join(" "), 300) });
}
