import { linesOf, noGoOf } from "../../../pitch/lines.js";
import { applyEdits } from "../../apply/apply.js";
import { draftOf, isSettled, pitchOf, situationOf } from "../../draft/draft.js";
import { unexplainedNoGos } from "../../draft/unfinished.js";
import { adds, type Question } from "../../question.js";
import { advised, noGoLine } from "../../show/recommendation.js";
import { refuse, settle, startsFromScratch, TAKEN, type Turn } from "../../turn.js";

const noGos: Question = {
  id: "nogos",
  topic: "nogos",
  expects: "no-go",
  unresolvedIn: "no_gos",
  offersList: true,
  isOpen: (turn) =>
    startsFromScratch(turn) && !isSettled(turn, "nogos") && linesOf(pitchOf(turn), "no-go").length === 0,
  recommend: async (turn) =>
    advised(await turn.world.advisor.noGos(situationOf(turn)), (items) => items.map((item) => noGoLine(turn, item))),
  isAnsweredBy(turn, edits) {
    if (adds(edits, "no-go")) settle(draftOf(turn), "nogos");
    return adds(edits, "no-go");
  },
  on: { decline: (turn) => refuse(turn, "nogos.needed") },
};

function waiting(turn: Turn): ReturnType<typeof noGoOf>[] {
  return unexplainedNoGos(turn).map((line) => noGoOf(line, turn.repo.profile));
}

function subjectOf(turn: Turn): { subject: string } {
  return { subject: waiting(turn)[0]?.subject ?? "" };
}

const reason: Question = {
  id: "nogos.reason",
  topic: "nogos",
  expects: "reason",
  isOpen: (turn) => waiting(turn).length > 0,
  params: subjectOf,
  onScreen: subjectOf,
  recommend(turn) {
    const lines = waiting(turn).map(({ subject, kind = "deferred" }) =>
      noGoLine(turn, { subject, kind, reason: turn.world.strings.text(`nogos.usual_reason.${kind}`) }),
    );
    return { lines, sources: [{ kind: "default" }] };
  },
  isAnsweredBy: (_, edits) => adds(edits, "no-go"),
  on: {
    decline(turn) {
      applyEdits(turn, [{ do: "remove", label: unexplainedNoGos(turn)[0]?.label ?? "" }]);
      return TAKEN;
    },
    defer(turn) {
      turn.origin.question = "nogos";
      applyEdits(turn, [
        { do: "add", item: { is: "no-go", ...subjectOf(turn), reason: turn.repo.profile.gate.unresolvedTag } },
      ]);
      return TAKEN;
    },
  },
};

export const noGoQuestions = [reason, noGos];
