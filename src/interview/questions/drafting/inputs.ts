import { setInputs } from "../../../pitch/edit/write.js";
import { needsInputs } from "../../../pitch/gate/inputs.js";
import { sectionOf } from "../../../pitch/lines.js";
import { readInputs } from "../../../reading/documents/inputs.js";
import { codeSpan } from "../../../text/escape.js";
import { markup } from "../../../text/strings.js";
import { reportUnread } from "../../apply/save.js";
import { draftOf, isSettled, pitchOf, situationOf, writeDraft } from "../../draft/draft.js";
import type { Question } from "../../question.js";
import { bullets, showLine } from "../../show/outline.js";
import { advised } from "../../show/recommendation.js";
import { problem, saved, settle, startsFromScratch, type Turn, translate } from "../../turn.js";

function paramsOf({ repo, world }: Turn): { columns: ReturnType<typeof markup>; none: string } {
  return {
    columns: markup(codeSpan(repo.profile.inputs?.columns.join(" ; ") ?? "")),
    none: world.strings.text("inputs.none"),
  };
}

function recordNone(turn: Turn): undefined {
  writeDraft(turn, (pitch) => setInputs(pitch, paramsOf(turn).none), "accepted");
  settle(draftOf(turn), "inputs");
  saved(turn, "saved.no_inputs");
}

export const inputs: Question = {
  id: "inputs",
  topic: "inputs",
  unresolvedIn: "input_contract",
  isOpen(turn) {
    const pitch = pitchOf(turn);
    if (!pitch.profile.inputs || isSettled(turn, "inputs") || sectionOf(pitch, "input_contract")?.lines.length)
      return false;
    return startsFromScratch(turn) || needsInputs(pitch).length > 0;
  },
  params: paramsOf,
  details: (turn) => bullets(needsInputs(pitchOf(turn)).map(showLine)),
  async recommend(turn) {
    if (needsInputs(pitchOf(turn)).length === 0) return { lines: ["none"], shown: translate(turn, "q.inputs.none") };
    const advice = await turn.world.advisor.inputs(situationOf(turn));
    return advised(advice, (rows) => rows.map((row) => [row.field, row.entry, row.accepted, row.invalid].join(" ; ")));
  },
  read(turn, reply) {
    const { inputs: rows, unread } = readInputs(reply.replaceAll(" ; ", " | "));
    if (rows.length === 0) return problem(turn, "inputs.unread", paramsOf(turn));
    writeDraft(turn, (pitch) => setInputs(pitch, rows));
    settle(draftOf(turn), "inputs");
    saved(turn, "saved.inputs", { count: rows.length });
    reportUnread(turn, unread);
  },
  on: { no: recordNone },
};
