import type { Prompt } from "../../interview/question.js";
import { blocks, fit, folded, MAX_CHARACTERS } from "../../interview/show/outline.js";
import type { Strings } from "../../text/strings.js";

/** What one comment says. All of it is Markdown. */
export interface View {
  /** A question's id, or `done`, `stopped` or `waiting`. */
  readonly ask: string;
  readonly notes: readonly string[];
  readonly prompt?: Prompt;
  /** In place of a question. */
  readonly message?: string;
  readonly draft?: string;
  readonly unfolded?: ReadonlySet<"draft" | "commands">;
  /** The strings that the turn was worded with, which know what they had to borrow from English. */
  readonly strings?: Strings;
}

/** The marker is never cut. If the comment is too long, the folded draft is cut first and the question last. */
export function renderComment(strings: Strings, view: View, marker: string): string {
  const { prompt, unfolded } = view;
  const commands = folded(
    strings.markdown("comment.commands"),
    strings.markdown("comment.command_list"),
    unfolded?.has("commands"),
  );
  const question = prompt && `### ${prompt.title}\n${prompt.why}`;
  const reserved = 1000;
  let room =
    MAX_CHARACTERS - marker.length - commands.length - (question?.length ?? 0) - (prompt?.hint.length ?? 0) - reserved;
  function spend(markdown: string | undefined, share: number): string | undefined {
    const fitted = markdown && fit(strings, markdown, Math.floor(room * share));
    room -= fitted?.length ?? 0;
    return fitted;
  }
  const recommendation = spend(prompt?.recommendation ?? view.message, 0.6);
  const refusal = spend(prompt?.refusal, 0.5);
  const notes = spend(blocks(...view.notes), 0.3);
  const details = spend(prompt?.details, 1);
  const draft = spend(view.draft, 1);
  const keys = [...strings.borrowed].join(", ");
  return blocks(
    prompt?.progress,
    notes,
    refusal,
    question,
    details,
    recommendation,
    prompt?.hint,
    keys && `<sub>${strings.markdown("comment.borrowed", { keys: keys.slice(0, 200) })}</sub>`,
    draft && folded(strings.markdown("comment.draft"), draft, unfolded?.has("draft")),
    commands,
    marker,
  );
}
