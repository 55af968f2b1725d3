import { z } from "zod";
import { labelsSchema, personSchema, pullSchema } from "../../github/schemas.js";
import { LABEL } from "../../pull-request/branch.js";
import { readPullNote } from "../../pull-request/pull-note.js";
import type { Job } from "../job.js";
import { inRepository, issueOfPull, placeOf } from "./place.js";

const issueEvent = inRepository.extend({
  issue: z.object({
    number: z.number(),
    user: personSchema,
    body: z.string().nullish(),
    labels: labelsSchema.default([]),
    comments: z.number().optional(),
    pull_request: z.unknown().optional(),
  }),
  label: z.object({ name: z.string() }).nullish(),
});
const commentEvent = issueEvent.extend({
  comment: z.object({ id: z.number(), body: z.string().nullish(), user: personSchema }),
  sender: personSchema,
});
const reviewEvent = inRepository.extend({ pull_request: pullSchema, sender: personSchema });
const ISSUE_ACTIONS = new Set(["opened", "edited", "closed", "reopened", "unlocked"]);

function isOurs(label: string | undefined): boolean {
  return label?.toLowerCase() === LABEL;
}

function isOurComment({ user, body }: z.infer<typeof commentEvent>["comment"]): boolean {
  return user.isBot && (body ?? "").includes("<!-- prd-bot ");
}

function threadJob(event: z.infer<typeof issueEvent>): Job & { kind: "thread" } {
  return { kind: "thread", ...placeOf(event), number: event.issue.number, commentCount: event.issue.comments };
}

function onIssue(payload: unknown): Job[] {
  const event = issueEvent.parse(payload);
  const isLabelling = event.action === "labeled" || event.action === "unlabeled";
  const matters = isLabelling
    ? isOurs(event.label?.name)
    : ISSUE_ACTIONS.has(event.action) && event.issue.labels.some(isOurs);
  return matters ? [threadJob(event)] : [];
}

function onComment(payload: unknown): Job[] {
  const event = commentEvent.parse(payload);
  const { issue, comment, sender, action } = event;
  if (sender.isBot || (comment.user.isBot && action === "created")) return [];
  const deletedCommentId = action === "deleted" && isOurComment(comment) ? comment.id : undefined;
  const rewrite = action === "created" ? undefined : { deletedCommentId };
  if (!issue.pull_request && issue.labels.some(isOurs)) return [{ ...threadJob(event), rewrite }];
  // On the bot's own pull request a plain comment may answer a question about a revision.
  const mayBeAnswer = readPullNote(issue.body ?? "") !== undefined;
  // Its description may have been rewritten, note and all.
  const mayBeMention = Boolean(issue.pull_request) && issue.user.isBot && /^\s*@/.test(comment.body ?? "");
  const matters = mayBeAnswer || mayBeMention || /[/／]prd/i.test(comment.body ?? "");
  return matters ? [{ kind: "command", ...placeOf(event), number: issue.number, rewrite }] : [];
}

/** A review and each of its comments come as events of their own, in any order. The first to arrive reads them all. */
function onReview(payload: unknown): Job[] {
  const event = reviewEvent.parse(payload);
  const number = event.sender.isBot || event.action === "dismissed" ? undefined : issueOfPull(event.pull_request);
  return number === undefined ? [] : [{ kind: "thread", ...placeOf(event), number }];
}

/** The events that may ask for a thread to be read again, by name. */
export const THREAD_READERS: Readonly<Record<string, (payload: unknown) => Job[]>> = {
  issues: onIssue,
  issue_comment: onComment,
  pull_request_review: onReview,
  pull_request_review_comment: onReview,
};
