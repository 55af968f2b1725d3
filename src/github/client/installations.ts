import { LRUCache } from "lru-cache";
import { type Probot, ProbotOctokit } from "probot";
import { z } from "zod";
import { Api } from "../api.js";
import { type GitHub, Refusal } from "../gateway.js";
import { createGateway } from "../octokit-gateway.js";
import { type Answer, Connection, type ConnectionSettings } from "./connection.js";
import { failureOf, isRefusal, unlessGone } from "./failures.js";
import type { Pacer } from "./pacer.js";

export interface RepositoryName {
  readonly id: number;
  readonly fullName: string;
}

/** Everywhere the bot may work. */
export interface Installations {
  ids(): Promise<number[]>;
  /** Those that could hold an open interview. */
  repositories(installationId: number): Promise<RepositoryName[]>;
  /** What is left of the hourly allowance, from 0 to 1. */
  allowanceLeft(installationId: number): number;
  open(installationId: number, repository: RepositoryName, confirmWrite: () => Promise<void>): GitHub;
}

/** Stands for the app itself, or for a plain token, where an installation's id is expected. */
export const NO_INSTALLATION = 0;

/** Probot's retries would post a comment four times, and its throttle makes installations wait for each other. */
export const PlainOctokit = ProbotOctokit.defaults((options: object) => ({
  ...options,
  retry: { enabled: false },
  throttle: { enabled: false },
}));

const appSchema = z.object({ slug: z.string() });
const installationsSchema = z.array(z.object({ id: z.number(), suspended_at: z.string().nullish() }));
const repositoriesSchema = z
  .object({
    repositories: z.array(
      z.object({ id: z.number(), full_name: z.string(), archived: z.boolean(), open_issues_count: z.number() }),
    ),
  })
  .transform(({ repositories }) => repositories);

/** The start-up sweep makes the app's first call, so this is where wrong credentials come to light. */
function blameCredentials(error: unknown): never {
  const message = `GitHub does not know this app. Check APP_ID, PRIVATE_KEY and GITHUB_API_URL. ${error}`;
  if (isRefusal(error, "gone")) throw new Refusal("gone", message);
  throw failureOf(error)?.status === 401 ? new Error(message) : error;
}

export function appInstallations(
  probot: Probot,
  settings: Pick<ConnectionSettings, "apiUrl" | "onAnswer"> & { pacerFor: (installationId: number) => Pacer },
): Installations {
  const connections = new LRUCache<number, Connection>({ max: 1000, memoMethod: (id) => connect(id) });
  let login: Promise<string> | undefined;

  function connect(installationId: number): Connection {
    const octokit = probot.auth(installationId);
    const request = async (route: string, parameters: object): Promise<Answer> =>
      (await octokit).request(route, { ...parameters });
    return new Connection({ ...settings, request, pacer: settings.pacerFor(installationId) });
  }

  function apiOf(installationId: number): Api {
    return new Api(connections.memo(installationId), `${settings.apiUrl} installation ${installationId}`);
  }

  async function botLogin(): Promise<string> {
    login ??= apiOf(NO_INSTALLATION)
      .read("GET /app", {}, appSchema)
      .then(({ slug }) => `${slug}[bot]`);
    return login.catch((error: unknown) => {
      login = undefined;
      throw error;
    });
  }

  return {
    async ids(): Promise<number[]> {
      // The login is learnt here so that no turn has to wait for it.
      const listing = apiOf(NO_INSTALLATION).all("GET /app/installations", {}, installationsSchema);
      const [installations] = await Promise.all([listing, botLogin()]).catch(blameCredentials);
      return installations.filter((installation) => !installation.suspended_at).map(({ id }) => id);
    },

    async repositories(installationId): Promise<RepositoryName[]> {
      const listing = apiOf(installationId).all("GET /installation/repositories", {}, repositoriesSchema);
      return ((await unlessGone(listing)) ?? [])
        .filter((repository) => !repository.archived && repository.open_issues_count > 0)
        .map(({ id, full_name }) => ({ id, fullName: full_name }));
    },

    allowanceLeft: (installationId) => connections.memo(installationId).allowanceLeft(),

    open: (installationId, { id, fullName }, confirmWrite) =>
      createGateway({
        connection: connections.memo(installationId),
        fullName,
        repositoryId: id,
        botLogin,
        confirmWrite,
      }),
  };
}
