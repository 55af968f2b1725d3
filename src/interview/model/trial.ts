import type { Pitch } from "../../pitch/document.js";
import { lintPitch, mayBeName } from "../../pitch/gate/lint.js";
import type { Edit } from "../../reading/acts.js";
import { applyEdits } from "../apply/apply.js";
import { pitchOf } from "../draft/draft.js";
import { halfStory } from "../draft/unfinished.js";
import { issueTextOf } from "../issue-text.js";
import { copyOf, type Turn } from "../turn.js";
import type { Sources } from "./assistant.js";

/** A model's edits, made on a copy. `faults` are for the model to read. */
export function tryEdits(turn: Turn, edits: readonly Edit[]): { before: Pitch; after: Pitch; faults: string[] } {
  const copy = copyOf(turn);
  const refusals = applyEdits(copy, edits) ? [] : copy.notes.filter((note) => note.startsWith("⚠️"));
  const [before, after] = [pitchOf(turn), pitchOf(copy)];
  const code = lintPitch(after, copy.state.allowedTerms).filter(
    ({ kind, found }) => kind === "identifier" && !before.source.includes(found) && !mayBeName(found),
  );
  const half = halfStory(turn) ? undefined : halfStory(copy);
  return {
    before,
    after,
    faults: [
      ...refusals,
      ...code.map(({ found }) => `"${found}" is a code identifier. Say it in the user's words.`),
      ...(half ? [`The story "${half.title}" needs a given, a when and a then.`] : []),
    ],
  };
}

export function sourcesOf(turn: Turn): Sources {
  const { context, model } = turn.state;
  return { issue: issueTextOf(turn), context, spec: turn.spec, replies: model?.replies };
}
