import { unknownCriteria } from "../../../pitch/gate/gate.js";
import { missingSections } from "../../../pitch/gate/guards.js";
import { sectionOf } from "../../../pitch/lines.js";
import type { Criterion, Profile, SectionSpec } from "../../../pitch/profile.js";
import { draftOf, isSettled, pitchOf } from "../../draft/draft.js";
import { adds, type Question, yesOrNo } from "../../question.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import { type Outcome, saved, settle, startsFromScratch } from "../../turn.js";

const BRANCH_SECTIONS = ["background", "user_stories", "input_contract", "edge_cases", "no_gos", "feature_flag"];

function sectionQuestion({ id, heading, description }: SectionSpec): Question {
  return {
    id: `section.${id}`,
    key: "section",
    topic: "team",
    unresolvedIn: id,
    isOpen: (turn) => missingSections(pitchOf(turn)).some((section) => section.id === id),
    params: () => ({ heading, description }),
    recommend: () => EXAMPLE_ONLY,
    expects: "section",
    onScreen: () => ({ subject: id }),
    isAnsweredBy: (_, edits) => adds(edits, "paragraph"),
  };
}

/** No validator requires it, so it may be left out, and a pitch that is only changed is not asked. */
function templateQuestion(spec: SectionSpec): Question {
  const question = sectionQuestion(spec);
  return {
    ...question,
    key: "template_section",
    isOpen: (turn) =>
      startsFromScratch(turn) &&
      !turn.state.pull &&
      !isSettled(turn, question.id) &&
      !sectionOf(pitchOf(turn), spec.id)?.lines.length,
    isAnsweredBy(turn, edits) {
      if (adds(edits, "paragraph")) settle(draftOf(turn), question.id);
      return adds(edits, "paragraph");
    },
    on: {
      decline(turn) {
        settle(draftOf(turn), question.id);
        return saved(turn, "q.template_section.left_out", { heading: spec.heading });
      },
    },
  };
}

function criterionQuestion({ id, label, passCondition }: Criterion): Question {
  return yesOrNo({
    id: `criterion.${id}`,
    key: "criterion",
    topic: "team",
    unresolvedIn: "background",
    isOpen: (turn) => !isSettled(turn, `criterion.${id}`),
    params: () => ({ label, condition: passCondition }),
    recommended: () => true,
    apply(turn, answer): Outcome {
      draftOf(turn).confirmed[id] = answer;
      settle(draftOf(turn), `criterion.${id}`);
      return saved(turn, answer ? "saved.criterion_met" : "saved.criterion_unmet", { label });
    },
  });
}

/** Whatever a team's profile requires, or its template has, beyond the method's own branches. */
export function teamQuestions(profile: Profile): Question[] {
  const sections = profile.sections
    .filter(({ id }) => !BRANCH_SECTIONS.includes(id))
    .flatMap((spec) => (spec.required ? sectionQuestion(spec) : spec.isFromTemplate ? templateQuestion(spec) : []));
  return [...sections, ...unknownCriteria(profile).map(criterionQuestion)];
}
