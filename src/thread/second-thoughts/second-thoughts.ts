import { keepAsking } from "../../interview/transitions.js";
import { type Turn, tell } from "../../interview/turn.js";
import { stockOf } from "../../reading/sentences/stock.js";
import { type Heard, hasCommand } from "../read/hearing.js";
import type { Placed } from "../read/order.js";
import { readWhole, type Thread } from "../read/thread.js";
import type { Envelope } from "../state/envelope.js";
import { deletedReplies, editedReplies, isInReach, isIssueEdited } from "./changes.js";
import { forget, tellOfDeletion } from "./deletions.js";
import { offerIssueEdit, offerReplyEdit, recommendAgain, rereadIssue } from "./edits.js";
import { Ledger } from "./ledger.js";

/** One turn's dealings with the texts that people have edited or deleted since they were read. */
export class SecondThoughts {
  readonly ledger: Ledger;
  /** There is something to say, even if nobody has replied. */
  hasNews = false;
  /** The edited comment that the turn has something to say of. */
  edited?: Placed;
  /** Set by `/prd forget`: see the envelope. */
  clearAfter?: number[];
  forgottenAt?: string;
  offersForget?: boolean;

  constructor(
    private thread: Thread,
    private readonly turn: Turn,
    private readonly base: Envelope,
  ) {
    this.ledger = new Ledger(thread, turn, base);
  }

  /** An edit of the issue may change the very question that the replies answer. */
  async beforeReplies(replies: readonly Heard[]): Promise<void> {
    const { thread, turn, ledger } = this;
    if (turn.state.phase !== "open" || !isIssueEdited(thread, ledger.contributions)) return;
    const isAnswered = replies.length > 0;
    const isReread = await rereadIssue(thread, turn, ledger, isAnswered);
    const isRecommended = !isAnswered && (await recommendAgain(turn));
    if (isRecommended && !isReread) tell(turn, "second_thoughts.issue_reread");
    this.hasNews ||= isReread || isRecommended;
  }

  async afterReplies(replies: readonly Heard[]): Promise<void> {
    const { turn, ledger } = this;
    // The last page of comments is enough for a turn, but not for an approval.
    const isApproved = turn.state.phase === "publishing" && !turn.state.pull;
    if (isApproved && !ledger.contributions.every((entry) => isInReach(this.thread, entry)))
      this.thread = await readWhole(this.thread);
    await this.noticeDeletions(replies);
    const { thread } = this;
    if (turn.state.phase === "stopped") return;
    const { idea } = turn.state;
    for (const comment of editedReplies(thread, ledger.contributions)) {
      if (!(await offerReplyEdit(thread, turn, ledger, comment))) continue;
      this.edited = comment;
      if (replies.length === 0) turn.speaker = { ...turn.speaker, login: comment.author.login };
      this.holdBack();
    }
    const isEdited = isIssueEdited(thread, ledger.contributions) || idea !== turn.state.idea;
    if (isEdited && offerIssueEdit(thread, turn, ledger)) this.holdBack();
    ledger.catchUp();
  }

  async noticeDeletions(replies: readonly Heard[]): Promise<void> {
    const { turn, ledger } = this;
    const isAsked = hasCommand(replies, "forget");
    if (isAsked) this.thread = await readWhole(this.thread);
    const deleted = await deletedReplies(this.thread, ledger.contributions);
    for (const entry of deleted) entry.isDeleted = true;
    if (isAsked) {
      this.clearAfter = await forget(this.thread, turn, ledger);
      if (this.clearAfter) this.forgottenAt = turn.state.pull?.headSha;
    } else if (deleted.length > 0) {
      tellOfDeletion(turn, deleted);
      this.offersForget = true;
      this.holdBack();
    } else if (this.base.offersForget && replies.some(({ text }) => stockOf(text)))
      tell(turn, "second_thoughts.not_forgotten");
  }

  /** Withdraws an approval that was given before people saw this change. */
  private holdBack(): void {
    this.hasNews = true;
    if (this.turn.state.phase === "publishing") keepAsking(this.turn.state);
  }
}
