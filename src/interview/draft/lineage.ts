import { dropSentences, saysSupersedes } from "../../pitch/edit/lineage.js";
import { plainLines } from "../../reading/clean/plain.js";
import { clip } from "../../text/escape.js";
import { type Turn, tell } from "../turn.js";
import { draftOf, isSettled, pitchOf, predecessorOf } from "./draft.js";

/** Drops a copied "This pitch supersedes …". It runs after the author's change, so that it is not taken for one. */
export function dropStaleLineage(turn: Turn): void {
  const predecessor = predecessorOf(turn);
  if (!predecessor || turn.state.pull || !isSettled(turn, "update.change")) return;
  const inherited = predecessor.source.replace(/[\r\n]/g, " ");
  const { source, dropped } = dropSentences(pitchOf(turn), (text) => saysSupersedes(text) && inherited.includes(text));
  draftOf(turn).text = source;
  for (const text of dropped) tell(turn, "update.lineage_dropped", { text: clip(plainLines(text).join(" "), 300) });
}
