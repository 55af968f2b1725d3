import { setTimeout as sleep } from "node:timers/promises";
import type { Webhook } from "../../src/demo/webhooks.js";

/** What crosses from GitHub to the bot. */
export interface WebhookWire {
  /** The delay of each copy in milliseconds: `[]` drops a webhook, `[0, 0]` repeats it, `[50]` makes it late. */
  copies: (webhook: Webhook) => readonly number[];
  /** Hands a webhook to the bot now, such as one that `copies` saw earlier. Follow it with `idle()`. */
  deliver(webhook: Webhook): Promise<void>;
  /** Keeps webhooks back while `act` runs, then delivers them one by one, in the order that `arrange` gives. */
  hold(act: () => Promise<unknown>, arrange?: (held: Webhook[]) => Webhook[]): Promise<void>;
}

export function createWebhookWire(
  deliver: (webhook: Webhook) => Promise<void>,
  idle: () => Promise<void>,
): WebhookWire & { receive(webhook: Webhook): Promise<void> } {
  let held: Webhook[] | undefined;
  return {
    copies: () => [0],
    deliver,
    async receive(webhook) {
      if (held) {
        held.push(webhook);
        return;
      }
      await Promise.all(
        this.copies(webhook).map(async (delayMs) => {
          if (delayMs > 0) await sleep(delayMs);
          await deliver(webhook);
        }),
      );
    },
    async hold(act, arrange = (webhooks) => webhooks) {
      const webhooks: Webhook[] = [];
      held = webhooks;
      try {
        await act();
        await idle();
      } finally {
        held = undefined;
      }
      for (const webhook of arrange(webhooks)) await deliver(webhook);
      await idle();
    },
  };
}
