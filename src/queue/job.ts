import { z } from "zod";

const installation = { installationId: z.number() };
const repository = { ...installation, repository: z.object({ id: z.number(), fullName: z.string() }) };
const numbered = { ...repository, number: z.number() };
/** The branch and the base matter for a merge queue's commit only. */
const commit = { ...repository, headSha: z.string(), branch: z.string().optional(), baseSha: z.string().optional() };

/** What only a webhook can tell: a comment was edited or deleted, and which, if it was a bot's that went. */
export const rewriteSchema = z.object({ deletedCommentId: z.number().optional() });
const rewritten = { rewrite: rewriteSchema.optional() };

type Rewrite = z.infer<typeof rewriteSchema>;

export const jobSchema = z.discriminatedUnion("kind", [
  /** Read an issue's thread again. */
  z.object({ kind: z.literal("thread"), ...numbered, ...rewritten, commentCount: z.number().optional() }),
  /** Find the thread that a command on a pull request, or on an unlabelled issue, belongs to. */
  z.object({ kind: z.literal("command"), ...numbered, ...rewritten }),
  z.object({ kind: z.literal("check"), ...numbered }),
  /** Check a pull request whose base has moved, if it touches a pitch. */
  z.object({ kind: z.literal("recheck"), ...numbered }),
  /** Check the pull requests, or the merge group, whose head this is. */
  z.object({ kind: z.literal("check-commit"), ...commit }),
  /** The same, unless it has a check. */
  z.object({ kind: z.literal("restore-check"), ...commit }),
  /** Open the story issues of a merged pull request. */
  z.object({ kind: z.literal("stories"), ...numbered }),
  /** Find the pull requests whose verdict a push of pitches to this branch may have changed. */
  z.object({ kind: z.literal("push"), ...repository, branch: z.string() }),
  /** Read every open interview of a repository again, changed or not. */
  z.object({ kind: z.literal("revisit"), ...repository }),
  /** Look for what lost webhooks asked for, in one installation, or in all. */
  z.object({ kind: z.literal("sweep"), ...installation }),
  z.object({ kind: z.literal("sweep-all"), ...installation }),
]);

export type Job = z.infer<typeof jobSchema>;

/** Jobs with the same key never run at the same time, and a burst of them runs once. */
export function keyOf(job: Job): string {
  const place = "repository" in job ? job.repository.id : job.installationId;
  return `${job.kind}-${place}-${subjectOf(job)}`;
}

function subjectOf(job: Job): string | number {
  if (job.kind === "push") return Buffer.from(job.branch).toString("hex");
  if ("headSha" in job) return job.headSha;
  return "number" in job ? job.number : 0;
}

export function rewriteOf(job: Job): Rewrite | undefined {
  return "rewrite" in job ? job.rewrite : undefined;
}

/** When one job replaces another, it inherits the notice of an edited or deleted comment. */
export function withRewrite(job: Job, earlier: Rewrite | undefined): Job {
  if (!earlier || (job.kind !== "thread" && job.kind !== "command")) return job;
  const deletedCommentId = Math.max(earlier.deletedCommentId ?? 0, job.rewrite?.deletedCommentId ?? 0) || undefined;
  return { ...job, rewrite: { deletedCommentId } };
}
