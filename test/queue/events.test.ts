import { expect, test } from "vitest";
import { branchFor } from "../../src/pull-request/branch.js";
import { writePullNote } from "../../src/pull-request/pull-note.js";
import { jobsFor } from "../../src/queue/events/events.js";

const person = { login: "writer", type: "User" };
const bot = { login: "prd-bot[bot]", type: "Bot" };
const place = { installation: { id: 3 }, repository: { id: 9, full_name: "acme/specs", default_branch: "main" } };
const labelled = { number: 4, comments: 6, labels: [{ name: "bug" }, { name: "prd" }] };
const plain = { number: 4, labels: [] };
const onPull = { ...labelled, pull_request: { url: "" } };

function comment(issue: object, body: string, { action = "created", user = person, sender = user } = {}) {
  return { action, issue, comment: { id: 70, body, user }, sender };
}

function pull(action: string, ref: string, repositoryId = 9) {
  const ends = { head: { ref, sha: "", repo: { id: repositoryId } }, base: { ref: "main", sha: "", repo: { id: 9 } } };
  return { action, pull_request: { number: 8, html_url: "", user: person, state: "open", updated_at: "", ...ends } };
}

const push = (path: string, ref = "refs/heads/main") => ({ ref, commits: [{ modified: [path] }] });
const GROUP = { head_sha: "f", head_ref: `refs/heads/gh-readonly-queue/release/2/pr-8-${"a".repeat(40)}` };
const BRANCH = branchFor(4, "reserve-a-book", "abc123");

test.each([
  ["opened with the label", "issues", { action: "opened", issue: labelled }, ["thread 4"]],
  ["opened without it", "issues", { action: "opened", issue: plain }, []],
  ["labelled", "issues", { action: "labeled", issue: labelled, label: { name: "prd" } }, ["thread 4"]],
  ["given another label", "issues", { action: "labeled", issue: labelled, label: { name: "bug" } }, []],
  ["unlabelled", "issues", { action: "unlabeled", issue: plain, label: { name: "prd" } }, ["thread 4"]],
  ["unlocked", "issues", { action: "unlocked", issue: labelled }, ["thread 4"]],
  ["assigned", "issues", { action: "assigned", issue: labelled }, []],
  ["a reply", "issue_comment", comment(labelled, "ok"), ["thread 4"]],
  ["a bot's comment", "issue_comment", comment(labelled, "/prd cancel", { user: bot }), []],
  ["a bot's own edit", "issue_comment", comment(labelled, "", { action: "edited", user: bot }), []],
  [
    "a person deleting ours",
    "issue_comment",
    comment(labelled, "", { action: "deleted", user: bot, sender: person }),
    ["thread 4"],
  ],
  ["talk on another issue", "issue_comment", comment(plain, "ok"), []],
  ["a command on another issue", "issue_comment", comment(plain, "/prd start"), ["command 4"]],
  ["talk on a pull request", "issue_comment", comment(onPull, "LGTM"), []],
  ["talk on ours", "issue_comment", comment({ ...onPull, body: writePullNote({ paths: [] }) }, "ok"), ["command 4"]],
  ["a command on a pull request", "issue_comment", comment(onPull, "Thanks\n/prd remove E1"), ["command 4"]],
  ["a pull request opened", "pull_request", pull("opened", BRANCH), ["check 8"]],
  ["a push to a fork's pull request", "pull_request", pull("synchronize", "fix", 10), ["check 8"]],
  ["a new base", "pull_request", { ...pull("edited", "fix"), changes: { base: {} } }, ["check 8"]],
  ["a new title", "pull_request", { ...pull("edited", "fix"), changes: { title: {} } }, []],
  ["ours closed", "pull_request", pull("closed", BRANCH), ["thread 4"]],
  ["ours reopened", "pull_request", pull("reopened", BRANCH), ["check 8", "thread 4"]],
  ["a review of ours", "pull_request_review", pull("submitted", BRANCH), ["thread 4"]],
  ["a comment on a line of ours", "pull_request_review_comment", pull("created", BRANCH), ["thread 4"]],
  ["our own reply there", "pull_request_review_comment", { ...pull("created", BRANCH), sender: bot }, []],
  ["a review of a fork's lookalike", "pull_request_review", pull("submitted", BRANCH, 10), []],
  ["a fork's lookalike closed", "pull_request", pull("closed", BRANCH, 10), []],
  [
    "a check run again",
    "check_run",
    { action: "rerequested", check_run: { pull_requests: [{ number: 8 }] } },
    ["check 8"],
  ],
  ["a fork's check run again", "check_run", { action: "rerequested", check_run: { head_sha: "f" } }, ["check-commit"]],
  [
    "a suite run again",
    "check_suite",
    { action: "rerequested", check_suite: { pull_requests: [{ number: 8 }] } },
    ["check 8"],
  ],
  ["a suite completed", "check_suite", { action: "completed", check_suite: { head_sha: "f" } }, []],
  ["a merge group", "merge_group", { action: "checks_requested", merge_group: GROUP }, ["check-commit"]],
  ["a merge group dissolved", "merge_group", { action: "destroyed", merge_group: GROUP }, []],
  ["a merge queue's branch", "push", { ref: GROUP.head_ref, after: "f", created: true }, ["restore-check"]],
  ["that branch deleted", "push", { ref: GROUP.head_ref, after: "0", deleted: true }, []],
  ["a setting pushed", "push", push(".immutable-prd/config.yml"), ["revisit"]],
  ["a setting pushed elsewhere", "push", push(".immutable-prd/config.yml", "refs/heads/try"), []],
  ["code pushed", "push", push("src/main.ts"), []],
  ["a first commit", "push", { ...push("README.md"), created: true }, ["revisit"]],
  ["the app installed", "installation", { action: "created" }, ["sweep"]],
  ["the app removed", "installation", { action: "deleted" }, []],
  ["an event we never asked for", "star", { action: "created" }, []],
])("%s", (_name, event, payload, expected) => {
  const jobs = jobsFor(event, { ...place, ...payload });
  expect(jobs.map((job) => ("number" in job ? `${job.kind} ${job.number}` : job.kind))).toEqual(expected);
});

test("a thread's job says where it is and how long the thread was", () => {
  expect(jobsFor("issue_comment", { ...place, ...comment(labelled, "ok") })).toEqual([
    { kind: "thread", installationId: 3, repository: { id: 9, fullName: "acme/specs" }, number: 4, commentCount: 6 },
  ]);
});

test.each([
  ["edited", person, "ok", {}],
  ["deleted", bot, "Coverage fell", {}],
  ["deleted", bot, "<!-- prd-bot v=1 ask=route state=x -->", { deletedCommentId: 70 }],
])("a comment %s by a person (%j, %s) is passed on as a rewrite", (action, user, body, rewrite) => {
  const [job] = jobsFor("issue_comment", { ...place, ...comment(labelled, body, { action, user, sender: person }) });
  expect(job).toHaveProperty("rewrite", { deletedCommentId: undefined, ...rewrite });
});
