import { linesOf } from "../../../pitch/lines.js";
import { readIssue } from "../../../reading/documents/issue.js";
import { editsOf } from "../../../reading/documents/understood.js";
import { applyEdits } from "../../apply/apply.js";
import { blankDraft, draftOf, isSettled, pitchOf } from "../../draft/draft.js";
import { issueTextOf } from "../../issue-text.js";
import { LIMITS } from "../../limits.js";
import type { Question } from "../../question.js";
import { blocks, bullets, outline } from "../../show/outline.js";
import {
  type Outcome,
  problem,
  saved,
  settle,
  startsFromScratch,
  TAKEN,
  type Turn,
  translate,
  warn,
} from "../../turn.js";

const HAS_READ = "prefill.read";

/** Where the issue covers every branch, the two closing questions are put as assumptions in the same comment. */
function assumeTheRest(turn: Turn): void {
  const [draft, pitch] = [draftOf(turn), pitchOf(turn)];
  if (pitch.stories.length < 2) return;
  settle(draft, "story.more");
  if (!isSettled(turn, "background.problem") || linesOf(pitch, "edge").length === 0) return;
  if (linesOf(pitch, "no-go").length === 0) return;
  draft.wantsFlag ??= false;
  draft.singleFlag ??= true;
  settle(draft, "background.audience", "background.approach", "flag", "scope");
}

function readTheIssue(turn: Turn): void {
  const draft = draftOf(turn);
  settle(draft, HAS_READ);
  const { body } = issueTextOf(turn);
  if (body.length > 2 * LIMITS.replyCharacters)
    warn(turn, problem(turn, "limit.issue", { limit: 2 * LIMITS.replyCharacters }));
  else {
    const understood = readIssue(body, turn.repo.profile.keywords);
    const [blank, noteCount] = [draft.text, turn.notes.length];
    turn.origin = { how: "issue", question: "prefill" };
    applyEdits(turn, editsOf(understood));
    // The question shows all of it, so nothing is reported as saved yet.
    turn.notes.length = noteCount;
    assumeTheRest(turn);
    if (draft.text !== blank) return;
  }
  turn.state.drafts[turn.state.currentDraft] = { ...blankDraft(turn), settled: [HAS_READ, "prefill"] };
}

function keep(turn: Turn): Outcome {
  if (isSettled(turn, "prefill")) return TAKEN;
  settle(draftOf(turn), "prefill");
  return saved(turn, "saved.prefill");
}

export const prefill: Question = {
  id: "prefill",
  topic: "context",
  prepare(turn) {
    const isUntouched = pitchOf(turn).sections.every((section) => section.lines.length === 0);
    if (startsFromScratch(turn) && !isSettled(turn, HAS_READ) && isUntouched) readTheIssue(turn);
  },
  isOpen: (turn) => isSettled(turn, HAS_READ) && !isSettled(turn, "prefill"),
  details(turn) {
    const { wantsFlag, singleFlag } = draftOf(turn);
    const besides = [
      ...(wantsFlag === undefined ? [] : [translate(turn, wantsFlag ? "prefill.flag" : "prefill.no_flag")]),
      ...(singleFlag === undefined
        ? []
        : [translate(turn, singleFlag ? "prefill.one_feature" : "prefill.many_features")]),
    ];
    return blocks(
      outline(pitchOf(turn)),
      besides.length > 0 && `${translate(turn, "prefill.besides")}\n${bullets(besides)}`,
    );
  },
  recommend: (turn) => ({ lines: ["ok"], shown: translate(turn, "q.prefill.keep"), sources: [{ kind: "issue" }] }),
  expects: "edits",
  isAnsweredBy: (turn) => keep(turn).isTaken,
  on: {
    accept: keep,
    keep,
    decline(turn): Outcome {
      turn.state.drafts[turn.state.currentDraft] = { ...blankDraft(turn), settled: [HAS_READ, "prefill"] };
      return saved(turn, "saved.prefill_dropped");
    },
  },
};
