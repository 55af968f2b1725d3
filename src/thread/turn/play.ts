import { isDeepStrictEqual } from "node:util";
import { type Pull, Refusal } from "../../github/gateway.js";
import { advance } from "../../interview/advance.js";
import { pitchOf } from "../../interview/draft/draft.js";
import { askOfHold, Hold, unlessHeld } from "../../interview/hold.js";
import type { Prompt } from "../../interview/question.js";
import { recheck } from "../../interview/recheck.js";
import { outline } from "../../interview/show/outline.js";
import { applyReplies } from "../../interview/step.js";
import { finish, keepAsking, resumeWithoutPull } from "../../interview/transitions.js";
import { problem, tell, translate, warn } from "../../interview/turn.js";
import { publish } from "../../pull-request/publish.js";
import { commitRevision, describeAhead, ownPull, takeUpBranch } from "../../pull-request/revision.js";
import { loadStrings } from "../../text/catalogs.js";
import { digest } from "../../text/digest.js";
import { markup, type Strings } from "../../text/strings.js";
import { type Heard, hasCommand } from "../read/hearing.js";
import type { Placed } from "../read/order.js";
import { spotOf } from "../read/reviews.js";
import type { Thread } from "../read/thread.js";
import { SecondThoughts } from "../second-thoughts/second-thoughts.js";
import { type Envelope, pack } from "../state/envelope.js";
import type { View } from "./comment.js";
import { type LiveInterview, openInterview } from "./live-interview.js";
import { reportModelUse } from "./model-use.js";
import { type Outcome, outcomeOf, showEnding } from "./outcome.js";

const MAX_NOTICES = 8;

/** One turn to be played: from which state, and with which replies. */
export interface Move {
  readonly base: Envelope;
  /** The comment that `base` came from. */
  readonly baseId?: number;
  /** The replies to one question each. There are several only where bot comments were lost between them. */
  readonly rounds: readonly (readonly Heard[])[];
  /** Keys of notes on why the turn is played. */
  readonly notes?: readonly string[];
}

export interface Played {
  readonly envelope: Envelope;
  readonly view: View;
  /** Set when the interview ended in this turn. */
  readonly outcome?: Outcome;
  /** An edit or a deletion calls for this comment, or the question has changed. */
  readonly hasNews?: boolean;
  /** Where nobody has replied, the answer goes to this edited comment. */
  readonly edited?: Placed;
  /** For this comment's envelope alone. */
  readonly clearAfter?: number[];
}

/** The comment to post, and what it answers. */
export interface Decision {
  readonly played: Played;
  readonly replies?: readonly Heard[];
  /** The comment whose question the replies answered, where the turn can be played again from it. */
  readonly baseId?: number;
}

type Playing = LiveInterview & { readonly thoughts: SecondThoughts };
type Said = Pick<View, "ask" | "prompt" | "message">;

function saidOf({ turn }: LiveInterview, prompt: Prompt | undefined): Said {
  return prompt ? { ask: prompt.id, prompt } : { ask: turn.state.phase, message: showEnding(turn) };
}

async function interview({ turn, thoughts }: Playing, { rounds, baseId }: Move): Promise<Prompt | undefined> {
  let prompt: Prompt | undefined;
  await thoughts.beforeReplies(rounds.flat());
  for (const [round, replies] of (rounds.length > 0 ? rounds : [[]]).entries()) {
    const askedId = round === 0 ? baseId : undefined;
    await applyReplies(turn, replies);
    thoughts.ledger.catchUp(replies, askedId);
    if (round >= rounds.length - 1) await thoughts.afterReplies(rounds.flat());
    prompt = await advance(turn);
    thoughts.ledger.catchUp(turn.spec ? replies : [], askedId);
  }
  return prompt;
}

/** The comments that a turn answers. */
export function answeredIn(replies: readonly Heard[], edited?: Placed): Placed[] {
  return replies.length === 0 && edited ? [edited] : replies.map(({ comment }) => comment);
}

async function playBeforePull(live: Playing, move: Move): Promise<Said> {
  const { turn, base } = live;
  if (live.commit !== base.commit && turn.state.phase === "open") recheck(turn);
  const prompt = await interview(live, move);
  return saidOf(live, turn.state.phase === "publishing" ? await publish(live) : prompt);
}

/** Commits what was clear while a proposal waits for its answer, unless a question stands in the way. */
async function commitBesideOffer(live: Playing, pull: Pull, head: string): Promise<boolean> {
  const { state } = live.turn;
  const { pending, currentDraft } = state;
  state.pending = undefined;
  try {
    const question = await advance(live.turn);
    if (question) tell(live.turn, "offer.holds_back");
    else await commitRevision(live, pull, head);
    return !question;
  } finally {
    Object.assign(state, { pending, currentDraft, asking: undefined });
    keepAsking(state);
  }
}

/** After `/prd forget`, the description loses the words at once, and people are told where they remain. */
async function forgetInPull(live: Playing, pull: Pull, isCommitted: boolean): Promise<void> {
  if (isCommitted) return tell(live.turn, "second_thoughts.still_committed");
  await describeAhead(live, pull);
  warn(
    live.turn,
    problem(live.turn, pull.state === "open" ? "second_thoughts.still_in_file" : "second_thoughts.stays_in_file"),
  );
}

async function playWithPull(live: Playing, move: Move): Promise<Said> {
  const { turn, thread, thoughts } = live;
  const { rounds } = move;
  const pull = await ownPull(live);
  const link = markup(turn.state.pull?.url ?? "");
  if (pull?.state === "open") {
    const head = (await thread.services.github.headOf(pull.headBranch)) ?? pull.headSha;
    await takeUpBranch(live, head);
    const texts = (): string => digest(turn.state.drafts.map(({ text }) => text));
    const before = texts();
    const prompt = await interview(live, move);
    if (turn.state.phase === "publishing") await commitRevision(live, pull, head);
    const isBesideOffer = turn.state.pending && !turn.state.asking && texts() !== before;
    const isCommitted = !prompt || (isBesideOffer === true && (await commitBesideOffer(live, pull, head)));
    if (thoughts.clearAfter) await forgetInPull(live, pull, isCommitted);
    else if (!isCommitted) tell(turn, "note.not_committed");
    if (
      prompt &&
      !spotOf(answeredIn(rounds.flat(), thoughts.edited)) &&
      ![thread.issue.author.login, live.base.starter].includes(turn.speaker.login)
    )
      tell(turn, "note.answer_by_command");
    return prompt ? saidOf(live, prompt) : { ask: "done", message: translate(turn, "ending.current", { pull: link }) };
  }
  const isResumed = pull?.state !== "merged" && hasCommand(rounds.flat(), "resume", "start", "restart");
  if (!isResumed) await thoughts.noticeDeletions(rounds.flat());
  if (pull && thoughts.clearAfter) await forgetInPull(live, pull, false);
  if (pull?.state === "merged") {
    finish(turn.state);
    return {
      ask: "done",
      message: translate(turn, "ending.merged", { pull: link, file: turn.state.pull?.paths.at(-1) ?? "" }),
    };
  }
  if (!isResumed) {
    return { ask: "stopped", message: translate(turn, "ending.closed", { pull: link }) };
  }
  if (pull) await takeUpBranch(live, pull.headSha).catch(unlessHeld);
  resumeWithoutPull(turn.state);
  tell(turn, "note.resumed");
  await live.refresh();
  return playBeforePull(live, move);
}

/** Shows each of the repository's notices once. Returns the digests of all that have been shown. */
function announce({ turn, base }: LiveInterview): string[] {
  const fresh = turn.repo.notices.filter((notice) => !base.noticed.includes(digest(notice))).slice(0, MAX_NOTICES);
  if (base.noticed.length >= 5 * MAX_NOTICES) return base.noticed;
  for (const notice of fresh) warn(turn, problem(turn, "note.plain", { text: turn.world.strings.say(notice) }));
  return [...base.noticed, ...fresh.map(digest)];
}

/** Whether anything changed that `/prd back` could undo. */
export function hasMoved(before: Envelope, after: Pick<Envelope, "interview" | "texts">): boolean {
  const essence = ({ interview: state, texts }: typeof after): unknown => [
    { ...state, asking: state.asking?.id, answerCount: 0, origins: [], pending: 0, unused: 0 },
    texts,
  ];
  return !isDeepStrictEqual(JSON.parse(JSON.stringify(essence(before))), JSON.parse(JSON.stringify(essence(after))));
}

function conclude(live: Playing, move: Move, said: Said): Played {
  const { turn, base, wentBackTo, thoughts } = live;
  const { state } = turn;
  const noticed = announce(live);
  const spent = reportModelUse(live);
  const packed = pack(state);
  const draft = state.drafts[state.currentDraft];
  const pitch = draft && pitchOf(turn, draft);
  const shown = pitch && pitch.lines.length > 1 ? outline(pitch) : undefined;
  if (!shown && turn.unfolded.has("draft")) tell(turn, "note.empty_draft");
  const hasEnded = (state.phase === "done" || state.phase === "stopped") && state.phase !== base.interview.phase;
  const undo = wentBackTo ? wentBackTo.undo : hasMoved(base, packed) ? move.baseId : base.undo;
  return {
    envelope: {
      ...base,
      ...packed,
      language: turn.world.strings.language,
      commit: live.commit,
      hold: undefined,
      contributions: thoughts.ledger.contributions,
      offersForget: thoughts.offersForget,
      forgottenAt: thoughts.forgottenAt ?? base.forgottenAt,
      noticed,
      ...spent,
      undo: thoughts.clearAfter ? undefined : undo,
    },
    view: {
      ...said,
      notes: [...(move.notes ?? []).map((key) => translate(turn, key)), ...turn.notes],
      draft: shown && (turn.unfolded.has("draft") || !said.prompt?.details?.includes(shown)) ? shown : undefined,
      unfolded: turn.unfolded,
      strings: turn.world.strings,
    },
    outcome: hasEnded && !base.interview.pull ? outcomeOf(turn) : undefined,
    hasNews: thoughts.hasNews || state.phase !== base.interview.phase || state.asking?.id !== base.interview.asking?.id,
    edited: thoughts.edited,
    clearAfter: thoughts.clearAfter,
  };
}

/** `unread` are replies to be read once the hold is over. Under an earlier hold, they answer nothing. */
export function held(
  envelope: Envelope,
  hold: Hold,
  { notes = [], unread = [] }: { notes?: readonly string[]; unread?: readonly Heard[] } = {},
): Played {
  const kept = envelope.hold ? envelope.hold.unread : unread.map(({ comment }) => comment.id);
  return {
    envelope: { ...envelope, hold: { reason: hold.reason, digest: digest(hold.message), unread: kept } },
    view: { ask: askOfHold(hold.reason), notes, message: hold.message },
  };
}

function holdOfRefusal(strings: Strings, { reason, message }: Refusal): Hold {
  const key = strings.has(`refused.${reason}`) ? `refused.${reason}` : "refused.other";
  return new Hold("publishing", strings.markdown(key, { cause: message }));
}

/** Plays a turn up to the comment that commits it. Whatever holds it up, the answers so far are kept. */
export async function play(thread: Thread, move: Move): Promise<Played> {
  const { base, rounds } = move;
  const replies = rounds.flat();
  const wantsLatest =
    !base.interview.pull && (base.hold !== undefined || hasCommand(replies, "start", "resume", "restart"));
  let live: Playing | undefined;
  try {
    const opened = await openInterview(thread, base, wantsLatest, replies[0]?.comment.id);
    live = Object.assign(opened, { thoughts: new SecondThoughts(thread, opened.turn, base) });
    const said = await (live.turn.state.pull ? playWithPull(live, move) : playBeforePull(live, move));
    return conclude(live, move, said);
  } catch (error) {
    if (!(error instanceof Hold || error instanceof Refusal)) throw error;
    const strings = live?.turn.world.strings ?? loadStrings(base.language);
    const hold = error instanceof Hold ? error : holdOfRefusal(strings, error);
    if (!live) return held(base, hold, { unread: rounds[0] });
    const { envelope, view, clearAfter } = conclude(live, move, { ask: "waiting" });
    return { ...held(envelope, hold, { notes: view.notes }), hasNews: true, clearAfter };
  }
}
