import type { Listening } from "../reading/acts.js";
import { editableDraft, fingerprint, pitchOf } from "./draft/draft.js";
import type { Question } from "./question.js";
import type { Recommendation } from "./state.js";
import type { Turn } from "./turn.js";

/** The labels of the lines that the latest comment to write any wrote. */
function recentLabels(turn: Turn): string[] {
  const { origins } = turn.state;
  const prints = new Set(
    origins.filter(({ commentId }) => commentId === origins.at(-1)?.commentId).flatMap(({ lines }) => lines),
  );
  return pitchOf(turn).lines.flatMap((line) => (prints.has(fingerprint(line)) ? [line.label] : []));
}

/** What a reply is read against. Without a question, it can only be a change to the draft. */
export function listeningFor(turn: Turn, question?: Question, { lines = [], shown }: Recommendation = {}): Listening {
  const { repo, state, world } = turn;
  const hasDraft = state.drafts[state.currentDraft] !== undefined;
  return {
    expects: question?.expects ?? "edits",
    keywords: repo.profile.keywords,
    draft: hasDraft ? pitchOf(turn) : undefined,
    recent: editableDraft(turn) ? recentLabels(turn) : [],
    recommended: lines,
    options: question?.offersList && !shown ? lines : [],
    issue: world.issue.body,
    repo,
    unused: state.unused ?? [],
    anyone: world.strings.text("stories.anyone"),
    ...question?.onScreen?.(turn),
  };
}
