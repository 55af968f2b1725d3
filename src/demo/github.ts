import { LABEL } from "../pull-request/branch.js";
import { type Emulator, type EmulatorOptions, REPOSITORY, startEmulator } from "./emulator.js";
import { commitFiles, type Files } from "./repository.js";
import { startRelay, type Webhook } from "./webhooks.js";

export interface SandboxOptions extends Omit<EmulatorOptions, "webhookUrl"> {
  readonly files: Files;
  readonly onWebhook: (webhook: Webhook) => Promise<void>;
}

export interface SandboxGitHub extends Emulator {
  /** Resolves when no webhook is under way and the bot has nothing to do, both at once. */
  quiet(botIsIdle: () => Promise<void>): Promise<void>;
}

/** The emulator with its files committed and its label made. Only what happens afterwards reaches `onWebhook`. */
export async function startGitHub({ files, onWebhook, ...options }: SandboxOptions): Promise<SandboxGitHub> {
  let isSeeded = false;
  const relay = await startRelay(async (webhook) => {
    if (isSeeded) await onWebhook(webhook);
  });
  const emulator = await startEmulator({ ...options, webhookUrl: relay.url });

  async function quiet(botIsIdle: () => Promise<void>): Promise<void> {
    let seen: number;
    do {
      seen = relay.sent();
      await relay.settled();
      await botIsIdle();
    } while (seen !== relay.sent());
  }

  async function close(): Promise<void> {
    await emulator.close();
    await relay.close();
  }

  try {
    await emulator.as().issues.createLabel({ ...REPOSITORY, name: LABEL });
    if (Object.keys(files).length > 0) await commitFiles(emulator.as(), files);
    await relay.settled();
  } catch (error) {
    await close();
    throw error;
  }
  isSeeded = true;
  return { ...emulator, quiet, close };
}
