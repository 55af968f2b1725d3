import { linesOf } from "../../../pitch/lines.js";
import { echo } from "../../../text/escape.js";
import { applyEdits } from "../../apply/apply.js";
import { draftOf, isSettled, pitchOf, situationOf } from "../../draft/draft.js";
import { unhandledEdges } from "../../draft/unfinished.js";
import { adds, type Question } from "../../question.js";
import { blocks, folded } from "../../show/outline.js";
import { advised, EXAMPLE_ONLY, edgeLine, showStarter } from "../../show/recommendation.js";
import { type Outcome, refuse, settle, startsFromScratch, TAKEN, type Turn, tell, translate } from "../../turn.js";

function rowCount(turn: Turn): number {
  return linesOf(pitchOf(turn), "edge").length;
}

/** The gate needs the profile's `min_items`. The interview asks for two even where that is one. */
function neededRows(turn: Turn): number {
  return turn.repo.profile.sections.find(({ id }) => id === "edge_cases")?.minItems ?? 1;
}

function finish(turn: Turn): Outcome {
  draftOf(turn).edgeCandidates = [];
  settle(draftOf(turn), "edges");
  return TAKEN;
}

/** The cases that apply, and the rest folded away. They are no Markdown list, which would renumber them. */
function showCandidates(turn: Turn): string {
  const rows = draftOf(turn).edgeCandidates.map(({ value, recommended }, index) => ({
    recommended,
    text: `**${index + 1}. ${echo(value.situation)}**: ${echo(value.handling)}`,
  }));
  const others = rows.filter(({ recommended }) => !recommended).map(({ text }) => text);
  return blocks(
    ...rows.filter(({ recommended }) => recommended).map(({ text }) => text),
    others.length > 0 && folded(translate(turn, "q.edges.standard"), blocks(...others)),
  );
}

const edges: Question = {
  id: "edges",
  topic: "edges",
  expects: "edge",
  unresolvedIn: "edge_cases",
  isOpen: (turn) =>
    startsFromScratch(turn) && !isSettled(turn, "edges") && rowCount(turn) < Math.max(2, neededRows(turn)),
  details: showCandidates,
  async recommend(turn) {
    const candidates = [...(await turn.world.advisor.edges(situationOf(turn)))];
    draftOf(turn).edgeCandidates = candidates;
    const picked = candidates.filter(({ recommended }) => recommended);
    if (picked.length === 0) return EXAMPLE_ONLY;
    const take = translate(turn, "q.edges.take", {
      numbers: picked.map((each) => candidates.indexOf(each) + 1).join(", "),
    });
    const isEnough = picked.length + rowCount(turn) >= 2;
    return {
      lines: picked.map(({ value }) => edgeLine(value)),
      shown: isEnough ? take : `${take} ${translate(turn, "q.edges.add_one")}\n${showStarter(turn, "edge")}`,
      sources: picked.map(({ source }) => source),
    };
  },
  onScreen: (turn) => ({ options: draftOf(turn).edgeCandidates.map(({ value }) => edgeLine(value)) }),
  isAnsweredBy(turn, edits, hasChanged) {
    if (!adds(edits, "edge")) return false;
    if (rowCount(turn) >= Math.max(2, neededRows(turn)) || !hasChanged) finish(turn);
    else if (unhandledEdges(turn).length === 0) tell(turn, "edges.one_more");
    return true;
  },
  on: {
    decline: (turn) => (rowCount(turn) >= Math.max(1, neededRows(turn)) ? finish(turn) : refuse(turn, "edges.needed")),
  },
};

function unhandledCase(turn: Turn): string {
  return unhandledEdges(turn)[0]?.cells?.[0] ?? "";
}

const handling: Question = {
  id: "edges.handling",
  topic: "edges",
  expects: "handling",
  isOpen: (turn) => unhandledEdges(turn).length > 0,
  params: (turn) => ({ situation: unhandledCase(turn) }),
  recommend: async (turn) =>
    advised(await turn.world.advisor.edgeHandling(unhandledCase(turn), situationOf(turn)), (text) => [text]),
  onScreen: (turn) => ({ subject: unhandledCase(turn) }),
  isAnsweredBy: (_, edits) => adds(edits, "edge"),
  on: {
    decline(turn) {
      applyEdits(turn, [{ do: "remove", label: unhandledEdges(turn)[0]?.label ?? "" }]);
      return TAKEN;
    },
    defer(turn) {
      const tag = turn.repo.profile.gate.unresolvedTag;
      // The gate brings the row back through `edges`, where the case can be written out whole.
      turn.origin.question = "edges";
      applyEdits(turn, [{ do: "add", item: { is: "edge", situation: unhandledCase(turn), handling: tag } }]);
      tell(turn, "note.unresolved", { tag });
      return TAKEN;
    },
  },
};

export const edgeQuestions = [handling, edges];
