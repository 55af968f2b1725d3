import { loadStrings } from "../bundle/catalogs.js";
import { languageOf } from "./admission.js";
import { freshEnvelope } from "./envelope.js";
import { findMaintainerCommand, type Heard, hasCommand, hear } from "./hearing.js";
import { type Played, play } from "./play.js";
import { type Anchor, earlierMarker, type Thread } from "./thread.js";

/**
 * The replies after an anchor, in one round for each question that they answered. Rules ask a lost question
 * again in the same words; a model may not, so with one, only the first round can be trusted.
 */
export async function roundsAfter(
  thread: Thread,
  anchor: Anchor,
  lostIds: readonly number[],
  endId: number,
): Promise<Heard[][]> {
  const comments = thread.comments.filter(({ id }) => id > anchor.comment.id && id < endId);
  const replies = await hear(thread, anchor, comments);
  const edges = [anchor.comment.id, ...lostIds.toSorted((a, b) => a - b), endId];
  const rounds = edges
    .slice(1)
    .map((end, index) => replies.filter(({ comment }) => comment.id > (edges[index] ?? 0) && comment.id < end));
  return thread.services.model ? rounds.slice(0, 1) : rounds;
}

/** Stops at a state that cannot be verified, and notes which one a maintainer's word would take up. */
export function holdUnverified(thread: Thread): Played {
  const { anchor, spoiled } = thread;
  const readable = spoiled.findLast(
    ({ marker }) => marker.status === "unverified" && marker.envelope && !marker.envelope.hold?.resumeFrom,
  );
  const resumeFrom = anchor ? (anchor.envelope.hold?.resumeFrom ?? anchor.comment.id) : readable?.comment.id;
  const language = languageOf(thread);
  return {
    envelope: {
      ...freshEnvelope(language),
      turn: anchor?.envelope.turn ?? 0,
      hold: { reason: "unverified", resumeFrom },
    },
    view: { ask: "waiting", notes: [], message: loadStrings(language).markdown("hold.unverified") },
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
  // Whom an unverified state names as having a say is not taken on trust.
  const trusted = found.marker.status === "good" ? envelope : { ...envelope, starter, reviser: undefined };
  const base = {
    ...trusted,
    turn: Math.max(turn, envelope.turn),
    undo: undefined,
    hold: { reason: "repository" as const },
  };
  const lostIds = thread.comments
    .filter(({ id, author }) => author.login === thread.botLogin && id > found.comment.id && id < waiting.comment.id)
    .map(({ id }) => id);
  const rounds = await roundsAfter(thread, { comment: found.comment, envelope: base }, lostIds, waiting.comment.id);
  return play(thread, { base, rounds, notes: ["note.verified"] });
}
