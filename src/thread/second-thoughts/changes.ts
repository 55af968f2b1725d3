import { parseCommentId } from "../../github/comment-ids.js";
import { digest } from "../../text/digest.js";
import type { Placed } from "../read/order.js";
import type { Thread } from "../read/thread.js";
import type { Contribution, Envelope } from "../state/envelope.js";
import { ISSUE_ID, issueDigest } from "./ledger.js";

// Which of the texts that the interview has read are no longer what they were.

export function isIssueEdited(thread: Thread, contributions: readonly Contribution[]): boolean {
  return contributions.some((each) => each.id === ISSUE_ID && each.digest !== issueDigest(thread));
}

export function editedReplies({ comments }: Thread, contributions: readonly Contribution[]): Placed[] {
  const digests = new Map(contributions.map((each) => [each.id, each.digest]));
  return comments.filter(({ id, body }) => digests.get(id) !== undefined && digests.get(id) !== digest(body));
}

export function isInReach(thread: Thread, { id, place = thread.issue.number }: Contribution): boolean {
  return id === ISSUE_ID || thread.hasRead(place, id);
}

/** Deleted replies whose words are still in the interview, and that the bot has not yet reported. */
export async function deletedReplies(thread: Thread, contributions: readonly Contribution[]): Promise<Contribution[]> {
  const missing = contributions.filter(
    (each) =>
      each.isOwnWords &&
      !each.isDeleted &&
      parseCommentId(each.id).kind !== "review" &&
      isInReach(thread, each) &&
      !thread.comments.some(({ id }) => id === each.id),
  );
  // Pages shift while they are read, so each is asked for by itself.
  const found = await Promise.all(missing.map(({ id }) => thread.services.github.comment(id)));
  return missing.filter((_, at) => !found[at]);
}

export async function hasSecondThoughts(thread: Thread, { contributions = [], interview }: Envelope): Promise<boolean> {
  const isEdited = isIssueEdited(thread, contributions) || editedReplies(thread, contributions).length > 0;
  return (isEdited && interview.phase !== "stopped") || (await deletedReplies(thread, contributions)).length > 0;
}
