import type { IssueText } from "../../interview/advisor.js";
import { cue } from "../../language/lexicon.js";
import { sentencesOf } from "../../language/sentences.js";
import type { Pitch } from "../../pitch/document.js";
import { readEdits } from "../../reading/commands/edits.js";
import { readValueChange } from "../../reading/corrections/values.js";
import { openingOf } from "../evidence.js";

interface Replacement {
  readonly old: string;
  readonly replacement: string;
}

/** Replacements that the issue states and whose old value the pitch really holds. */
export function spelledOutChanges(issue: IssueText, pitch: Pitch): Replacement[] {
  const text = `${issue.title}\n${openingOf(issue)}`;
  const scope = { lines: pitch.lines.filter(({ kind }) => kind !== "background"), recent: [] };
  // The old value may be in the title and the new one in the body: "30 minutes is too long. Should be 10."
  const changes = [...sentencesOf(text), text.slice(0, 200).replaceAll("\n", " ")].flatMap((sentence) => {
    const { options: [edits = [], ...rivals] = [], evidence } = readValueChange({ text: sentence }, scope) ?? {};
    const isMeant =
      evidence === "proven" || (rivals.length === 0 && (sentence === issue.title || cue("change").test(sentence)));
    return isMeant ? edits : [];
  });
  const quoted = /["“]/.test(text) ? readEdits(text).edits : [];
  return [...quoted, ...changes]
    .flatMap((edit) =>
      "old" in edit && pitch.source.includes(edit.old) ? [{ old: edit.old, replacement: edit.replacement }] : [],
    )
    .filter(
      ({ old, replacement }, at, all) => old !== replacement && all.findIndex((other) => other.old === old) === at,
    );
}
