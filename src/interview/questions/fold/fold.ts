import { posix } from "node:path";
import { type MemberLine, type Overlap, overlapsOf } from "../../../pitch/fold/overlaps.js";
import { displayOf, storyOf } from "../../../pitch/lines.js";
import { codeSpan, echo } from "../../../text/escape.js";
import { markup } from "../../../text/strings.js";
import { pitchOf } from "../../draft/draft.js";
import { isFold } from "../../draft/members.js";
import { type Question, yesOrNo } from "../../question.js";
import { numbered, showWords } from "../../show/outline.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import { retiredBy } from "../../state.js";
import { type Outcome, refuse, reopen, report, routeOf, saved, type Turn, translate } from "../../turn.js";
import { type Choice, decisionsOf, foldedDraft, membersOf, overlapId } from "./folded.js";

// The author settles each place where the members of a fold speak of the same thing.

function isUnwritten(turn: Turn): boolean {
  return isFold(turn) && turn.state.settled.includes("route") && turn.state.drafts.length === 0;
}

function nextOverlap(turn: Turn): Overlap | undefined {
  return isUnwritten(turn) ? decisionsOf(turn).next : undefined;
}

function sidesOf(turn: Turn): MemberLine[] {
  const overlap = nextOverlap(turn);
  return overlap ? [overlap.first, overlap.second] : [];
}

/** The line, with the file and the story that it is from. */
export function showSide(turn: Turn, { member, line }: MemberLine): string {
  const file = codeSpan(posix.basename(retiredBy(turn.state.route)[member]?.path ?? ""));
  const pitch = membersOf(turn)[member];
  const story = pitch && storyOf(pitch, line.label)?.title;
  return `${showWords(line)} (${[file, story && echo(story)].filter(Boolean).join(", ")})`;
}

function decide(turn: Turn, choice: Choice): Outcome {
  const overlap = nextOverlap(turn);
  if (!overlap) return refuse(turn, "problem.no_edit");
  if (choice === "both" && overlap.first.line.kind === "input") return refuse(turn, "fold.one_row");
  turn.state.overlaps = { ...turn.state.overlaps, [overlapId(overlap)]: choice };
  if (overlap.how === "excluded") return saved(turn, choice === "both" ? "fold.no_go_kept" : "fold.no_go_dropped");
  if (choice === "both") return saved(turn, "fold.both_kept");
  return saved(turn, "fold.one_kept", { line: markup(showWords(overlap[choice].line)) });
}

/** Writes the draft once every overlap is settled. */
function foldWhenSettled(turn: Turn): void {
  const { state } = turn;
  if (!isUnwritten(turn)) return;
  const { settled, next } = decisionsOf(turn);
  if (next) return;
  const draft = foldedDraft(turn, routeOf(turn), settled);
  if ("isTaken" in draft) {
    report(turn, draft);
    reopen(state, "route");
    return;
  }
  state.drafts = [draft];
  turn.unfolded.add("draft");
  saved(turn, "fold.done", { count: retiredBy(state.route).length, title: pitchOf(turn).title });
}

function choiceQuestion(id: string, isOf: (overlap: Overlap) => boolean): Question {
  return {
    id,
    topic: "fold",
    isOpen(turn) {
      const overlap = nextOverlap(turn);
      return overlap !== undefined && isOf(overlap);
    },
    count: (turn) => Math.max(1, overlapsOf(membersOf(turn)).length - decisionsOf(turn).settled.length),
    params: (turn) => ({ why: turn.world.strings.text(`fold.how.${nextOverlap(turn)?.how ?? "alike"}`) }),
    details: (turn) => numbered(sidesOf(turn).map((side) => showSide(turn, side))),
    recommend(turn) {
      const { how, second } = nextOverlap(turn) ?? {};
      // Nothing on record says which of two values is right.
      if (!second || how === "at-odds") return EXAMPLE_ONLY;
      const member = membersOf(turn)[second.member];
      const isSpare = how === "same" && member && storyOf(member, second.line.label)?.rules.length !== 1;
      return { lines: [isSpare ? "1" : "both"], shown: translate(turn, isSpare ? "fold.keep_once" : "fold.keep_both") };
    },
    expects: "part",
    onScreen: (turn) => ({ subject: "overlap", options: sidesOf(turn).map(({ line }) => displayOf(line)) }),
    on: {
      pick: (turn, { index }) => decide(turn, index === "shared" ? "both" : index === 0 ? "first" : "second"),
      keep: (turn) => decide(turn, "both"),
    },
  };
}

const noGo = yesOrNo({
  id: "fold.nogo",
  topic: "fold",
  isOpen: (turn) => nextOverlap(turn)?.how === "excluded",
  params: (turn) => ({ title: nextOverlap(turn)?.first.line.text ?? "" }),
  details: (turn) =>
    sidesOf(turn)
      .slice(1)
      .map((side) => `> ${showSide(turn, side)}`)
      .join(""),
  recommended: () => true,
  apply: (turn, isDropped) => decide(turn, isDropped ? "first" : "both"),
});

export const foldQuestions: Question[] = [
  {
    ...choiceQuestion("fold.overlap", ({ how, first }) => how !== "excluded" && first.line.kind !== "input"),
    prepare: foldWhenSettled,
  },
  choiceQuestion("fold.input", ({ first }) => first.line.kind === "input"),
  { ...noGo, on: { ...noGo.on, keep: (turn) => decide(turn, "both") } },
];
