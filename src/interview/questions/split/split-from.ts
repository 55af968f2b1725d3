import { tierOfExisting } from "../../../pitch/gate/tiers.js";
import { echo } from "../../../text/escape.js";
import { overlap } from "../../apply/closest-story.js";
import { pitchOf } from "../../draft/draft.js";
import { issueTextOf } from "../../issue-text.js";
import { type Question, yesOrNo } from "../../question.js";
import { numbered } from "../../show/outline.js";
import { freshDraft } from "../../state.js";
import { type Outcome, refuse, saved, settle, TAKEN, type Turn, translate } from "../../turn.js";

function awaits({ state }: Turn, id: string): boolean {
  return state.route?.intent === "split-from" && !state.settled.includes(id);
}

const carryOn = yesOrNo({
  id: "split.continue",
  topic: "split",
  isOpen: (turn) => awaits(turn, "split.continue"),
  recommended: () => true,
  apply(turn, answer): Outcome {
    settle(turn.state, "split.continue", ...(answer ? [] : ["split.target"]));
    return TAKEN;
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
  expects: "part",
  onScreen: (turn) => ({ options: turn.state.drafts.map((draft) => pitchOf(turn, draft).title) }),
  on: {
    pick(turn, { index }) {
      const { state } = turn;
      const part = index === "shared" ? undefined : state.drafts[index];
      if (!part || index === "shared") return refuse(turn, "split.unread_part", { count: state.drafts.length });
      if (tierOfExisting(pitchOf(turn, part)) === "L3")
        return refuse(turn, "split.target_too_large", { part: index + 1 });
      state.currentDraft = state.drafts.push({ ...freshDraft(part.text), slug: part.slug, basedOn: index }) - 1;
      settle(state, "split.target");
      return saved(turn, "saved.split_target", { part: index + 1 });
    },
  },
};

export const splitFromQuestions = [carryOn, target];
