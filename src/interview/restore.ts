import { lineChanges } from "../pitch/changes.js";
import type { Line } from "../pitch/document.js";
import type { Reading } from "../reading/acts.js";
import { findLines } from "../reading/instructions/lines/find.js";
import { restoringIn } from "../reading/undoing.js";
import { editsFor, withPlacesPaired } from "./apply/line-edits.js";
import { editableDraft, pitchOf } from "./draft/draft.js";
import type { Turn } from "./turn.js";

// One line comes back as it was before the last change, and the rest of that change stays.

/** `rest` is what else the reply says. Undefined if it asks for no line that the last change took or altered. */
export async function readRestoring(turn: Turn, text: string): Promise<{ read: Reading; rest: string } | undefined> {
  const { said, rest } = (editableDraft(turn) && restoringIn(text)) || {};
  const earlier = said && (await turn.world.lookBack?.());
  const draft =
    earlier && earlier.drafts.length === turn.state.drafts.length && earlier.drafts[turn.state.currentDraft];
  if (!draft || rest === undefined) return undefined;
  const [was, is] = [pitchOf(turn, draft), pitchOf(turn)];
  const { added, changed } = withPlacesPaired(lineChanges(is.lines, was.lines));
  const lost = [...added, ...changed.map(({ after }) => after)];
  const scope = { lines: lost, recent: lost.map(({ label }) => label) };
  const found = [said.split(", ").at(-1) ?? said, said]
    .map((words) => findLines(words, scope))
    .find((each) => each?.isSure);
  const meant = lost.length === 1 ? lost : found?.options[0];
  // A story comes back with its lines.
  const isMeant = (line: Line): boolean =>
    meant?.some(({ label }) => line.label === label || (added.includes(line) && line.label.startsWith(`${label}.`))) ===
    true;
  const changes = { added: added.filter(isMeant), changed: changed.filter(({ after }) => isMeant(after)), removed: [] };
  return meant && { read: editsFor(changes, was, is), rest };
}
