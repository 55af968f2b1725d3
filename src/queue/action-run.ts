import type { Logger } from "pino";
import type { Connection } from "../github/client/connection.js";
import { isRefusal, RateLimited } from "../github/client/failures.js";
import { type Installations, NO_INSTALLATION, type RepositoryName } from "../github/client/installations.js";
import { tokenLogin } from "../github/client/token-login.js";
import { type GitHub, Refusal } from "../github/gateway.js";
import { createGateway } from "../github/octokit-gateway.js";
import type { Model } from "../model/provider.js";
import type { Job } from "./job.js";
import { oneAtATime } from "./local/one-at-a-time.js";
import { LocalQueue } from "./local/queue.js";
import { JobWorker } from "./worker.js";

interface ActionRun {
  readonly connection: Connection;
  readonly repository: RepositoryName;
  /** Asked of GitHub when absent. */
  readonly botLogin?: string;
  readonly stateKeys: readonly string[];
  readonly model?: Model;
  readonly log: Logger;
}

const MAX_ATTEMPTS = 6;
/** Someone pays for a runner by the minute, so a spent hourly limit is left to the next event or schedule. */
const MAX_PAUSE_MS = 120_000;

/** Tells the run what the interview deals with on its own, and so would pass unnoticed. */
function watched(github: GitHub, onPull: (number: number) => void, onFailure: (message: string) => void): GitHub {
  function needs(access: string): (error: unknown) => never {
    return (error) => {
      if (isRefusal(error, "permission")) onFailure(`${error.message}. The workflow needs ${access}.`);
      else if (error instanceof Refusal && error.reason !== "drafts") onFailure(error.message);
      throw error;
    };
  }
  return {
    ...github,
    createCommit: (...commit) => github.createCommit(...commit).catch(needs('"contents: write"')),
    createBranch: (...branch) => github.createBranch(...branch).catch(needs('"contents: write"')),
    advanceBranch: (...branch) => github.advanceBranch(...branch).catch(needs('"contents: write"')),
    async postComment(number, body): ReturnType<GitHub["postComment"]> {
      const comment = await github.postComment(number, body).catch(needs('"issues: write"'));
      const { login } = comment.author;
      if (login !== (await github.botLogin())) onFailure(`This token comments as ${login}. Set BOT_LOGIN to that.`);
      return comment;
    },
    async createPull(request): ReturnType<GitHub["createPull"]> {
      const pull = await github
        .createPull(request)
        .catch(needs('"pull-requests: write" and the setting that lets Actions create pull requests'));
      onPull(pull.number);
      return pull;
    },
    describePull(number, description): Promise<void> {
      onPull(number);
      return github.describePull(number, description);
    },
  };
}

/** Runs jobs to their end, as `serve` would. Gives what went wrong. */
export async function runToEnd(jobs: readonly Job[], run: ActionRun): Promise<string[]> {
  const { connection, repository } = run;
  const failures = new Set<string>();
  const changedPulls = new Set<number>();
  let login = run.botLogin;
  async function botLogin(): Promise<string> {
    login ??= await tokenLogin(connection, repository.fullName);
    return login;
  }
  const github = watched(
    createGateway({ connection, fullName: repository.fullName, repositoryId: repository.id, botLogin }),
    (number) => changedPulls.add(number),
    (message) => failures.add(message),
  );
  const installations: Installations = {
    ids: async () => [NO_INSTALLATION],
    repositories: async () => [repository],
    allowanceLeft: () => connection.allowanceLeft(),
    open: () => github,
  };
  const worker = new JobWorker({
    ...run,
    exclusively: oneAtATime,
    installations,
    enqueue: (job) => queue.add(job),
    onOutcome({ job, outcome, error }): void {
      if (outcome === "refused" || outcome === "abandoned") failures.add(`The ${job.kind} job failed. ${error}`);
    },
  });
  const queue: LocalQueue = new LocalQueue(
    worker,
    (attempts, error) => attempts < MAX_ATTEMPTS && !(error instanceof RateLimited && error.waitMs > MAX_PAUSE_MS),
  );
  for (const job of jobs) await queue.add(job);
  await queue.idle();
  // What a workflow's token pushes starts no workflow without approval, so the check is made here.
  for (const number of changedPulls)
    await queue.add({ kind: "check", installationId: NO_INSTALLATION, repository, number });
  await queue.idle();
  return [...failures];
}
