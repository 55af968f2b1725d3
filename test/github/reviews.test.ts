import { expect, test } from "vitest";
import { commentId, parseCommentId } from "../../src/github/comment-ids.js";
import { withReviews } from "../../src/thread/read/order.js";
import { mockGitHub, REPO } from "./mock.js";

const user = { login: "ann", type: "User" };
const at = (second: number): string => `2026-01-01T00:00:0${second}Z`;
const onDiff = { user, body: "Hi", created_at: at(0), path: "a.md", original_commit_id: "abc" };

test("review comments are dated by their review, and stand where their thread began", async () => {
  const { server, github } = mockGitHub();
  server
    .get(`${REPO}/pulls/2/reviews`)
    .query(true)
    .reply(200, [
      { id: 7, user, body: "Summary", submitted_at: at(5) },
      { id: 8, user, body: "", submitted_at: at(3) },
      { id: 9, user, body: "Pending" },
    ]);
  server
    .get(`${REPO}/pulls/2/comments`)
    .query(true)
    .reply(200, [
      { ...onDiff, id: 7, pull_request_review_id: 7, line: null, original_start_line: 4, original_line: 6 },
      { ...onDiff, id: 8, pull_request_review_id: 8, subject_type: "file", line: 1 },
      { ...onDiff, id: 9, pull_request_review_id: 9, line: 1 },
      { ...onDiff, id: 10, pull_request_review_id: 7, in_reply_to_id: 8 },
      { ...onDiff, id: 11, pull_request_review_id: 12, line: 1 },
    ]);
  const comments = await github.reviewComments(2);
  expect(
    comments.map(({ id, spot }) => [Object.values(parseCommentId(id)).join(" "), spot?.threadId, spot?.lines]),
  ).toEqual([
    ["diff 8", commentId("diff", 8), undefined],
    ["review 7", undefined, undefined],
    ["diff 7", commentId("diff", 7), { first: 4, last: 6 }],
    ["diff 10", commentId("diff", 8), undefined],
  ]);
});

test("within one second, the bot's reply on the diff stands after what it had seen and before the rest", () => {
  const comment = (id: number) => ({
    id,
    order: id,
    place: 2,
    author: { login: "", isBot: false },
    body: "",
    createdAt: at(1),
  });
  const ordered = withReviews([comment(4_000_000_001), comment(4_000_000_002)], [comment(-2)], 2, () => 4_000_000_001);
  expect(ordered.map(({ id }) => id)).toEqual([4_000_000_001, -2, 4_000_000_002]);
});
