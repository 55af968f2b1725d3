import { digest } from "../../text/digest.js";
import { type Heard, hear } from "../read/hearing.js";
import { type Anchor, earlierAnchor, type Thread } from "../read/thread.js";
import { type Decision, hasMoved, play } from "./play.js";

/**
 * Plays the latest turn again if an answer to it was edited, or arrived while the bot was already writing.
 * Undefined when there is no call for that, or when it would come to the same.
 */
export async function redo(thread: Thread, anchor: Anchor, late: readonly Heard[]): Promise<Decision | undefined> {
  const { basis, interview, hold } = anchor.envelope;
  // What is committed stays committed: from then on, changes are revisions.
  if (!basis || hold || interview.phase === "done") return undefined;
  const isEdited = basis.replies.some((reply) =>
    thread.comments.some(({ id, body }) => id === reply.id && digest(body) !== reply.digest),
  );
  if (!isEdited && !late.some(({ text }) => text)) return undefined;
  const earlier = await earlierAnchor(thread, basis.commentId);
  if (!earlier || earlier.envelope.hold) return undefined;
  if (earlier.envelope.interview.pull?.headSha !== interview.pull?.headSha) return undefined;
  const between = thread.comments.filter(({ id }) => id > earlier.comment.id && id < anchor.comment.id);
  const replies = await hear(thread, earlier, between);
  const base = { ...earlier.envelope, turn: anchor.envelope.turn, modelCalls: anchor.envelope.modelCalls };
  const notes = [isEdited ? "note.edited" : "note.joined"];
  const played = await play(thread, { base, baseId: earlier.comment.id, rounds: [replies], notes });
  return isEdited || hasMoved(anchor.envelope, played.envelope)
    ? { played, baseId: earlier.comment.id, replies }
    : undefined;
}
