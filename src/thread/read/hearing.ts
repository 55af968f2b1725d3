import { isOfReview } from "../../github/comment-ids.js";
import type { Reply } from "../../interview/step.js";
import {
  cleanReply,
  hasForwardedMail,
  isAside,
  quotedIn,
  withoutLaterMention,
  withoutMention,
} from "../../reading/clean/clean.js";
import type { Earlier } from "../../reading/clean/earlier.js";
import { type Command, splitCommands } from "../../reading/commands/commands.js";
import { agreesToForget } from "../../reading/forgetting.js";
import { splitSuggestion } from "../../reading/on-lines.js";
import type { Placed } from "./order.js";
import { inReview, isUnderAnchor } from "./reviews.js";
import type { Anchor, Thread } from "./thread.js";

export interface Heard extends Reply {
  readonly comment: Placed;
}

function isParticipant(thread: Thread, { envelope }: Anchor, login: string): boolean {
  return [thread.issue.author.login, envelope.starter].includes(login);
}

/** Whether it is an answer without the bot's name. In a thread of the diff, the reviewer who was asked may answer too. */
function isPlainAnswer(thread: Thread, anchor: Anchor, comment: Placed): boolean {
  const { envelope, comment: question } = anchor;
  const { login } = comment.author;
  const isOwner = isParticipant(thread, anchor, login);
  if (envelope.interview.phase !== "open" && envelope.interview.phase !== "publishing") return false;
  const isAsked = login === envelope.answered?.login || login === envelope.offered?.login;
  if (isOfReview(comment.id)) return isUnderAnchor(anchor, comment) && (isOwner || isAsked);
  return isOwner && (comment.place === thread.issue.number || (comment.place === question.place && !question.spot));
}

/** What a comment may quote, or bring back by mail. */
function earlierThan({ comments, issue, services }: Thread, { order }: Placed): Earlier {
  const byBot: string[] = [];
  const byPeople = [issue.body];
  for (const comment of comments) {
    if (comment.order < order) (services.github.isOwn(comment) ? byBot : byPeople).push(comment.body);
  }
  return { byBot, byPeople };
}

function parse(
  thread: Thread,
  comment: Placed,
): { commands: Command[]; rest: string; length: number; isAddressed: boolean } | undefined {
  if (comment.author.isBot || thread.services.github.isOwn(comment)) return undefined;
  const cleaned = cleanReply(
    isOfReview(comment.id) ? splitSuggestion(comment.body).rest : comment.body,
    earlierThan(thread, comment),
  );
  if (isAside(cleaned, thread.botLogin)) return undefined;
  const opened = withoutMention(cleaned, thread.botLogin);
  const said = withoutLaterMention(opened, thread.botLogin);
  // In the issue, a colleague's "thanks @bot" would be taken for an answer.
  const isAddressed = (comment.place === thread.issue.number ? opened : said) !== cleaned;
  return { ...splitCommands(said), length: cleaned.length, isAddressed };
}

/** The comments that speak to the bot, from people it listens to. Everything else is discussion. */
export async function hear(thread: Thread, anchor: Anchor, comments: readonly Placed[]): Promise<Heard[]> {
  const heard: Heard[] = [];
  for (const comment of comments) {
    const parsed = parse(thread, comment);
    if (!parsed) continue;
    const { login } = comment.author;
    const isOwner = isParticipant(thread, anchor, login);
    const { offersForget, interview } = anchor.envelope;
    const isForgetting =
      offersForget &&
      !isOfReview(comment.id) &&
      (parsed.isAddressed || (isOwner && comment.place === anchor.comment.place)) &&
      agreesToForget(parsed.rest, interview.phase === "open");
    const isToBot = !isForgetting && (parsed.isAddressed || isPlainAnswer(thread, anchor, comment));
    if (isForgetting) parsed.commands.push({ name: "forget" });
    const plain = isToBot ? parsed.rest : "";
    const answers = parsed.commands.flatMap((command) => (command.name === "answer" ? [command.text] : []));
    const text = [plain, ...answers].join("\n").trim();
    // A reply of which cleaning leaves nothing is heard too, and answered.
    if (!isToBot && parsed.commands.length === 0) continue;
    if (!isOwner && !(await thread.services.github.canWrite(login))) continue;
    const speaker = { login, commentId: comment.id, date: comment.createdAt.slice(0, 10) };
    const review = isOfReview(comment.id) ? await inReview(thread, anchor, comment) : undefined;
    heard.push({
      comment,
      speaker,
      commands: parsed.commands,
      text,
      quoted: quotedIn(comment.body),
      length: parsed.length,
      hasForwardedMail: hasForwardedMail(comment.body, earlierThan(thread, comment)),
      review: review && answers.length > 0 ? { ...review, mayAnswer: true } : review,
    });
  }
  return heard;
}

/** The review comments that name the bot or give a command, whoever wrote them. */
export function addressedReviews(thread: Thread): Placed[] {
  return thread.comments.filter((comment) => {
    const parsed = isOfReview(comment.id) ? parse(thread, comment) : undefined;
    return parsed && (parsed.isAddressed || parsed.commands.length > 0);
  });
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
