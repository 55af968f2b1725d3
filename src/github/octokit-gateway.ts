import { Octokit } from "@octokit/rest";
import { z } from "zod";
import { Api } from "./api.js";
import { readBlob, readBlobs } from "./blobs.js";
import { checkMethods } from "./checks.js";
import { Connection, fetchWithTimeout } from "./client/connection.js";
import { unlessGone } from "./client/failures.js";
import { createLocalPacer } from "./client/pacer.js";
import { commitMethods } from "./commits.js";
import type { GitHub } from "./gateway.js";
import { type Authored, Identity } from "./identity.js";
import { issueMethods } from "./issues.js";
import { mergeMethods } from "./merges.js";
import { pullMethods } from "./pulls.js";
import { reviewMethods } from "./reviews.js";
import { findEntry, listFiles } from "./trees.js";

interface GatewaySettings {
  readonly connection: Connection;
  readonly fullName: string;
  readonly repositoryId: number;
  /** An app's identity, which its gateways share, or how to learn a plain token's login. */
  readonly botLogin: Identity | (() => Promise<string>);
  /** Runs just before each write, and stops it by throwing. */
  readonly confirmWrite?: () => Promise<void>;
}

const KINDS = { blob: "file", tree: "folder", commit: undefined } as const;
const WRITERS = new Set(["admin", "maintain", "write", "push"]);

const permissionSchema = z.object({ permission: z.string() });
const repositorySchema = z
  .object({ default_branch: z.string(), private: z.boolean(), archived: z.boolean(), html_url: z.string() })
  .transform((repository) => ({
    defaultBranch: repository.default_branch,
    isPrivate: repository.private,
    isArchived: repository.archived,
    url: repository.html_url,
  }));

export function createGateway({ connection, fullName, repositoryId, botLogin, confirmWrite }: GatewaySettings): GitHub {
  const [owner, repo] = fullName.split("/");
  const cacheScope = `${connection.apiUrl} ${repositoryId} ${fullName}`;
  const api = new Api(connection, cacheScope, { owner, repo }, confirmWrite);
  const identity = botLogin instanceof Identity ? botLogin : new Identity(botLogin);
  const [issues, pulls, merges] = [issueMethods(api), pullMethods(api), mergeMethods(api)];

  async function read<Found extends Authored | Authored[] | undefined>(request: Promise<Found>): Promise<Found> {
    const found: Authored | Authored[] | undefined = await request;
    await identity.noteRead([found ?? []].flat());
    return request;
  }

  async function written<Written extends Authored>(request: Promise<Written>): Promise<Written> {
    identity.noteWritten(await request);
    return request;
  }

  const added = {
    isOwn: (authored: Authored) => identity.isOwn(authored),
    issuesSince: (time: string) => read(merges.issuesSince(time)),
    createIssue: (issue: { title: string; body: string }) => written(merges.createIssue(issue)),
  };
  return {
    fullName,
    repositoryId,
    cacheScope,
    ...issues,
    ...pulls,
    ...merges,
    ...commitMethods(api),
    ...reviewMethods(api),
    ...checkMethods(api, identity.appId),

    botLogin: () => identity.login(),
    ...added,
    comment: (id) => read(issues.comment(id)),
    pull: (number) => read(pulls.pull(number)),
    pullsFrom: (branch) => read(pulls.pullsFrom(branch)),
    openPulls: () => read(pulls.openPulls()),
    postComment: (number, body) => written(issues.postComment(number, body)),
    createPull: (pull) => written(pulls.createPull(pull)),

    async comments(...where): ReturnType<GitHub["comments"]> {
      const page = await issues.comments(...where);
      await identity.noteRead(page.comments);
      return page;
    },

    repository: () => api.read("GET /repos/{owner}/{repo}", {}, repositorySchema),

    async canWrite(login): Promise<boolean> {
      const route = "GET /repos/{owner}/{repo}/collaborators/{username}/permission";
      const found = await unlessGone(api.read(route, { username: login }, permissionSchema));
      return found !== undefined && WRITERS.has(found.permission);
    },

    listFiles: (commit, folder) => listFiles(api, commit, folder),
    readBlob: (blobId) => readBlob(api, blobId),
    readBlobs: (files) => readBlobs(api, files),

    async kindOf(commit, path): ReturnType<GitHub["kindOf"]> {
      const entry = await findEntry(api, commit, path);
      return entry && KINDS[entry.type];
    },

    async readFile(commit, path): Promise<Uint8Array | undefined> {
      const entry = await findEntry(api, commit, path);
      return entry?.type === "blob" ? readBlob(api, entry.sha) : undefined;
    },
  };
}

export function tokenConnection(apiUrl: string, token: string, writesPerMinute: number): Connection {
  const silent = (): void => undefined;
  const { request } = new Octokit({
    baseUrl: apiUrl,
    auth: token,
    userAgent: "prd-bot",
    request: { fetch: fetchWithTimeout },
    // Octokit would print every expected 404 as an error.
    log: { debug: silent, info: silent, warn: silent, error: silent },
  });
  return new Connection({ apiUrl, request, pacer: createLocalPacer(writesPerMinute) });
}
