import { createHmac } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Logger } from "pino";
import { Probot } from "probot";
import { DEFAULT_API_URL, fetchWithTimeout } from "../github/client/connection.js";
import { appInstallations, NO_INSTALLATION, PlainOctokit } from "../github/client/installations.js";
import { DEFAULT_WRITES_PER_MINUTE } from "../github/client/pacer.js";
import type { Model } from "../model/provider.js";
import { openBackend } from "../queue/backend.js";
import { createLog } from "../queue/log.js";
import { Metrics } from "../queue/metrics.js";
import type { Queue } from "../queue/queue.js";
import { JobWorker } from "../queue/worker.js";
import { listen } from "./app.js";
import { atMostEvery, type Probe, readiness } from "./readiness.js";

export interface ServerSettings {
  readonly appId: number;
  readonly privateKey: string;
  readonly webhookSecret: string;
  readonly host?: string;
  /** 0 takes any free port. */
  readonly port: number;
  readonly apiUrl?: string;
  readonly logLevel?: string;
  /** Takes the place of `logLevel`. */
  readonly log?: Logger;
  readonly writesPerMinute?: number;
  readonly stateKeys?: string[];
  readonly redisUrl?: string;
  readonly model?: Model;
  /** 0 sweeps at start-up only. */
  readonly sweepSeconds?: number;
  /** How long `stop` lets work in hand go on. */
  readonly graceMs?: number;
}

export interface RunningServer {
  readonly port: number;
  /** Queues a sweep now. */
  sweep(): Promise<void>;
  /** Resolves when no job waits, runs or is due another attempt. */
  idle(): Promise<void>;
  stop(): Promise<void>;
}

export const WEBHOOK_PATH = "/api/github/webhooks";
/** GitHub sends nothing larger. */
const MAX_PAYLOAD_BYTES = 25 * 1024 * 1024;
const CREDENTIALS_GOOD_FOR_MS = 30_000;

function deriveStateKey(webhookSecret: string): string {
  return createHmac("sha256", webhookSecret).update("prd-bot state").digest("hex");
}

/** Undefined when it is too large. Read here because Probot would hold a body of any size before checking it. */
async function readBody(request: IncomingMessage): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_PAYLOAD_BYTES) chunks.push(chunk);
  }
  return size > MAX_PAYLOAD_BYTES ? undefined : Buffer.concat(chunks).toString();
}

async function createRoutes(
  probot: Probot,
  queue: Queue,
  metrics: Metrics,
  probes: Record<string, Probe>,
): Promise<(request: IncomingMessage, response: ServerResponse) => Promise<unknown>> {
  const receive = await probot.getNodeMiddleware({ path: WEBHOOK_PATH });
  return async (request, response) => {
    const route = `${request.method} ${request.url?.split("?")[0]?.replace(/\/$/, "")}`;
    if (route === "GET /ping") return response.writeHead(200, { "content-type": "text/plain" }).end("PONG");
    if (route === "GET /ready") {
      const verdict = await readiness(probes);
      return response
        .writeHead(verdict.ready ? 200 : 503, { "content-type": "application/json" })
        .end(JSON.stringify(verdict));
    }
    if (route === "GET /metrics") {
      const text = await metrics.render(await queue.size().catch(() => Number.NaN));
      return response.writeHead(200, { "content-type": metrics.registry.contentType }).end(text);
    }
    if (route !== `POST ${WEBHOOK_PATH}`) return response.writeHead(404).end();
    const body = await readBody(request);
    if (body === undefined) return response.writeHead(413).end();
    return receive(Object.assign(request, { body }), response);
  };
}

export async function startServer(settings: ServerSettings): Promise<RunningServer> {
  const { appId, privateKey, webhookSecret, redisUrl, model, host = "localhost", apiUrl = DEFAULT_API_URL } = settings;
  const { writesPerMinute = DEFAULT_WRITES_PER_MINUTE, sweepSeconds = 300, graceMs = 20_000 } = settings;
  const stateKeys = settings.stateKeys ?? [deriveStateKey(webhookSecret)];
  const log = settings.log ?? createLog(settings.logLevel ?? "info", [privateKey, webhookSecret, ...stateKeys]);
  const metrics = new Metrics();
  const probot = await new Probot({
    appId,
    privateKey,
    secret: webhookSecret,
    baseUrl: apiUrl,
    // At debug level Probot would log the text of every comment.
    log: log.child({}, { level: log.isLevelEnabled("debug") ? "info" : log.level }),
    Octokit: PlainOctokit,
    request: { fetch: fetchWithTimeout },
  }).ready();

  const backend = await openBackend({ appId, writesPerMinute, redisUrl, log, onRecovery });
  const installations = appInstallations(probot, {
    appId,
    apiUrl,
    pacerFor: backend.pacerFor,
    onAnswer: (route, status) => metrics.countRequest(route, status),
  });
  const worker = new JobWorker({
    exclusively: backend.exclusively,
    installations,
    stateKeys,
    model: model && metrics.metered(model),
    log,
    enqueue: (job) => queue.add(job),
    onOutcome: (report) => metrics.countJob(report),
  });
  const queue: Queue = backend.startQueue(worker);
  listen(probot, queue, (event, jobs) => {
    metrics.countWebhook(event.name);
    // An event asks for a sweep when the app's access has grown.
    for (const { installationId } of jobs.filter(({ kind }) => kind === "sweep")) {
      installations.expireToken(installationId);
      worker.sweep.forgetAll(installationId);
    }
    log.debug({ delivery: event.id, event: event.name, jobs: jobs.map(({ kind }) => kind) }, "Webhook read");
  });

  const routes = await createRoutes(probot, queue, metrics, {
    queue: () => queue.checkHealth(),
    github: atMostEvery(CREDENTIALS_GOOD_FOR_MS, () => installations.checkCredentials()),
  });
  const server = createServer((request, response) => {
    routes(request, response).catch((error: unknown) => {
      log.warn({ err: error }, "Request failed");
      if (!response.headersSent) response.writeHead(500);
      response.end();
    });
  });
  await once(server.listen(settings.port, host), "listening").catch(async (error: Error) => {
    await queue.stop(0);
    throw new Error(`Cannot listen on HOST ${host} and PORT ${settings.port}: ${error.message}`);
  });
  const { port } = server.address() as AddressInfo;
  log.info({ host, port, queue: redisUrl ? "redis" : "in-process" }, "Listening");

  function sweep(): Promise<void> {
    return queue
      .add({ kind: "sweep-all", installationId: NO_INSTALLATION })
      .catch((error: unknown) => log.warn({ err: error }, "Sweep not queued"));
  }
  function onRecovery(): void {
    log.info("Redis is back");
    worker.sweep.forgetAll();
    void sweep();
  }
  const sweeps = sweepSeconds > 0 ? setInterval(sweep, sweepSeconds * 1000) : undefined;
  await sweep();

  async function stop(): Promise<void> {
    clearInterval(sweeps);
    server.close();
    await queue.stop(graceMs);
    server.closeAllConnections();
  }
  return { port, sweep, idle: () => queue.idle(), stop };
}
