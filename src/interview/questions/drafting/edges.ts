import { linesOf } from "../../../pitch/lines.js";
import { paragraphs } from "../../../reading/clean/plain.js";
import { readEdges } from "../../../reading/sentences/edges.js";
import { readPicks } from "../../../reading/sentences/picks.js";
import { echo } from "../../../text/escape.js";
import { saveEdges } from "../../apply/save.js";
import { draftOf, isSettled, pitchOf, situationOf } from "../../draft/draft.js";
import type { Question, Reading } from "../../question.js";
import { numbered } from "../../show/outline.js";
import { advised, edgeLine } from "../../show/recommendation.js";
import { problem, saved, settle, startsFromScratch, type Turn, tell, translate } from "../../turn.js";

function rowCount(turn: Turn): number {
  return linesOf(pitchOf(turn), "edge").length;
}

/** The gate needs the profile's `min_items`. The interview asks for two even where that is one. */
function neededRows(turn: Turn): number {
  return turn.repo.profile.sections.find(({ id }) => id === "edge_cases")?.minItems ?? 1;
}

function finish(turn: Turn): undefined {
  Object.assign(draftOf(turn), { edgeCandidates: [] });
  settle(draftOf(turn), "edges");
}

function recommendedNumbers(turn: Turn): number[] {
  return draftOf(turn).edgeCandidates.flatMap(({ recommended }, index) => (recommended ? [index + 1] : []));
}

function takeEdges(turn: Turn, reply: string): Reading {
  const draft = draftOf(turn);
  const named =
    /^all /i.test(reply) && /\d/.test(reply)
      ? undefined
      : readPicks(reply, recommendedNumbers(turn), draft.edgeCandidates.length);
  const { picks, all, allExcept, edges: written, unhandled } = readEdges(named?.join(", ") ?? reply);
  const every = draft.edgeCandidates.map((_, index) => ({ number: index + 1, handling: undefined }));
  const chosen = [...(all || allExcept ? every.filter(({ number }) => !allExcept?.includes(number)) : []), ...picks];
  const unknown = chosen.find(({ number }) => !draft.edgeCandidates[number - 1]);
  if (unknown)
    return problem(turn, "edges.no_such_number", { number: unknown.number, count: draft.edgeCandidates.length });
  if (chosen.length + written.length + unhandled.length === 0) return problem(turn, "problem.no_edge");
  let count = 0;
  for (const { number, handling } of chosen) {
    const candidate = draft.edgeCandidates[number - 1]?.value;
    if (candidate)
      count += saveEdges(
        turn,
        [{ ...candidate, handling: handling ?? candidate.handling }],
        handling ? "written" : "accepted",
      );
  }
  count += saveEdges(turn, written);
  draft.unhandledEdges.push(...unhandled);
  if (count > 0) saved(turn, "saved.edges", { count });
  const isEnough = rowCount(turn) + draft.unhandledEdges.length >= Math.max(2, neededRows(turn));
  if (isEnough || count + unhandled.length === 0) return finish(turn);
  tell(turn, "edges.one_more");
}

/** "ok, but not 7" and "ok, and also 4: …" keep the rest of what was recommended. */
function withRecommended(turn: Turn, change: string): string | undefined {
  const added = change.replace(/^(?:also |add |plus )+/i, "");
  const chosen =
    added === change ? readPicks(change, recommendedNumbers(turn), draftOf(turn).edgeCandidates.length) : undefined;
  if (chosen) return chosen.join(", ");
  const { picks, edges: written } = readEdges(added);
  if (picks.length + written.length === 0) return undefined;
  return `${recommendedNumbers(turn)
    .filter((number) => !picks.some((pick) => pick.number === number))
    .join(", ")}\n${added}`;
}

const edges: Question = {
  id: "edges",
  topic: "edges",
  unresolvedIn: "edge_cases",
  takesLabelled: true,
  isOpen: (turn) =>
    startsFromScratch(turn) && !isSettled(turn, "edges") && rowCount(turn) < Math.max(2, neededRows(turn)),
  details: (turn) =>
    numbered(draftOf(turn).edgeCandidates.map(({ value }) => `**${echo(value.situation)}**: ${echo(value.handling)}`)),
  async recommend(turn) {
    const candidates = [...(await turn.world.advisor.edges(situationOf(turn)))];
    draftOf(turn).edgeCandidates = candidates;
    const picked = candidates.filter(({ recommended }) => recommended);
    return {
      lines: picked.map(({ value }) => edgeLine(value)),
      shown: translate(turn, "q.edges.take", { numbers: recommendedNumbers(turn).join(", ") }),
      sources: picked.map(({ source }) => source),
    };
  },
  read: takeEdges,
  amended: withRecommended,
  on: {
    no: (turn) => (rowCount(turn) >= Math.max(1, neededRows(turn)) ? finish(turn) : problem(turn, "edges.needed")),
  },
};

function unhandledCase(turn: Turn): string {
  return draftOf(turn).unhandledEdges[0] ?? "";
}

function handle(turn: Turn, text: string): undefined {
  const situation = draftOf(turn).unhandledEdges.shift();
  if (situation) saved(turn, "saved.edges", { count: saveEdges(turn, [{ situation, handling: text }]) });
}

const handling: Question = {
  id: "edges.handling",
  topic: "edges",
  isOpen: (turn) => draftOf(turn).unhandledEdges.length > 0,
  params: (turn) => ({ situation: unhandledCase(turn) }),
  recommend: async (turn) =>
    advised(await turn.world.advisor.edgeHandling(unhandledCase(turn), situationOf(turn)), (text) => [text]),
  read(turn, reply) {
    const [restated] = readEdges(reply).edges;
    const isRestated = restated?.situation.toLowerCase() === unhandledCase(turn).toLowerCase();
    const text = restated && isRestated ? restated.handling : paragraphs(reply).join(" ");
    return text ? handle(turn, text) : problem(turn, "problem.empty");
  },
  on: {
    no(turn): undefined {
      saved(turn, "saved.dropped", { text: draftOf(turn).unhandledEdges.shift() ?? "" });
    },
    unknown(turn): undefined {
      const tag = turn.repo.profile.gate.unresolvedTag;
      // The gate brings the row back through `edges`, where the case can be written out whole.
      turn.origin.question = "edges";
      handle(turn, tag);
      tell(turn, "note.unresolved", { tag });
    },
  },
};

export const edgeQuestions = [handling, edges];
