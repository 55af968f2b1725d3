import { trimEndOf } from "../../language/punctuation.js";
import type { Line, Pitch } from "../../pitch/document.js";
import { editLine, removeLine, replaceText } from "../../pitch/edit/edit.js";
import { addMissingHeadings } from "../../pitch/edit/group.js";
import { isSetting } from "../../pitch/gate/lint.js";
import { lineAt, normalLabel, storyOf } from "../../pitch/lines.js";
import { adding, type Edit, type Item, isEdit } from "../../reading/acts.js";
import { missingPhases } from "../../reading/documents/stories.js";
import { storyLabelOf } from "../../reading/instructions/lines/targets.js";
import { clip } from "../../text/escape.js";
import { draftOf, editableDraft, fingerprint, pitchOf } from "../draft/draft.js";
import { unnamedDraft } from "../draft/file-names.js";
import { isFold } from "../draft/members.js";
import { halfStory } from "../draft/unfinished.js";
import { LIMITS } from "../limits.js";
import { type Outcome, refuse, report, saved, settle, TAKEN, type Turn, tell } from "../turn.js";
import { writeItems } from "./additions.js";
import { editFold } from "./fold.js";
import { move } from "./move.js";
import { decideFlag, OWN_KEY, rename } from "./naming.js";
import { noSuchLabel, writeDraft } from "./write.js";

// The only code that changes a draft's lines.

type Named<Do> = Extract<Edit, { do: Do }>;

/** Labels mean what the person saw: removing E1 must not turn their E2 into the next row. */
function lineMeant(turn: Turn, seen: Pitch, label: string): Line | undefined {
  const pitch = pitchOf(turn);
  const [meant, current] = [lineAt(seen, label), lineAt(pitch, label)];
  // A story's title often has the very words of one of its steps.
  const isSame = (line: Line): boolean => line.kind === meant?.kind && fingerprint(line) === fingerprint(meant);
  if (!meant || (current && isSame(current))) return current;
  const alike = pitch.lines.filter(isSame);
  const moved = alike.find((line) => storyLabelOf(line) === storyLabelOf(meant)) ?? alike[0];
  return moved ?? (pitch.lines.length === seen.lines.length ? current : undefined);
}

/** `labels` are empty for the whole draft. In a draft that was split, the text then says which part is meant. */
function replace(turn: Turn, { old, replacement, isAccepted }: Named<"replace">, labels: readonly string[]): Outcome {
  const { state } = turn;
  const index = [state.currentDraft, ...state.drafts.keys()].find((candidate) => {
    const draft = state.drafts[candidate];
    return (
      draft && !draft.isCarried && replaceText(pitchOf(turn, draft), old, replacement, ...labels).labels.length > 0
    );
  });
  if (index === undefined) return refuse(turn, "edit.not_found", { text: clip(old, 200) });
  state.currentDraft = index;
  // Without these words, nothing would be left of the line.
  const isEmptied = ({ kind, text, label }: Line): boolean =>
    !replacement &&
    kind !== "title" &&
    trimEndOf(kind === "no-go" ? (text.split(" — ")[0] ?? text) : text, ".").toLowerCase() ===
      trimEndOf(old, ".").toLowerCase() &&
    (labels.length === 0 || labels.includes(label));
  const emptied = pitchOf(turn).lines.find(isEmptied);
  writeDraft(
    turn,
    (pitch) => (emptied ? removeLine(pitch, emptied.label) : replaceText(pitch, old, replacement, ...labels).source),
    isAccepted,
  );
  return TAKEN;
}

function changeLine(turn: Turn, edit: Named<"reword" | "remove" | "move">, seen: Pitch): Outcome {
  if (edit.do === "move") return move(turn, edit, (label) => lineMeant(turn, seen, label));
  const line = lineMeant(turn, seen, edit.label);
  if (!line) return noSuchLabel(turn, edit.label);
  if (edit.do === "reword") writeDraft(turn, (pitch) => editLine(pitch, line.label, edit), edit.isAccepted);
  if (edit.do !== "remove") return TAKEN;
  if (line.kind === "title") return refuse(turn, "edit.title_stays");
  const isStory = /^S\d+$/.test(normalLabel(edit.label));
  writeDraft(turn, (pitch) =>
    removeLine(pitch, (isStory ? storyOf(pitch, line.label)?.label : undefined) ?? line.label),
  );
  return TAKEN;
}

function allow(turn: Turn, term: string): Outcome {
  if (/[a-z]_[a-z]|\/.*\.[a-z]+$/.test(term) && !isSetting(term, pitchOf(turn)))
    return refuse(turn, "edit.not_a_product", { term });
  turn.state.allowedTerms = [...new Set([...turn.state.allowedTerms, term])];
  return saved(turn, "saved.allowed", { term });
}

function select(turn: Turn, part: number): Outcome {
  const { state } = turn;
  if (!state.drafts[part - 1]) return refuse(turn, "split.unread_part", { count: state.drafts.length });
  state.currentDraft = part - 1;
  tell(turn, "publish.selected", { part });
  return TAKEN;
}

function whyUneditable(turn: Turn): Outcome | undefined {
  return editableDraft(turn)
    ? undefined
    : refuse(turn, turn.state.drafts.length === 0 ? "edit.no_draft" : isFold(turn) ? "fold.no_change" : "edit.carried");
}

function applyOne(
  turn: Turn,
  edit: Exclude<Edit, { do: "add" }>,
  all: readonly Edit[],
  seen: readonly Pitch[],
): Outcome {
  if (edit.do === "allow") return allow(turn, edit.term);
  if (edit.do === "select") return select(turn, edit.part);
  const before = seen[turn.state.currentDraft];
  if (edit.do === "name" && before) return rename(turn, edit);
  if (isFold(turn) && before) return editFold(turn, edit, before);
  const refusal = whyUneditable(turn);
  if (refusal || !before || edit.do === "name") return refusal ?? TAKEN;
  if (edit.do === "flag") return decideFlag(turn, edit.isWanted, edit.fallback);
  if (edit.do === "scope") {
    draftOf(turn).singleFlag = edit.isSingle;
    settle(draftOf(turn), "scope");
    return edit.isSingle ? saved(turn, "saved.scope") : saved(turn, "flag.too_broad");
  }
  if (edit.do !== "replace") return changeLine(turn, edit, before);
  const labels = all.flatMap((other) => (isSameChange(edit, other) && other.label ? [other.label] : []));
  return replace(turn, edit, edit.label ? labels.map((label) => lineMeant(turn, before, label)?.label ?? label) : []);
}

function isSameChange(edit: Edit, other: Edit): other is Named<"replace"> {
  return (
    edit.do === "replace" && other.do === "replace" && edit.old === other.old && edit.replacement === other.replacement
  );
}

function add(turn: Turn, additions: readonly Named<"add">[], seen: Pitch | undefined): Outcome[] {
  // A part of a split takes only the sections that its repository has come to require.
  const isRequired = additions.every(({ item }) => item.is === "input" || item.is === "paragraph");
  const refusal = isRequired && seen ? undefined : whyUneditable(turn);
  if (refusal || !seen) return [refusal ?? TAKEN];
  const homeless = additions.find(({ item }) => item.is === "rule" && item.under && !lineAt(seen, item.under))?.item;
  if (homeless?.is === "rule") return [noSuchLabel(turn, homeless.under ?? "")];
  const homes = new Map(
    [...new Set(additions.map(({ item }) => (item.is === "rule" ? item.under : undefined)))].map((label) => [
      label,
      label && lineMeant(turn, seen, label)?.label,
    ]),
  );
  return [true, false].flatMap((isAccepted) => {
    const items = additions
      .filter((edit) => (edit.isAccepted ?? false) === isAccepted)
      .map(({ item }): Item => (item.is === "rule" ? { ...item, under: homes.get(item.under) } : item));
    return items.length > 0 ? [writeItems(turn, items, isAccepted)] : [];
  });
}

/** New words for the step that an unfinished story lacks are that step. */
function asMissingStep(turn: Turn, edit: Edit): Edit | undefined {
  const half = edit.do === "reword" && editableDraft(turn) ? halfStory(turn) : undefined;
  if (!half || edit.do !== "reword") return undefined;
  const phase = missingPhases(half).find(
    (each) => `${half.label}.${each.charAt(0).toUpperCase()}` === normalLabel(edit.label),
  );
  return phase && { do: "add", item: { is: "story", title: "", steps: [{ phase, text: edit.text }], rules: [] } };
}

/** Applies what it can and warns of the rest. True when every edit was made. */
export function applyEdits(turn: Turn, asked: readonly Edit[]): boolean {
  const { state } = turn;
  const edits = asked.map((edit) => asMissingStep(turn, edit) ?? edit);
  const additions = edits.filter((edit) => edit.do === "add");
  const others = edits.filter((edit) => edit.do !== "add");
  const changes = others
    .slice(0, 20 * LIMITS.editsPerReply)
    .filter((edit, at) => !others.slice(0, at).some((other) => isSameChange(edit, other)));
  if (changes.length > LIMITS.editsPerReply)
    return report(turn, refuse(turn, "limit.edits", { limit: LIMITS.editsPerReply }));
  // A slug is for the draft that still needs one.
  if (changes[0]?.do === "name" && unnamedDraft(turn) >= 0) state.currentDraft = unnamedDraft(turn);
  const seen = state.drafts.map((draft) => pitchOf(turn, draft));
  const made = changes.map((edit) => report(turn, applyOne(turn, edit, others, seen)));
  const key = seen[state.currentDraft]?.lines.find(({ label }) => label === "F1");
  const rewordsKey = (edit: Edit): boolean =>
    edit.do === "replace" && !edit.label
      ? key?.text.endsWith(edit.old) === true
      : "label" in edit && edit.label === "F1";
  if (changes.some((edit, at) => made[at] && rewordsKey(edit))) settle(draftOf(turn), OWN_KEY);
  const added = additions.length > 0 ? add(turn, additions, seen[state.currentDraft]) : [];
  return [...made, ...added.map((outcome) => report(turn, outcome))].every(Boolean);
}

/** Gives the stories of an old, flat pitch their headings. */
export function addHeadings(turn: Turn): void {
  writeDraft(turn, addMissingHeadings, true);
}

/** Earlier releases kept half answers beside the draft. They are written into it. */
export function writeHeldItems(turn: Turn): void {
  const { state } = turn;
  const selected = state.currentDraft;
  for (const [index, draft] of state.drafts.entries()) {
    const { partialStory, looseRules = [], unhandledEdges = [], unexplainedNoGos = [] } = draft;
    const isStory = Boolean(partialStory?.title || partialStory?.steps.length);
    const { acts } = adding([
      ...(partialStory && isStory ? [{ is: "story" as const, ...partialStory }] : []),
      ...[...looseRules, ...((!isStory && partialStory?.rules) || [])].map((rule) => ({
        is: "rule" as const,
        ...rule,
      })),
      ...unhandledEdges.map((situation) => ({ is: "edge" as const, situation, handling: "" })),
      ...unexplainedNoGos.map(({ reason = "", ...noGo }) => ({ is: "no-go" as const, reason, ...noGo })),
    ]);
    if (acts.length === 0) continue;
    Object.assign(draft, {
      partialStory: undefined,
      looseRules: undefined,
      unhandledEdges: undefined,
      unexplainedNoGos: undefined,
    });
    state.currentDraft = index;
    applyEdits(turn, acts.filter(isEdit));
  }
  state.currentDraft = selected;
}
