import { Hold, type HoldReason } from "../../interview/hold.js";
import { keepAsking } from "../../interview/transitions.js";
import type { Command } from "../../reading/commands/commands.js";
import { stockOf } from "../../reading/sentences/stock.js";
import { loadStrings } from "../../text/catalogs.js";
import { type Heard, hasCommand, hear } from "../read/hearing.js";
import type { Anchor, Thread } from "../read/thread.js";
import type { Envelope } from "../state/envelope.js";
import { isLabelled } from "./admission.js";
import { type Decision, held, play } from "./play.js";

/** Far beyond any interview. It also ends a loop with an account that answers every comment. */
const MAX_TURNS = 1000;

export const RESUME_COMMANDS: readonly Command["name"][] = ["start", "resume", "restart", "back"];

/** In a public repository, what somebody else stopped or unlabelled is not for a stranger to start again. */
export async function dropUnauthorizedResumes(
  thread: Thread,
  { envelope }: Anchor,
  replies: readonly Heard[],
): Promise<Heard[]> {
  const { github } = thread.services;
  const { phase, stoppedBy, pull } = envelope.interview;
  const lawful: Heard[] = [];
  for (const reply of replies) {
    const { login } = reply.speaker;
    const isShut = (!isLabelled(thread) && !pull) || (phase === "stopped" && stoppedBy !== login);
    const needsAccess = isShut && hasCommand([reply], ...RESUME_COMMANDS);
    if (!needsAccess || (await github.repository()).isPrivate || (await github.canWrite(login))) lawful.push(reply);
  }
  return lawful;
}

export function pauseOf(thread: Thread, { envelope }: Anchor, replies: readonly Heard[]): HoldReason | undefined {
  if (envelope.turn >= MAX_TURNS) return "too-long";
  const isWoken = hasCommand(replies, ...RESUME_COMMANDS);
  const isAsleep = envelope.interview.phase === "stopped" && !isWoken;
  if (envelope.interview.pull || isAsleep || envelope.hold?.reason === "elsewhere") return undefined;
  if (!thread.issue.isOpen) return "closed";
  return isLabelled(thread) || isWoken ? undefined : "unlabelled";
}

export function pause(
  { envelope, comment }: Anchor,
  reason: HoldReason,
  replies: readonly Heard[],
): Decision | undefined {
  const isAsked = reason !== "too-long" && replies.some(({ commands }) => commands.length > 0);
  if (envelope.hold?.reason === reason && !isAsked) return undefined;
  const message = loadStrings(envelope.language).markdown(`hold.${reason}`, { limit: MAX_TURNS });
  const answers = replies.filter((reply) => reply.comment.order > comment.order);
  return { played: held(envelope, new Hold(reason, message), { unread: answers }), replies };
}

/** No question is open during a hold, so a reply only prompts a retry, unless it cancels. */
function asNudge(reply: Heard): Heard {
  if (reply.review && !stockOf(reply.text)) return { ...reply, review: { ...reply.review, mayAnswer: false } };
  const isCancelled = stockOf(reply.text) === "cancel";
  return { ...reply, text: "", commands: isCancelled ? [{ name: "cancel" }] : reply.commands };
}

/** An approval stands only while nobody says anything but "go on". */
function reconsidered(envelope: Envelope, replies: readonly Heard[]): Envelope {
  const isGoOn = (reply: Heard): boolean =>
    hasCommand([reply], "resume", "start") || ["accept", "yes", "done"].includes(stockOf(reply.text) ?? "");
  const { interview } = envelope;
  if (interview.phase !== "publishing" || replies.every(isGoOn)) return envelope;
  const reopened = { ...interview };
  keepAsking(reopened);
  return { ...envelope, interview: reopened };
}

/** Tries again what was held up, starting with the answers that the hold kept it from reading. */
export async function retry(thread: Thread, anchor: Anchor, replies: readonly Heard[]): Promise<Decision | undefined> {
  const { comment, envelope } = anchor;
  const { reason, digest, unread = [] } = envelope.hold ?? {};
  const nudges = reason === "elsewhere" ? replies.filter(({ commands }) => commands.length > 0) : replies;
  if ((reason === "publishing" || reason === "elsewhere") && nudges.length === 0) return undefined;
  const answers = await hear(
    thread,
    anchor,
    thread.comments.filter(({ id }) => unread.includes(id)),
  );
  const rounds = [answers, replies.map(asNudge)].filter((round) => round.length > 0);
  const played = await play(thread, { base: reconsidered(envelope, replies), baseId: comment.id, rounds });
  const { hold, language } = played.envelope;
  if (hold) return nudges.length === 0 && hold.digest === digest ? undefined : { played, replies };
  const notes = [
    ...(played.view.ask === "stopped" ? [] : [loadStrings(language).markdown("note.carrying_on")]),
    ...played.view.notes,
  ];
  return { played: { ...played, view: { ...played.view, notes } }, replies };
}
