import { tierOfExisting } from "../../../pitch/gate/tiers.js";
import { readOption } from "../../../reading/sentences/choices.js";
import { echo } from "../../../text/escape.js";
import { overlap } from "../../apply/closest-story.js";
import { pitchOf } from "../../draft/draft.js";
import { issueTextOf } from "../../issue-text.js";
import { type Question, yesOrNo } from "../../question.js";
import { numbered } from "../../show/outline.js";
import { freshDraft } from "../../state.js";
import { problem, saved, settle, type Turn, translate } from "../../turn.js";

function awaits({ state }: Turn, id: string): boolean {
  return state.route?.intent === "split-from" && !state.settled.includes(id);
}

const carryOn = yesOrNo({
  id: "split.continue",
  topic: "split",
  isOpen: (turn) => awaits(turn, "split.continue"),
  recommended: () => true,
  apply(turn, answer): undefined {
    settle(turn.state, "split.continue", ...(answer ? [] : ["split.target"]));
  },
});

const target: Question = {
  id: "split.target",
  topic: "split",
  isOpen: (turn) => awaits(turn, "split.target"),
  details: (turn) => numbered(turn.state.drafts.map((draft) => echo(pitchOf(turn, draft).title))),
  recommend(turn) {
    const { title, body } = issueTextOf(turn);
    const scores = turn.state.drafts.map((draft) =>
      tierOfExisting(pitchOf(turn, draft)) === "L3" ? -1 : overlap(`${title} ${body}`, draft.text),
    );
    const part = scores.indexOf(Math.max(...scores)) + 1;
    return {
      lines: [String(part)],
      shown: translate(turn, "split.closest_part", { part }),
      sources: [{ kind: "issue" }],
    };
  },
  read(turn, reply) {
    const { state } = turn;
    const index = readOption(reply.replace(/^(?:part|파트)\s*/i, ""), state.drafts.length) ?? -1;
    const part = state.drafts[index];
    if (!part) return problem(turn, "split.unread_part", { count: state.drafts.length });
    if (tierOfExisting(pitchOf(turn, part)) === "L3")
      return problem(turn, "split.target_too_large", { part: index + 1 });
    state.currentDraft = state.drafts.push({ ...freshDraft(part.text), slug: part.slug, basedOn: index }) - 1;
    settle(state, "split.target");
    saved(turn, "saved.split_target", { part: index + 1 });
  },
};

export const splitFromQuestions = [carryOn, target];
