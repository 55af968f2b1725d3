import type { Issue } from "../../github/gateway.js";
import { type Turn, translate } from "../../interview/turn.js";

/** A headed part of the description, or nothing when it has no content. */
export function section(turn: Turn, headingKey: string, content: string): string {
  return content && `### ${translate(turn, headingKey)}\n\n${content}`;
}

/** Who said something, linked to where. A login is not written with `@`, which would notify them. */
export function attribution(turn: Turn, issue: Issue, { by, commentId }: { by: string; commentId: number }): string {
  const url = commentId > 0 ? `${issue.url}#issuecomment-${commentId}` : issue.url;
  return `[${translate(turn, "note.plain", { text: by })}](${url})`;
}
