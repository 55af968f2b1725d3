import { setTitle } from "../../../pitch/edit/write.js";
import { isUnresolved } from "../../../pitch/gate/guards.js";
import { lintPitch } from "../../../pitch/gate/lint.js";
import { slugOf, slugProblem } from "../../../pitch/naming.js";
import { parsePitch } from "../../../pitch/parse/parse.js";
import { readEdits } from "../../../reading/commands/edits.js";
import { readSettings } from "../../../reading/sentences/choices.js";
import { readStance } from "../../../reading/sentences/stance.js";
import { clip, codeSpan, echo } from "../../../text/escape.js";
import { markup } from "../../../text/strings.js";
import { applyEdits } from "../../apply/edits.js";
import {
  draftOf,
  editableDraft,
  newLinesOf,
  pitchOf,
  predecessorOf,
  situationOf,
  writeDraft,
} from "../../draft/draft.js";
import { fileNames, firstLawfulSlug, slugOfDraft } from "../../draft/file-names.js";
import { judgeDraft, showGate, showScore, showWarnings } from "../../draft/gate.js";
import { supportingFiles } from "../../draft/proposal.js";
import { LIMITS } from "../../limits.js";
import type { Question, Reading } from "../../question.js";
import { blocks, bullets, outline, showLine } from "../../show/outline.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import type { Draft } from "../../state.js";
import { startApproved } from "../../transitions.js";
import { problem, problemFrom, routeOf, saved, type Turn, tell, translate } from "../../turn.js";
import { renameFlag } from "../drafting/flag.js";
import { showCitations } from "../opening/deprecate.js";

const PART_PREFIX =
  /^(?:part\s?|파트\s?)?(\d{1,2})번?[.:)]?\s+(?=title|slug|제목|슬러그)|^(?:part|파트)\s?(\d{1,2})[.:]?(?:\s+|$)/i;

function unnamed(turn: Turn): number {
  return turn.state.drafts.findIndex((draft) => !slugOfDraft(turn, draft));
}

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
  const { target } = routeOf(turn);
  return bullets([
    ...pitches,
    ...(target ? [translate(turn, "publish.flips", { file: markup(codeSpan(target.path)) })] : []),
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
  if (!predecessorOf(turn, draft)) return blocks(verdict, "---", outline(pitchOf(turn, draft)), "---");
  const changed = newLinesOf(turn, draft).map(showLine);
  return blocks(verdict, changed.length > 0 && `${translate(turn, "update.so_far")}\n${bullets(changed)}`);
}

function rename(turn: Turn, { title, slug }: { title?: string; slug?: string }): Reading {
  if (turn.state.drafts.length === 0) return problem(turn, "edit.no_draft");
  if (title && isUnresolved(title, turn.repo.profile)) return problem(turn, "publish.unresolved_title");
  // No language check follows for a part of a split.
  const retitled = title && !editableDraft(turn) && parsePitch(setTitle(pitchOf(turn), title), turn.repo.profile);
  const code =
    retitled &&
    lintPitch(retitled, turn.state.allowedTerms).find(({ label, kind }) => label === "T" && kind === "identifier");
  if (code) return problem(turn, "lint.found.identifier", { label: code.label, found: code.found, hint: code.hint });
  if (title) {
    writeDraft(turn, (pitch) => setTitle(pitch, clip(title, LIMITS.titleCharacters)));
    saved(turn, "saved.title", { title: pitchOf(turn).title });
  }
  const fault = slug === undefined ? undefined : slugProblem(slug, turn.repo.profile);
  if (slug !== undefined && !fault) {
    draftOf(turn).slug = slug;
    saved(turn, "saved.slug", { slug });
  }
  if (editableDraft(turn)) renameFlag(turn);
  return fault && problemFrom(turn, fault);
}

function approve(turn: Turn): Reading {
  if (unnamed(turn) >= 0) return problem(turn, "publish.slug_first");
  startApproved(turn.state, turn.speaker.date);
}

function readLines(turn: Turn, text: string): Reading {
  const { rest, ...settings } = readSettings(text);
  const { edits } = readEdits(rest);
  if (settings.title ?? settings.slug) {
    const failure = rename(turn, settings);
    applyEdits(turn, edits);
    return failure ?? (readStance(rest).kind === "ok" ? approve(turn) : undefined);
  }
  if (edits.length > 0) return void applyEdits(turn, edits);
  const isBareSlug = unnamed(turn) >= 0 && /^[a-z0-9-]+$/.test(text.trim());
  return isBareSlug ? rename(turn, { slug: text.trim() }) : problem(turn, "publish.unread");
}

function readChanges(turn: Turn, reply: string): Reading {
  const { state } = turn;
  if (unnamed(turn) >= 0) state.currentDraft = unnamed(turn);
  const lines = reply.split("\n").filter((line) => line.trim());
  if (!lines.some((line) => PART_PREFIX.test(line))) return readLines(turn, reply);
  for (const line of lines) {
    const [prefix = "", before, alone] = PART_PREFIX.exec(line) ?? [];
    const index = prefix ? Number(before ?? alone) - 1 : state.currentDraft;
    if (!state.drafts[index]) return problem(turn, "split.unread_part", { count: state.drafts.length });
    state.currentDraft = index;
    const rest = line.slice(prefix.length);
    const failure = rest ? readLines(turn, rest) : void tell(turn, "publish.selected", { part: index + 1 });
    if (failure) return failure;
  }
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
    if (editableDraft(turn) && !slugOfDraft(turn, draftOf(turn)) && !slugOf(pitchOf(turn).title)) {
      draftOf(turn).slug = firstLawfulSlug(turn, await turn.world.advisor.slug(situationOf(turn)));
      renameFlag(turn);
    }
    if (unnamed(turn) >= 0) return EXAMPLE_ONLY;
    return {
      lines: ["ok"],
      shown: translate(turn, turn.state.draftsUnavailable ? "q.publish.ordinary" : "q.publish.open"),
    };
  },
  read: readChanges,
  on: {
    ok: approve,
    no: (turn) => problem(turn, "publish.not_yet"),
  },
};
