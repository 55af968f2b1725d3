import { generateKeyPairSync, randomUUID } from "node:crypto";
import { Octokit } from "@octokit/rest";
import { createEmulator, type SeedConfig } from "emulate";
import { freePort, isPortTaken, LOOPBACK } from "./loopback.js";

export const REPOSITORY = { owner: "acme", repo: "specs" } as const;
export const BOT_LOGIN = "prd-bot[bot]";

export interface Credentials {
  readonly appId: number;
  readonly privateKey: string;
  readonly webhookSecret: string;
}

export interface EmulatorOptions {
  /** Logins. The first administers the repository. */
  readonly people: readonly [string, ...string[]];
  readonly isPrivate?: boolean;
  readonly webhookUrl: string;
  /** Where links to issues, pull requests and files point. */
  readonly webUrl?: string;
}

export interface Emulator {
  readonly url: string;
  readonly credentials: Credentials;
  /** A person's client; the administrator's when no login is given. */
  as(login?: string): Octokit;
  close(): Promise<void>;
}

let sharedKey: string | undefined;
/** Octokit shares a pending token request across a whole process by this id, so each emulator needs its own. */
let lastInstallationId = 0;

/** An embedded GitHub with one repository, on which the app is installed. */
export async function startEmulator(options: EmulatorOptions): Promise<Emulator> {
  sharedKey ??= generateKeyPairSync("rsa", { modulusLength: 2048 })
    .privateKey.export({ type: "pkcs1", format: "pem" })
    .toString();
  const credentials = { appId: 1, privateKey: sharedKey, webhookSecret: randomUUID() };
  const port = await freePort();
  const url = `http://${LOOPBACK}:${port}`;
  try {
    const seed = seedFor(options, credentials);
    const baseUrl = options.webUrl ?? url;
    const { close } = await createEmulator({ service: "github", hostname: LOOPBACK, port, baseUrl, seed });
    const [admin] = options.people;
    // The emulator allows 5,000 calls a token, and takes any unknown token for the first person's.
    const as = (login = admin): Octokit => clientFor(url, login === admin ? randomUUID() : login);
    return { url, credentials, as, close };
  } catch (error) {
    if (isPortTaken(error)) return startEmulator(options);
    throw error;
  }
}

function clientFor(baseUrl: string, token: string): Octokit {
  const ignore = (): void => {};
  return new Octokit({ baseUrl, auth: token, log: { debug: ignore, info: ignore, warn: ignore, error: ignore } });
}

function seedFor({ people, isPrivate, webhookUrl }: EmulatorOptions, credentials: Credentials): SeedConfig {
  return {
    tokens: Object.fromEntries(people.map((login) => [login, { login, scopes: ["repo", "user"] }])),
    github: {
      users: people.map((login) => ({ login })),
      orgs: [{ login: REPOSITORY.owner, members: [{ login: people[0], role: "admin" }] }],
      repos: [{ owner: REPOSITORY.owner, name: REPOSITORY.repo, private: isPrivate }],
      apps: [
        {
          app_id: credentials.appId,
          slug: "prd-bot",
          name: "prd-bot",
          private_key: credentials.privateKey,
          permissions: {
            checks: "write",
            contents: "write",
            issues: "write",
            metadata: "read",
            pull_requests: "write",
          },
          events: [
            "issues",
            "issue_comment",
            "pull_request",
            "pull_request_review",
            "pull_request_review_comment",
            "push",
          ],
          webhook_url: webhookUrl,
          webhook_secret: credentials.webhookSecret,
          installations: [{ installation_id: ++lastInstallationId, account: REPOSITORY.owner }],
        },
      ],
    },
  };
}
