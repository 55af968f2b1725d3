import { unlessGone } from "../../github/client/failures.js";
import type { Spot } from "../../github/gateway.js";
import type { InReview } from "../../interview/change-requests.js";
import { decodeText } from "../../pitch/parse/encoding.js";
import { urlOf } from "../../pull-request/description/section.js";
import { cleanReply } from "../../reading/clean/clean.js";
import { splitSuggestion } from "../../reading/on-lines.js";
import type { Placed } from "./order.js";
import type { Anchor, Thread } from "./thread.js";

/** Whether it follows the bot's latest comment in the same thread of the diff. */
export function isUnderAnchor({ comment: question, envelope }: Anchor, { spot, order }: Placed): boolean {
  const threads = [question.spot?.threadId, envelope.answered?.threadId, envelope.offered?.threadId];
  return spot !== undefined && threads.includes(spot.threadId) && order > question.order;
}

/** What a review's comment is about: its lines in the file as the reviewer saw it, and the comment above it. */
export async function inReview(thread: Thread, anchor: Anchor, comment: Placed): Promise<InReview> {
  const { github } = thread.services;
  const { spot, body, order } = comment;
  const isOnPitch = spot?.lines && anchor.envelope.interview.pull?.paths.includes(spot.path);
  const bytes = isOnPitch ? await unlessGone(github.readFile(spot.commit, spot.path)) : undefined;
  const file = bytes && decodeText(bytes);
  const previous =
    spot && thread.comments.findLast((other) => other.spot?.threadId === spot.threadId && other.order < order);
  const above = previous && !github.isOwn(previous) ? splitSuggestion(previous.body) : undefined;
  return {
    comment: body,
    mayAnswer: isUnderAnchor(anchor, comment) || (!spot && order > anchor.comment.order),
    path: spot?.path,
    urlOf(turn, id) {
      const isOnPull = anchor.envelope.contributions?.some((each) => each.id === id && each.place !== undefined);
      return urlOf(turn, thread.issue, id, isOnPull);
    },
    seen: file && spot?.lines ? { file, ...spot.lines } : undefined,
    suggested: splitSuggestion(body).suggested,
    above: above && { text: cleanReply(above.rest), suggested: above.suggested },
  };
}

/** The thread of the diff that all these comments stand in, if there is one. */
export function spotOf(comments: readonly Placed[]): Spot | undefined {
  const spot = comments[0]?.spot;
  return comments.every((comment) => comment.spot?.threadId === spot?.threadId) ? spot : undefined;
}
