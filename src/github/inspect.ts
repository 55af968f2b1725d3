// What `prd-bot doctor` and registration ask of GitHub. Only `convertManifest` changes anything.
import { Octokit } from "@octokit/rest";
import { pino } from "pino";
import { Probot } from "probot";
import { z } from "zod";
import { Api } from "./api.js";
import { type Answer, Connection, fetchWithTimeout } from "./client/connection.js";
import { unlessGone } from "./client/failures.js";
import { NO_INSTALLATION, PlainOctokit } from "./client/installations.js";
import { createLocalPacer } from "./client/pacer.js";
import type { GitHub } from "./gateway.js";
import { createGateway } from "./octokit-gateway.js";

const REPO = "/repos/{owner}/{repo}";
/** The caller explains each failure. */
const log = pino({ level: "silent" });

const grantsSchema = z.object({ permissions: z.record(z.string(), z.string()), events: z.array(z.string()) });
/** An enterprise has a slug where the others have a login and a type. */
const accountSchema = z
  .object({ login: z.string().optional(), slug: z.string().optional(), type: z.string().default("Enterprise") })
  .transform(({ login, slug, type }) => ({ name: login ?? slug ?? "", type }))
  .nullish();
const appSchema = grantsSchema.extend({ slug: z.string(), html_url: z.url(), owner: accountSchema });
const installationSchema = grantsSchema.extend({
  id: z.number(),
  account: accountSchema,
  html_url: z.string(),
  suspended_at: z.string().nullish(),
});
const webhookSchema = z.object({
  url: z.string().nullish(),
  secret: z.string().nullish(),
});
const deliverySchema = z.object({ delivered_at: z.string(), status: z.string(), status_code: z.number() });
const repositorySchema = z.object({
  id: z.number(),
  html_url: z.string(),
  default_branch: z.string(),
  archived: z.boolean(),
  has_issues: z.boolean(),
  has_pull_requests: z.boolean().default(true),
});
const rulesSchema = z.array(z.object({ type: z.string() }).transform(({ type }) => type));
const conversionSchema = z.object({
  id: z.number(),
  pem: z.string(),
  webhook_secret: z.string().nullish(),
  html_url: z.url(),
});

export type Grants = z.infer<typeof grantsSchema>;
export type App = z.infer<typeof appSchema>;
export type Installation = z.infer<typeof installationSchema>;

export interface RepositoryInspector {
  readonly repository: z.infer<typeof repositorySchema>;
  readonly github: GitHub;
  hasLabel(name: string): Promise<boolean>;
  /** The kinds of rule that rulesets put on a branch, which need not exist. */
  rulesFor(branch: string): Promise<string[]>;
}

export interface Inspector {
  app(): Promise<App>;
  installations(): Promise<Installation[]>;
  webhook(): Promise<z.infer<typeof webhookSchema> | undefined>;
  lastDelivery(): Promise<z.infer<typeof deliverySchema> | undefined>;
  /** Undefined when there is no such repository, or the app is not installed on it. */
  repository(owner: string, repo: string): Promise<RepositoryInspector | undefined>;
}

export function createInspector(apiUrl: string, credentials: { appId: number; privateKey: string }): Inspector {
  const probot = new Probot({
    ...credentials,
    baseUrl: apiUrl,
    log,
    Octokit: PlainOctokit,
    request: { fetch: fetchWithTimeout },
  });

  function apiOf(installationId: number, common?: Api["common"]): Api {
    const request = async (route: string, parameters: object): Promise<Answer> =>
      (await probot.auth(installationId)).request(route, { ...parameters });
    return new Api(new Connection({ apiUrl, request, pacer: createLocalPacer(0) }), `${apiUrl} inspection`, common);
  }

  const asApp = apiOf(NO_INSTALLATION);
  const app = (): Promise<App> => asApp.read("GET /app", {}, appSchema);
  return {
    app,
    installations: () => asApp.all("GET /app/installations", {}, z.array(installationSchema)),
    webhook: () => unlessGone(asApp.read("GET /app/hook/config", {}, webhookSchema)),
    lastDelivery: async () =>
      (await unlessGone(asApp.read("GET /app/hook/deliveries", { per_page: 1 }, z.array(deliverySchema))))?.[0],

    async repository(owner, repo): Promise<RepositoryInspector | undefined> {
      const found = await unlessGone(asApp.read(`GET ${REPO}/installation`, { owner, repo }, installationSchema));
      if (!found) return undefined;
      const api = apiOf(found.id, { owner, repo });
      const repository = await api.read(`GET ${REPO}`, {}, repositorySchema);
      return {
        repository,
        github: createGateway({
          connection: api.connection,
          fullName: `${owner}/${repo}`,
          repositoryId: repository.id,
          botLogin: async () => `${(await app()).slug}[bot]`,
        }),
        hasLabel: async (name) =>
          (await unlessGone(api.read(`GET ${REPO}/labels/{name}`, { name }, z.object({})))) !== undefined,
        rulesFor: async (branch) =>
          (await unlessGone(api.all(`GET ${REPO}/rules/branches/{branch}`, { branch }, rulesSchema))) ?? [],
      };
    },
  };
}

/** Trades the code that GitHub gives at the end of registration for the new app's credentials. It works once. */
export async function convertManifest(apiUrl: string, code: string): Promise<z.infer<typeof conversionSchema>> {
  const { request } = new Octokit({ baseUrl: apiUrl, userAgent: "prd-bot", log, request: { fetch: fetchWithTimeout } });
  return conversionSchema.parse((await request("POST /app-manifests/{code}/conversions", { code })).data);
}
