import { onTestFinished } from "vitest";
import { REPOSITORY } from "../../src/demo/emulator.js";
import { type Intercept, startFront } from "../../src/demo/front.js";
import { startGitHub } from "../../src/demo/github.js";
import { postComment, readComments } from "../../src/demo/issues.js";
import type { Webhook } from "../../src/demo/webhooks.js";
import { englishRepo } from "../support/fixtures/english.js";

/** A GitHub for a bot that runs in another process. Its webhooks wait until a test takes them. */
export async function outside(intercept?: Intercept) {
  const webhooks: Webhook[] = [];
  const onWebhook = async (webhook: Webhook) => void webhooks.push(webhook);
  const github = await startGitHub({ files: englishRepo, people: ["admin"], onWebhook });
  const front = await startFront(github, intercept);
  onTestFinished(() => front.close().then(github.close));

  /** The webhook that an act caused last. */
  async function webhookOf(act: Promise<unknown>): Promise<Webhook> {
    await act;
    await github.quiet(async () => {});
    return webhooks.at(-1) as Webhook;
  }

  return {
    github,
    apiUrl: front.url,
    webhookOf,
    open: (issue: { title: string; body: string }) =>
      webhookOf(github.as().issues.create({ ...REPOSITORY, ...issue, labels: ["prd"] })),
    say: (text: string) => webhookOf(postComment(github.as(), 1, text)),
    /** The ids of the questions on the first issue. */
    asked: async () => (await readComments(github.as(), 1)).flatMap(({ ask }) => ask ?? []),
  };
}

/** Holds the first comment that a bot posts. `release(false)` cuts it off before it lands. */
export function holdFirstComment() {
  let release = (_lands: boolean): void => {};
  const released = new Promise<boolean>((resolve) => {
    release = resolve;
  });
  let isHeld = false;
  const intercept: Intercept = async (call, next) => {
    if (isHeld || call.method !== "POST" || !call.path.endsWith("/comments")) return next(call);
    isHeld = true;
    if (await released) return next(call);
    throw new Error("cut off");
  };
  return { intercept, release, isHeld: () => isHeld };
}
