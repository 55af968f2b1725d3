import { isOfReview } from "../../github/comment-ids.js";
import type { Comment, Issue } from "../../github/gateway.js";
import type { Hint, Services } from "../services.js";
import type { Envelope } from "../state/envelope.js";
import { type Marker, readMarker, type Seal } from "../state/marker.js";
import { type Conversation, readConversation } from "./conversation.js";
import { orderAt, type Placed, withReviews } from "./order.js";
import { deletedComments } from "./posted.js";

/** A bot comment with a state that can be acted on. */
export interface Anchor {
  readonly comment: Placed;
  readonly envelope: Envelope;
}

/** An issue's comments, and its pull request's comments and reviews, as one. */
export interface Thread {
  readonly services: Services;
  readonly issue: Issue;
  readonly botLogin: string;
  readonly seal: Seal;
  /** Oldest first, reaching back to the last good state and the replies that it answered. */
  readonly comments: readonly Placed[];
  readonly anchor?: Anchor;
  /** The bot's comments after the anchor: each is damaged or unverified. */
  readonly spoiled: readonly { readonly comment: Placed; readonly marker: Marker }[];
  /** The order of those, and of the ones known to have been deleted since. */
  readonly lost: readonly number[];
  /** Whether the comments reach back to this one. */
  hasRead(place: number, id: number): boolean;
}

function placed(conversations: readonly Conversation[]): Placed[] {
  return conversations
    .flatMap(({ comments, number }) => comments().map((comment) => ({ ...comment, place: number, order: comment.id })))
    .sort((a, b) => a.id - b.id);
}

/** The oldest comment that the turn after this anchor may have to look at. */
function reachOf({ comment, envelope }: Anchor): number {
  const ids = [envelope.hold?.resumeFrom, ...(envelope.hold?.unread ?? []), envelope.basis?.replies[0]?.id];
  return ids.find((id) => id !== undefined && !isOfReview(id)) ?? comment.order;
}

export async function readThread(services: Services, issueNumber: number, hint: Hint): Promise<Thread | undefined> {
  const { github, stateKeys } = services;
  const seal = { keys: stateKeys, repositoryId: github.repositoryId, issueNumber };
  const read = (number: number, count: number): Promise<Conversation> =>
    readConversation(services, number, count, hint.isRewritten);
  const [issue, early] = await Promise.all([
    github.issue(issueNumber),
    hint.commentCount === undefined ? undefined : read(issueNumber, hint.commentCount),
  ]);
  if (!issue || issue.isPull || issue.isLocked) return undefined;

  const markers = new Map<number, Marker>();
  function markerOf({ id, body }: Comment): Marker {
    const marker = markers.get(id) ?? readMarker(seal, body);
    markers.set(id, marker);
    return marker;
  }
  const isOurs = (comment: Comment): boolean => github.isOwn(comment);
  // An old marker pasted into a newer comment is well signed, but no longer follows the comment before it.
  function isGood(comment: Comment, index: number, comments: readonly (Comment & { order?: number })[]): boolean {
    const marker = isOurs(comment) ? markerOf(comment) : undefined;
    if (marker?.status !== "good") return false;
    const previous = comments
      .slice(0, index)
      .findLast((other) => isOurs(other) && (other.order ?? other.id) > marker.envelope.cursor);
    const earlier = previous && markerOf(previous);
    if (earlier?.status !== "good" || earlier.envelope.turn < marker.envelope.turn) return true;
    // The same turn twice in a row is only a write that landed twice.
    const isSameTurn = earlier.envelope.turn === marker.envelope.turn;
    if (isSameTurn && comments[index - 1] === previous) return true;
    markers.set(comment.id, { status: isSameTurn ? "damaged" : "unverified" });
    return false;
  }
  function cursorOf(comment: Comment): number | undefined {
    const marker = isOurs(comment) ? markerOf(comment) : undefined;
    return marker?.status === "good" ? Math.max(marker.envelope.cursor, marker.envelope.pullCursor ?? 0) : undefined;
  }
  function anchorIn(comments: readonly Placed[]): Anchor | undefined {
    const comment = comments.findLast(isGood);
    const marker = comment && markerOf(comment);
    return comment && marker?.status === "good" ? { comment, envelope: marker.envelope } : undefined;
  }

  const conversations = [early ?? (await read(issueNumber, issue.commentCount))];
  await conversations[0]?.readBackUntil((comments) => comments.some(isGood));
  const pullNumber = anchorIn(placed(conversations))?.envelope.interview.pull?.number;
  const pull = pullNumber === undefined ? undefined : await github.issue(pullNumber);
  const [onPull, reviews = []] = pull
    ? await Promise.all([read(pull.number, pull.commentCount), github.reviewComments(pull.number)])
    : [];
  if (onPull) conversations.push(onPull);
  await onPull?.readBackUntil((comments) => comments.some(isGood));
  const inOrder = (): Placed[] => withReviews(placed(conversations), reviews, pull?.number ?? 0, cursorOf);
  const found = anchorIn(inOrder());
  for (const conversation of conversations) {
    const reach = found ? reachOf(found) : 0;
    // An edit, a deletion or a clearing may concern any comment.
    const isWhole = hint.isRewritten || found?.envelope.clearAfter !== undefined;
    await conversation.readBackUntil(([oldest]) => !isWhole && oldest !== undefined && oldest.id <= reach);
    conversation.remember(reach);
  }
  const comments = inOrder();
  // Older pages may have shifted a review comment's order.
  const anchor = found && { ...found, comment: comments.find(({ id }) => id === found.comment.id) ?? found.comment };
  const since = anchor?.comment.order ?? 0;
  const spoiled = comments
    .filter((comment) => isOurs(comment) && comment.order > since)
    .map((comment) => ({ comment, marker: markerOf(comment) }));
  const places = conversations.map(({ number }) => number);
  const lost = [
    ...spoiled.map(({ comment }) => comment.order),
    ...(await deletedComments(services, issueNumber, places, comments, anchor?.comment)),
    ...[hint.deletedCommentId ?? 0].filter((id) => id > since && !comments.some((comment) => comment.id === id)),
  ];
  // Asked last, since the comments may have shown a new one.
  const botLogin = await github.botLogin();
  const hasRead = (place: number, id: number): boolean =>
    conversations.some(({ number, reaches }) => number === place && (isOfReview(id) || reaches(id)));
  return { hasRead, services, issue, botLogin, seal, comments, anchor, spoiled, lost: [...new Set(lost)] };
}

export async function readWhole(thread: Thread): Promise<Thread> {
  return (await readThread(thread.services, thread.issue.number, { isRewritten: true })) ?? thread;
}

export function unseenSince({ comments, issue }: Thread, { comment, envelope }: Anchor): Placed[] {
  const { cursor, pullCursor = 0, heardReviews } = envelope;
  return comments.filter(({ id, place, order }) => {
    if (!isOfReview(id)) return id > (place === issue.number ? cursor : pullCursor);
    // A state from before reviews were read has no list, so only reviews after its comment count.
    return heardReviews ? !heardReviews.includes(id) : order > comment.order;
  });
}

/** An earlier comment of this bot and its marker, unless it is gone. */
export async function earlierMarker(
  thread: Thread,
  id: number,
): Promise<{ comment: Placed; marker: Marker } | undefined> {
  const known = thread.comments.find((comment) => comment.id === id);
  const comment = known ?? (await thread.services.github.comment(id));
  if (!comment || !thread.services.github.isOwn(comment)) return undefined;
  const order = isOfReview(id) ? orderAt(thread.comments, comment.createdAt) : id;
  return {
    comment: known ?? { ...comment, place: thread.issue.number, order },
    marker: readMarker(thread.seal, comment.body),
  };
}

export async function earlierAnchor(thread: Thread, id: number | undefined): Promise<Anchor | undefined> {
  const found = id === undefined ? undefined : await earlierMarker(thread, id);
  return found?.marker.status === "good" ? { comment: found.comment, envelope: found.marker.envelope } : undefined;
}
