import type { Line } from "../../../pitch/document.js";
import { entersValue, needsInputs } from "../../../pitch/gate/inputs.js";
import { sectionOf } from "../../../pitch/lines.js";
import { codeSpan } from "../../../text/escape.js";
import { markup } from "../../../text/strings.js";
import { applyEdits } from "../../apply/apply.js";
import { draftOf, isSettled, newLinesOf, pitchOf, situationOf } from "../../draft/draft.js";
import type { Question } from "../../question.js";
import { adds } from "../../question.js";
import { bullets, showLine } from "../../show/outline.js";
import { advised } from "../../show/recommendation.js";
import { type Outcome, refuse, settle, startsFromScratch, TAKEN, type Turn, translate } from "../../turn.js";

function paramsOf({ repo, world }: Turn): { columns: ReturnType<typeof markup>; none: string } {
  return {
    columns: markup(codeSpan(repo.profile.inputs?.columns.join(" ; ") ?? "")),
    none: world.strings.text("inputs.none"),
  };
}

/** Rules that mention an entered value, when the draft says that there is none. In an update, only new rules count. */
function contradictingNone(turn: Turn): Line[] {
  const pitch = pitchOf(turn);
  if (sectionOf(pitch, "input_contract")?.lines[0]?.text !== paramsOf(turn).none) return [];
  const own = new Set(newLinesOf(turn).map(({ label }) => label));
  return entersValue(pitch).filter(({ label }) => own.has(label));
}

function recordNone(turn: Turn): Outcome {
  const labels = entersValue(pitchOf(turn)).map(({ label }) => codeSpan(label));
  if (labels.length > 0) return refuse(turn, "inputs.entered", { labels: markup(labels.join(", ")) });
  const item = { is: "paragraph", section: "input_contract", text: paramsOf(turn).none } as const;
  applyEdits(turn, [{ do: "add", item, isAccepted: true }]);
  settle(draftOf(turn), "inputs");
  return TAKEN;
}

export const inputs: Question = {
  id: "inputs",
  topic: "inputs",
  unresolvedIn: "input_contract",
  isOpen(turn) {
    const pitch = pitchOf(turn);
    if (pitch.profile.inputs && contradictingNone(turn).length > 0) return true;
    if (!pitch.profile.inputs || isSettled(turn, "inputs") || sectionOf(pitch, "input_contract")?.lines.length)
      return false;
    return startsFromScratch(turn) || needsInputs(pitch).length > 0;
  },
  params: paramsOf,
  details: (turn) => bullets(needsInputs(pitchOf(turn)).map(showLine)),
  async recommend(turn) {
    if (entersValue(pitchOf(turn)).length === 0)
      return { lines: ["none"], shown: translate(turn, "q.inputs.none", paramsOf(turn)) };
    const advice = await turn.world.advisor.inputs(situationOf(turn));
    return advised(advice, (rows) => rows.map((row) => [row.field, row.entry, row.accepted, row.invalid].join(" ; ")));
  },
  expects: "inputs",
  isAnsweredBy(turn, edits) {
    if (adds(edits, "input")) settle(draftOf(turn), "inputs");
    return adds(edits, "input");
  },
  on: { decline: recordNone },
};
