import { z } from "zod";
import { pullSchema } from "../../github/schemas.js";
import { readQueueBranch } from "../../pull-request/merge-queue.js";
import { isDatedMarkdown } from "../../spec-repo/paths.js";
import type { Job } from "../job.js";
import { inRepository, installed, issueOfPull, placeOf } from "./place.js";
import { THREAD_READERS } from "./threads.js";

const pullEvent = inRepository.extend({
  pull_request: pullSchema,
  changes: z.object({ base: z.unknown().optional() }).optional(),
});
const paths = z.array(z.string()).default([]);
const pushEvent = inRepository.extend({
  ref: z.string(),
  after: z.string().optional(),
  created: z.boolean().optional(),
  deleted: z.boolean().optional(),
  commits: z.array(z.object({ added: paths, modified: paths, removed: paths })).default([]),
});
const checked = z.object({
  head_sha: z.string().optional(),
  head_branch: z.string().nullish(),
  /** Empty for a fork's commit and for a merge queue's. */
  pull_requests: z.array(z.object({ number: z.number() })).default([]),
});
const checkRunEvent = inRepository.extend({ check_run: checked.extend({ check_suite: checked.nullish() }) });
const checkSuiteEvent = inRepository.extend({ check_suite: checked });
const mergeGroupEvent = inRepository.extend({
  merge_group: z.object({ head_sha: z.string(), head_ref: z.string(), base_sha: z.string().optional() }),
});

const CHECKED_ACTIONS = new Set(["opened", "synchronize", "reopened"]);
const ACCESS_ACTIONS = new Set(["created", "added", "unsuspend", "new_permissions_accepted"]);

function onPull(payload: unknown): Job[] {
  const event = pullEvent.parse(payload);
  const { action, pull_request: pull } = event;
  const jobs: Job[] = [];
  if (CHECKED_ACTIONS.has(action) || event.changes?.base) {
    jobs.push({ kind: "check", ...placeOf(event), number: pull.number });
  }
  const issue = action === "closed" || action === "reopened" ? issueOfPull(pull) : undefined;
  if (issue !== undefined) jobs.push({ kind: "thread", ...placeOf(event), number: issue });
  if (action === "closed" && pull.state === "merged")
    jobs.push({ kind: "stories", ...placeOf(event), number: pull.number });
  return jobs;
}

function onPush(payload: unknown): Job[] {
  const event = pushEvent.parse(payload);
  const [, branch] = /^refs\/heads\/(.+)/.exec(event.ref) ?? [];
  if (!branch) return [];
  if (readQueueBranch(branch)) {
    // An app that is not subscribed to merge groups still learns of their branches.
    return event.deleted || !event.after
      ? []
      : [{ kind: "restore-check", ...placeOf(event), headSha: event.after, branch }];
  }
  const touched = event.commits.flatMap(({ added, modified, removed }) => [...added, ...modified, ...removed]);
  // Some pushes list no paths, and then anything may have changed.
  const touches = (test: (path: string) => boolean): boolean => touched.length === 0 || touched.some(test);
  const isSetting = (path: string): boolean => path.startsWith(".immutable-prd/") || /\.ya?ml$/i.test(path);
  const jobs: Job[] = [];
  // An interview may be waiting for a mended setting, or for an empty repository's first commit.
  if (branch === event.repository.default_branch && (event.created || touches(isSetting))) {
    jobs.push({ kind: "revisit", ...placeOf(event) });
  }
  if (!event.created && !event.deleted && touches(isDatedMarkdown))
    jobs.push({ kind: "push", ...placeOf(event), branch });
  return jobs;
}

function rerun(event: z.infer<typeof inRepository>, subject: z.infer<typeof checked>): Job[] {
  const { pull_requests: pulls, head_sha: headSha, head_branch: branch } = subject;
  if (event.action !== "rerequested") return [];
  if (pulls.length > 0 || !headSha) return pulls.map(({ number }) => ({ kind: "check", ...placeOf(event), number }));
  return [{ kind: "check-commit", ...placeOf(event), headSha, branch: branch ?? undefined }];
}

function onCheckRun(payload: unknown): Job[] {
  const event = checkRunEvent.parse(payload);
  return rerun(event, { ...event.check_run, head_branch: event.check_run.check_suite?.head_branch });
}

function onCheckSuite(payload: unknown): Job[] {
  const event = checkSuiteEvent.parse(payload);
  return rerun(event, event.check_suite);
}

function onMergeGroup(payload: unknown): Job[] {
  const event = mergeGroupEvent.parse(payload);
  const { head_sha: headSha, head_ref: ref, base_sha: baseSha } = event.merge_group;
  if (event.action !== "checks_requested") return [];
  return [{ kind: "check-commit", ...placeOf(event), headSha, baseSha, branch: ref.replace(/^refs\/heads\//, "") }];
}

/** Issues may have been labelled before the app could see them. */
function onAccess(payload: unknown): Job[] {
  const { action, installation } = installed.parse(payload);
  return ACCESS_ACTIONS.has(action) ? [{ kind: "sweep", installationId: installation.id }] : [];
}

const READERS = new Map([
  ...Object.entries(THREAD_READERS),
  ["pull_request", onPull],
  ["push", onPush],
  ["check_run", onCheckRun],
  ["check_suite", onCheckSuite],
  ["merge_group", onMergeGroup],
  ["installation", onAccess],
  ["installation_repositories", onAccess],
]);

/** What an event asks for. Costs no API call. Throws on a payload that lacks what its event promises. */
export function jobsFor(eventName: string, payload: unknown): Job[] {
  return READERS.get(eventName)?.(payload) ?? [];
}
