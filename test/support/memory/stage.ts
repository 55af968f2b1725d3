import { pino } from "pino";
import type { NewIssue } from "../../../src/demo/issues.js";
import { DEFAULT_BRANCH, type Files } from "../../../src/demo/repository.js";
import { NO_INSTALLATION } from "../../../src/github/client/installations.js";
import { LABEL } from "../../../src/pull-request/branch.js";
import { jobsFor } from "../../../src/queue/events/events.js";
import { oneAtATime } from "../../../src/queue/local/one-at-a-time.js";
import { LocalQueue } from "../../../src/queue/local/queue.js";
import { JobWorker } from "../../../src/queue/worker.js";
import type { ServerSettings } from "../../../src/server/server.js";
import { postOf } from "../comments.js";
import { englishRepo } from "../fixtures/english.js";
import { onlyOne } from "../pulls.js";
import type { IssueOptions } from "../stage.js";
import { type Person, talkIn } from "../thread.js";
import { createWebhookWire } from "../webhook-wire.js";
import { createMemoryGitHub, personOf, type Topic } from "./github.js";
import { postRehearsed } from "./rehearsed.js";

export interface MemoryOptions {
  readonly files?: Files;
  readonly settings?: Pick<ServerSettings, "model" | "stateKeys">;
}

const log = pino({ level: process.env.STAGE_LOG ?? "silent" });

/**
 * A stage without HTTP: the real events, queue, worker, turns and publishing, on a GitHub held in memory. It is several
 * times cheaper than `staged`, which is for API calls and their faults, reviews and merges.
 */
export async function stagedInMemory({ files = englishRepo, settings = {} }: MemoryOptions = {}) {
  const underWay: Promise<void>[] = [];
  const failures: unknown[] = [];
  const webhooks = createWebhookWire(async ({ event, body }) => {
    for (const job of jobsFor(event, JSON.parse(body))) await bot.add(job);
  }, idle);
  const github = createMemoryGitHub((event, payload) => {
    underWay.push(webhooks.receive({ event, body: JSON.stringify(payload), deliveryId: "", signature: "" }));
  });
  const { git, gateway } = github;
  let bot = launch();

  function launch(): LocalQueue {
    const worker = new JobWorker({
      installations: {
        ids: async () => [NO_INSTALLATION],
        repositories: async () => [{ id: gateway.repositoryId, fullName: gateway.fullName }],
        allowanceLeft: () => 1,
        open: () => gateway,
      },
      exclusively: oneAtATime,
      stateKeys: settings.stateKeys ?? ["key"],
      model: settings.model,
      log,
      enqueue: (job) => bot.add(job),
      onOutcome: ({ error }) => void (error && failures.push(error)),
    });
    return new LocalQueue(worker, () => false);
  }

  /** Nothing fails by chance here, so a job's error is the test's. */
  async function idle(): Promise<void> {
    do {
      await Promise.all(underWay.splice(0));
      await bot.idle();
    } while (underWay.length > 0);
    if (failures.length > 0) throw failures[0];
  }

  function threadOf(topic: Topic, author: Person) {
    function change(action: string, as: Person, changes: Partial<Topic>, more = {}): Promise<void> {
      github.announce(Object.assign(topic, changes), action, as, more);
      return idle();
    }
    function rewrite(id: number, as: Person, body?: string): Promise<void> {
      github.rewrite(id, as, body);
      return idle();
    }
    const comments = async () => topic.comments.map(({ id, author, body }) => postOf(id, author.login, body));
    const post = async (text: string, as: Person) => github.post(topic, as, text).id;
    const rehearsed = (text: string, as: Person) => postRehearsed(github, idle, topic, as, text);
    return {
      ...talkIn({ number: topic.number, comments, post }, idle, author),
      /** `play` for a stage's first steps, which tests share. A model's answers differ from test to test. */
      leadIn: talkIn({ number: topic.number, comments, post: settings.model ? post : rehearsed }, idle, author).play,
      edit: (id: number, body: string, as = author) => rewrite(id, as, body),
      delete: (id: number, as = author) => rewrite(id, as),
      editIssue: (changes: Partial<NewIssue>) => change("edited", author, changes),
      label(as = author) {
        github.label(topic, as, LABEL);
        return idle();
      },
      unlabel: (as = author) => change("unlabeled", as, { labels: [] }, { label: { name: LABEL } }),
      close: (as = author) => change("closed", as, { isOpen: false }),
      reopen: (as = author) => change("reopened", as, { isOpen: true }),
    };
  }

  async function openIssue({ title, body = "" }: NewIssue, { as = "writer", label = "after" }: IssueOptions = {}) {
    const labelled = label === "with" && { labels: [LABEL], labelledBy: personOf(as) };
    const thread = threadOf(github.open(as, { title, body, ...labelled }), as);
    await (label === "after" ? thread.label() : idle());
    return thread;
  }

  function write(changes: Files, branch: string): string {
    const parent = git.branches.get(branch) ?? git.branches.get(DEFAULT_BRANCH);
    const entries = Object.entries(changes);
    const sha = git.commit(
      parent,
      "Update files",
      entries.map(([path, content]) => [path, content === null ? null : Buffer.from(content)]),
    );
    git.branches.set(branch, sha);
    return sha;
  }

  function read(path: string, ref = DEFAULT_BRANCH): string | undefined {
    const bytes = git.read(ref, path);
    return bytes && Buffer.from(bytes).toString();
  }

  function pullAt(topic: Topic) {
    const { number, title, body, headSha } = github.pullOf(topic);
    const { mergeBase, paths } = git.compare(DEFAULT_BRANCH, headSha);
    const texts = (isNew: boolean): Record<string, string> =>
      Object.fromEntries(
        paths.filter((path) => isNew === !git.read(mergeBase, path)).map((path) => [path, read(path, headSha) ?? ""]),
      );
    const conversation = threadOf(topic, "admin");
    const { branch, isDraft, isOpen } = topic;
    return {
      ...{ number, title, body, branch, headSha, isDraft, isOpen, conversation },
      added: texts(true),
      edited: texts(false),
      commits: git
        .history(headSha)
        .slice(0, -git.history(mergeBase).length)
        .reverse()
        .map((sha) => git.commitAt(sha).message),
      botReplies: async () => [],
      close: () => conversation.close(),
      checks: async () => github.checks.filter((run) => run.headSha === headSha),
    };
  }

  write(files, DEFAULT_BRANCH);
  return {
    webhooks,
    idle,
    openIssue,
    async commit(changes: Files, branch = DEFAULT_BRANCH) {
      const after = write(changes, branch);
      github.emit("push", { ref: `refs/heads/${branch}`, after, commits: [{ modified: Object.keys(changes) }] });
      await idle();
      return after;
    },
    read: async (path: string, ref?: string) => read(path, ref),
    headOf: async (branch = DEFAULT_BRANCH) => git.branches.get(branch),
    pulls: async () => github.pulls().map(pullAt),
    pull: async () => onlyOne(github.pulls().map(pullAt)),
    /** Starts a bot that remembers nothing of its threads, and lets it sweep. */
    async restart(changed: MemoryOptions["settings"] = {}) {
      settings = { ...settings, ...changed };
      bot = launch();
      await bot.add({ kind: "sweep-all", installationId: NO_INSTALLATION });
      await idle();
    },
  };
}
