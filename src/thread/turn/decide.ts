import { LABEL } from "../../pull-request/branch.js";
import { stockOf } from "../../reading/sentences/stock.js";
import { type Heard, hasCommand, hear } from "../read/hearing.js";
import { type Anchor, type Thread, unseenSince } from "../read/thread.js";
import { hasSecondThoughts } from "../second-thoughts/changes.js";
import { admit, isLabelled } from "./admission.js";
import { dropUnauthorizedResumes, pause, pauseOf, RESUME_COMMANDS, retry } from "./pauses.js";
import { type Decision, play } from "./play.js";
import { fallBack, holdUnverified, resumeUnverified } from "./recovery.js";
import { redo } from "./redo.js";

/** A reply never answers a question that was posted after it, but its commands still hold. */
function commandsOnly(replies: readonly Heard[]): Heard[] {
  return replies.filter(({ commands }) => commands.length > 0).map((reply) => ({ ...reply, text: "" }));
}

/** On an open pull request, words that came too late for a question may still ask for a change. */
function asChangeRequest(reply: Heard): Heard[] {
  return reply.text && !stockOf(reply.text)
    ? [{ ...reply, review: { comment: reply.comment.body } }]
    : commandsOnly([reply]);
}

async function answer(thread: Thread, anchor: Anchor, unseen: readonly Heard[]): Promise<Decision | undefined> {
  const { comment, envelope } = anchor;
  const late = unseen.filter((reply) => !reply.review && reply.comment.order < comment.order);
  const fresh = unseen.filter((reply) => !late.includes(reply));
  const redone = await redo(thread, anchor, late);
  if (!redone) {
    const replies = [...(envelope.interview.pull ? late.flatMap(asChangeRequest) : commandsOnly(late)), ...fresh];
    if (replies.length === 0 && !(await hasSecondThoughts(thread, envelope))) return undefined;
    const played = await play(thread, { base: envelope, baseId: comment.id, rounds: [replies] });
    return replies.length > 0 || played.hasNews ? { played, replies, baseId: comment.id } : undefined;
  }
  if (fresh.length === 0) return redone;
  // Later replies still count if they answer the very question that the redone turn asks.
  const { envelope: base, view } = redone.played;
  const [asked, shown] = [base, envelope].map(({ interview }) => JSON.stringify([interview.asking, interview.pending]));
  const isSameQuestion = asked === shown;
  const replies = isSameQuestion ? fresh : commandsOnly(fresh);
  const next = await play(thread, { base, baseId: redone.baseId, rounds: [replies] });
  return {
    played: {
      ...next,
      clearAfter: next.clearAfter ?? redone.played.clearAfter,
      view: { ...next.view, notes: [...view.notes, ...next.view.notes] },
    },
    replies,
  };
}

async function carryOn(thread: Thread, anchor: Anchor): Promise<Decision | undefined> {
  const { envelope } = anchor;
  const unseen = await dropUnauthorizedResumes(thread, anchor, await hear(thread, anchor, unseenSince(thread, anchor)));
  const reason = pauseOf(thread, anchor, unseen);
  if (reason) return pause(anchor, reason, unseen);
  if (!isLabelled(thread) && !envelope.interview.pull && hasCommand(unseen, ...RESUME_COMMANDS)) {
    await thread.services.github.addLabel(thread.issue.number, LABEL);
  }
  if (envelope.hold) return retry(thread, anchor, unseen);
  return thread.lost.length > 0 ? fallBack(thread, anchor, unseen) : answer(thread, anchor, unseen);
}

/** What the thread calls for now. Undefined when the bot has nothing to say. */
export async function decide(thread: Thread): Promise<Decision | undefined> {
  const { anchor, spoiled } = thread;
  if (spoiled.some(({ marker }) => marker.status === "unverified")) return holdUnverified(thread);
  const reason = anchor?.envelope.hold?.reason;
  if (anchor && reason !== "maintainer" && reason !== "unverified") return carryOn(thread, anchor);
  const played = await (anchor && reason === "unverified" ? resumeUnverified(thread, anchor) : admit(thread));
  return played && { played };
}
