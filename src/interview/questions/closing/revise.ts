import { echo } from "../../../text/escape.js";
import { draftOf } from "../../draft/draft.js";
import type { ReviewItem } from "../../findings.js";
import type { Question } from "../../question.js";
import { asOpen, lineOf } from "../../review/lines.js";
import { blocks, showLine } from "../../show/outline.js";
import { type Outcome, saved, type Turn, translate } from "../../turn.js";

function waiting(turn: Turn): ReviewItem | undefined {
  return draftOf(turn).review.find(({ needsWording }) => needsWording);
}

function leaveOpen(turn: Turn): Outcome {
  Object.assign(waiting(turn) ?? {}, {
    needsWording: false,
    decision: { disposition: "open", by: turn.speaker.login },
  });
  return saved(turn, "review.left_open");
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
  on: { decline: leaveOpen, keep: leaveOpen, defer: leaveOpen },
};
