import type { Webhook } from "../../src/demo/webhooks.js";
import type { Fault } from "../support/api-wire.js";
import type { Stage } from "../support/stage.js";
import { type Dice, draw } from "./dice.js";

const WEBHOOK_CHANCES = { "webhook lost": 0.1, "webhook repeated": 0.2, "webhook out of order": 0.1 };
const READ_CHANCES = { "5xx before effect": 0.05, "kill before effect": 0.01 };
/** Writes are few, and they are where a fault can double something. */
const WRITE_CHANCES = {
  "5xx before effect": 0.08,
  "5xx after effect": 0.08,
  "kill before effect": 0.03,
  "kill after effect": 0.03,
};
const RESTART_CHANCE = 0.03;
const MAX_DELAY_MS = 30;
const STATUSES = [500, 502, 503, 504];

export const FAULT_NAMES = [...Object.keys({ ...WEBHOOK_CHANCES, ...WRITE_CHANCES }), "restart between turns"];

export type FaultName = keyof typeof WEBHOOK_CHANCES | keyof typeof WRITE_CHANCES | "restart between turns";

export interface Faults {
  /** What has been done to the bot, in order. */
  readonly injected: { name: FaultName; where: string }[];
  betweenTurns(): Promise<void>;
  /** Delivers some or all of the webhooks that were overtaken, newest first. */
  deliverLate(share: "some" | "all"): Promise<void>;
}

export function injectFaults(stage: Stage, dice: Dice): Faults {
  const injected: Faults["injected"] = [];
  const overtaken: Webhook[] = [];

  stage.api.fault = (call): Fault | undefined => {
    // Commit ids hold the time of day, so they differ from run to run.
    const where = call.route.replace(/[0-9a-f]{40}/g, ":sha");
    const name = call.isWrite ? draw(dice(where), WRITE_CHANCES) : draw(dice(where), READ_CHANCES);
    if (!name) return undefined;
    injected.push({ name, where });
    const status = STATUSES[Math.floor(dice("status") * STATUSES.length)];
    return { status, afterEffect: name.endsWith("after effect"), crash: name.startsWith("kill") };
  };

  stage.webhooks.copies = (webhook) => {
    const { action, sender } = JSON.parse(webhook.body);
    const where = `${webhook.event}.${action} by ${sender?.login}`;
    const name = draw(dice(where), WEBHOOK_CHANCES);
    if (!name) return [0];
    injected.push({ name, where });
    if (name === "webhook repeated") return [0, 0, dice("delay") * MAX_DELAY_MS];
    if (name === "webhook out of order") overtaken.push(webhook);
    return [];
  };

  return {
    injected,
    async betweenTurns() {
      if (dice("restart") >= RESTART_CHANCE) return;
      injected.push({ name: "restart between turns", where: "idle" });
      await stage.restart();
    },
    async deliverLate(share) {
      const count = share === "all" ? overtaken.length : Math.round(dice("late") * overtaken.length);
      for (const webhook of overtaken.splice(0, count).reverse()) await stage.webhooks.deliver(webhook);
    },
  };
}
