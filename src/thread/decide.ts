import { loadStrings } from "../bundle/catalogs.js";
import { admit, isLabelled } from "./admission.js";
import { LABEL } from "./branch.js";
import type { HoldReason } from "./envelope.js";
import { type Heard, hasCommand, hear } from "./hearing.js";
import { Hold } from "./hold.js";
import { held, type Played, play } from "./play.js";
import { holdUnverified, resumeUnverified, roundsAfter } from "./recovery.js";
import { redo } from "./redo.js";
import type { Hint } from "./services.js";
import type { Anchor, Thread } from "./thread.js";

/** Far beyond any interview. It also ends a loop with an account that answers every comment. */
const MOST_TURNS = 1000;

/** The comment to post, and what it answers. */
export interface Decision {
  readonly played: Played;
  readonly replies?: readonly Heard[];
  /** The comment whose question the replies answered, where the turn can be played again from it. */
  readonly baseId?: number;
}

function pauseOf(thread: Thread, { envelope }: Anchor, replies: readonly Heard[]): HoldReason | undefined {
  if (envelope.turn >= MOST_TURNS) return "too-long";
  const isAsleep = envelope.interview.phase === "stopped" && !hasCommand(replies, "start", "resume", "restart", "back");
  if (envelope.interview.pull || isAsleep || envelope.hold?.reason === "elsewhere") return undefined;
  if (!thread.issue.isOpen) return "closed";
  return isLabelled(thread) || hasCommand(replies, "start", "resume", "restart") ? undefined : "unlabelled";
}

function pause({ envelope }: Anchor, reason: HoldReason, replies: readonly Heard[]): Decision | undefined {
  const isAsked = reason !== "too-long" && replies.some(({ commands }) => commands.length > 0);
  const isSaid = envelope.hold?.reason === reason;
  if (isSaid && !isAsked) return undefined;
  const message = loadStrings(envelope.language).markdown(`hold.${reason}`, { limit: MOST_TURNS });
  return { played: held(envelope, new Hold(reason, message)), replies };
}

/** Tries again what was held up. No question was open meanwhile, so words are only a nudge. */
async function retry(
  thread: Thread,
  { comment, envelope }: Anchor,
  replies: readonly Heard[],
): Promise<Decision | undefined> {
  const reason = envelope.hold?.reason;
  const needsNudge = reason === "publishing" || reason === "elsewhere";
  const nudges = reason === "elsewhere" ? replies.filter(({ commands }) => commands.length > 0) : replies;
  if (needsNudge && nudges.length === 0) return undefined;
  const rounds = [replies.map((reply) => ({ ...reply, text: "" }))];
  const played = await play(thread, { base: envelope, baseId: comment.id, rounds });
  if (played.envelope.hold)
    return nudges.length === 0 && played.envelope.hold.digest === envelope.hold?.digest
      ? undefined
      : { played, replies };
  const notes = [loadStrings(played.envelope.language).markdown("note.carrying_on"), ...played.view.notes];
  return { played: { ...played, view: { ...played.view, notes } }, replies };
}

async function carryOn(thread: Thread, anchor: Anchor, hint: Hint): Promise<Decision | undefined> {
  const { comment, envelope } = anchor;
  const unseen = await hear(
    thread,
    anchor,
    thread.comments.filter(({ id }) => id > envelope.cursor),
  );
  const reason = pauseOf(thread, anchor, unseen);
  if (reason) return pause(anchor, reason, unseen);
  if (!isLabelled(thread) && !envelope.interview.pull && hasCommand(unseen, "start", "resume", "restart")) {
    await thread.services.github.addLabel(thread.issue.number, LABEL);
  }
  if (envelope.hold) return retry(thread, anchor, unseen);

  const deleted = (hint.deletedCommentId ?? 0) > comment.id ? [hint.deletedCommentId ?? 0] : [];
  const lostIds = [...thread.spoiled.map((spoiled) => spoiled.comment.id), ...deleted];
  if (lostIds.length > 0) {
    const rounds = await roundsAfter(thread, anchor, lostIds, Number.POSITIVE_INFINITY);
    const played = await play(thread, { base: envelope, baseId: comment.id, rounds, notes: ["note.fell_back"] });
    return { played, replies: rounds.flat() };
  }

  const late = unseen.filter((reply) => reply.comment.id < comment.id);
  const fresh = unseen.filter((reply) => reply.comment.id > comment.id);
  const redone = await redo(thread, anchor, late);
  if (redone) {
    const { played } = redone;
    if (fresh.length === 0) return redone;
    // Later replies still count if they answer the very question that the redone turn asks.
    const isSameQuestion =
      JSON.stringify(played.envelope.interview.asking) === JSON.stringify(envelope.interview.asking);
    const replies = isSameQuestion ? fresh : fresh.map((reply) => ({ ...reply, text: "" }));
    const next = await play(thread, { base: played.envelope, baseId: redone.baseId, rounds: [replies] });
    return { played: { ...next, view: { ...next.view, notes: [...played.view.notes, ...next.view.notes] } }, replies };
  }
  // A reply never answers a question that was posted after it, but its commands still hold.
  const replies = [
    ...late.filter(({ commands }) => commands.length > 0).map((reply) => ({ ...reply, text: "" })),
    ...fresh,
  ];
  if (replies.length === 0) return undefined;
  return {
    played: await play(thread, { base: envelope, baseId: comment.id, rounds: [replies] }),
    replies,
    baseId: comment.id,
  };
}

/** What the thread calls for now. Undefined when the bot has nothing to say. */
export async function decide(thread: Thread, hint: Hint): Promise<Decision | undefined> {
  const { anchor, spoiled } = thread;
  if (spoiled.some(({ marker }) => marker.status === "unverified")) return { played: holdUnverified(thread) };
  const reason = anchor?.envelope.hold?.reason;
  if (anchor && reason !== "maintainer" && reason !== "unverified") return carryOn(thread, anchor, hint);
  const played = await (anchor && reason === "unverified" ? resumeUnverified(thread, anchor) : admit(thread));
  return played && { played };
}
