import { cue } from "../../language/lexicon.js";
import { escapeMarkdown } from "../../text/escape.js";
import { type Edit, isEdit, type Listening, type Reading, reading } from "../acts.js";
import { inlineText } from "../clean/inline.js";
import { readEdits } from "../commands/edits.js";
import { markedRule } from "../sentences/rules.js";
import { readRemoval, reworded } from "./lines.js";
import { labelled } from "./targets.js";

// Replies to "what changes?".

/** The edits that the bot has offered, a line each. */
export function readOffers(
  offers: readonly string[],
  { draft, keywords }: Pick<Listening, "draft" | "keywords">,
): Edit[] {
  const scope = { lines: draft?.lines ?? [], recent: [] };
  return offers.flatMap((text): Edit[] => {
    const [form] = readEdits(escapeMarkdown(text)).edits;
    if (form?.name === "replace")
      return [{ do: "replace", old: form.old, replacement: form.replacement, label: form.label }];
    const rule = form?.name === "add" && markedRule(inlineText(form.text), keywords);
    if (rule) return [{ do: "add", item: { is: "rule", ...rule, under: form.label } }];
    if (form?.name === "edit") return labelled(form.label, scope).map((line) => reworded(line, form.text, keywords));
    return readRemoval({ text }, scope)?.options[0] ?? [];
  });
}

/** Changes that are accepted or told in prose, and understood in full, need no `done`. Edit forms come one by one. */
export function withDone(read: Reading, text: string, { expects, draft }: Listening): Reading {
  const { acts, unplaced } = read;
  const isWhole = expects === "changes" && acts.length > 0 && acts.every(isEdit) && unplaced.length === 0;
  if (!isWhole || cue("moreToCome").test(text) || readEdits(text, draft?.source).edits.length > 0) return read;
  return reading([...acts, { do: "done" }]);
}
