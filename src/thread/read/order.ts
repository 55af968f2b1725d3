import type { Comment } from "../../github/gateway.js";

/** A comment, and the number of the issue or pull request that it stands in. */
export interface Placed extends Comment {
  readonly place: number;
  /** Tells earlier from later. In a conversation it is the id, and a review's comments fall between those. */
  readonly order: number;
}

/** The order of the last of these comments that was written by then. GitHub's times are whole seconds. */
export function orderAt(comments: readonly Placed[], time: string, isStrictlyBefore = false): number {
  const limit = Date.parse(time) - Number(isStrictlyBefore);
  return comments.findLast(({ createdAt }) => Date.parse(createdAt) <= limit)?.order ?? 0;
}

/**
 * Sets a pull request's review comments among the conversations', by time. Within one second, `cursorOf` settles
 * it for the bot's own: it gives the newest comment that their turn had seen.
 */
export function withReviews(
  conversations: readonly Placed[],
  reviews: readonly Comment[],
  place: number,
  cursorOf: (comment: Comment) => number | undefined,
): Placed[] {
  const placed = reviews.map((comment, index) => {
    const cursor = cursorOf(comment);
    const after = Math.max(cursor ?? 0, orderAt(conversations, comment.createdAt, cursor !== undefined));
    return { ...comment, place, order: after + (index + 1) / (reviews.length + 1) };
  });
  return [...conversations, ...placed].sort((a, b) => a.order - b.order);
}
