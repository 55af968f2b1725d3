import { EventEmitter, once } from "node:events";
import { BOT_LOGIN } from "../../src/demo/emulator.js";
import { type Intercept, startFront } from "../../src/demo/front.js";
import { startGitHub } from "../../src/demo/github.js";
import { askOf, type NewIssue, openLabelledIssue, postComment } from "../../src/demo/issues.js";
import type { Files } from "../../src/demo/repository.js";
import { deliver, type Webhook } from "../../src/demo/webhooks.js";
import { type Call, chain, createApiWire, interceptFor } from "../support/api-wire.js";
import { graphqlStandIn } from "../support/graphql.js";
import { type BotProcess, startBotProcess } from "./bot-process.js";
import { liftRateLimit, truncateRootTree } from "./stand-ins.js";

export const LATENCY_MS = 50;
const PATIENCE_MS = 300_000;

export interface RigOptions {
  readonly script: string;
  readonly files: Files;
  readonly server?: "GraphQL" | "REST only" | "GraphQL, truncated tree";
}

export interface Turn {
  readonly number: number;
  /** The id of the question that the bot asked next. */
  readonly ask: string;
  /** From the webhook leaving for the bot until GitHub has stored the bot's comment. */
  readonly milliseconds: number;
}

export type Rig = Awaited<ReturnType<typeof startRig>>;

/** A bot in its own process, and in this one an emulator that takes `LATENCY_MS` longer over each of its calls. */
async function startRig({ script, files, server = "GraphQL" }: RigOptions) {
  const api = createApiWire();
  const answers = new EventEmitter().setMaxListeners(0);
  const sentAt = new Map<number, number>();
  const unclaimed = new Map<number, Turn>();
  let bot: BotProcess;

  async function onWebhook(webhook: Webhook): Promise<void> {
    const { issue, sender } = JSON.parse(webhook.body);
    if (issue && sender.login !== BOT_LOGIN) sentAt.set(issue.number, performance.now());
    await deliver(webhook, bot.port);
  }

  const watchComments: Intercept = async (call, next) => {
    const answer = await next(call);
    const number = call.method === "POST" && Number(/\/issues\/(\d+)\/comments$/.exec(call.path)?.[1]);
    if (number && answer.status === 201) {
      const milliseconds = performance.now() - (sentAt.get(number) ?? Number.NaN);
      unclaimed.set(number, { number, milliseconds, ask: askOf(JSON.parse(call.body).body) ?? "" });
      answers.emit(String(number));
    }
    return answer;
  };

  async function answerOn(number: number): Promise<Turn> {
    if (!unclaimed.has(number)) await once(answers, String(number), { signal: AbortSignal.timeout(PATIENCE_MS) });
    const turn = unclaimed.get(number) as Turn;
    unclaimed.delete(number);
    return turn;
  }

  const github = await startGitHub({ files, people: ["author"], onWebhook });
  const standIns = [
    ...(server === "REST only" ? [] : [graphqlStandIn(github, files)]),
    ...(server === "GraphQL, truncated tree" ? [truncateRootTree()] : []),
  ];
  const front = await startFront(github, chain(interceptFor(api), watchComments, liftRateLimit(), ...standIns));
  bot = await startBotProcess(script, github.credentials, front.url);
  const idle = () => github.quiet(bot.idle);
  await idle();
  api.latencyMs = LATENCY_MS;

  return {
    client: () => github.as(),
    bot,
    idle,
    open: async (issue: NewIssue) => answerOn(await openLabelledIssue(github.as(), issue)),
    reply: (number: number, text: string) => postComment(github.as(), number, text).then(() => answerOn(number)),
    /** Adds every call that the bot makes until it is at rest again, so also those after its comment. */
    async counted(action: () => Promise<Turn>): Promise<Turn & { calls: Call[] }> {
      await idle();
      api.calls = [];
      const turn = await action();
      await idle();
      return { ...turn, calls: api.calls };
    },
    async stop() {
      await bot.stop();
      await front.close();
      await github.close();
    },
  };
}

export async function withRig<Result>(options: RigOptions, measure: (rig: Rig) => Promise<Result>): Promise<Result> {
  const rig = await startRig(options);
  try {
    return await measure(rig);
  } finally {
    await rig.stop();
  }
}
