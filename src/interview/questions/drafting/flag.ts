import { applyEdits } from "../../apply/apply.js";
import { decideFlag, isFlagRequired } from "../../apply/naming.js";
import { draftOf, isSettled } from "../../draft/draft.js";
import { inheritsScope } from "../../draft/gate.js";
import { type Question, yesOrNo } from "../../question.js";
import { reopen, startsFromScratch, TAKEN } from "../../turn.js";

const isAnsweredBy: Question["isAnsweredBy"] = (_, edits) => edits.some((edit) => edit.do === "flag");

const flag = yesOrNo({
  id: "flag",
  topic: "flag",
  expects: "flag",
  unresolvedIn: "feature_flag",
  isOpen: (turn) =>
    startsFromScratch(turn) &&
    !isSettled(turn, "flag") &&
    turn.repo.profile.sections.some(({ id }) => id === "feature_flag"),
  recommended: isFlagRequired,
  isAnsweredBy,
  apply: (turn, answer) => decideFlag(turn, answer),
});

const fallback: Question = {
  id: "flag.fallback",
  topic: "flag",
  expects: "fallback",
  unresolvedIn: "feature_flag",
  isOpen: (turn) => draftOf(turn).wantsFlag === true && !isSettled(turn, "flag.fallback"),
  recommend: ({ world }) => ({ lines: [world.strings.text("flag.usual_fallback")], sources: [{ kind: "default" }] }),
  isAnsweredBy,
};

export const scope = yesOrNo({
  id: "scope",
  topic: "flag",
  unresolvedIn: "background",
  isOpen: (turn) => !isSettled(turn, "scope") && !inheritsScope(turn),
  recommended: () => true,
  apply(turn, isSingle) {
    // A no leads to a split, also after one was turned down.
    if (!isSingle) reopen(draftOf(turn), "split.boundaries");
    applyEdits(turn, [{ do: "scope", isSingle }]);
    return TAKEN;
  },
});

export const flagQuestions = [flag, fallback, scope];
