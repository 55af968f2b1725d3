import { applyEdits } from "../../interview/apply/apply.js";
import { fingerprint, pitchOf } from "../../interview/draft/draft.js";
import { draftFromIssue } from "../../interview/questions/drafting/prefill.js";
import type { Origin, State } from "../../interview/state.js";
import { copyOf, startsFromScratch, type Turn } from "../../interview/turn.js";
import { lineChanges } from "../../pitch/changes.js";
import type { Line } from "../../pitch/document.js";
import { sharedWords } from "../../reading/instructions/lines/targets.js";
import { stockOf } from "../../reading/sentences/stock.js";
import { digest } from "../../text/digest.js";
import type { Heard } from "../read/hearing.js";
import type { Thread } from "../read/thread.js";
import type { Contribution, Envelope } from "../state/envelope.js";

export const ISSUE_ID = 0;
/** Beyond these, the oldest replies that left nothing in the draft are no longer watched. */
const MAX_WATCHED = 100;

/** Answers that the state keeps as they were typed. */
export const PROSE_FIELDS = ["idea", "contextScope", "deprecationReason", "domainDescription"] as const;

export function issueDigest({ issue }: Thread): string {
  return digest([issue.title, issue.body]);
}

export function allLines(turn: Turn, state: State = turn.state): Line[] {
  return state.drafts.flatMap((draft) => pitchOf(turn, draft).lines);
}

/** People's words that the state holds outside the drafts. */
function notesOf(state: State): string[] {
  return [
    ...PROSE_FIELDS.map((field) => state[field]),
    state.domainApproval?.note,
    state.citation?.exemption,
    ...[...state.unconfirmedContext, ...state.context].flatMap(({ points }) => points),
    ...state.drafts.flatMap(({ review }) => review.map(({ decision }) => decision?.reason)),
    ...(state.unused ?? []),
  ].flatMap((text) => text || []);
}

/** Keeps track of what the issue and each reply have put into the interview, as a turn changes it. */
export class Ledger {
  private entries: Contribution[];
  private last: State;

  constructor(
    private readonly thread: Thread,
    private readonly turn: Turn,
    { contributions }: Envelope,
  ) {
    this.entries = structuredClone(contributions ?? []);
    // An earlier release kept no ledger, but it did keep the origins.
    this.last = structuredClone(contributions ? turn.state : { ...turn.state, origins: [] });
    this.entry(ISSUE_ID).digest ??= issueDigest(thread);
    this.catchUp();
  }

  get contributions(): Contribution[] {
    const idle = this.entries.filter(
      ({ id, written, notes }) => id !== ISSUE_ID && written.length + notes.length === 0,
    );
    const dropped = new Set(idle.slice(0, -MAX_WATCHED));
    return this.entries.filter((entry) => !dropped.has(entry));
  }

  entry(id: number): Contribution {
    const known = this.entries.find((entry) => entry.id === id);
    const entry = known ?? { id, written: [], now: [], notes: [] };
    if (!known) this.entries.push(entry);
    return entry;
  }

  drop(dropped: readonly Contribution[]): void {
    this.entries = this.entries.filter((entry) => !dropped.includes(entry));
  }

  /** `now` is the line of the draft that stands for it, where that says something else. */
  credit(entry: Contribution, written: string, now = written): void {
    const at = entry.now.indexOf(now);
    entry.written[at < 0 ? entry.now.length : at] = written;
    if (at < 0) entry.now.push(now);
  }

  /** Notes what has changed since the last call, as the work of these replies to the comment `askedId`. */
  catchUp(replies: readonly Heard[] = [], askedId?: number): void {
    const { turn, last } = this;
    const { state } = turn;
    if (state.drafts.some(({ text }, at) => text !== last.drafts[at]?.text)) this.followRewordings();
    for (const { comment } of replies) {
      const place = comment.place === this.thread.issue.number ? undefined : comment.place;
      Object.assign(this.entry(comment.id), { digest: digest(comment.body), askedId, place });
    }
    const [title] = last.drafts.length === 0 && startsFromScratch(turn) ? allLines(turn) : [];
    if (title?.kind === "title") this.credit(this.entry(ISSUE_ID), fingerprint(title));
    for (const origin of state.origins.slice(last.origins.length)) this.creditOrigin(origin, replies);
    const speaker = replies.findLast(({ text, commands }) => commands.length > 0 || !stockOf(text));
    if (speaker) this.creditWords(this.entry(speaker.comment.id));
    this.last = structuredClone(state);
  }

  private followRewordings(): void {
    const { changed } = lineChanges(allLines(this.turn, this.last), allLines(this.turn));
    const successors = new Map(changed.map(({ before, after }) => [fingerprint(before), fingerprint(after)]));
    for (const entry of this.entries) entry.now = entry.now.map((print) => successors.get(print) ?? print);
  }

  private creditOrigin({ how, commentId, lines }: Origin, replies: readonly Heard[]): void {
    const { turn, last } = this;
    // A spec that was given as context is read together with the issue.
    const ofIssue = how === "issue" && turn.spec ? new Set(draftFromIssue(turn).lines.map(fingerprint)) : undefined;
    const isFromIssue = how === "issue" || (how === "accepted" && isTakenFromIssue(last));
    for (const print of lines) {
      // A confirmed proposal belongs to the reply that it was read from.
      if (last.pending && this.entries.some(({ written }) => written.includes(print))) continue;
      const id = isFromIssue && (ofIssue?.has(print) ?? true) ? ISSUE_ID : (this.writerOf(print, replies) ?? commentId);
      this.credit(this.entry(id), print);
      if (id !== ISSUE_ID && how !== "accepted") this.entry(id).isOwnWords = true;
    }
  }

  /** Replies that were read as one answer are told apart by their words. */
  private writerOf(print: string, replies: readonly Heard[]): number | undefined {
    const line = replies.length > 1 ? allLines(this.turn).find((each) => fingerprint(each) === print) : undefined;
    const fit = ({ comment }: Heard): number => (line ? sharedWords(line.text, comment.body) : 0);
    return replies.toSorted((a, b) => fit(a) - fit(b)).at(-1)?.comment.id;
  }

  /** What a reply left beside the draft: notes, and lines that wait to be confirmed. */
  private creditWords(entry: Contribution): void {
    const { turn, last } = this;
    const known = new Set(notesOf(last));
    const notes = notesOf(turn.state).filter((text) => !known.has(text));
    const isProposed = digest(turn.state.pending ?? null) !== digest(last.pending ?? null);
    const proposed = (isProposed ? (turn.state.pending?.options ?? []) : []).flatMap((edits) => {
      const trial = copyOf(turn);
      applyEdits(trial, edits);
      return trial.state.origins.slice(turn.state.origins.length).flatMap(({ lines }) => lines);
    });
    entry.notes.push(...notes.map(digest));
    for (const print of proposed) this.credit(entry, print);
    if (notes.length + proposed.length > 0) entry.isOwnWords = true;
  }
}

/** Whether the recommendation on screen repeats the issue: its account of the background, or the change it asks for. */
function isTakenFromIssue({ asking }: State): boolean {
  const isRepeated = asking?.id === "update.change" || asking?.id.startsWith("background.") === true;
  return isRepeated && asking?.recommendation.sources?.some(({ kind }) => kind === "issue") === true;
}
