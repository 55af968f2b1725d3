import { parseCommentId } from "../../github/comment-ids.js";
import type { Issue } from "../../github/gateway.js";
import { type Turn, translate } from "../../interview/turn.js";

const FRAGMENTS = { conversation: "issuecomment-", diff: "discussion_r", review: "pullrequestreview-" };

/** A headed part of the description, or nothing when it has no content. */
export function section(turn: Turn, headingKey: string, content: string): string {
  return content && `### ${translate(turn, headingKey)}\n\n${content}`;
}

export function urlOf(turn: Turn, issue: Issue, commentId: number, isOnPull = false): string {
  const { kind, githubId } = parseCommentId(commentId);
  const page = ((isOnPull || kind !== "conversation") && turn.state.pull?.url) || issue.url;
  return commentId === 0 ? issue.url : `${page}#${FRAGMENTS[kind]}${githubId}`;
}

/** Who said something, linked to where. A login is not written with `@`, which would notify them. */
export function attribution(turn: Turn, issue: Issue, { by, commentId }: { by: string; commentId: number }): string {
  const url = urlOf(turn, issue, commentId);
  return `[${translate(turn, "note.plain", { text: by })}](${url})`;
}
