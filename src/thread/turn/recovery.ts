import { loadStrings } from "../../text/catalogs.js";
import { findMaintainerCommand, type Heard, hasCommand, hear } from "../read/hearing.js";
import { type Anchor, earlierMarker, type Thread } from "../read/thread.js";
import { freshEnvelope } from "../state/envelope.js";
import { languageOf } from "./admission.js";
import { type Decision, type Played, play } from "./play.js";

/**
 * The replies in one round for each question that they answered. Rules ask a lost question again in the same
 * words; a model may not, so with one, only the first round can be trusted.
 */
function roundsOf(thread: Thread, replies: readonly Heard[], lost: readonly number[]): Heard[][] {
  const roundOf = ({ comment }: Heard): number => lost.filter((order) => order < comment.order).length;
  const rounds = Array.from({ length: lost.length + 1 }, (_, round) =>
    replies.filter((reply) => roundOf(reply) === round),
  );
  return thread.services.model ? rounds.slice(0, 1) : rounds;
}

/** Goes on from the last good state, past the bot comments that were deleted or damaged. */
export async function fallBack(
  thread: Thread,
  { envelope, comment }: Anchor,
  unseen: readonly Heard[],
): Promise<Decision> {
  // Once the pull request is open, what the lost comments answered is on its branch already.
  const isOnBranch = envelope.interview.phase === "done";
  const replies = unseen.filter(
    (reply) => reply.comment.order > (isOnBranch ? Math.max(...thread.lost) : comment.order),
  );
  const rounds = isOnBranch ? [replies] : roundsOf(thread, replies, thread.lost);
  return {
    played: await play(thread, { base: envelope, baseId: comment.id, rounds, notes: ["note.fell_back"] }),
    replies,
  };
}

/** Stops at a state that cannot be verified, and notes which one a maintainer's word would take up. */
export function holdUnverified(thread: Thread): Decision | undefined {
  const { anchor, spoiled } = thread;
  const readable = spoiled.findLast(
    ({ marker }) => marker.status === "unverified" && marker.envelope && !marker.envelope.hold?.resumeFrom,
  );
  const resumeFrom = anchor ? (anchor.envelope.hold?.resumeFrom ?? anchor.comment.id) : readable?.comment.id;
  // After a change of key, say nothing in interviews that have ended. That is safe, since nothing is acted on.
  const newest = spoiled.at(-1);
  const phase = newest?.marker.status === "unverified" ? newest.marker.envelope?.interview.phase : undefined;
  const isOver = !thread.issue.isOpen || (!anchor && (phase === "done" || phase === "stopped"));
  const isAsked = thread.comments.some(
    ({ order, body }) => order > (newest?.comment.order ?? 0) && /^\s*\/prd\b/im.test(body),
  );
  if (isOver && !isAsked) return undefined;
  const language = languageOf(thread);
  const envelope = {
    ...freshEnvelope(language),
    turn: anchor?.envelope.turn ?? 0,
    hold: { reason: "unverified" as const, resumeFrom },
  };
  return {
    played: {
      envelope,
      view: { ask: "waiting", notes: [], message: loadStrings(language).markdown("hold.unverified") },
    },
  };
}

/** Takes up the state that `holdUnverified` noted, once a maintainer says so, with the replies that followed it. */
export async function resumeUnverified(thread: Thread, waiting: Anchor): Promise<Played | undefined> {
  const unseen = thread.comments.filter(({ id }) => id > waiting.envelope.cursor);
  const order = await findMaintainerCommand(thread, unseen, "resume", "restart");
  if (!order) return undefined;
  const { turn, language, hold } = waiting.envelope;
  const found =
    hold?.resumeFrom === undefined || hasCommand([order], "restart")
      ? undefined
      : await earlierMarker(thread, hold.resumeFrom);
  const envelope = found && found.marker.status !== "damaged" ? found.marker.envelope : undefined;
  const starter = order.comment.author.login;
  if (!found || !envelope)
    return play(thread, {
      base: { ...freshEnvelope(language), turn, starter },
      rounds: [],
      notes: ["note.state_lost"],
    });
  // The starter named in an unverified state is trusted only if they have write access.
  const isVouched =
    found.marker.status === "good" || (envelope.starter && (await thread.services.github.canWrite(envelope.starter)));
  const trusted = isVouched ? envelope : { ...envelope, starter: undefined };
  const base = {
    ...trusted,
    turn: Math.max(turn, envelope.turn),
    undo: undefined,
    hold: { reason: "repository" as const },
  };
  const between = thread.comments.filter(({ id }) => id > found.comment.order && id < waiting.comment.id);
  const lost = between.filter((comment) => thread.services.github.isOwn(comment)).map(({ id }) => id);
  const rounds = roundsOf(thread, await hear(thread, { comment: found.comment, envelope: base }, between), lost);
  return play(thread, { base, rounds, notes: ["note.verified"] });
}
