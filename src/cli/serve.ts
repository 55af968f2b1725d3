import { setFlagsFromString } from "node:v8";
import type { Logger } from "pino";
import { createLog } from "../queue/log.js";
import { startServer, WEBHOOK_PATH } from "../server/server.js";
import { githubUrls, readAppVariables } from "./app-variables.js";
import { credentialsOf, DEVELOPMENT_SECRET } from "./credentials.js";
import { answerArguments, modelOf } from "./environment.js";

const USAGE = `Usage: prd-bot serve

Runs the GitHub App. It reads these from the environment, or from .env in the current folder:

  APP_ID, PRIVATE_KEY, WEBHOOK_SECRET   The app's credentials. Without them, it helps you register an app
  HOST, PORT                            Where to listen (localhost, 3000)
  GITHUB_API_URL                        The API of an Enterprise Server
  REDIS_URL                             Share the work between replicas
  MODEL, MODEL_API_KEY                  An optional language model. See docs/model.md

docs/deployment.md has the rest, and "prd-bot doctor" checks them.`;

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
  const variables = readAppVariables();
  const credentials = credentialsOf(variables);
  const model = await modelOf(variables);
  if (!credentials) {
    await (await import("./register.js")).register(variables);
    return runServe(args);
  }
  const { HOST: host, PORT: port, REDIS_URL: redisUrl, STATE_SECRET: stateKeys } = variables;
  // With memory to spare, V8 lets the heap grow to four times what is live before it collects.
  setFlagsFromString("--heap-growing-percent=16");
  const stopping = stopSignal();
  const isSecretSet = credentials.webhookSecret !== DEVELOPMENT_SECRET;
  const log = createLog(variables.LOG_LEVEL, [
    credentials.privateKey,
    isSecretSet ? credentials.webhookSecret : undefined,
    variables.MODEL_API_KEY,
    redisUrl && new URL(redisUrl).password,
    ...(stateKeys ?? []),
  ]);
  if (!isSecretSet) log.warn("WEBHOOK_SECRET is not set, so anyone who reaches this port can forge a webhook");
  const server = await startServer({
    ...credentials,
    host,
    port,
    redisUrl,
    stateKeys,
    log,
    apiUrl: githubUrls(variables).apiUrl,
    writesPerMinute: variables.GITHUB_WRITES_PER_MINUTE,
    sweepSeconds: variables.SWEEP_SECONDS,
    model,
  });
  const ownUrl = `http://${host.includes(":") ? `[${host}]` : host}:${server.port}${WEBHOOK_PATH}`;
  if (variables.WEBHOOK_PROXY_URL) await relayWebhooks(variables.WEBHOOK_PROXY_URL, ownUrl, log);

  log.info({ signal: await stopping }, "Finishing the work in hand, then stopping");
  await server.stop();
  // A request that outlived the grace period, or the relay, would keep the process alive.
  return process.exit(0);
}
