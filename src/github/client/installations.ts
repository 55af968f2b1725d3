import { LRUCache } from "lru-cache";
import { type Probot, ProbotOctokit } from "probot";
import { z } from "zod";
import { Api } from "../api.js";
import { type GitHub, Refusal } from "../gateway.js";
import { Identity } from "../identity.js";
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
  /** Those that have something open, or a merge recent enough for the sweep. */
  repositories(installationId: number): Promise<RepositoryName[]>;
  /** What is left of the hourly allowance, from 0 to 1. */
  allowanceLeft(installationId: number): number;
  open(installationId: number, repository: RepositoryName, confirmWrite: () => Promise<void>): GitHub;
}

export interface AppInstallations extends Installations {
  /** Has the installation's next request get a new token. */
  expireToken(installationId: number): void;
  /** Throws unless GitHub knows the app and accepts its key. */
  checkCredentials(): Promise<void>;
}

/** How long after a merge the sweep still makes up for its lost event. */
export const RECENT_MERGE_MS = 3 * 24 * 3_600_000;

/** Stands for the app itself, or for a plain token, where an installation's id is expected. */
export const NO_INSTALLATION = 0;

/** Probot's retries would post a comment four times, and its throttle makes installations wait for each other. */
export const PlainOctokit = ProbotOctokit.defaults((options: object) => ({
  ...options,
  retry: { enabled: false },
  throttle: { enabled: false },
}));

/** GitHub's last an hour. */
const TOKEN_LIFE_MS = 55 * 60_000;

const appSchema = z.object({ slug: z.string() });
const installationsSchema = z.array(z.object({ id: z.number(), suspended_at: z.string().nullish() }));
const repositoriesSchema = z
  .object({
    repositories: z.array(
      z.object({
        id: z.number(),
        full_name: z.string(),
        archived: z.boolean(),
        open_issues_count: z.number(),
        pushed_at: z.string().nullish(),
      }),
    ),
  })
  .transform(({ repositories }) => repositories);

function isActive({ archived, open_issues_count, pushed_at }: z.infer<typeof repositoriesSchema>[number]): boolean {
  return !archived && (open_issues_count > 0 || Date.now() - Date.parse(pushed_at ?? "") < RECENT_MERGE_MS);
}

/** The start-up sweep makes the app's first call, so this is where wrong credentials come to light. */
function blameCredentials(error: unknown): never {
  const message = `GitHub does not know this app. Check APP_ID, PRIVATE_KEY and GITHUB_API_URL. ${error}`;
  if (isRefusal(error, "gone")) throw new Refusal("gone", message);
  throw failureOf(error)?.status === 401 ? new Error(message) : error;
}

export function appInstallations(
  probot: Probot,
  settings: Pick<ConnectionSettings, "apiUrl" | "onAnswer"> & {
    appId?: number;
    pacerFor: (installationId: number) => Pacer;
  },
): AppInstallations {
  const connections = new LRUCache<number, Connection>({ max: 1000, memoMethod: (id) => connect(id) });
  const identity = new Identity(askLogin, settings.appId);

  function connect(installationId: number): Connection {
    // Probot's own token cache cannot be emptied, and its `refresh` asks github.com whatever the API's address is.
    const tokens = new LRUCache<string, string>({ max: 1, ttl: TOKEN_LIFE_MS });
    const isApp = installationId === NO_INSTALLATION;
    const octokit = probot
      .auth()
      .then((app) =>
        isApp ? app : new (app.constructor as typeof ProbotOctokit)({ auth: { installationId, cache: tokens } }),
      );
    const request = async (route: string, parameters: object): Promise<Answer> =>
      (await octokit).request(route, { ...parameters });
    const dropToken = isApp ? undefined : (): void => tokens.clear();
    return new Connection({ ...settings, request, dropToken, pacer: settings.pacerFor(installationId) });
  }

  function apiOf(installationId: number): Api {
    return new Api(connections.memo(installationId), `${settings.apiUrl} installation ${installationId}`);
  }

  async function askLogin(): Promise<string> {
    return `${(await apiOf(NO_INSTALLATION).read("GET /app", {}, appSchema)).slug}[bot]`;
  }

  return {
    async ids(): Promise<number[]> {
      // The login is learnt here, on every sweep, so that no turn has to wait for it.
      const listing = apiOf(NO_INSTALLATION).all("GET /app/installations", {}, installationsSchema);
      const [installations] = await Promise.all([listing, identity.refresh()]).catch(blameCredentials);
      return installations.filter((installation) => !installation.suspended_at).map(({ id }) => id);
    },

    async repositories(installationId): Promise<RepositoryName[]> {
      const listing = apiOf(installationId).all("GET /installation/repositories", {}, repositoriesSchema);
      return ((await unlessGone(listing)) ?? [])
        .filter(isActive)
        .map(({ id, full_name }) => ({ id, fullName: full_name }));
    },

    allowanceLeft: (installationId) => connections.memo(installationId).allowanceLeft(),

    expireToken: (installationId) => connections.memo(installationId).expireToken(),

    async checkCredentials(): Promise<void> {
      await identity.refresh().catch(blameCredentials);
    },

    open: (installationId, { id, fullName }, confirmWrite) =>
      createGateway({
        connection: connections.memo(installationId),
        fullName,
        repositoryId: id,
        botLogin: identity,
        confirmWrite,
      }),
  };
}
