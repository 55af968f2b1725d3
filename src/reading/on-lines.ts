import { cue, pattern } from "../language/lexicon.js";
import { cutAt, masked } from "../language/punctuation.js";
import { withoutStop } from "../language/sentences.js";
import { additionIn, DOUBTS_NEED, NOT_TO_CHANGE, REQUEST, THIS_LINE } from "../language/this-line.js";
import { wordCount } from "../language/words.js";
import type { Line, Pitch } from "../pitch/document.js";
import { replaceText } from "../pitch/edit/edit.js";
import { storyOf } from "../pitch/lines.js";
import { type Act, type Edit, editsIn, isEdit, joined, type Listening, type Reading, reading, unsure } from "./acts.js";
import { sourceLines } from "./clean/fences.js";
import { plainLines } from "./clean/plain.js";
import { splitCommands } from "./commands/commands.js";
import type { EditForm } from "./commands/edit-forms.js";
import { describingWords, labelled, sharedWords } from "./instructions/lines/targets.js";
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
  // "Reword: …" has a place for the label too.
  const found = THIS_LINE.exec(masked(text).replace(/: .*/s, ""));
  if (!found && /^\S+: /.test(text)) return text.replace(":", ` ${labelsOf(lines)}:`);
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

function changesLine({ acts }: Reading): boolean {
  return editsIn(acts).some((edit) => edit.do !== "add");
}

/** Held to one line, the reader takes any number for that line's new value, as it would "see ticket 43". */
function isAskedFor({ acts }: Reading, text: string, lines: readonly Line[]): boolean {
  const swaps = editsIn(acts).flatMap((act) => (act.do === "replace" ? [act] : []));
  const known = [...lines.map((line) => line.text), ...swaps.map(({ replacement }) => replacement)].join(" ");
  const words = text.replace(THIS_LINE, " ").replace(/\d\S*/g, " ");
  return (
    swaps.length === 0 ||
    swaps.some(({ old }) => text.toLowerCase().includes((/\d+/.exec(old)?.[0] ?? old).toLowerCase())) ||
    cue("change").test(text) ||
    sharedWords(words, known) === describingWords(words).length
  );
}

function readWords(text: string, lines: readonly Line[], listening: OnDraft): Reading {
  const { draft } = listening;
  const said = masked(text);
  const pointing = { ...listening, recent: lines.map(({ label }) => label), quoted: lines[0]?.text };
  const named = withLabels(text, lines);
  if (labelled(text, { lines: draft.lines, recent: [] }).length > 0 || cue("everywhere").test(said))
    return readReply(named ?? text, pointing);
  const narrowed = { ...pointing, draft: { ...draft, lines: within(lines, draft) } };
  const own = readReply(text, narrowed);
  const pointed = readReply(named ?? `${labelsOf(lines)} ${text}`, narrowed);
  const change = (named ? [pointed, own] : [own, pointed]).find(changesLine);
  if (change) return isAskedFor(change, text, lines) ? change : reading();
  const [replacement, old] = cutAt(withoutStop(text), pattern(",? <rejectsNext> ")) ?? [];
  if (
    !hasEdits(own) &&
    replacement &&
    old &&
    wordCount(replacement) <= wordCount(old) + 1 &&
    lines.some((line) => line.text.includes(old))
  )
    return unsure(reading([{ do: "replace", old, replacement }]));
  // A reading that is about some other line is only offered.
  const elsewhere = readReply(text, pointing);
  return hasEdits(own) || !hasEdits(elsewhere) ? own : unsure(elsewhere);
}

/** An edge case stands under no story, so what else should happen in it goes on its own line. */
function withEdgeExtended(read: Reading, text: string, [line, other]: readonly Line[]): Reading {
  const addition = line?.kind === "edge" && !other && additionIn(plainLines(text).join(" "));
  if (!addition) return read;
  const handling = `${withoutStop(line.cells?.at(-1) ?? line.text)}. ${withoutStop(addition)}`;
  return unsure(reading([{ do: "reword", label: line.label, text: handling }]));
}

export function readOnLines(text: string, lines: readonly Line[], listening: OnDraft): Reading {
  const said = masked(text);
  if (pattern(NOT_TO_CHANGE).test(said)) return reading();
  if (pattern(DOUBTS_NEED).test(said)) return unsure(reading(lines.map(({ label }) => ({ do: "remove", label }))));
  const read = withEdgeExtended(readWords(text, lines, listening), text, lines);
  // "Should this be 7?" wonders, where "can you make this 7?" asks.
  const isWondering = /[?？]/.test(said) && !pattern(REQUEST).test(said);
  return aimed(isWondering ? unsure(read) : read, text, lines, listening.draft);
}

/** The command with the lines' labels, where it says "this" or nothing in their place. */
function completed(form: EditForm, lines: readonly Line[]): EditForm[] {
  const [only] = lines.length === 1 ? lines : [];
  if (form.name === "replace" && only && THIS_LINE.exec(form.old)?.[0] === form.old && !only.text.includes(form.old))
    return [{ name: "edit", label: only.label, text: form.replacement }];
  if (form.name !== "malformed" || (form.form === "edit" && !only)) return [form];
  const said = (form.text ?? "").replace(/^\S+\s*/, "");
  const after = THIS_LINE.exec(said)?.index === 0 ? said.replace(THIS_LINE, "") : undefined;
  // In `edit This list stays`, the word begins the new wording.
  const rest = after !== undefined && (form.form !== "edit" || after.startsWith(":")) ? after : ` ${said}`;
  const { commands } = splitCommands(`/prd ${form.form} ${labelsOf(lines)}${rest}`);
  const forms = commands.filter((command): command is EditForm => "label" in command);
  return forms.length > 0 ? forms : [form];
}

/** `comment` is all that was said beside the command. */
export function readFormOnLines(form: EditForm, comment: string, lines: readonly Line[], listening: OnDraft): Reading {
  const readings = completed(form, lines).map((each) => readEditForm(each, listening));
  return aimed(joined(readings), comment, lines, listening.draft);
}
