import { createHash } from "node:crypto";
import { BOT_LOGIN } from "../../../src/demo/emulator.js";
import { DEFAULT_BRANCH } from "../../../src/demo/repository.js";
import type { MemoryGitHub, Topic } from "./github.js";

/** The bot's comment after each thread that it has met. The thread is its database, so the answer follows from it. */
const answers = new Map<string, string>();

/**
 * Posts a reply on the way to what a test is about. A turn that an earlier test has played, and that did nothing
 * but comment, is copied instead of being played again. The bot then has no memory of posting it, as after a restart.
 */
export async function postRehearsed(
  github: MemoryGitHub,
  idle: () => Promise<void>,
  topic: Topic,
  login: string,
  text: string,
): Promise<number> {
  const bodies = () => topic.comments.map(({ body }) => body);
  const before = [...bodies(), text];
  const situation = [github.git.branches.get(DEFAULT_BRANCH), topic.title, topic.body, login, before];
  const key = createHash("sha256").update(JSON.stringify(situation)).digest("hex");
  const known = answers.get(key);
  if (known) {
    const { id } = github.append(topic, login, text);
    github.append(topic, BOT_LOGIN, known);
    return id;
  }
  const { id } = github.post(topic, login, text);
  await idle();
  const after = bodies();
  const hasOnlyCommented = after.length === before.length + 1 && before.every((body, at) => body === after[at]);
  if (hasOnlyCommented && github.git.branches.size === 1) answers.set(key, after.at(-1));
  return id;
}
