import type { Comment, Issue } from "../../github/gateway.js";
import type { Hint, Services } from "../services.js";
import type { Envelope } from "../state/envelope.js";
import { type Marker, readMarker, type Seal } from "../state/marker.js";
import { type Conversation, readConversation } from "./conversation.js";
import { deletedComments } from "./posted.js";

/** A comment, and the number of the issue or pull request that it stands in. */
export interface Placed extends Comment {
  readonly place: number;
}

/** A bot comment with a state that can be acted on. */
export interface Anchor {
  readonly comment: Placed;
  readonly envelope: Envelope;
}

/** An issue's comments and its pull request's, as one. */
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
  /** Those, and the ones known to have been deleted since. */
  readonly lostIds: readonly number[];
}

function placed(conversations: readonly Conversation[]): Placed[] {
  return conversations
    .flatMap((conversation) => conversation.comments().map((comment) => ({ ...comment, place: conversation.number })))
    .sort((a, b) => a.id - b.id);
}

/** The oldest comment that the turn after this anchor may have to look at. */
function reachOf({ comment, envelope }: Anchor): number {
  return envelope.hold?.resumeFrom ?? envelope.hold?.unread?.[0] ?? envelope.basis?.replies[0]?.id ?? comment.id;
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
  function isGood(comment: Comment, index: number, comments: readonly Comment[]): boolean {
    const marker = isOurs(comment) ? markerOf(comment) : undefined;
    if (marker?.status !== "good") return false;
    const previous = comments.slice(0, index).findLast((other) => isOurs(other) && other.id > marker.envelope.cursor);
    const earlier = previous && markerOf(previous);
    if (earlier?.status !== "good" || earlier.envelope.turn < marker.envelope.turn) return true;
    // The same turn twice in a row is only a write that landed twice.
    const isSameTurn = earlier.envelope.turn === marker.envelope.turn;
    if (isSameTurn && comments[index - 1] === previous) return true;
    markers.set(comment.id, { status: isSameTurn ? "damaged" : "unverified" });
    return false;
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
  if (pull) {
    conversations.push(await read(pull.number, pull.commentCount));
    await conversations[1]?.readBackUntil((comments) => comments.some(isGood));
  }
  const anchor = anchorIn(placed(conversations));
  for (const conversation of conversations) {
    const reach = anchor ? reachOf(anchor) : 0;
    await conversation.readBackUntil(([oldest]) => oldest !== undefined && oldest.id <= reach);
    conversation.remember(reach);
  }
  const comments = placed(conversations);
  const spoiled = comments
    .filter((comment) => isOurs(comment) && comment.id > (anchor?.comment.id ?? 0))
    .map((comment) => ({ comment, marker: markerOf(comment) }));
  const isMissing = (id: number): boolean =>
    id > (anchor?.comment.id ?? 0) && !comments.some((comment) => comment.id === id);
  const deleted = await deletedComments(
    services,
    issueNumber,
    conversations.map(({ number }) => number),
    isMissing,
  );
  const lostIds = [
    ...spoiled.map(({ comment }) => comment.id),
    ...deleted,
    ...[hint.deletedCommentId ?? 0].filter(isMissing),
  ];
  // Asked last, since the comments may have shown a new one.
  const botLogin = await github.botLogin();
  return { services, issue, botLogin, seal, comments, anchor, spoiled, lostIds: [...new Set(lostIds)] };
}

export function unseenSince({ comments, issue }: Thread, { cursor, pullCursor = 0 }: Envelope): Placed[] {
  return comments.filter(({ id, place }) => id > (place === issue.number ? cursor : pullCursor));
}

/** An earlier comment of this bot and its marker, unless it is gone. */
export async function earlierMarker(
  thread: Thread,
  id: number,
): Promise<{ comment: Placed; marker: Marker } | undefined> {
  const known = thread.comments.find((comment) => comment.id === id);
  const comment = known ?? (await thread.services.github.comment(id));
  if (!comment || !thread.services.github.isOwn(comment)) return undefined;
  return {
    comment: { ...comment, place: known?.place ?? thread.issue.number },
    marker: readMarker(thread.seal, comment.body),
  };
}

export async function earlierAnchor(thread: Thread, id: number | undefined): Promise<Anchor | undefined> {
  const found = id === undefined ? undefined : await earlierMarker(thread, id);
  return found?.marker.status === "good" ? { comment: found.comment, envelope: found.marker.envelope } : undefined;
}
