import { isOfReview } from "../../github/comment-ids.js";
import { Refusal } from "../../github/gateway.js";
import { loadStrings } from "../../text/catalogs.js";
import { digest } from "../../text/digest.js";
import { addressedReviews } from "../read/hearing.js";
import { readThread, readWhole, type Thread } from "../read/thread.js";
import { clearComments } from "../second-thoughts/deletions.js";
import type { Hint, Services } from "../services.js";
import { type Envelope, freshEnvelope } from "../state/envelope.js";
import { writeMarker } from "../state/marker.js";
import { renderComment, type View } from "./comment.js";
import { decide } from "./decide.js";
import { answeredIn, type Decision } from "./play.js";
import { type Destination, destinationOf, post } from "./post.js";

/** Leaves a comment room for its question beside the largest state. */
const MAX_MARKER_CHARACTERS = 56_000;

function compose(thread: Thread, { played, replies = [], baseId }: Decision, { spot }: Destination): string {
  const { anchor, comments, issue, seal } = thread;
  const heard = [...addressedReviews(thread), ...replies.map(({ comment }) => comment)].map(({ id }) => id);
  const earlier = anchor?.envelope;
  const position = {
    turn: Math.max(played.envelope.turn, anchor?.envelope.turn ?? 0) + 1,
    cursor: comments.findLast(({ place }) => place === issue.number)?.id ?? 0,
    pullCursor:
      comments.findLast(({ id, place }) => place !== issue.number && !isOfReview(id))?.id ?? played.envelope.pullCursor,
    heardReviews: [
      ...new Set([
        ...(anchor?.envelope.heardReviews ?? []),
        ...(played.envelope.heardReviews ?? []),
        ...heard.filter(isOfReview),
      ]),
    ],
    clearAfter: played.clearAfter,
    offered: played.envelope.interview.pending && earlier?.interview.pending && (earlier.offered ?? earlier.answered),
    answered: spot && { threadId: spot.threadId, login: answeredIn(replies, played.edited).at(-1)?.author.login ?? "" },
  };
  function render(envelope: Envelope, view: View): string | undefined {
    const marker = writeMarker(seal, view.ask, { ...envelope, ...position });
    return marker.length > MAX_MARKER_CHARACTERS
      ? undefined
      : renderComment(view.strings ?? loadStrings(envelope.language), view, marker);
  }
  const answered = replies.map(({ comment }) => ({ id: comment.id, digest: digest(comment.body) }));
  // A turn is played again from the comments between two ids, which reviews have no place among.
  const isRedoable = baseId !== undefined && ![baseId, ...answered.map(({ id }) => id)].some(isOfReview);
  const body = render(
    { ...played.envelope, basis: isRedoable ? { commentId: baseId, replies: answered } : undefined },
    played.view,
  );
  if (body) return body;
  // The state before this turn did fit, and stands.
  const before = anchor?.envelope ?? freshEnvelope(played.envelope.language);
  const strings = loadStrings(before.language);
  const view = { ask: before.interview.asking?.id ?? "waiting", notes: [], message: strings.markdown("limit.state") };
  return renderComment(
    strings,
    view,
    writeMarker(seal, view.ask, { ...before, ...position, basis: undefined, clearAfter: undefined }),
  );
}

/**
 * Reads the thread again and posts at most one comment, which is the write that commits the turn. If anything
 * fails, the caller runs it again: a write that did land is then simply found.
 */
export async function reconcile(
  services: Services,
  issueNumber: number,
  hint: Hint,
): Promise<{ revisedPull?: number }> {
  const { github, log } = services;
  const where = { repository: github.fullName, issue: issueNumber };
  try {
    const thread = await readThread(services, issueNumber, hint);
    // The comment that commits a `/prd forget` comes first, so its clearing may have been cut short.
    if (thread) await clearComments(thread);
    const decision = thread && (await decide(thread));
    if (!thread || !decision) return {};
    await post(thread, destinationOf(thread, decision), (destination) => compose(thread, decision, destination));
    if (decision.played.clearAfter) await clearComments(await readWhole(thread));
    const { view, outcome } = decision.played;
    log.debug({ ...where, ask: view.ask }, "Turn posted");
    if (outcome) log.info({ ...where, outcome }, "Interview ended");
    const [before, after] = [thread.anchor?.envelope.interview.pull, decision.played.envelope.interview.pull];
    return before && after && before.headSha !== after.headSha ? { revisedPull: after.number } : {};
  } catch (error) {
    // A missing permission may be granted, so the caller is told and has the sweep come back.
    if (!(error instanceof Refusal) || error.reason === "permission") throw error;
    log.warn({ ...where, reason: error.reason }, `Cannot answer in this thread: ${error.message}`);
    return {};
  }
}
