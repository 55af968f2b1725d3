import type { Pitch } from "../pitch/document.js";
import { lineAt } from "../pitch/lines.js";
import type { Edit } from "../reading/acts.js";
import { lineNow } from "./apply/line-edits.js";
import { preview } from "./confirm.js";
import { editableDraft, pitchOf } from "./draft/draft.js";
import type { State } from "./state.js";
import { keepAsking } from "./transitions.js";
import { type Turn, translate } from "./turn.js";

// What becomes of a proposal when the next comment is about something else.

function relabelled(edit: Edit, before: Pitch, after: Pitch): Edit {
  function now(label: string): string {
    const line = lineAt(before, label);
    return (line && lineNow(line, before, after)?.label) ?? label;
  }
  if (edit.do === "move") return { ...edit, label: now(edit.label), others: edit.others?.map(now), to: now(edit.to) };
  if (edit.do === "add" && edit.item.is === "rule" && edit.item.under)
    return { ...edit, item: { ...edit.item, under: now(edit.item.under) } };
  return "label" in edit && edit.label ? { ...edit, label: now(edit.label) } : edit;
}

function wordsOf(previews: readonly string[]): string {
  return previews.join("\n").replace(/`[^`]*`/g, "");
}

/** Runs `task`. With `mayStand`, the proposal is made again if it would still do the same. Otherwise it is named as dropped. */
export async function besideOffer(
  turn: Turn,
  pending: State["pending"],
  mayStand: boolean,
  task: () => Promise<unknown>,
): Promise<void> {
  if (!pending) return void (await task());
  const { state } = turn;
  const { currentDraft } = state;
  const before = editableDraft(turn) && pitchOf(turn);
  const shown = pending.options.map((edits) => preview(turn, edits));
  state.pending = undefined;
  await task();
  const draft = editableDraft(turn);
  const isUndisturbed =
    turn.state === state && state.phase !== "stopped" && state.currentDraft === currentDraft && !state.pending;
  if (mayStand && isUndisturbed && before && draft && !draft.agreedSplit) {
    const after = pitchOf(turn);
    const options = pending.options.map((edits) => edits.map((edit) => relabelled(edit, before, after)));
    if (wordsOf(options.map((edits) => preview(turn, edits))) === wordsOf(shown)) {
      state.pending = { options, isBesideEdits: before.source !== after.source };
      return keepAsking(state);
    }
  }
  turn.notes.push(`${translate(turn, "offer.dropped")}\n${(shown[0] ?? "").replace(/^/gm, "> ")}`);
}
