import { z } from "zod";
import type { Comment, Issue, Person, Pull } from "./gateway.js";

export const OBJECT_ID = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/;
export const objectIdSchema = z.string().regex(OBJECT_ID);
export const withShaSchema = z.object({ sha: objectIdSchema });

export const textSchema = z
  .string()
  .nullish()
  .transform((text) => text ?? "");

/** A deleted account is null, and GitHub shows it as "ghost". */
export const personSchema = z
  .object({ login: z.string(), type: z.string().optional() })
  .nullish()
  .transform((user): Person => ({ login: user?.login ?? "ghost", isBot: user?.type === "Bot" }));

export const labelsSchema = z.array(
  z.union([z.string(), z.object({ name: z.string() }).transform(({ name }) => name)]),
);

export const commentSchema = z
  .object({
    id: z.number(),
    user: personSchema,
    body: textSchema,
    created_at: z.iso.datetime({ offset: true }),
    performed_via_github_app: z.object({ id: z.number() }).nullish(),
  })
  .transform(
    ({ id, user, body, created_at, performed_via_github_app: app }): Comment => ({
      id,
      author: user,
      appId: app?.id,
      body,
      createdAt: created_at,
    }),
  );

export const issueSchema = z
  .object({
    number: z.number(),
    title: z.string(),
    body: textSchema,
    user: personSchema,
    labels: labelsSchema,
    state: z.string(),
    locked: z.boolean(),
    pull_request: z.unknown().optional(),
    comments: z.number(),
    created_at: z.string(),
    updated_at: z.string(),
    html_url: z.string(),
  })
  .transform(
    (issue): Issue => ({
      number: issue.number,
      title: issue.title,
      body: issue.body,
      author: issue.user,
      labels: issue.labels,
      isOpen: issue.state === "open",
      isLocked: issue.locked,
      isPull: Boolean(issue.pull_request),
      commentCount: issue.comments,
      createdAt: issue.created_at,
      updatedAt: issue.updated_at,
      url: issue.html_url,
    }),
  );

/** `repo` is null once a fork is deleted. */
const pullEndSchema = z.object({ ref: z.string(), sha: z.string(), repo: z.object({ id: z.number() }).nullish() });

export const pullSchema = z
  .object({
    number: z.number(),
    html_url: z.string(),
    user: personSchema,
    title: textSchema,
    body: textSchema,
    state: z.enum(["open", "closed"]),
    merged_at: z.string().nullish(),
    updated_at: z.string(),
    head: pullEndSchema,
    base: pullEndSchema,
  })
  .transform(
    (pull): Pull => ({
      number: pull.number,
      url: pull.html_url,
      author: pull.user,
      title: pull.title,
      body: pull.body,
      state: pull.merged_at ? "merged" : pull.state,
      headBranch: pull.head.ref,
      headSha: pull.head.sha,
      isFromFork: pull.head.repo?.id !== pull.base.repo?.id,
      baseBranch: pull.base.ref,
      updatedAt: pull.updated_at,
    }),
  );
