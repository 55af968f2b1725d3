import { rejectBackground } from "../pitch/background.js";
import { addParagraph } from "../pitch/write.js";
import type { Understood } from "../replies/issue.js";
import { draftOf, pitchOf, writeDraft } from "./draft.js";
import { saveFlag } from "./questions/flag.js";
import { saveEdges, saveNoGos, saveRules, saveStory } from "./save.js";
import { saved, settle, type Turn } from "./turn.js";

const BACKGROUND_PARTS = ["problem", "audience", "approach"] as const;

export function holdsAnswers(understood: Understood): boolean {
  const { stories, rules, edges, noGos, flag, singleFlag } = understood;
  return (
    BACKGROUND_PARTS.some((part) => understood[part]) ||
    [stories, rules, edges, noGos].some((items) => items.length > 0) ||
    flag !== undefined ||
    singleFlag !== undefined
  );
}

/** Writes answers that came ahead of their questions, so that those are never asked. */
export function absorb(turn: Turn, understood: Understood): void {
  const draft = draftOf(turn);
  for (const part of BACKGROUND_PARTS) {
    const text = understood[part];
    if (!text || (part === "problem" && rejectBackground(text, pitchOf(turn).title))) continue;
    writeDraft(turn, (pitch) => addParagraph(pitch, "background", text));
    settle(draft, `background.${part}`);
    saved(turn, `saved.${part}`);
  }
  for (const story of understood.stories) saveStory(turn, story);
  saveRules(turn, understood.rules);
  const count = saveEdges(turn, understood.edges);
  if (count > 0) saved(turn, "saved.edges", { count });
  saveNoGos(turn, understood.noGos);
  if (understood.flag) saveFlag(turn, understood.flag.wanted, understood.flag.fallback);
  if (understood.singleFlag !== undefined) {
    draft.singleFlag = understood.singleFlag;
    settle(draft, "scope");
  }
}
