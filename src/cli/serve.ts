import { setFlagsFromString } from "node:v8";
import type { Logger } from "pino";
import { z } from "zod";
import { createLog } from "../queue/log.js";
import { startServer, WEBHOOK_PATH } from "../server/server.js";
import { credentialsOf, DEVELOPMENT_SECRET } from "./credentials.js";
import { readDotEnv } from "./dot-env.js";
import { answerArguments, commonVariables, httpUrl, modelOf, readVariables, wholeNumber } from "./environment.js";

const USAGE = `Usage: prd-bot serve

Runs the GitHub App. It reads these from the environment, or from .env in the current folder:

  APP_ID, PRIVATE_KEY, WEBHOOK_SECRET   The app's credentials. Without them, it helps you register an app
  HOST, PORT                            Where to listen (localhost, 3000)
  GITHUB_API_URL                        The API of an Enterprise Server
  REDIS_URL                             Share the work between replicas
  MODEL, MODEL_API_KEY                  An optional language model. See docs/model.md

docs/deployment.md has the rest.`;

const variablesSchema = commonVariables.extend({
  NODE_ENV: z.string().optional(),
  APP_ID: wholeNumber(1, 2 ** 32).optional(),
  PRIVATE_KEY: z.string().optional(),
  PRIVATE_KEY_PATH: z.string().optional(),
  WEBHOOK_SECRET: z.string().optional(),
  HOST: z.string().default("localhost"),
  PORT: wholeNumber(0, 65_535).default(3000),
  GHE_HOST: z.string().optional(),
  GHE_PROTOCOL: z.enum(["http", "https"], { error: "must be http or https" }).default("https"),
  PUBLIC_URL: httpUrl.optional(),
  WEBHOOK_PROXY_URL: httpUrl.optional(),
  REDIS_URL: z.url({ protocol: /^rediss?$/, error: "must start with redis:// or rediss://" }).optional(),
  SWEEP_SECONDS: wholeNumber(0, 86_400).optional(),
});

/** A second signal finds no listener, and ends the process at once. */
function stopSignal(): Promise<string> {
  return new Promise((resolve) => {
    function onSignal(signal: string): void {
      process.off("SIGTERM", onSignal).off("SIGINT", onSignal);
      resolve(signal);
    }
    process.on("SIGTERM", onSignal).on("SIGINT", onSignal);
  });
}

/** A relay that is down must not keep the server from starting: the sweep still finds every reply. */
async function relayWebhooks(source: string, target: string, log: Logger): Promise<void> {
  const { SmeeClient } = await import("smee-client");
  const logger = { info: () => undefined, error: () => log.warn("The relay at WEBHOOK_PROXY_URL reported an error") };
  new SmeeClient({ source, target, logger }).start().catch(() => log.warn("WEBHOOK_PROXY_URL cannot be reached"));
}

export async function runServe(args: string[]): Promise<number> {
  const answered = answerArguments(args, USAGE);
  if (answered !== undefined) return answered;
  for (const [name, value] of Object.entries(readDotEnv(process.cwd()))) process.env[name] ||= value;
  const variables = readVariables(variablesSchema, process.env);
  const { HOST: host, PORT: port, REDIS_URL: redisUrl, STATE_SECRET: stateKeys, GHE_HOST, GHE_PROTOCOL } = variables;
  const credentials = credentialsOf(variables);
  // With memory to spare, V8 lets the heap grow to four times what is live before it collects.
  setFlagsFromString("--heap-growing-percent=30");
  const stopping = stopSignal();
  const server = credentials ? await serve(credentials) : await (await import("./register.js")).register(variables);

  async function serve(app: NonNullable<typeof credentials>): Promise<{ stop(): Promise<void> }> {
    const isSecretSet = app.webhookSecret !== DEVELOPMENT_SECRET;
    const log = createLog(variables.LOG_LEVEL, [
      app.privateKey,
      isSecretSet ? app.webhookSecret : undefined,
      variables.MODEL_API_KEY,
      redisUrl && new URL(redisUrl).password,
      ...(stateKeys ?? []),
    ]);
    if (!isSecretSet) log.warn("WEBHOOK_SECRET is not set, so anyone who reaches this port can forge a webhook");
    const running = await startServer({
      ...app,
      host,
      port,
      redisUrl,
      stateKeys,
      log,
      apiUrl: variables.GITHUB_API_URL ?? (GHE_HOST && `${GHE_PROTOCOL}://${GHE_HOST}/api/v3`),
      writesPerMinute: variables.GITHUB_WRITES_PER_MINUTE,
      sweepSeconds: variables.SWEEP_SECONDS,
      model: await modelOf(variables),
    });
    const ownUrl = `http://${host.includes(":") ? `[${host}]` : host}:${running.port}${WEBHOOK_PATH}`;
    if (variables.WEBHOOK_PROXY_URL) await relayWebhooks(variables.WEBHOOK_PROXY_URL, ownUrl, log);
    void stopping.then((signal) => log.info({ signal }, "Finishing the work in hand, then stopping"));
    return running;
  }

  await stopping;
  await server.stop();
  // A request that outlived the grace period, or the relay, would keep the process alive.
  return process.exit(0);
}
