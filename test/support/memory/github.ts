import { BOT_LOGIN } from "../../../src/demo/emulator.js";
import { DEFAULT_BRANCH } from "../../../src/demo/repository.js";
import type { CheckRun } from "../../../src/github/checks.js";
import type { Comment, GitHub, Issue, Person, Pull } from "../../../src/github/gateway.js";
import { createGit } from "./git.js";

const FULL_NAME = "acme/specs";
const URL = `https://github.test/${FULL_NAME}`;
/** As on the emulator, where the recorded threads were signed. */
const REPOSITORY_ID = 1;
const WRITERS = ["admin", "writer"];

/** An issue or a pull request. */
export interface Topic {
  readonly number: number;
  readonly author: Person;
  readonly createdAt: string;
  readonly branch?: string;
  readonly isDraft?: boolean;
  title: string;
  body: string;
  labels: string[];
  labelledBy?: Person;
  isOpen: boolean;
  isLocked: boolean;
  comments: Comment[];
}

export function personOf(login: string): Person {
  return { login, isBot: login === BOT_LOGIN };
}

function userOf({ login, isBot }: Person) {
  return { login, type: isBot ? "Bot" : "User" };
}

export type MemoryGitHub = ReturnType<typeof createMemoryGitHub>;

/** One repository behind the bot's gateway, with no HTTP. It has no reviews and no merges. */
export function createMemoryGitHub(onEvent: (name: string, payload: object) => void) {
  const git = createGit();
  const topics: Topic[] = [];
  const checks: CheckRun[] = [];
  let lastCommentId = 0;

  const topicAt = (number: number): Topic | undefined => topics[number - 1];
  const pulls = () => topics.filter(({ branch }) => branch);

  function issueOf({ comments, branch, labels, ...topic }: Topic): Issue {
    const url = `${URL}/${branch ? "pull" : "issues"}/${topic.number}`;
    const updatedAt = comments.at(-1)?.createdAt ?? topic.createdAt;
    return { ...topic, labels: [...labels], isPull: Boolean(branch), commentCount: comments.length, updatedAt, url };
  }

  function pullOf(topic: Topic): Pull {
    const head = { headBranch: topic.branch, headSha: git.branches.get(topic.branch), isFromFork: false };
    return { ...issueOf(topic), ...head, state: topic.isOpen ? "open" : "closed", baseBranch: DEFAULT_BRANCH };
  }

  function emit(name: string, payload: object): void {
    const repository = { id: REPOSITORY_ID, full_name: FULL_NAME, default_branch: DEFAULT_BRANCH };
    onEvent(name, { repository, ...payload });
  }

  /** Sends as much of a webhook as the bot reads. */
  function announce(topic: Topic, action: string, sender: string, more: { comment?: Comment; label?: object } = {}) {
    const { number, title, body, labels, author, commentCount, url, updatedAt } = issueOf(topic);
    const issue = { number, title, body, labels, user: userOf(author), comments: commentCount };
    const common = { action, sender: userOf(personOf(sender)) };
    if (more.comment) {
      const comment = { ...more.comment, user: userOf(more.comment.author) };
      return emit("issue_comment", { ...common, comment, issue: { ...issue, pull_request: topic.branch && {} } });
    }
    if (!topic.branch) return emit("issues", { ...common, ...more, issue });
    const [head, base] = [topic.branch, DEFAULT_BRANCH].map((ref) => ({ ref, sha: git.branches.get(ref) }));
    const pull = { ...issue, head, base, state: pullOf(topic).state, html_url: url, updated_at: updatedAt };
    emit("pull_request", { ...common, pull_request: pull });
  }

  function open(login: string, fields: Pick<Topic, "title"> & Partial<Topic>): Topic {
    const blank = { body: "", labels: [], isOpen: true, isLocked: false, comments: [] };
    const origin = { number: topics.length + 1, author: personOf(login), createdAt: new Date().toISOString() };
    topics.push({ ...blank, ...origin, ...fields });
    announce(topics.at(-1), "opened", login);
    return topics.at(-1);
  }

  /** Without a webhook. */
  function append(topic: Topic, login: string, body: string): Comment {
    const comment = { id: ++lastCommentId, author: personOf(login), body, createdAt: new Date().toISOString() };
    topic.comments.push(comment);
    return comment;
  }

  function post(topic: Topic, login: string, body: string): Comment {
    const comment = append(topic, login, body);
    announce(topic, "created", login, { comment });
    return comment;
  }

  /** Without a body, the comment is deleted. */
  function rewrite(id: number, login: string, body?: string): void {
    const topic = topics.find(({ comments }) => comments.some((comment) => comment.id === id));
    if (!topic) return;
    const at = topic.comments.findIndex((comment) => comment.id === id);
    const comment = { ...topic.comments[at], body: body ?? topic.comments[at].body };
    topic.comments.splice(at, 1, ...(body === undefined ? [] : [comment]));
    announce(topic, body === undefined ? "deleted" : "edited", login, { comment });
  }

  function label(topic: Topic, login: string, name: string): void {
    if (topic.labels.includes(name)) return;
    Object.assign(topic, { labels: [...topic.labels, name], labelledBy: personOf(login) });
    announce(topic, "labeled", login, { label: { name } });
  }

  const gateway = {
    ...git.gateway,
    fullName: FULL_NAME,
    repositoryId: REPOSITORY_ID,
    cacheScope: "memory",
    repository: async () => ({ defaultBranch: DEFAULT_BRANCH, isPrivate: false, isArchived: false, url: URL }),
    canWrite: async (login) => WRITERS.includes(login),
    botLogin: async () => BOT_LOGIN,
    isOwn: ({ author }) => author.login === BOT_LOGIN,

    issue: async (number) => topicAt(number) && issueOf(topicAt(number)),
    labelledIssues: async (name) => topics.filter(({ isOpen, labels }) => isOpen && labels.includes(name)).map(issueOf),
    addLabel: async (number, name) => label(topicAt(number), BOT_LOGIN, name),
    labelledBy: async (number) => topicAt(number).labelledBy,
    async comments(number, page, perPage) {
      const { comments } = topicAt(number);
      const end = page * perPage;
      return { comments: comments.slice(end - perPage, end), hasMore: comments.length > end };
    },
    comment: async (id) => topics.flatMap(({ comments }) => comments).find((comment) => comment.id === id),
    postComment: async (number, body) => post(topicAt(number), BOT_LOGIN, body),
    editComment: async (id, body) => rewrite(id, BOT_LOGIN, body),
    showThinking: async () => {},

    pull: async (number) => topicAt(number)?.branch && pullOf(topicAt(number)),
    pullsFrom: async (branch) =>
      topics
        .filter((topic) => topic.branch === branch)
        .map(pullOf)
        .reverse(),
    openPulls: async () =>
      pulls()
        .filter(({ isOpen }) => isOpen)
        .map(pullOf)
        .reverse(),
    createPull: async ({ title, body, head, draft }) =>
      pullOf(open(BOT_LOGIN, { title, body, branch: head, isDraft: draft })),
    describePull: async (number, { title, body }) => void Object.assign(topicAt(number), { title, body }),
    reviewComments: async () => [],

    createCheckRun: async (run) => void checks.push(run),
    hasCheckRun: async (name, sha) => checks.some((run) => run.name === name && run.headSha === sha),
    mergeQueueBranches: async () => [],
    latestMerges: async () => [],
  } satisfies Partial<GitHub>;

  return { gateway: gateway as GitHub, git, checks, pulls, pullOf, emit, announce, open, append, post, rewrite, label };
}
