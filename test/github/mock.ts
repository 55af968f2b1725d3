import { createHash } from "node:crypto";
import nock from "nock";
import { onTestFinished } from "vitest";
import { createGateway, tokenConnection } from "../../src/github/octokit-gateway.js";

export const REPO = "/repos/acme/specs";
export const COMMENT = {
  id: 7,
  user: { login: "prd-bot[bot]", type: "Bot" },
  body: "Hi",
  created_at: "2026-01-01T00:00:00Z",
};

// Importing nock takes over the process's HTTP, and other test files share the process.
nock.restore();

let lastRepositoryId = 0;

export function sha(seed: string): string {
  return createHash("sha1").update(seed).digest("hex");
}

/** A gateway with empty caches, and a nock scope for it. Nothing leaves the process. */
export function mockGitHub({ root = "", writesPerMinute = 0 } = {}) {
  if (!nock.isActive()) nock.activate();
  nock.disableNetConnect();
  onTestFinished(() => {
    nock.cleanAll();
    nock.restore();
  });
  const origin = "https://github.test";
  const server = nock(origin);
  const connection = tokenConnection(origin + root, "token", writesPerMinute);
  const place = { fullName: "acme/specs", repositoryId: ++lastRepositoryId };
  const github = createGateway({ connection, ...place, botLogin: async () => "prd-bot[bot]" });
  return { server, github, connection };
}
