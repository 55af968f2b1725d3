import { lineChanges } from "../../pitch/changes.js";
import { pitchOf } from "../draft/draft.js";
import type { State } from "../state.js";
import { type Turn, translate } from "../turn.js";
import { blocks, bullets, showLine, showWords } from "./outline.js";

const MAX_LINES = 12;

/** What differs between two states of the drafts, word for word. Empty when nothing does. */
export function showChanges(turn: Turn, before: State, after: State, tense: "receipt" | "proposal"): string {
  const isSameDraft =
    before.drafts.length === after.drafts.length && before.route?.target?.blobId === after.route?.target?.blobId;
  const changes = (isSameDraft ? after.drafts : []).flatMap((draft, index) => {
    const old = before.drafts[index];
    return old && old.text !== draft.text ? [lineChanges(pitchOf(turn, old).lines, pitchOf(turn, draft).lines)] : [];
  });
  const shown = {
    added: changes.flatMap(({ added }) => added.map(showLine)),
    changed: changes.flatMap(({ changed }) =>
      changed.map(
        (pair) => `${showLine(pair.after)}  \n  ${translate(turn, "receipt.before")} ${showWords(pair.before)}`,
      ),
    ),
    removed: changes.flatMap(({ removed }) => removed.map(showLine)),
  };
  const counts = { added: shown.added.length, changed: shown.changed.length, removed: shown.removed.length };
  const hint =
    tense === "receipt" && counts.changed + counts.removed > 0 && !after.pull && translate(turn, "receipt.undo");
  if (tense === "receipt" && counts.added + counts.changed + counts.removed > MAX_LINES) {
    turn.unfolded.add("draft");
    return blocks(`✓ ${translate(turn, "receipt.counts", counts)}`, hint);
  }
  const lists = Object.entries(shown).map(
    ([kind, lines]) => lines.length > 0 && `${translate(turn, `${tense}.${kind}`)}\n${bullets(lines)}`,
  );
  return blocks(...lists, hint);
}
