import { z } from "zod";
import { NO_INSTALLATION } from "../github/client/installations.js";
import type { Pull } from "../github/gateway.js";
import { labelsSchema, personSchema, pullSchema } from "../github/schemas.js";
import { issueOfBranch, LABEL } from "../pull-request/branch.js";
import { readPullNote } from "../pull-request/pull-note.js";
import { isDatedMarkdown } from "../spec-repo/paths.js";
import type { Job } from "./job.js";

const installed = z.object({
  action: z.string().default(""),
  installation: z.object({ id: z.number() }).default({ id: NO_INSTALLATION }),
});
const inRepository = installed.extend({
  repository: z.object({ id: z.number(), full_name: z.string(), default_branch: z.string().optional() }),
});
const issueEvent = inRepository.extend({
  issue: z.object({
    number: z.number(),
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
const pullEvent = inRepository.extend({
  pull_request: pullSchema,
  changes: z.object({ base: z.unknown().optional() }).optional(),
});
const paths = z.array(z.string()).default([]);
const pushEvent = inRepository.extend({
  ref: z.string(),
  created: z.boolean().optional(),
  deleted: z.boolean().optional(),
  commits: z.array(z.object({ added: paths, modified: paths, removed: paths })).default([]),
});
const checkRunEvent = inRepository.extend({
  check_run: z.object({ pull_requests: z.array(z.object({ number: z.number() })).default([]) }),
});

const ISSUE_ACTIONS = new Set(["opened", "edited", "closed", "reopened", "unlocked"]);
const CHECKED_ACTIONS = new Set(["opened", "synchronize", "reopened"]);
const ACCESS_ACTIONS = new Set(["created", "added", "unsuspend", "new_permissions_accepted"]);

function placeOf({ installation, repository }: z.infer<typeof inRepository>): Omit<Job & { kind: "revisit" }, "kind"> {
  return { installationId: installation.id, repository: { id: repository.id, fullName: repository.full_name } };
}

function isOurs(label: string | undefined): boolean {
  return label?.toLowerCase() === LABEL;
}

function isOurComment({ user, body }: z.infer<typeof commentEvent>["comment"]): boolean {
  return user.isBot && (body ?? "").includes("<!-- prd-bot ");
}

function threadJob(event: z.infer<typeof issueEvent>): Job & { kind: "thread" } {
  return { kind: "thread", ...placeOf(event), number: event.issue.number, commentCount: event.issue.comments };
}

/** Anyone can name a fork's branch after an issue, so those never count. */
export function issueOfPull(pull: Pull): number | undefined {
  return pull.isFromFork ? undefined : issueOfBranch(pull.headBranch);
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
  const matters = mayBeAnswer || /[/／]prd/i.test(comment.body ?? "");
  return matters ? [{ kind: "command", ...placeOf(event), number: issue.number, rewrite }] : [];
}

function onPull(payload: unknown): Job[] {
  const event = pullEvent.parse(payload);
  const { action, pull_request: pull } = event;
  const jobs: Job[] = [];
  if (CHECKED_ACTIONS.has(action) || event.changes?.base) {
    jobs.push({ kind: "check", ...placeOf(event), number: pull.number });
  }
  const issue = action === "closed" || action === "reopened" ? issueOfPull(pull) : undefined;
  if (issue !== undefined) jobs.push({ kind: "thread", ...placeOf(event), number: issue });
  return jobs;
}

function onPush(payload: unknown): Job[] {
  const event = pushEvent.parse(payload);
  const [, branch] = /^refs\/heads\/(.+)/.exec(event.ref) ?? [];
  if (!branch) return [];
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

function onCheckRun(payload: unknown): Job[] {
  const event = checkRunEvent.parse(payload);
  if (event.action !== "rerequested") return [];
  return event.check_run.pull_requests.map(({ number }) => ({ kind: "check", ...placeOf(event), number }));
}

/** Issues may have been labelled before the app could see them. */
function onAccess(payload: unknown): Job[] {
  const { action, installation } = installed.parse(payload);
  return ACCESS_ACTIONS.has(action) ? [{ kind: "sweep", installationId: installation.id }] : [];
}

const READERS = new Map([
  ["issues", onIssue],
  ["issue_comment", onComment],
  ["pull_request", onPull],
  ["push", onPush],
  ["check_run", onCheckRun],
  ["installation", onAccess],
  ["installation_repositories", onAccess],
]);

/** What an event asks for. Costs no API call. Throws on a payload that lacks what its event promises. */
export function jobsFor(eventName: string, payload: unknown): Job[] {
  return READERS.get(eventName)?.(payload) ?? [];
}
