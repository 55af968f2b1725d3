// GitHub numbers conversation comments, comments on the diff and reviews apart, so their ids collide.
// One number names any of them here: a conversation comment keeps its own, and the others get negative ones.

export type CommentKind = "conversation" | "diff" | "review";

export function commentId(kind: Exclude<CommentKind, "conversation">, githubId: number): number {
  return -(2 * githubId + Number(kind === "review"));
}

export function parseCommentId(id: number): { kind: CommentKind; githubId: number } {
  if (id >= 0) return { kind: "conversation", githubId: id };
  return { kind: id % 2 === 0 ? "diff" : "review", githubId: Math.floor(-id / 2) };
}

export function isOfReview(id: number): boolean {
  return id < 0;
}
