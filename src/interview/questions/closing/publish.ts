import { slugOf, slugProblem } from "../../../pitch/naming.js";
import { codeSpan, echo } from "../../../text/escape.js";
import { markup } from "../../../text/strings.js";
import { renameFlag } from "../../apply/naming.js";
import { newLinesOf, pitchOf, predecessorOf } from "../../draft/draft.js";
import { adviseSlug, fileNames, unnamedDraft } from "../../draft/file-names.js";
import { judgeDraft, showGate, showScore, showWarnings } from "../../draft/gate.js";
import { supportingFiles } from "../../draft/proposal.js";
import { showMarked } from "../../model/show.js";
import type { Question } from "../../question.js";
import { blocks, bullets, outline } from "../../show/outline.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import { type Draft, retiredBy } from "../../state.js";
import { startApproved } from "../../transitions.js";
import { type Outcome, problemFrom, refuse, routeOf, TAKEN, type Turn, translate } from "../../turn.js";
import { showCitations } from "../opening/deprecate.js";

function showFiles(turn: Turn): string {
  const { drafts } = turn.state;
  const pitches = fileNames(turn, turn.world.today).map((name, index) => {
    const { title: named } = pitchOf(turn, drafts[index]);
    const basedOn = drafts[index]?.basedOn;
    const part = translate(turn, "prompt.part", { part: index + 1 });
    const revised = basedOn === undefined ? "" : ` (${translate(turn, "publish.revised_part", { part: basedOn + 1 })})`;
    const title = `${drafts.length > 1 ? `${part}${revised}: ` : ""}**${echo(named)}**`;
    const refusal = slugProblem(slugOf(named) ?? "x", turn.repo.profile);
    if (!name)
      return `${title} · ${refusal ? problemFrom(turn, refusal).markup : translate(turn, "publish.needs_slug")}`;
    return `${title} · ${translate(turn, name.isRenamed ? "publish.renamed" : "publish.adds", { file: markup(codeSpan(name.path)) })}`;
  });
  return bullets([
    ...pitches,
    ...retiredBy(turn.state.route).map(({ path }) =>
      translate(turn, "publish.flips", { file: markup(codeSpan(path)) }),
    ),
    ...supportingFiles(turn).map((file) =>
      translate(turn, "text" in file ? "publish.adds" : "publish.row", { file: markup(codeSpan(file.path)) }),
    ),
  ]);
}

function preview(turn: Turn, draft: Draft): string {
  if (draft.isCarried) return "";
  const gate = judgeDraft(turn, draft);
  const verdict =
    gate.score < gate.verdicts.length ? showGate(turn, gate) : blocks(showScore(turn, gate), showWarnings(turn, gate));
  if (!predecessorOf(turn, draft))
    return blocks(
      verdict,
      "---",
      outline(pitchOf(turn, draft), (line) => showMarked(turn, line)),
      "---",
    );
  const changed = newLinesOf(turn, draft).map((line) => showMarked(turn, line));
  return blocks(verdict, changed.length > 0 && `${translate(turn, "update.so_far")}\n${bullets(changed)}`);
}

function approve(turn: Turn): Outcome {
  if (unnamedDraft(turn) >= 0) return refuse(turn, "publish.slug_first");
  startApproved(turn.state, turn.speaker.date);
  return TAKEN;
}

export const publish: Question = {
  id: "publish",
  topic: "publish",
  isOpen: () => true,
  details: (turn) =>
    blocks(
      showFiles(turn),
      routeOf(turn).intent === "deprecate" && showCitations(turn),
      ...turn.state.drafts.map((draft) => preview(turn, draft)),
      turn.state.drafts.length > 1 && translate(turn, "publish.parts_hint"),
    ),
  async recommend(turn) {
    if (await adviseSlug(turn)) renameFlag(turn);
    if (unnamedDraft(turn) >= 0) return EXAMPLE_ONLY;
    return {
      lines: ["ok"],
      shown: translate(turn, turn.state.draftsUnavailable ? "q.publish.ordinary" : "q.publish.open"),
    };
  },
  expects: "approval",
  on: { accept: approve, decline: (turn) => refuse(turn, "publish.not_yet") },
};
