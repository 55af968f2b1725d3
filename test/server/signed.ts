import { createHmac } from "node:crypto";
import { staged } from "../support/staged.js";

const SECRET = "a webhook secret for tests";

/** A stage that loses the emulator's webhooks, and takes the ones that the emulator cannot send. */
export async function stagedByHand() {
  const stage = await staged({ settings: { webhookSecret: SECRET } });
  let lost = "";
  stage.webhooks.copies = ({ body }) => {
    lost = body;
    return [];
  };
  async function send(event: string, payload: object) {
    const { installation, repository } = JSON.parse(lost);
    const body = JSON.stringify({ installation, repository, ...payload });
    const signature = `sha256=${createHmac("sha256", SECRET).update(body).digest("hex")}`;
    await stage.webhooks.deliver({ event, deliveryId: "1", signature, body });
    await stage.idle();
  }
  return { stage, send };
}
