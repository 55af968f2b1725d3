import { newLinesOf, pitchOf, predecessorOf } from "../../interview/draft/draft.js";
import { isFold, isRevisable } from "../../interview/draft/members.js";
import { issueTextOf } from "../../interview/issue-text.js";
import { blocks, bullets } from "../../interview/show/outline.js";
import { retiredBy } from "../../interview/state.js";
import { type Turn, translate } from "../../interview/turn.js";
import { sentencesOf } from "../../language/sentences.js";
import { changesBetween } from "../../pitch/changes.js";
import { displayOf, linesOf } from "../../pitch/lines.js";
import { clip, codeSpan } from "../../text/escape.js";
import { markup } from "../../text/strings.js";

/** The method's learning log: one record for each interview that ends. */
export interface Outcome {
  readonly intent: string;
  readonly insight: string;
  readonly files: readonly string[];
  readonly stoppedBecause?: string;
}

function insightOf(turn: Turn): string {
  const { drafts, deprecationReason, route } = turn.state;
  if (isFold(turn) && drafts.length > 0)
    return turn.world.strings.text("fold.outcome", { count: retiredBy(route).length });
  const draft = drafts.find(({ isCarried }) => !isCarried);
  if (!draft) {
    const count = drafts.length;
    return (
      deprecationReason ?? (count > 0 ? turn.world.strings.text("outcome.split", { count }) : issueTextOf(turn).title)
    );
  }
  const [pitch, predecessor] = [pitchOf(turn, draft), predecessorOf(turn, draft)];
  const lines = predecessor ? newLinesOf(turn, draft) : linesOf(pitch, "background");
  if (predecessor && lines.length > 1) {
    const sections = changesBetween(predecessor, pitch).map(({ section }) => section);
    return turn.world.strings.text("pull.update_outcome", { title: pitch.title, sections: sections.join(", ") });
  }
  const [line] = lines;
  return line ? displayOf(line) : issueTextOf(turn).title;
}

export function outcomeOf(turn: Turn): Outcome {
  const { route, pull, phase, stopReason } = turn.state;
  const [sentence = ""] = sentencesOf(insightOf(turn));
  return {
    intent: route?.intent ?? "undecided",
    insight: clip(sentence, 200),
    files: phase === "done" ? [...(pull?.paths ?? []), ...retiredBy(route).map(({ path }) => path)] : [],
    stoppedBecause: phase === "stopped" ? stopReason : undefined,
  };
}

/** The last comment of an interview: where it ended, what can be done next, and the record. */
export function showEnding(turn: Turn): string {
  const { intent, insight, files, stoppedBecause } = outcomeOf(turn);
  const { pull, drafts, draftsUnavailable } = turn.state;
  const record = bullets([
    translate(turn, "outcome.intent", { intent: markup(codeSpan(intent)) }),
    translate(turn, "outcome.insight", { insight }),
    stoppedBecause
      ? translate(turn, "outcome.stopped", { reason: turn.world.strings.text(`ending.reason.${stoppedBecause}`) })
      : translate(turn, "outcome.files", { files: markup(files.map(codeSpan).join(", ")) }),
  ]);
  const message = stoppedBecause
    ? translate(turn, `ending.${stoppedBecause}`)
    : blocks(
        translate(turn, draftsUnavailable ? "ending.open_ordinary" : "ending.open", {
          pull: markup(`[#${pull?.number}](${pull?.url})`),
        }),
        drafts.some((draft) => isRevisable(turn, draft)) && translate(turn, "ending.revise"),
      );
  return blocks(message, `${translate(turn, "outcome.heading")}\n${record}`);
}
