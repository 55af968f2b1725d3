import { tellsAudience } from "../../../language/audience.js";
import type { Pitch } from "../../../pitch/document.js";
import { linesOf } from "../../../pitch/lines.js";
import type { Edit } from "../../../reading/acts.js";
import { inPitchVoice } from "../../../reading/documents/voice.js";
import { applyEdits } from "../../apply/apply.js";
import { blankDraft, draftOf, isSettled, pitchOf } from "../../draft/draft.js";
import { documentOf, isSpec, NEXT_DOCUMENT } from "../../draft/spec.js";
import { LIMITS } from "../../limits.js";
import type { Question } from "../../question.js";
import { blocks, bullets, outline } from "../../show/outline.js";
import { shortened, showUnused } from "../../show/unused.js";
import {
  copyOf,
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

/** An issue that tells its stories is a spec, so the closing questions are put as assumptions in the same comment. */
function assumeTheRest(turn: Turn): void {
  const [draft, pitch] = [draftOf(turn), pitchOf(turn)];
  if (pitch.stories.length >= 2) settle(draft, "story.more");
  if (linesOf(pitch, "background").some(({ text }) => tellsAudience(text))) settle(draft, "background.audience");
  if (!isSpec(turn.spec ?? turn.world.issue.body, turn)) return;
  draft.wantsFlag ??= false;
  draft.singleFlag ??= true;
  settle(draft, "background.audience", "background.approach", "story.more", "flag", "scope");
}

function setAside(turn: Turn): void {
  turn.state.drafts[turn.state.currentDraft] = { ...blankDraft(turn), settled: [HAS_READ, "prefill"] };
}

/** A list of no-gos without reasons would take a reply for each, so they are shown with the usual one. */
function withUsualReasons(turn: Turn, edits: readonly Edit[]): readonly Edit[] {
  const isBare = (edit: Edit): boolean => edit.do === "add" && edit.item.is === "no-go" && !edit.item.reason;
  if (edits.filter(isBare).length < 2) return edits;
  return edits.map((edit) => {
    if (edit.do !== "add" || edit.item.is !== "no-go" || !isBare(edit)) return edit;
    const reason = turn.world.strings.text(`nogos.usual_reason.${edit.item.kind ?? "outside-scope"}`);
    return { ...edit, item: { ...edit.item, reason }, isAccepted: true };
  });
}

function readTheIssue(turn: Turn): void {
  const draft = draftOf(turn);
  settle(draft, HAS_READ);
  const body = [turn.world.issue.body, turn.state.idea].filter(Boolean).join("\n\n");
  const limit = 2 * LIMITS.replyCharacters;
  if (body.length > limit) warn(turn, problem(turn, "limit.issue", { limit }));
  const { edits, unused } = documentOf(
    [body.length > limit ? "" : body, turn.spec].filter(Boolean).join(NEXT_DOCUMENT),
    turn,
  );
  const [blank, noteCount] = [draft.text, turn.notes.length];
  turn.origin = { how: "issue", question: "prefill" };
  applyEdits(turn, withUsualReasons(turn, inPitchVoice(edits, turn.world.strings.text("stories.anyone"))));
  // The question shows all of it, so nothing is reported as saved yet.
  turn.notes.length = noteCount;
  if (draft.text === blank) {
    setAside(turn);
    return;
  }
  // The applier turns down a background that only repeats the title.
  const refused = edits.flatMap((edit) =>
    edit.do === "add" && edit.item.is === "background" && !isSettled(turn, `background.${edit.item.part}`)
      ? edit.item.paragraphs
      : [],
  );
  draft.unread = shortened(turn, [...refused, ...unused]);
  assumeTheRest(turn);
}

/** What the issue alone comes to, read on a copy. */
export function draftFromIssue(turn: Turn): Pitch {
  const trial = { ...copyOf(turn), spec: undefined };
  Object.assign(trial.state, { drafts: [blankDraft(turn)], currentDraft: 0 });
  readTheIssue(trial);
  return pitchOf(trial);
}

function keep(turn: Turn): Outcome {
  if (isSettled(turn, "prefill")) return TAKEN;
  const draft = draftOf(turn);
  settle(draft, "prefill");
  return saved(turn, draft.unread.splice(0).length > 0 ? "saved.prefill_part" : "saved.prefill");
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
      showUnused(turn, draftOf(turn).unread),
    );
  },
  recommend: (turn) => ({ lines: ["ok"], shown: translate(turn, "q.prefill.keep"), sources: [{ kind: "issue" }] }),
  expects: "edits",
  onScreen: (turn) => ({ unused: [...draftOf(turn).unread, ...(turn.state.unused ?? [])] }),
  isAnsweredBy: (turn) => keep(turn).isTaken,
  on: {
    accept: keep,
    keep,
    decline(turn): Outcome {
      setAside(turn);
      return saved(turn, "saved.prefill_dropped");
    },
  },
};
