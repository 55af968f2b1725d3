import { z } from "zod";
import type { Api } from "./api.js";
import { unlessGone } from "./client/failures.js";
import type { Authored } from "./identity.js";
import { personSchema, withShaSchema } from "./schemas.js";

/** A pull request that was merged into the default branch. */
export interface Merge {
  readonly number: number;
  readonly mergedAt: string;
  /** Where the default branch stood afterwards. */
  readonly commit: string;
  readonly baseSha: string;
  readonly headSha: string;
}

export interface FiledIssue extends Authored {
  readonly number: number;
  readonly url: string;
}

/** What follows a merge. */
export interface Merges {
  merge(pullNumber: number): Promise<Merge | undefined>;
  /** Those among the 30 closed pull requests that changed last. */
  latestMerges(): Promise<Merge[]>;
  /** Open or closed, that changed since then. */
  issuesSince(time: string): Promise<FiledIssue[]>;
  createIssue(issue: { title: string; body: string }): Promise<FiledIssue>;
}

const REPO = "/repos/{owner}/{repo}";

const mergeSchema = z
  .object({
    number: z.number(),
    merged_at: z.string().nullish(),
    merge_commit_sha: z.string().nullish(),
    head: withShaSchema,
    base: withShaSchema.extend({ ref: z.string(), repo: z.object({ default_branch: z.string() }) }),
  })
  .transform(({ number, merged_at: mergedAt, merge_commit_sha: commit, head, base }): Merge | undefined =>
    mergedAt && commit && base.ref === base.repo.default_branch
      ? { number, mergedAt, commit, baseSha: base.sha, headSha: head.sha }
      : undefined,
  );

const issueSchema = z
  .object({
    number: z.number(),
    html_url: z.string(),
    user: personSchema,
    body: z.string().nullish(),
    performed_via_github_app: z.object({ id: z.number() }).nullish(),
  })
  .transform(
    (issue): FiledIssue => ({
      number: issue.number,
      url: issue.html_url,
      author: issue.user,
      body: issue.body ?? "",
      appId: issue.performed_via_github_app?.id,
    }),
  );

export function mergeMethods(api: Api): Merges {
  return {
    merge: (number) => unlessGone(api.read(`GET ${REPO}/pulls/{pull_number}`, { pull_number: number }, mergeSchema)),

    async latestMerges(): Promise<Merge[]> {
      const parameters = { state: "closed", sort: "updated", direction: "desc", per_page: 30 };
      const page = await unlessGone(api.revalidated(`GET ${REPO}/pulls`, parameters, z.array(mergeSchema)));
      return page?.items.filter((merge) => merge !== undefined) ?? [];
    },

    // Oldest first, so that an issue opened meanwhile moves none from one page to the next.
    issuesSince: (since) =>
      api.all(`GET ${REPO}/issues`, { state: "all", since, sort: "created", direction: "asc" }, z.array(issueSchema)),

    createIssue: (issue) => api.write(`POST ${REPO}/issues`, { ...issue }, issueSchema),
  };
}
