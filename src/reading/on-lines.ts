import { cue } from "../language/lexicon.js";
import { masked } from "../language/punctuation.js";
import { THIS_LINE } from "../language/this-line.js";
import type { Line, Pitch } from "../pitch/document.js";
import { replaceText } from "../pitch/edit/edit.js";
import { storyOf } from "../pitch/lines.js";
import { type Act, type Edit, isEdit, joined, type Listening, type Reading, reading, unsure } from "./acts.js";
import { sourceLines } from "./clean/fences.js";
import { splitCommands } from "./commands/commands.js";
import type { EditForm } from "./commands/edit-forms.js";
import { labelled } from "./corrections/targets.js";
import { readEditForm, readReply } from "./reader.js";

// Reads a reviewer's comment on some lines of the file, where "this" means those lines.

type OnDraft = Listening & { readonly draft: Pitch };

const SUGGESTION = /^\s*(?:`{3,}|~{3,})suggestion\s*$/;

/** Takes out GitHub's suggestion block, whose lines are to stand in place of those commented on. */
export function splitSuggestion(body: string): { suggested?: string[]; rest: string } {
  const lines = sourceLines(body);
  const start = lines.findIndex(({ raw, place }) => place === "fence" && SUGGESTION.test(raw));
  const end = lines.findIndex(({ place }, at) => at > start && place === "fence");
  if (start < 0 || end < 0) return { rest: body };
  const raws = lines.map(({ raw }) => raw);
  return { suggested: raws.slice(start + 1, end), rest: raws.toSpliced(start, end - start + 1).join("\n") };
}

function labelsOf(lines: readonly Line[]): string {
  return lines.map(({ label }) => label).join(", ");
}

function withLabels(text: string, lines: readonly Line[]): string | undefined {
  const found = THIS_LINE.exec(masked(text));
  return found ? text.slice(0, found.index) + labelsOf(lines) + text.slice(found.index + found[0].length) : undefined;
}

/** A story's heading stands for the story. */
function within(lines: readonly Line[], draft: Pitch): Line[] {
  const spans = lines.map((line) => (line.kind === "story" && storyOf(draft, line.label)) || line);
  return draft.lines.filter((line) => spans.some(({ start, end }) => start <= line.start && line.start < end));
}

/** New rules go under the story commented on, and words are replaced only there, if they stand there. */
function aimed({ acts, unplaced }: Reading, said: string, lines: readonly Line[], draft: Pitch): Reading {
  function aim(edit: Edit): Edit[] {
    if (edit.do === "add" && edit.item.is === "rule" && !edit.item.under)
      return [{ ...edit, item: { ...edit.item, under: storyOf(draft, lines[0]?.label ?? "")?.label } }];
    if (edit.do !== "replace" || edit.label || cue("everywhere").test(masked(said))) return [edit];
    const { labels } = replaceText(draft, edit.old, edit.replacement, ...lines.map(({ label }) => label));
    return labels.length > 0 ? labels.map((label) => ({ ...edit, label })) : [edit];
  }
  const aimAct = (act: Act): Act[] =>
    act.do === "propose"
      ? [{ ...act, options: act.options.map((edits) => edits.flatMap(aim)) }]
      : isEdit(act)
        ? aim(act)
        : [act];
  return reading(acts.flatMap(aimAct), unplaced);
}

export function hasEdits({ acts }: Reading): boolean {
  return acts.some((act) => isEdit(act) || act.do === "propose");
}

function readWords(text: string, lines: readonly Line[], listening: OnDraft): Reading {
  const { draft } = listening;
  const pointing = { ...listening, recent: lines.map(({ label }) => label), quoted: lines[0]?.text };
  const named = withLabels(text, lines);
  if (labelled(text, { lines: draft.lines, recent: [] }).length > 0 || cue("everywhere").test(masked(text)))
    return readReply(named ?? text, pointing);
  const narrowed = { ...pointing, draft: { ...draft, lines: within(lines, draft) } };
  const own = readReply(text, narrowed);
  const isChange = (act: Act): boolean => isEdit(act) && act.do !== "add";
  const pointed = readReply(named ?? `${labelsOf(lines)} ${text}`, narrowed);
  const sure = (named ? [pointed, own] : [own, pointed]).find(({ acts }) => acts.some(isChange));
  if (sure) return sure;
  // A reading that is about some other line is only offered.
  const elsewhere = readReply(text, pointing);
  return hasEdits(own) || !hasEdits(elsewhere) ? own : unsure(elsewhere);
}

export function readOnLines(text: string, lines: readonly Line[], listening: OnDraft): Reading {
  return aimed(readWords(text, lines, listening), text, lines, listening.draft);
}

/** On a line, a command needs no label. `comment` is all that was said beside it. */
export function readFormOnLines(form: EditForm, comment: string, lines: readonly Line[], listening: OnDraft): Reading {
  const said = form.name === "malformed" ? (form.text ?? "").replace(/^\S+\s*/, "") : "";
  const rest = THIS_LINE.exec(said)?.index === 0 ? said.replace(THIS_LINE, "") : ` ${said}`;
  const isWhole = form.name !== "malformed" || (form.form === "edit" && lines.length > 1);
  const [completed] = isWhole ? [] : [splitCommands(`/prd ${form.form} ${labelsOf(lines)}${rest}`).commands];
  const forms = completed?.filter((command): command is EditForm => "label" in command) ?? [];
  const readings = (forms.length > 0 ? forms : [form]).map((each) => readEditForm(each, listening));
  return aimed(joined(readings), comment, lines, listening.draft);
}
