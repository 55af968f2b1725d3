import { setTimeout as sleep } from "node:timers/promises";
import type { Octokit } from "@octokit/rest";
import type { Model } from "../model/provider.js";
import { startServer } from "../server/server.js";
import { startFront } from "./front.js";
import { startGitHub } from "./github.js";
import { LOOPBACK } from "./loopback.js";
import type { Files } from "./repository.js";
import { deliver } from "./webhooks.js";

export const VISITOR = "you";

export interface Sandbox {
  /** Acts as the visitor. */
  client(): Octokit;
  /** False when the bot is still at work after that long. */
  isIdleWithin(milliseconds: number): Promise<boolean>;
  stop(): Promise<void>;
}

/** The real server on an emulated GitHub. Nothing of it outlives `stop`. */
export async function startSandbox(
  files: Files,
  { webUrl, model }: { webUrl?: string; model?: Model } = {},
): Promise<Sandbox> {
  const github = await startGitHub({
    files,
    webUrl,
    people: [VISITOR],
    isPrivate: true,
    async onWebhook(webhook): Promise<void> {
      await deliver(webhook, server.port);
    },
  });
  const front = await startFront(github);
  const server = await startServer({
    ...github.credentials,
    host: LOOPBACK,
    port: 0,
    apiUrl: front.url,
    writesPerMinute: 0,
    graceMs: 1000,
    model,
    // A model's trouble is a warning.
    logLevel: model ? "warn" : "error",
  });

  function isIdleWithin(milliseconds: number): Promise<boolean> {
    const idle = github.quiet(() => server.idle()).then(() => true);
    return Promise.race([idle, sleep(milliseconds, false, { ref: false })]);
  }

  return {
    client: () => github.as(),
    isIdleWithin,
    async stop() {
      await server.stop();
      await front.close();
      await github.close();
    },
  };
}
