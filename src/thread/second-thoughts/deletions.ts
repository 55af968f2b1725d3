import { retryWrite } from "../../github/client/retry-write.js";
import { applyEdits } from "../../interview/apply/apply.js";
import { editsFor } from "../../interview/apply/line-edits.js";
import { fingerprint, pitchOf } from "../../interview/draft/draft.js";
import { isRevisable } from "../../interview/draft/members.js";
import { draftFromIssue } from "../../interview/questions/drafting/prefill.js";
import { QUOTE_LENGTH } from "../../interview/review/lines.js";
import { showLabels } from "../../interview/show/labels.js";
import { blocks } from "../../interview/show/outline.js";
import type { Draft, State } from "../../interview/state.js";
import { askAfresh } from "../../interview/transitions.js";
import { problem, reopen, saved, startsFromScratch, type Turn, tell, warn } from "../../interview/turn.js";
import type { LineChanges } from "../../pitch/changes.js";
import type { Pitch } from "../../pitch/document.js";
import { isEdit } from "../../reading/acts.js";
import { loadStrings } from "../../text/catalogs.js";
import { digest } from "../../text/digest.js";
import { clip } from "../../text/escape.js";
import { earlierAnchor, type Thread } from "../read/thread.js";
import type { Contribution } from "../state/envelope.js";
import { withoutState } from "../state/marker.js";
import { openInterview } from "../turn/live-interview.js";
import { differenceIn } from "./difference.js";
import { allLines, ISSUE_ID, type Ledger, PROSE_FIELDS } from "./ledger.js";

export function tellOfDeletion(turn: Turn, deleted: readonly Contribution[]): void {
  const prints = new Set(deleted.flatMap(({ now }) => now));
  const lines = allLines(turn).filter((line) => prints.has(fingerprint(line)));
  tell(turn, lines.length > 0 ? "second_thoughts.deleted" : "second_thoughts.deleted_notes", {
    labels: showLabels(lines),
  });
}

function dropNotes(state: State, digests: ReadonlySet<string>): void {
  const isKept = (text = ""): boolean => !digests.has(digest(text));
  const keptOf = (summaries: State["context"]): State["context"] =>
    summaries
      .map((each) => ({ ...each, points: each.points.filter(isKept) }))
      .filter(({ points }) => points.length > 0);
  for (const field of PROSE_FIELDS) if (!isKept(state[field])) state[field] = undefined;
  if (!isKept(state.citation?.exemption)) state.citation = undefined;
  if (state.domainApproval && !isKept(state.domainApproval.note)) state.domainApproval.note = "";
  for (const draft of state.drafts) {
    for (const { decision } of draft.review) if (decision && !isKept(decision.reason)) decision.reason = undefined;
  }
  const [context, unconfirmedContext] = [state.context, state.unconfirmedContext].map(keptOf);
  Object.assign(state, { context, unconfirmedContext, unused: undefined, pending: undefined });
}

/** Takes out these lines, and whatever the draft keeps that quotes them or was suggested by them. */
function takeOut(turn: Turn, draft: Draft, { changed, removed }: LineChanges, source: Pitch): void {
  const stale = [...removed, ...changed.map(({ before }) => before)];
  const quotes = stale.map(({ text }) => clip(text, QUOTE_LENGTH));
  turn.state.currentDraft = turn.state.drafts.indexOf(draft);
  turn.origin = { how: "written", question: "" };
  // One at a time, from the end, since a long reply may have written more lines than one reply may edit.
  const { acts } = editsFor({ changed, removed, added: [] }, source, pitchOf(turn, draft));
  for (const edit of acts.filter(isEdit)) applyEdits(turn, [edit]);
  Object.assign(draft, {
    review: draft.review.filter(
      ({ finding }) => ![finding.quote, finding.rival?.quote ?? ""].some((quote) => quotes.includes(quote)),
    ),
    alternateTitles: draft.alternateTitles.filter((title) => !quotes.includes(title)),
    edgeCandidates: [],
    drift: [],
    unread: [],
  });
}

/** Takes the deleted replies' words out of the state. A line that one of them only reworded goes back to what it said. */
export async function forget(thread: Thread, turn: Turn, ledger: Ledger): Promise<number[] | undefined> {
  const { state } = turn;
  const deleted = ledger.contributions.filter(({ isDeleted }) => isDeleted);
  if (deleted.length === 0) return void warn(turn, problem(turn, "second_thoughts.nothing_deleted"));
  const { idea, currentDraft } = state;
  const asked = await earlierAnchor(thread, deleted[0]?.askedId);
  const earlier = asked ? allLines((await openInterview(thread, asked.envelope, false)).turn) : [];
  const written = deleted.flatMap((entry) => entry.written);
  // The other questions can tell from the draft that their answer is gone.
  const questions = state.origins.flatMap(({ question, lines }) =>
    question.startsWith("background.") && lines.some((print) => written.includes(print)) ? question : [],
  );
  // An edit of the reply has given its lines another origin.
  const answered = asked?.envelope.interview.asking?.id;
  if (answered?.startsWith("background.") && deleted[0]?.now.length) questions.push(answered);
  dropNotes(state, new Set(deleted.flatMap(({ notes }) => notes)));
  for (const draft of state.drafts.filter((each) => isRevisable(turn, each))) {
    const source = startsFromScratch(turn) && idea !== state.idea ? draftFromIssue(turn) : undefined;
    // What the interview was about was read as part of the issue.
    if (source)
      takeOut(
        turn,
        draft,
        differenceIn(turn, ledger, ledger.entry(ISSUE_ID), draft, { before: [], after: source.lines }),
        source,
      );
    reopen(draft, ...questions);
    const together = { id: 0, written: [], notes: [], now: deleted.flatMap(({ now }) => now) };
    takeOut(
      turn,
      draft,
      differenceIn(turn, ledger, together, draft, { before: [], after: earlier }),
      pitchOf(turn, draft),
    );
  }
  state.currentDraft = currentDraft;
  // A model's marks quote the replies that its lines stand on.
  const marks = state.model?.marks ?? {};
  for (const print of deleted.flatMap((entry) => [...entry.written, ...entry.now])) delete marks[print];
  ledger.drop(deleted);
  if (state.phase !== "stopped") askAfresh(state);
  saved(turn, "second_thoughts.forgotten");
  return deleted.map(({ id, askedId }) => (id > 0 ? id : (askedId ?? 0)));
}

/**
 * Clears the bot's comments from the first forgotten reply up to the anchor. Any of them may repeat the words, in a
 * recommendation or in its state, so only the question's id is kept. `thread` has to be read whole.
 */
export async function clearComments({ services, comments, anchor }: Thread): Promise<void> {
  const { github } = services;
  if (!anchor?.envelope.clearAfter) return;
  const { clearAfter, language } = anchor.envelope;
  const from = Math.min(...clearAfter.map((id) => comments.find((comment) => comment.id === id)?.order ?? id));
  const notice = loadStrings(language).markdown("second_thoughts.cleared");
  for (const comment of comments) {
    if (!github.isOwn(comment) || comment.order <= from || comment.order >= anchor.comment.order) continue;
    const body = blocks(notice, withoutState(comment.body));
    if (body !== comment.body) await retryWrite(() => github.editComment(comment.id, body));
  }
}
