import { isDeepStrictEqual } from "node:util";
import { advance } from "../../interview/advance.js";
import { applyEdits } from "../../interview/apply/apply.js";
import { editsFor } from "../../interview/apply/line-edits.js";
import { preview } from "../../interview/confirm.js";
import { blankDraft, editableDraft, fingerprint, pitchOf, predecessorOf } from "../../interview/draft/draft.js";
import { isRevisable } from "../../interview/draft/members.js";
import { issueTextOf } from "../../interview/issue-text.js";
import { questionById } from "../../interview/plan.js";
import { correctionsIn } from "../../interview/postscript.js";
import { draftFromIssue, prefill } from "../../interview/questions/drafting/prefill.js";
import { showLabels } from "../../interview/show/labels.js";
import { showChanges } from "../../interview/show/receipt.js";
import type { State } from "../../interview/state.js";
import { applyReplies } from "../../interview/step.js";
import { askAfresh, keepAsking } from "../../interview/transitions.js";
import { copyOf, problem, startsFromScratch, type Turn, tell, warn } from "../../interview/turn.js";
import { sentencesOf } from "../../language/sentences.js";
import { type LineChanges, lineChanges } from "../../pitch/changes.js";
import type { Pitch } from "../../pitch/document.js";
import { urlOf } from "../../pull-request/description/section.js";
import { type Edit, isEdit } from "../../reading/acts.js";
import { paragraphs } from "../../reading/clean/plain.js";
import { splitPostscript } from "../../reading/clean/postscript.js";
import { readRequest } from "../../reading/documents/updates/requested-edits.js";
import { requestOf } from "../../reading/documents/updates/requests.js";
import { digest } from "../../text/digest.js";
import { clip } from "../../text/escape.js";
import { markup } from "../../text/strings.js";
import { hear } from "../read/hearing.js";
import type { Placed } from "../read/order.js";
import { earlierAnchor, type Thread } from "../read/thread.js";
import type { Contribution } from "../state/envelope.js";
import { openInterview } from "../turn/live-interview.js";
import { differenceIn, type Rereading } from "./difference.js";
import { draftAgain, isDrafted, ungrounded } from "./drafted.js";
import { allLines, ISSUE_ID, issueDigest, type Ledger, PROSE_FIELDS } from "./ledger.js";

// An edited text is read again as it would have been read then, and the difference is offered.

/** Adds edits to what waits to be confirmed. False when they would change nothing. */
function offer(turn: Turn, edits: readonly Edit[]): boolean {
  const { state } = turn;
  if (preview(turn, edits) === "") return false;
  const options = (state.pending?.options ?? [[]]).map((earlier) => [...earlier, ...edits]);
  state.pending = { ...state.pending, options };
  keepAsking(state);
  return true;
}

/** Of a draft that was split since, the part that the change bears on most. */
function offerDifference(
  turn: Turn,
  ledger: Ledger,
  entry: Contribution,
  source: Pitch,
  rereading: Rereading,
  narrow = (changes: LineChanges): LineChanges => changes,
): boolean {
  const { state } = turn;
  const size = ({ changed, removed }: LineChanges): number => changed.length + removed.length;
  const [best] = state.drafts
    .flatMap((draft, index) =>
      !isRevisable(turn, draft) ? [] : { index, changes: narrow(differenceIn(turn, ledger, entry, draft, rereading)) },
    )
    .sort((a, b) => size(b.changes) - size(a.changes));
  if (!best) return false;
  state.currentDraft = best.index;
  for (const { before, after } of best.changes.changed) ledger.credit(entry, fingerprint(after), fingerprint(before));
  for (const line of best.changes.added) ledger.credit(entry, fingerprint(line));
  const { acts, unplaced } = editsFor(best.changes, source, pitchOf(turn));
  if (unplaced.length > 0) warn(turn, problem(turn, "note.unread", { text: clip(unplaced.join(" / "), 600) }));
  return offer(turn, acts.filter(isEdit)) || unplaced.length > 0;
}

/** A line that was recommended from the issue, and not read from it, is looked for among the issue's own sentences. */
function withSentencesOf(body: string, { removed, changed, added }: LineChanges): LineChanges {
  const texts = paragraphs(body).flatMap((paragraph) => [paragraph, ...sentencesOf(paragraph)]);
  const gone = removed.filter(({ text }) => !texts.some((said) => said.includes(text)));
  const reworded = gone.flatMap((line) =>
    line.kind === "background"
      ? lineChanges(
          [line],
          texts.map((text) => ({ ...line, label: "", text })),
        ).changed
      : [],
  );
  return {
    added,
    changed: [...changed, ...reworded],
    removed: gone.filter((line) => !reworded.some(({ before }) => before === line)),
  };
}

/** Offers what an edit of the issue changes in the lines that were taken from it. */
export function offerIssueEdit(thread: Thread, turn: Turn, ledger: Ledger): boolean {
  const entry = ledger.entry(ISSUE_ID);
  entry.digest = issueDigest(thread);
  if (!editableDraft(turn)) return false;
  const original = predecessorOf(turn);
  let isOffered: boolean;
  if (isDrafted(turn)) {
    const { edits, lines } = ungrounded(turn, entry);
    if (lines.length > 0) tell(turn, "second_thoughts.ungrounded", { labels: showLabels(lines) });
    if (!offer(turn, edits)) return lines.length > 0;
    isOffered = true;
  } else if (original) {
    const trial = copyOf(turn);
    Object.assign(editableDraft(trial) ?? {}, { text: original.source });
    applyEdits(trial, readRequest(requestOf(issueTextOf(turn)), original).edits);
    const wanted = pitchOf(trial);
    const rewordings = ({ changed }: LineChanges): LineChanges => ({ changed, added: [], removed: [] });
    isOffered = offerDifference(turn, ledger, entry, wanted, { before: [], after: wanted.lines }, rewordings);
  } else {
    const wanted = draftFromIssue(turn);
    isOffered = offerDifference(turn, ledger, entry, wanted, { before: [], after: wanted.lines }, (changes) =>
      withSentencesOf(thread.issue.body, changes),
    );
  }
  if (isOffered) tell(turn, "second_thoughts.issue_edited");
  return isOffered;
}

/** While the draft holds nothing but the issue, and nobody has confirmed that, an edited issue is simply read again. */
export async function rereadIssue(thread: Thread, turn: Turn, ledger: Ledger, isAnswered: boolean): Promise<boolean> {
  const { state } = turn;
  const entry = ledger.entry(ISSUE_ID);
  if (isDrafted(turn)) {
    if (isAnswered || !draftAgain(turn)) return false;
    Object.assign(entry, { digest: issueDigest(thread), written: [], now: [] });
    tell(turn, "second_thoughts.issue_reread");
    return true;
  }
  const lines = allLines(turn);
  const isAtPrefill = state.asking?.id === prefill.id;
  const isUntouched = lines.every((line) => entry.written.includes(fingerprint(line)));
  const isUnconfirmed = isAtPrefill || (lines.length <= 1 && !isAnswered);
  if (!startsFromScratch(turn) || state.drafts.length !== 1 || state.pending || !isUntouched || !isUnconfirmed)
    return false;
  const before = structuredClone(state);
  state.drafts = [{ ...blankDraft(turn), slug: state.drafts[0]?.slug }];
  Object.assign(entry, { digest: issueDigest(thread), written: [], now: [] });
  for (const line of allLines(turn)) ledger.credit(entry, fingerprint(line));
  if (state.settled.includes("context")) await prefill.prepare?.(turn);
  ledger.catchUp();
  const shown = ({ drafts }: State): string => digest(drafts.map(({ text, unread }) => [text, unread]));
  if (shown(before) === shown(state)) return false;
  tell(turn, "second_thoughts.issue_reread");
  if (isAnswered) turn.notes.push(showChanges(turn, before, state, "receipt"));
  return true;
}

/** A recommendation that was drawn from the issue is drawn again. True when that changes it. */
export async function recommendAgain(turn: Turn): Promise<boolean> {
  const { state } = turn;
  const { asking, routeOptions } = state;
  const question = asking && questionById(turn, asking.id);
  if (!asking || !question || state.pending) return false;
  const isFromIssue = asking.recommendation.sources?.some(({ kind }) => kind === "issue");
  if (!isFromIssue && question.topic !== "start" && question.topic !== "update") return false;
  const recommendation = await question.recommend(turn);
  const isSame = isDeepStrictEqual(JSON.parse(JSON.stringify([recommendation, state.routeOptions])), [
    asking.recommendation,
    routeOptions,
  ]);
  state.asking = { id: asking.id, recommendation };
  return !isSame;
}

/** Choices such as the route, which are not lines of the draft. Editing an old answer cannot change them. */
function choicesOf({ route, wantsScaffolding, unconfirmedContext, context, drafts }: State): string[] {
  return [
    route && `${route.intent} ${route.domain} ${route.target?.path}`,
    wantsScaffolding?.toString(),
    ...[...unconfirmedContext, ...context].flatMap(({ points }) => points),
    ...drafts.flatMap(({ wantsFlag, singleFlag, confirmed, review }) => [
      wantsFlag !== undefined && `flag ${wantsFlag}`,
      singleFlag !== undefined && `scope ${singleFlag}`,
      ...Object.entries(confirmed).map((pair) => pair.join(" ")),
      ...review.map(
        ({ finding, decision }) =>
          decision && `${finding.check} ${finding.quote} ${decision.disposition} ${decision.reason}`,
      ),
    ]),
  ].flatMap((choice) => choice || []);
}

/** Takes the edited reply's step again on a copy. True when there is something to say of it. */
export async function offerReplyEdit(thread: Thread, turn: Turn, ledger: Ledger, comment: Placed): Promise<boolean> {
  const { state } = turn;
  const entry = ledger.entry(comment.id);
  entry.digest = digest(comment.body);
  const url = markup(urlOf(turn, thread.issue, comment.id, entry.place !== undefined));
  const asked = await earlierAnchor(thread, entry.askedId);
  if (!asked) {
    tell(turn, "second_thoughts.reply_too_late", { url });
    return true;
  }
  const { turn: reopened } = await openInterview(thread, asked.envelope, false);
  // With this turn's advisors, so that a model's calls are counted.
  const { advisor, assistant } = turn.world;
  const trial = { ...reopened, world: { ...reopened.world, advisor, assistant } };
  const earlier = structuredClone(trial.state);
  const replies = await hear(thread, asked, [comment]);
  await applyReplies(trial, replies);
  if (trial.spec) await advance(trial);
  // A proposal that was on screen then, and still stands, is not this reply's.
  const isStanding =
    earlier.pending && trial.state.pending?.question === undefined && earlier.pending.question === undefined;
  applyEdits(trial, isStanding ? [] : (trial.state.pending?.options[0] ?? []));
  const unused = (trial.state.unused ?? []).filter((text) => {
    // It may correct the lines that the rest of the reply wrote.
    const corrections = editableDraft(trial) ? correctionsIn(trial, text) : [];
    return corrections.length === 0 || !applyEdits(trial, corrections);
  });
  const postscripts = replies.flatMap(({ text }) => splitPostscript(text)?.postscript ?? []);
  const isNew = (text: string): boolean => !entry.notes.includes(digest(text));
  const [newlyUnused, newPostscripts] = [unused.filter(isNew), postscripts.filter(isNew)];
  entry.notes.push(...[...newlyUnused, ...newPostscripts].map(digest));

  const noteCount = turn.notes.length;
  for (const field of state.pull ? [] : PROSE_FIELDS) {
    const text = trial.state[field];
    if (!text || text === earlier[field] || text === state[field]) continue;
    state[field] = text;
    entry.notes.push(digest(text));
    askAfresh(state);
    tell(turn, "second_thoughts.reply_taken", { url, text });
  }
  const rereading = { before: allLines(trial, earlier), after: allLines(trial) };
  const isOffered =
    earlier.drafts.length > 0 &&
    editableDraft(trial) &&
    offerDifference(turn, ledger, entry, pitchOf(trial), rereading);
  const settled = new Set([...choicesOf(earlier), ...choicesOf(state)]);
  if (isOffered) {
    entry.isOwnWords = true;
    tell(turn, "second_thoughts.reply_edited", { url });
  } else if (choicesOf(trial.state).some((choice) => !settled.has(choice)))
    tell(turn, "second_thoughts.reply_too_late", { url });
  const left = newlyUnused.length > 0 || turn.notes.length > noteCount ? newlyUnused : newPostscripts;
  if (left.length > 0)
    warn(turn, problem(turn, "second_thoughts.reply_unused", { url, text: clip(left.join(" / "), 600) }));
  return turn.notes.length > noteCount;
}
