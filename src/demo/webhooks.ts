import { randomUUID } from "node:crypto";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { EventEmitter, once } from "node:events";
import { text } from "node:stream/consumers";
import { z } from "zod";
import { forward } from "./front.js";
import { LOOPBACK, listen } from "./loopback.js";

export interface Webhook {
  readonly event: string;
  readonly deliveryId: string;
  readonly signature: string;
  readonly body: string;
}

export interface Relay {
  readonly url: string;
  /** How many webhooks the emulator has sent. */
  sent(): number;
  /** Resolves once each of them has been passed on. */
  settled(): Promise<void>;
  close(): Promise<void>;
}

const FETCH_STARTED = "undici:request:create";
const fetchStart = z.object({ request: z.object({ origin: z.coerce.string() }) });

/** Receives the emulator's webhooks and knows when none is under way, so that nobody has to sleep and hope. */
export async function startRelay(passOn: (webhook: Webhook) => Promise<void>): Promise<Relay> {
  const progress = new EventEmitter().setMaxListeners(0);
  let sent = 0;
  let passed = 0;

  const listener = await listen(async (request, response) => {
    try {
      const body = await text(request);
      response.end();
      await passOn({
        event: String(request.headers["x-github-event"]),
        // The emulator's ids are timestamps, which collide.
        deliveryId: randomUUID(),
        signature: String(request.headers["x-hub-signature-256"]),
        body,
      });
    } finally {
      passed++;
      progress.emit("passed");
    }
  });

  // The emulator answers a write without waiting for its webhook, but by then it has called fetch.
  function countSent(message: unknown): void {
    if (fetchStart.safeParse(message).data?.request.origin === listener.url) sent++;
  }
  subscribe(FETCH_STARTED, countSent);

  return {
    url: listener.url,
    sent: () => sent,
    async settled() {
      while (passed < sent) await once(progress, "passed");
    },
    async close() {
      unsubscribe(FETCH_STARTED, countSent);
      await listener.close();
    },
  };
}

/** Returns the status that the bot answered with. */
export async function deliver(webhook: Webhook, port: number): Promise<number> {
  const headers = {
    "content-type": "application/json",
    "x-github-event": webhook.event,
    "x-github-delivery": webhook.deliveryId,
    "x-hub-signature-256": webhook.signature,
  };
  const call = { method: "POST", path: "/api/github/webhooks", headers, body: webhook.body };
  return (await forward(call, `http://${LOOPBACK}:${port}`)).status;
}
