import { linesOf } from "../../../pitch/lines.js";
import { readEdits } from "../../../reading/commands/edits.js";
import { readIssue, readLabelled } from "../../../reading/documents/issue.js";
import { echo } from "../../../text/escape.js";
import { absorb, holdsAnswers } from "../../apply/absorb.js";
import { applyEdits } from "../../apply/edits.js";
import { reportUnread } from "../../apply/save.js";
import { blankDraft, draftOf, isSettled, pitchOf } from "../../draft/draft.js";
import { issueTextOf } from "../../issue-text.js";
import { LIMITS } from "../../limits.js";
import type { Question } from "../../question.js";
import { blocks, bullets, outline, showText } from "../../show/outline.js";
import { ruleLine } from "../../show/recommendation.js";
import { problem, saved, settle, startsFromScratch, type Turn, translate, warn } from "../../turn.js";

const HAS_READ = "prefill.read";

/** Where the issue covers every branch, the two closing questions are put as assumptions in the same comment. */
function assumeTheRest(turn: Turn): void {
  const [draft, pitch] = [draftOf(turn), pitchOf(turn)];
  if (pitch.stories.length < 2) return;
  settle(draft, "story.more");
  if (!isSettled(turn, "background.problem") || linesOf(pitch, "edge").length === 0) return;
  if (linesOf(pitch, "no-go").length + draft.unexplainedNoGos.length === 0) return;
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
    if (holdsAnswers(understood)) absorb(turn, understood);
    // The question shows all of it, so nothing is reported as saved yet.
    turn.notes.length = noteCount;
    assumeTheRest(turn);
    if (draft.text !== blank || draft.looseRules.length + draft.unexplainedNoGos.length > 0) return;
  }
  turn.state.drafts[turn.state.currentDraft] = { ...blankDraft(turn), settled: [HAS_READ, "prefill"] };
}

function keep(turn: Turn): undefined {
  settle(draftOf(turn), "prefill");
  saved(turn, "saved.prefill");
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
    const { looseRules, unexplainedNoGos, wantsFlag, singleFlag } = draftOf(turn);
    const besides = [
      ...looseRules.map((rule) => showText(ruleLine(rule))),
      ...unexplainedNoGos.map(({ subject }) => `${translate(turn, "prefill.excluded")} ${echo(subject)}`),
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
  read(turn, reply) {
    const { edits, rest } = readEdits(reply);
    const { understood, rest: unread } = readLabelled(rest, turn.repo.profile.keywords);
    if (edits.length === 0 && !holdsAnswers(understood)) return problem(turn, "problem.no_edit");
    const areAllMade = applyEdits(turn, edits);
    absorb(turn, understood);
    reportUnread(turn, unread.trim() ? [unread] : []);
    if (areAllMade) keep(turn);
  },
  on: {
    ok: keep,
    no(turn): undefined {
      turn.state.drafts[turn.state.currentDraft] = { ...blankDraft(turn), settled: [HAS_READ, "prefill"] };
      saved(turn, "saved.prefill_dropped");
    },
  },
};
