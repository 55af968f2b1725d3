import { parseCommentId } from "../../github/comment-ids.js";
import type { Issue } from "../../github/gateway.js";
import { type Turn, translate } from "../../interview/turn.js";

const FRAGMENTS = { conversation: "issuecomment-", diff: "discussion_r", review: "pullrequestreview-" };

/** A headed part of the description, or nothing when it has no content. */
export function section(turn: Turn, headingKey: string, content: string): string {
  return content && `### ${translate(turn, headingKey)}\n\n${content}`;
}

/** Who said something, linked to where. A login is not written with `@`, which would notify them. */
export function attribution(turn: Turn, issue: Issue, { by, commentId }: { by: string; commentId: number }): string {
  const { kind, githubId } = parseCommentId(commentId);
  const page = kind === "conversation" ? issue.url : (turn.state.pull?.url ?? issue.url);
  const url = commentId === 0 ? issue.url : `${page}#${FRAGMENTS[kind]}${githubId}`;
  return `[${translate(turn, "note.plain", { text: by })}](${url})`;
}
