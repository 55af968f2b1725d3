import type { Line, Pitch } from "../../pitch/document.js";
import { editLine, removeLine, replaceText } from "../../pitch/edit/edit.js";
import { isUnresolved, missingSections } from "../../pitch/gate/guards.js";
import { lintPitch } from "../../pitch/gate/lint.js";
import { displayOf, lineAt } from "../../pitch/lines.js";
import { parsePitch } from "../../pitch/parse/parse.js";
import type { Edit } from "../../reading/acts.js";
import { clip } from "../../text/escape.js";
import { fingerprint, pitchOf } from "../draft/draft.js";
import { type Outcome, refuse, TAKEN, type Turn } from "../turn.js";
import { noSuchLabel, writeDraft } from "./write.js";

// A fold must not change meaning, so only its title, background and story headings can be edited.

const FRAMING: readonly Line["kind"][] = ["title", "background", "story"];

function promisesOf({ lines }: Pitch): string {
  return lines.flatMap((line) => (FRAMING.includes(line.kind) ? [] : displayOf(line))).join("\n");
}

/** No language check and no gate follow, so what they would refuse is refused here. */
function whyRefused(turn: Turn, before: Pitch, after: Pitch): Outcome | undefined {
  if (promisesOf(before) !== promisesOf(after)) return refuse(turn, "fold.no_change");
  if (!after.title) return refuse(turn, "edit.title_stays");
  if (missingSections(after).length > missingSections(before).length) return refuse(turn, "fold.needs_background");
  const known = new Set(before.lines.map(fingerprint));
  const written = after.lines.filter((line) => !known.has(fingerprint(line)));
  if (written.some(({ text }) => isUnresolved(text, after.profile))) return refuse(turn, "fold.unresolved");
  const code = lintPitch(after, turn.state.allowedTerms).find(
    ({ kind, label }) => kind === "identifier" && written.some((line) => line.label === label),
  );
  return code && refuse(turn, "lint.found.identifier", { label: code.label, found: code.found, hint: code.hint });
}

/** `seen` is the draft whose labels the edit uses. */
export function editFold(turn: Turn, edit: Edit, seen: Pitch): Outcome {
  if (edit.do !== "replace" && edit.do !== "reword" && edit.do !== "remove") return refuse(turn, "fold.no_change");
  const pitch = pitchOf(turn);
  const meant = edit.label ? lineAt(seen, edit.label) : undefined;
  const line =
    meant && (pitch.lines.find((each) => fingerprint(each) === fingerprint(meant)) ?? lineAt(pitch, meant.label));
  if (edit.label && !line) return noSuchLabel(turn, edit.label);
  const labels = line ? [line.label] : [];
  const text =
    edit.do === "replace"
      ? replaceText(pitch, edit.old, edit.replacement, ...labels).source
      : edit.do === "reword"
        ? editLine(pitch, labels[0] ?? "", edit)
        : removeLine(pitch, labels[0] ?? "");
  if (edit.do === "replace" && text === pitch.source)
    return refuse(turn, "edit.not_found", { text: clip(edit.old, 200) });
  const refusal = whyRefused(turn, pitch, parsePitch(text, pitch.profile));
  if (!refusal) writeDraft(turn, () => text);
  return refusal ?? TAKEN;
}
