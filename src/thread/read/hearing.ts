import type { Reply } from "../../interview/step.js";
import { cleanReply, isAside, quotedIn, withoutMention } from "../../reading/clean/clean.js";
import { type Command, splitCommands } from "../../reading/commands/commands.js";
import type { Anchor, Placed, Thread } from "./thread.js";

export interface Heard extends Reply {
  readonly comment: Placed;
}

function isParticipant(thread: Thread, { envelope }: Anchor, login: string): boolean {
  return [thread.issue.author.login, envelope.starter].includes(login);
}

function takesPlainReplies(thread: Thread, { envelope, comment: question }: Anchor, comment: Placed): boolean {
  const { phase } = envelope.interview;
  const isWhereAsked = comment.place === thread.issue.number || comment.place === question.place;
  return isWhereAsked && (phase === "open" || phase === "publishing");
}

function parse(
  thread: Thread,
  comment: Placed,
): { commands: Command[]; rest: string; length: number; isAddressed: boolean } | undefined {
  if (comment.author.isBot || thread.services.github.isOwn(comment)) return undefined;
  const cleaned = cleanReply(comment.body);
  if (isAside(cleaned, thread.botLogin)) return undefined;
  const said = withoutMention(cleaned, thread.botLogin);
  return { ...splitCommands(said), length: cleaned.length, isAddressed: said !== cleaned };
}

/** The comments that speak to the bot, from people it listens to. Everything else is discussion. */
export async function hear(thread: Thread, anchor: Anchor, comments: readonly Placed[]): Promise<Heard[]> {
  const heard: Heard[] = [];
  for (const comment of comments) {
    const parsed = parse(thread, comment);
    if (!parsed) continue;
    const { login } = comment.author;
    const isOwner = isParticipant(thread, anchor, login);
    const plain = parsed.isAddressed || (isOwner && takesPlainReplies(thread, anchor, comment)) ? parsed.rest : "";
    const answers = parsed.commands.flatMap((command) => (command.name === "answer" ? [command.text] : []));
    const text = [plain, ...answers].join("\n").trim();
    if (!text && parsed.commands.length === 0) continue;
    if (!isOwner && !(await thread.services.github.canWrite(login))) continue;
    const speaker = { login, commentId: comment.id, date: comment.createdAt.slice(0, 10) };
    heard.push({
      comment,
      speaker,
      commands: parsed.commands,
      text,
      quoted: quotedIn(comment.body),
      length: parsed.length,
    });
  }
  return heard;
}

export function hasCommand(replies: readonly Pick<Reply, "commands">[], ...names: readonly Command["name"][]): boolean {
  return replies.some(({ commands }) => commands.some(({ name }) => names.includes(name)));
}

/** The first of these comments in which someone with write access gives one of the commands. */
export async function findMaintainerCommand(
  thread: Thread,
  comments: readonly Placed[],
  ...names: readonly Command["name"][]
): Promise<{ comment: Placed; commands: Command[] } | undefined> {
  for (const comment of comments) {
    const parsed = parse(thread, comment);
    if (!parsed || !hasCommand([parsed], ...names)) continue;
    if (await thread.services.github.canWrite(comment.author.login)) return { comment, commands: parsed.commands };
  }
}
