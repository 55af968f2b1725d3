import { REPOSITORY } from "../../src/demo/emulator.js";
import { startGitHub } from "../../src/demo/github.js";
import type { NewIssue } from "../../src/demo/issues.js";
import { commitFiles, DEFAULT_BRANCH, type Files, headOf, readFile } from "../../src/demo/repository.js";
import { LABEL } from "../../src/pull-request/branch.js";
import type { ServerSettings } from "../../src/server/server.js";
import { chain, createApiWire, interceptFor } from "./api-wire.js";
import { type Bot, startBot } from "./bot.js";
import { graphqlStandIn } from "./graphql.js";
import { onlyOne, pullsOn } from "./pulls.js";
import { repliesStandIn } from "./reviews.js";
import { type Person, type Thread, threadAt } from "./thread.js";
import { createWebhookWire, type WebhookWire } from "./webhook-wire.js";

export interface StageOptions {
  readonly files: Files;
  readonly isPrivate?: boolean;
  /** Without it, GraphQL answers 404 and the bot falls back to REST. */
  readonly hasGraphql?: boolean;
  readonly settings?: Partial<ServerSettings>;
}

export interface IssueOptions {
  /** The author, who is also who speaks and acts by default. `writer` unless given. */
  readonly as?: Person;
  /** When the label is applied: `after` the issue is opened (the default), `with` it, or `never`. */
  readonly label?: "after" | "with" | "never";
}

export type Stage = Awaited<ReturnType<typeof startStage>>;

/** The real server between an emulated GitHub and three people, in this process and on loopback only. */
export async function startStage({ files, isPrivate, hasGraphql, settings = {} }: StageOptions) {
  const api = createApiWire();
  const webhooks = createWebhookWire(async (webhook) => (await bot).deliver(webhook), idle);
  const people = ["admin", "writer", "stranger"] as const;
  const github = await startGitHub({ files, isPrivate, people, onWebhook: (webhook) => webhooks.receive(webhook) });
  await github.as().repos.addCollaborator({ ...REPOSITORY, username: "writer", permission: "push" });
  const wire = interceptFor(api, replaceBot);
  const intercept = chain(wire, repliesStandIn, ...(hasGraphql ? [graphqlStandIn(github, files)] : []));
  const lives: Bot[] = [];
  let bot = launch();

  async function launch(): Promise<Bot> {
    await lives.at(-1)?.kill();
    const life = await startBot(github, intercept, settings);
    lives.push(life);
    return life;
  }

  function replaceBot(): void {
    void lives.at(-1)?.kill();
    bot = bot.then(launch);
  }

  /** Resolves when the bot has nothing left to do. A job that fails for ever keeps it waiting. */
  async function idle(): Promise<void> {
    let watched: Promise<Bot>;
    do {
      watched = bot;
      await github.quiet((await watched).idle);
    } while (watched !== bot);
  }

  async function openIssue(issue: NewIssue, { as = "writer", label = "after" }: IssueOptions = {}): Promise<Thread> {
    const labels = label === "with" ? [LABEL] : [];
    const { data } = await github.as(as).issues.create({ ...REPOSITORY, title: issue.title, body: issue.body, labels });
    const thread = threadAt(github, idle, data.number, as);
    await (label === "after" ? thread.label() : idle());
    return thread;
  }

  async function commit(changes: Files, branch = DEFAULT_BRANCH): Promise<string> {
    const sha = await commitFiles(github.as(), changes, branch);
    await idle();
    return sha;
  }

  await idle();
  api.calls = [];
  return {
    api,
    webhooks: webhooks as WebhookWire,
    /** A person's Octokit, for anything else. Follow a write with `idle()`. */
    as: (person: Person) => github.as(person),
    idle,
    openIssue,
    commit,
    pull: async () => onlyOne(await pullsOn(github, idle)),
    pulls: () => pullsOn(github, idle),
    headOf: (branch = DEFAULT_BRANCH) => headOf(github.as(), branch),
    read: async (path: string, ref = DEFAULT_BRANCH) => (await readFile(github.as(), ref, path))?.toString(),
    botPort: async () => (await bot).port,
    /** Runs the periodic sweep now. It never runs by itself here, except at start-up. */
    async sweep() {
      await (await bot).sweep();
      await idle();
    },
    /** Kills the bot and starts another, whose sweep has run when this resolves. */
    async restart(changed: Partial<ServerSettings> = {}) {
      settings = { ...settings, ...changed };
      replaceBot();
      await idle();
    },
    async stop() {
      await (await bot).kill();
      await Promise.all(lives.map((life) => life.gone));
      await github.close();
    },
  };
}
