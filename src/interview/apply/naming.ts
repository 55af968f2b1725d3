import { setFlag, setTitle } from "../../pitch/edit/write.js";
import { isUnresolved } from "../../pitch/gate/guards.js";
import { lintPitch } from "../../pitch/gate/lint.js";
import { linesOf } from "../../pitch/lines.js";
import { slugProblem } from "../../pitch/naming.js";
import { parsePitch } from "../../pitch/parse/parse.js";
import { clip } from "../../text/escape.js";
import { draftOf, editableDraft, isSettled, pitchOf } from "../draft/draft.js";
import { slugOfDraft } from "../draft/file-names.js";
import { LIMITS } from "../limits.js";
import { type Outcome, refuse, refuseWith, reopen, saved, settle, TAKEN, type Turn } from "../turn.js";
import { writeDraft } from "./write.js";

// A draft's title and slug, and the flag that is named after them.

/** Settled once the author has worded the flag's key. */
export const OWN_KEY = "flag.key";

export function isFlagRequired({ repo }: Turn): boolean {
  return repo.profile.sections.some(({ id, required }) => id === "feature_flag" && required);
}

function writeFlag(turn: Turn, fallback: string): void {
  const slug = slugOfDraft(turn, draftOf(turn)) ?? `issue-${turn.world.issue.number}`;
  writeDraft(turn, (pitch) => setFlag(pitch, { slug, fallback }));
}

export function decideFlag(turn: Turn, isWanted: boolean, fallback?: string): Outcome {
  if (!isWanted && isFlagRequired(turn)) return refuse(turn, "flag.required");
  const draft = draftOf(turn);
  draft.wantsFlag = isWanted;
  settle(draft, "flag");
  if (!isWanted) {
    reopen(draft, "flag.fallback");
    reopen(draft, OWN_KEY);
    writeDraft(turn, (pitch) => setFlag(pitch, undefined));
    return saved(turn, "saved.no_flag");
  }
  if (!fallback) return saved(turn, "saved.flag");
  writeFlag(turn, fallback);
  settle(draft, "flag.fallback");
  return TAKEN;
}

/** A flag that this interview added is named after the file, so it follows a new slug, unless its author named it. */
export function renameFlag(turn: Turn): void {
  const lead = `${turn.repo.profile.labels.flag.fallback}: `;
  const line = linesOf(pitchOf(turn), "flag").find(({ text }) => text.startsWith(lead));
  if (line && draftOf(turn).wantsFlag && !isSettled(turn, OWN_KEY)) writeFlag(turn, line.text.slice(lead.length));
}

export function rename(turn: Turn, { title, slug }: { title?: string; slug?: string }): Outcome {
  if (title && isUnresolved(title, turn.repo.profile)) return refuse(turn, "publish.unresolved_title");
  // No language check follows for a part of a split.
  const retitled = title && !editableDraft(turn) && parsePitch(setTitle(pitchOf(turn), title), turn.repo.profile);
  const code =
    retitled &&
    lintPitch(retitled, turn.state.allowedTerms).find(({ label, kind }) => label === "T" && kind === "identifier");
  if (code) return refuse(turn, "lint.found.identifier", { label: code.label, found: code.found, hint: code.hint });
  const fault = slug === undefined ? undefined : slugProblem(slug, turn.repo.profile);
  if (fault) return refuseWith(turn, fault);
  if (title) writeDraft(turn, (pitch) => setTitle(pitch, clip(title, LIMITS.titleCharacters)));
  if (slug !== undefined) Object.assign(draftOf(turn), { slug, namedAfter: undefined });
  if (editableDraft(turn)) renameFlag(turn);
  return slug === undefined ? TAKEN : saved(turn, "saved.slug", { slug });
}
