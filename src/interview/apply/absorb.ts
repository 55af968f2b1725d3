import type { Understood } from "../../reading/documents/issue.js";
import { escapeMarkdown } from "../../text/escape.js";
import { draftOf } from "../draft/draft.js";
import { BACKGROUND_PARTS, saveBackground } from "../questions/drafting/background.js";
import { saveFlag } from "../questions/drafting/flag.js";
import { saved, settle, type Turn, warn } from "../turn.js";
import { saveEdges, saveNoGos, saveRules, saveStory } from "./save.js";
import { clearUnresolved, unresolvedBy } from "./unresolved.js";

export function holdsAnswers(understood: Understood): boolean {
  const { stories, rules, edges, noGos, flag, singleFlag } = understood;
  return (
    BACKGROUND_PARTS.some((part) => understood[part]) ||
    [stories, rules, edges, noGos].some((items) => items.length > 0) ||
    flag !== undefined ||
    singleFlag !== undefined
  );
}

/** An answer takes the place of an earlier "don't know" to the same question. */
function answering(turn: Turn, questionIds: readonly string[], write: () => void): void {
  const stale = questionIds.map((id) => ({ id, lines: unresolvedBy(turn, id) }));
  const before = draftOf(turn).text;
  write();
  if (draftOf(turn).text !== before) for (const { id, lines } of stale) clearUnresolved(turn, id, lines);
}

/** Writes answers that came ahead of their questions, so that those are never asked. */
export function absorb(turn: Turn, understood: Understood): void {
  for (const part of BACKGROUND_PARTS) {
    const text = understood[part];
    const failure = text && saveBackground(turn, part, escapeMarkdown(text));
    if (failure) warn(turn, failure);
  }
  answering(turn, ["story.happy", "story.alternate"], () => {
    for (const story of understood.stories) saveStory(turn, story);
  });
  saveRules(turn, understood.rules);
  answering(turn, ["edges"], () => {
    const count = saveEdges(turn, understood.edges);
    if (count > 0) saved(turn, "saved.edges", { count });
  });
  answering(turn, ["nogos"], () => saveNoGos(turn, understood.noGos));
  if (understood.flag) saveFlag(turn, understood.flag.wanted, understood.flag.fallback);
  if (understood.singleFlag !== undefined) {
    draftOf(turn).singleFlag = understood.singleFlag;
    settle(draftOf(turn), "scope");
  }
}
