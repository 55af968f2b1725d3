import { retryWrite } from "../../github/client/retry-write.js";
import { isOfReview } from "../../github/comment-ids.js";
import { type Comment, Refusal, type Spot } from "../../github/gateway.js";
import { readConversation } from "../read/conversation.js";
import { rememberPosted } from "../read/posted.js";
import { spotOf } from "../read/reviews.js";
import type { Thread } from "../read/thread.js";
import { answeredIn, type Decision } from "./play.js";

/** An issue's or a pull request's conversation, or with `spot` a thread of the diff. */
export interface Destination {
  readonly place: number;
  readonly spot?: Spot;
}

/**
 * An answer goes where it was asked for, and one answer to several threads goes in the conversation. The issue always
 * learns of a new or a former pull request, and keeps the state when earlier comments are cleared.
 */
export function destinationOf({ issue, anchor }: Thread, { played, replies = [] }: Decision): Destination {
  const pull = played.envelope.interview.pull?.number;
  const answered = answeredIn(replies, played.edited);
  const isSamePull = pull !== undefined && pull === anchor?.envelope.interview.pull?.number;
  const place = (isSamePull && !played.clearAfter ? answered.at(-1)?.place : undefined) ?? issue.number;
  return { place, spot: place === pull ? spotOf(answered) : undefined };
}

function send({ services, issue, comments }: Thread, { place, spot }: Destination, body: string): Promise<Comment> {
  const { github } = services;
  const isThisTurn = (comment: Comment): boolean =>
    github.isOwn(comment) &&
    !comments.some(({ id }) => (isOfReview(comment.id) ? id === comment.id : id >= comment.id));
  const listed = async (): Promise<readonly Comment[]> =>
    spot
      ? github.reviewComments(place)
      : (await readConversation(services, place, place === issue.number ? issue.commentCount : 0)).comments();
  return retryWrite(
    () => (spot ? github.postReply(place, spot, body) : github.postComment(place, body)),
    async () => (await listed()).find(isThisTurn),
  );
}

export async function post(
  thread: Thread,
  destination: Destination,
  compose: (destination: Destination) => string,
): Promise<void> {
  const { place, spot } = destination;
  try {
    const { id, createdAt } = await send(thread, destination, compose(destination));
    rememberPosted(thread.services, thread.issue.number, { id, place, createdAt });
  } catch (error) {
    // The thread's first comment may have been deleted.
    if (!spot || !(error instanceof Refusal)) throw error;
    await post(thread, { place }, compose);
  }
}
