import { z } from "zod";
import type { Api } from "./api.js";
import { unlessGone } from "./client/failures.js";
import { parseCommentId } from "./comment-ids.js";
import type { GitHub } from "./gateway.js";
import { commentSchema, issueSchema, labelsSchema, personSchema } from "./schemas.js";

type Issues = Pick<
  GitHub,
  | "issue"
  | "labelledIssues"
  | "addLabel"
  | "labelledBy"
  | "comments"
  | "comment"
  | "postComment"
  | "editComment"
  | "showThinking"
>;

const ISSUES = "/repos/{owner}/{repo}/issues";
const commentsSchema = z.array(commentSchema);
const eventsSchema = z.array(
  z.object({ event: z.string(), actor: personSchema, label: z.object({ name: z.string() }).nullish() }),
);
// Without titles and bodies, since a listing stays in memory until it changes.
const listingSchema = z.array(
  issueSchema.transform(({ number, commentCount, updatedAt, isPull }) => ({ number, commentCount, updatedAt, isPull })),
);

/** For a comment in a conversation or on a diff. */
function routeOf(id: number): [string, { comment_id: number }] {
  const { kind, githubId } = parseCommentId(id);
  const parent = kind === "conversation" ? ISSUES : "/repos/{owner}/{repo}/pulls";
  return [`${parent}/comments/{comment_id}`, { comment_id: githubId }];
}

export function issueMethods(api: Api): Issues {
  return {
    async issue(number): ReturnType<Issues["issue"]> {
      const issue = await unlessGone(api.read(`GET ${ISSUES}/{issue_number}`, { issue_number: number }, issueSchema));
      if (issue) return issue;
      // GitHub serves a pull request as an issue too, but the emulator does not.
      const route = "GET /repos/{owner}/{repo}/pulls/{pull_number}";
      const pull = await unlessGone(api.read(route, { pull_number: number }, issueSchema));
      return pull && { ...pull, isPull: true };
    },

    async labelledIssues(label): ReturnType<Issues["labelledIssues"]> {
      const issues = await unlessGone(api.all(`GET ${ISSUES}`, { labels: label, state: "open" }, listingSchema));
      return (issues ?? []).filter(({ isPull }) => !isPull);
    },

    async addLabel(number, label): Promise<void> {
      await api.write(`POST ${ISSUES}/{issue_number}/labels`, { issue_number: number, labels: [label] }, labelsSchema);
    },

    async labelledBy(number, label): ReturnType<Issues["labelledBy"]> {
      const events = await api.all(`GET ${ISSUES}/{issue_number}/events`, { issue_number: number }, eventsSchema);
      const name = label.toLowerCase();
      return events.findLast((event) => event.event === "labeled" && event.label?.name.toLowerCase() === name)?.actor;
    },

    async comments(number, page, perPage): ReturnType<Issues["comments"]> {
      const parameters = { issue_number: number, page, per_page: perPage };
      const { items, hasMore } = await api.page(`GET ${ISSUES}/{issue_number}/comments`, parameters, commentsSchema);
      return { comments: items, hasMore };
    },

    async comment(id): ReturnType<Issues["comment"]> {
      const [route, parameters] = routeOf(id);
      const comment = await unlessGone(api.read(`GET ${route}`, parameters, commentSchema));
      return comment && { ...comment, id };
    },

    postComment: (number, body) =>
      api.write(`POST ${ISSUES}/{issue_number}/comments`, { issue_number: number, body }, commentSchema),

    async editComment(id, body): Promise<void> {
      const [route, parameters] = routeOf(id);
      await unlessGone(api.write(`PATCH ${route}`, { ...parameters, body }, commentSchema));
    },

    async showThinking(number, commentId): Promise<void> {
      // A review's body takes no reaction.
      const [route, parameters] =
        commentId === undefined || parseCommentId(commentId).kind === "review"
          ? [`${ISSUES}/{issue_number}`, { issue_number: number }]
          : routeOf(commentId);
      await api
        .write(`POST ${route}/reactions`, { ...parameters, content: "eyes" }, z.unknown())
        .catch(() => undefined);
    },
  };
}
