import type { Line } from "../../../pitch/document.js";
import { lineAt } from "../../../pitch/lines.js";
import type { OpenFinding } from "../../../reading/acts.js";
import { clip, echo } from "../../../text/escape.js";
import { draftOf, pitchOf } from "../../draft/draft.js";
import type { Finding, ReviewItem } from "../../findings.js";
import type { Question } from "../../question.js";
import { blocks, showLine } from "../../show/outline.js";
import { type Outcome, TAKEN, type Turn, translate } from "../../turn.js";

/** The line that a finding is about, though labels may have shifted or the line been reworded since. */
export function lineOf(turn: Turn, { label, quote }: Finding): Line | undefined {
  const pitch = pitchOf(turn);
  const isQuoted = (line: Line | undefined): boolean => line !== undefined && clip(line.text, 300) === quote;
  const atLabel = lineAt(pitch, label);
  return isQuoted(atLabel) ? atLabel : (pitch.lines.find(isQuoted) ?? atLabel);
}

export function asOpen(turn: Turn, finding: Finding, number: number): OpenFinding {
  const reason = finding.reason ?? turn.world.strings.text("review.usual_reason");
  return { ...finding, number, reason, label: lineOf(turn, finding)?.label };
}

function waiting(turn: Turn): ReviewItem | undefined {
  return draftOf(turn).review.find(({ needsWording }) => needsWording);
}

function leaveAsItIs(turn: Turn): Outcome {
  const decision = {
    disposition: "reject",
    by: turn.speaker.login,
    reason: turn.world.strings.text("review.left_as_is"),
  };
  Object.assign(waiting(turn) ?? {}, { needsWording: false, decision });
  return TAKEN;
}

export const revise: Question = {
  id: "review.revise",
  topic: "review",
  expects: "wording",
  isOpen: (turn) => waiting(turn) !== undefined,
  details(turn) {
    const finding = waiting(turn)?.finding;
    if (!finding) return "";
    const line = lineOf(turn, finding);
    const token = turn.repo.profile.keywords[0]?.token ?? "";
    return blocks(
      echo(finding.text),
      line && `> ${showLine(line)}`,
      translate(turn, `review.becomes.${finding.mend}`, { token }),
    );
  },
  recommend(turn) {
    const rewrite = waiting(turn)?.finding.rewrite;
    if (rewrite) return { lines: [rewrite], sources: [{ kind: "draft" }] };
    return { lines: ["keep"], shown: translate(turn, "q.review.revise.own_words") };
  },
  onScreen(turn) {
    const finding = waiting(turn)?.finding;
    return { findings: finding ? [asOpen(turn, finding, 1)] : [] };
  },
  isAnsweredBy(turn) {
    Object.assign(waiting(turn) ?? {}, { needsWording: false });
    return true;
  },
  on: { decline: leaveAsItIs, keep: leaveAsItIs, defer: leaveAsItIs },
};
