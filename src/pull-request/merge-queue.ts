import { MERGE_QUEUE_PREFIX } from "../github/checks.js";

const QUEUE_BRANCH = new RegExp(`^${MERGE_QUEUE_PREFIX}(.+)/pr-\\d+(?:-([0-9a-f]{40}|[0-9a-f]{64}))?[^/]*$`);

/** A merge queue names its branches after their target, and after the commit that each one builds on. */
export function readQueueBranch(branch: string): { baseBranch: string; baseSha?: string } | undefined {
  const [, baseBranch, baseSha] = QUEUE_BRANCH.exec(branch) ?? [];
  return baseBranch === undefined ? undefined : { baseBranch, baseSha };
}
