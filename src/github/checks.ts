import { z } from "zod";
import { type Api, pathParameter } from "./api.js";
import { unlessGone } from "./client/failures.js";
import { withShaSchema } from "./schemas.js";

export interface CheckRun {
  readonly name: string;
  readonly headSha: string;
  readonly conclusion: "success" | "neutral" | "failure";
  readonly title: string;
  readonly summary: string;
  /** GitHub takes 50 at most. */
  readonly annotations: readonly { path: string; line: number; level: "failure" | "warning"; message: string }[];
}

export interface Checks {
  createCheckRun(run: CheckRun): Promise<void>;
  /** Whether the bot has reported a check of this name on the commit. */
  hasCheckRun(name: string, sha: string): Promise<boolean>;
  /** The temporary branches of the repository's merge queues. */
  mergeQueueBranches(): Promise<{ branch: string; headSha: string }[]>;
}

export const MERGE_QUEUE_PREFIX = "gh-readonly-queue/";

const REPO = "/repos/{owner}/{repo}";

const checkRunSchema = z.object({ id: z.number() });
const checkRunsSchema = z.object({ total_count: z.number() });
const branchesSchema = z.array(
  z
    .object({ ref: z.string(), object: withShaSchema })
    .transform(({ ref, object }) => ({ branch: ref.slice("refs/heads/".length), headSha: object.sha })),
);

function outputOf({ title, summary, annotations }: CheckRun): object {
  return {
    title,
    summary,
    annotations: annotations.map(({ path, line, level, message }) => ({
      path,
      start_line: line,
      end_line: line,
      annotation_level: level,
      message,
    })),
  };
}

export function checkMethods(api: Api, appId: number | undefined): Checks {
  return {
    async createCheckRun(run): Promise<void> {
      const verdict = { name: run.name, head_sha: run.headSha, status: "completed", conclusion: run.conclusion };
      await api.write(`POST ${REPO}/check-runs`, { ...verdict, output: outputOf(run) }, checkRunSchema);
    },

    async hasCheckRun(name, sha): Promise<boolean> {
      const parameters = { ref: sha, check_name: name, app_id: appId, per_page: 1 };
      return (await api.read(`GET ${REPO}/commits/{ref}/check-runs`, parameters, checkRunsSchema)).total_count > 0;
    },

    async mergeQueueBranches(): ReturnType<Checks["mergeQueueBranches"]> {
      const parameters = { ref: pathParameter(`heads/${MERGE_QUEUE_PREFIX.slice(0, -1)}`) };
      const listing = api.revalidated(`GET ${REPO}/git/matching-refs/{+ref}`, parameters, branchesSchema);
      return (await unlessGone(listing))?.items ?? [];
    },
  };
}
