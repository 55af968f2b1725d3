import type { Emulator } from "../../src/demo/emulator.js";
import { type Intercept, startFront } from "../../src/demo/front.js";
import { LOOPBACK } from "../../src/demo/loopback.js";
import { deliver, type Webhook } from "../../src/demo/webhooks.js";
import { type ServerSettings, startServer } from "../../src/server/server.js";

export interface Bot {
  readonly port: number;
  deliver(webhook: Webhook): Promise<void>;
  sweep(): Promise<void>;
  idle(): Promise<void>;
  /** Cuts it off from GitHub at once, as a kill would. Resolves when the calls it had already made have landed. */
  kill(): Promise<void>;
  /** Resolves when a killed bot has let go of everything. */
  readonly gone: Promise<void>;
}

/** One life of the bot, with an API address of its own so that it can be cut off alone and starts with cold caches. */
export async function startBot(
  emulator: Emulator,
  intercept: Intercept,
  settings: Partial<ServerSettings>,
): Promise<Bot> {
  const landing = new Set<Promise<unknown>>();
  let isDead = false;
  let markDead = (): void => {};
  const dead = new Promise<void>((resolve) => {
    markDead = resolve;
  });

  const front = await startFront(emulator, async (call, next) => {
    if (isDead) throw new Error("killed");
    const answer = await intercept(call, (passed) => {
      if (isDead) throw new Error("killed");
      const forwarded = next(passed);
      landing.add(forwarded);
      return forwarded.finally(() => landing.delete(forwarded));
    });
    if (isDead) throw new Error("killed");
    return answer;
  });
  const server = await startServer({
    ...emulator.credentials,
    host: LOOPBACK,
    port: 0,
    apiUrl: front.url,
    writesPerMinute: 0,
    sweepSeconds: 0,
    graceMs: 0,
    logLevel: process.env.STAGE_LOG ?? "fatal",
    ...settings,
  });

  return {
    port: server.port,
    async deliver(webhook) {
      // GitHub does not try again either.
      if (!isDead) await deliver(webhook, server.port).catch(() => {});
    },
    sweep: () => server.sweep(),
    idle: () => Promise.race([server.idle(), dead]),
    async kill() {
      isDead = true;
      markDead();
      await Promise.allSettled(landing);
    },
    gone: dead.then(() => server.stop()).then(front.close),
  };
}
