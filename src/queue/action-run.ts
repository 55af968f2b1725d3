import type { Logger } from "pino";
import type { CheckRun } from "../github/checks.js";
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
  /** Reports a check when `connection` may not, as no person's token may. */
  readonly checksConnection?: Connection;
  /** Takes a check that no token may report. The run then fails if the check did. */
  readonly printCheck?: (check: CheckRun) => void;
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
const PULLS_FORBIDDEN = /Actions is not permitted to create/i;
const ALLOW_PULLS =
  'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings → Actions → General → Workflow permissions. If it is greyed out, turn it on for the organisation first.';

function grant(permission: string): string {
  return `The token needs "${permission}: write". The workflow's own gets it from \`permissions:\` in the workflow file.`;
}

/** Tells the run what the interview deals with on its own, and so would pass unnoticed. */
function watched(github: GitHub, onPull: (number: number) => void, onFailure: (message: string) => void): GitHub {
  function needs(permission: string): (error: unknown) => never {
    return (error) => {
      if (error instanceof Refusal && error.reason !== "drafts" && error.reason !== "permission")
        onFailure(error.message);
      if (!isRefusal(error, "permission")) throw error;
      const isSetting = PULLS_FORBIDDEN.test(error.message);
      onFailure(`${isSetting ? ALLOW_PULLS : grant(permission)} GitHub said: ${error.message}`);
      // The thread would otherwise send people to an app's settings.
      throw new Refusal(isSetting ? "workflow_pulls" : "workflow_permission", error.message);
    };
  }
  return {
    ...github,
    createCommit: (...commit) => github.createCommit(...commit).catch(needs("contents")),
    createBranch: (...branch) => github.createBranch(...branch).catch(needs("contents")),
    advanceBranch: (...branch) => github.advanceBranch(...branch).catch(needs("contents")),
    async postComment(number, body): ReturnType<GitHub["postComment"]> {
      const comment = await github.postComment(number, body).catch(needs("issues"));
      const { login } = comment.author;
      if (login !== (await github.botLogin())) onFailure(`This token comments as ${login}. Set BOT_LOGIN to that.`);
      return comment;
    },
    async createPull(request): ReturnType<GitHub["createPull"]> {
      const pull = await github.createPull(request).catch(needs("pull-requests"));
      onPull(pull.number);
      return pull;
    },
    describePull(number, description): Promise<void> {
      onPull(number);
      return github.describePull(number, description).catch(needs("pull-requests"));
    },
  };
}

/** Only an app may make check runs, and the workflow's own token is an app's. */
function checkRuns(
  own: GitHub,
  workflows: GitHub | undefined,
  onUnreported: (check: CheckRun) => void,
): Pick<GitHub, "hasCheckRun" | "createCheckRun"> {
  function withEither<Result>(request: (github: GitHub) => Promise<Result>): Promise<Result> {
    return request(own).catch((error: unknown) => {
      if (workflows && isRefusal(error, "permission")) return request(workflows);
      throw error;
    });
  }
  return {
    hasCheckRun: (...commit) => withEither((github) => github.hasCheckRun(...commit)),
    createCheckRun: (check) =>
      withEither((github) => github.createCheckRun(check)).catch((error: unknown) => {
        if (!isRefusal(error, "permission")) throw error;
        onUnreported(check);
      }),
  };
}

/** Runs jobs to their end, as `serve` would. Gives what went wrong. */
export async function runToEnd(jobs: readonly Job[], run: ActionRun): Promise<string[]> {
  const { connection, checksConnection, printCheck, repository } = run;
  const failures = new Set<string>();
  const changedPulls = new Set<number>();
  let login = run.botLogin;
  async function botLogin(): Promise<string> {
    login ??= await tokenLogin(connection, repository.fullName);
    return login;
  }
  const place = { fullName: repository.fullName, repositoryId: repository.id, botLogin };
  const own = createGateway({ ...place, connection });
  const workflows = checksConnection && createGateway({ ...place, connection: checksConnection });
  function onUnreported(check: CheckRun): void {
    printCheck?.(check);
    if (!printCheck)
      failures.add(`No check was reported: only an app's token or the workflow's may. ${grant("checks")}`);
    else if (check.conclusion === "failure") failures.add(check.title);
  }
  const github = watched(
    { ...own, ...checkRuns(own, workflows, onUnreported) },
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
