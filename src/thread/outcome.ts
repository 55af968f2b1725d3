import { newLinesOf, pitchOf } from "../interview/draft.js";
import { issueTextOf } from "../interview/issue-text.js";
import { blocks, bullets } from "../interview/outline.js";
import { type Turn, words } from "../interview/turn.js";
import { displayOf, linesOf } from "../pitch/lines.js";
import { clip, codeSpan } from "../text/escape.js";
import { markup } from "../text/strings.js";

/** The method's learning log: one record for each interview that ends. */
export interface Outcome {
  readonly intent: string;
  readonly insight: string;
  readonly files: readonly string[];
  readonly stoppedBecause?: string;
}

function insightOf(turn: Turn): string {
  const { drafts, deprecationReason, route } = turn.state;
  const draft = drafts.find(({ isCarried }) => !isCarried);
  if (!draft) {
    const count = drafts.length;
    return (
      deprecationReason ?? (count > 0 ? turn.world.strings.text("outcome.split", { count }) : issueTextOf(turn).title)
    );
  }
  const [line] = route?.target ? newLinesOf(turn, draft) : linesOf(pitchOf(turn, draft), "background");
  return line ? displayOf(line) : issueTextOf(turn).title;
}

export function outcomeOf(turn: Turn): Outcome {
  const { route, pull, phase, stopReason } = turn.state;
  const [sentence = ""] = insightOf(turn).split(/(?<=[.!?])\s/);
  return {
    intent: route?.intent ?? "undecided",
    insight: clip(sentence, 200),
    files: phase === "done" ? [...(pull?.paths ?? []), ...(route?.target ? [route.target.path] : [])] : [],
    stoppedBecause: phase === "stopped" ? stopReason : undefined,
  };
}

/** The last comment of an interview: where it ended, what can be done next, and the record. */
export function showEnding(turn: Turn): string {
  const { intent, insight, files, stoppedBecause } = outcomeOf(turn);
  const { pull, drafts, draftsUnavailable } = turn.state;
  const record = bullets([
    words(turn, "outcome.intent", { intent: markup(codeSpan(intent)) }),
    words(turn, "outcome.insight", { insight }),
    stoppedBecause
      ? words(turn, "outcome.stopped", { reason: turn.world.strings.text(`ending.reason.${stoppedBecause}`) })
      : words(turn, "outcome.files", { files: markup(files.map(codeSpan).join(", ")) }),
  ]);
  const message = stoppedBecause
    ? words(turn, `ending.${stoppedBecause}`)
    : blocks(
        words(turn, draftsUnavailable ? "ending.open_ordinary" : "ending.open", {
          pull: markup(`[#${pull?.number}](${pull?.url})`),
        }),
        drafts.some(({ isCarried }) => !isCarried) && words(turn, "ending.revise"),
      );
  return blocks(message, `${words(turn, "outcome.heading")}\n${record}`);
}
