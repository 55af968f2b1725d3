import { pattern } from "../../language/lexicon.js";
import { NO_LETTERS } from "../../language/punctuation.js";
import type { Line } from "../../pitch/document.js";
import { removeLine } from "../../pitch/edit/edit.js";
import { addParagraph, openBackground } from "../../pitch/edit/write.js";
import { unresolvedLines } from "../../pitch/gate/guards.js";
import { storyOf } from "../../pitch/lines.js";
import { draftOf, editableDraft, fingerprint, originsOf, pitchOf } from "../draft/draft.js";
import type { Question } from "../question.js";
import { type Outcome, settle, TAKEN, type Turn, tell } from "../turn.js";
import { writeDraft } from "./write.js";

const STORY_QUESTIONS = ["story.happy", "story.alternate", "story.more"];

/** The tagged lines that an earlier answer to this question left in the draft. */
export function unresolvedBy(turn: Turn, questionId: string): Line[] {
  if (!editableDraft(turn)) return [];
  // Only a bare placeholder is replaced. A rule or step with one open value is the author's own text, and stays.
  const isPlaceholder = ({ kind, text, cells = [text] }: Line): boolean =>
    !["rule", "step", "edge"].includes(kind) ||
    cells.some((cell) => pattern(`^${NO_LETTERS}<openValue>${NO_LETTERS}$`).test(cell));
  const tagged = unresolvedLines(pitchOf(turn)).filter(isPlaceholder);
  const origins = tagged.length > 0 ? originsOf(turn) : undefined;
  return tagged.filter((line) => origins?.get(line)?.question === questionId && origins.get(line)?.how !== "issue");
}

export function markUnresolved(turn: Turn, question: Question, sectionId: string): Outcome {
  const tag = turn.repo.profile.gate.unresolvedTag;
  settle(draftOf(turn), question.id);
  if (unresolvedBy(turn, question.id).length === 0) {
    const summary = turn.world.strings.text(`q.${question.key ?? question.id}.title`, question.params?.(turn));
    const text = `${tag} — ${summary}`;
    writeDraft(turn, (pitch) =>
      question.id === "background.problem" ? openBackground(pitch, text) : addParagraph(pitch, sectionId, text),
    );
  }
  tell(turn, "note.unresolved", { tag });
  return TAKEN;
}

/** Drops what a new answer has replaced: the tagged line, or the story that came with it. */
export function clearUnresolved(turn: Turn, questionId: string, stale: readonly Line[]): void {
  for (const print of stale.map(fingerprint)) {
    writeDraft(turn, (pitch) => {
      const line = pitch.lines.find((candidate) => fingerprint(candidate) === print);
      if (!line) return pitch.source;
      const story = STORY_QUESTIONS.includes(questionId) && line.kind !== "other" && storyOf(pitch, line.label);
      return removeLine(pitch, story ? story.label : line.label);
    });
  }
}
