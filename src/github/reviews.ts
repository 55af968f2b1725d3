import { z } from "zod";
import type { Api } from "./api.js";
import { unlessGone } from "./client/failures.js";
import { commentId, parseCommentId } from "./comment-ids.js";
import type { Comment, GitHub, Spot } from "./gateway.js";
import { personSchema, textSchema } from "./schemas.js";

type Reviews = Pick<GitHub, "reviewComments" | "postReply">;

const PULL = "/repos/{owner}/{repo}/pulls/{pull_number}";
const optional = z.number().nullish();

const reviewsSchema = z.array(
  z.object({ id: z.number(), user: personSchema, body: textSchema, submitted_at: z.string().nullish() }),
);
const diffCommentSchema = z.object({
  id: z.number(),
  user: personSchema,
  body: textSchema,
  created_at: z.string(),
  pull_request_review_id: optional,
  in_reply_to_id: optional,
  path: textSchema,
  original_commit_id: z.string(),
  original_start_line: optional,
  original_line: optional,
  original_position: optional,
  line: optional,
  side: z.string().nullish(),
  subject_type: z.string().nullish(),
});

type DiffComment = z.infer<typeof diffCommentSchema>;

/** The `original_` fields hold when later commits move the line or outdate it. */
function spotOf(first: DiffComment): Spot {
  // The bot's pitches are added files, in whose diff a position is a line's number.
  const last = first.original_line ?? first.line ?? first.original_position;
  const isOnLines = last && first.subject_type !== "file" && first.side !== "LEFT";
  return {
    threadId: commentId("diff", first.id),
    path: first.path,
    commit: first.original_commit_id,
    lines: isOnLines ? { first: first.original_start_line ?? last, last } : undefined,
  };
}

function commentOf({ id, user, body, created_at }: DiffComment, spot: Spot): Comment {
  return { id: commentId("diff", id), author: user, body, createdAt: created_at, spot };
}

export function reviewMethods(api: Api): Reviews {
  return {
    async reviewComments(number): ReturnType<Reviews["reviewComments"]> {
      // Reviews first: one that is submitted between the two calls is then left whole for its own event.
      const reviews = await api.all(`GET ${PULL}/reviews`, { pull_number: number }, reviewsSchema);
      const onDiff = await api.all(`GET ${PULL}/comments`, { pull_number: number }, z.array(diffCommentSchema));
      const submitted = new Map(reviews.map(({ id, submitted_at }) => [id, submitted_at]));
      const byId = new Map(onDiff.map((comment) => [comment.id, comment]));
      const bodies = reviews.flatMap(({ id, user, body, submitted_at: createdAt }): Comment[] =>
        createdAt && body ? [{ id: commentId("review", id), author: user, body, createdAt, reviewId: id }] : [],
      );
      const comments = onDiff.flatMap((comment): Comment[] => {
        const reviewId = comment.pull_request_review_id ?? undefined;
        const createdAt = reviewId === undefined ? comment.created_at : submitted.get(reviewId);
        const spot = spotOf(byId.get(comment.in_reply_to_id ?? 0) ?? comment);
        return createdAt ? [{ ...commentOf(comment, spot), createdAt, reviewId }] : [];
      });
      return [...bodies, ...comments].sort((a, b) => Date.parse(a.createdAt) - Date.parse(b.createdAt));
    },

    async postReply(number, spot, body): ReturnType<Reviews["postReply"]> {
      const id = parseCommentId(spot.threadId).githubId;
      const reply = { pull_number: number, body };
      const route = `POST ${PULL}/comments/{comment_id}/replies`;
      // The emulator has only the older way to reply.
      const older = { ...reply, in_reply_to: id, commit_id: spot.commit, path: spot.path };
      const posted =
        (await unlessGone(api.write(route, { ...reply, comment_id: id }, diffCommentSchema))) ??
        (await api.write(`POST ${PULL}/comments`, older, diffCommentSchema));
      return commentOf(posted, spot);
    },
  };
}
