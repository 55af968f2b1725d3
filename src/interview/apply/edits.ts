import type { Line } from "../../pitch/document.js";
import { editLine, removeLine, replaceText } from "../../pitch/edit/edit.js";
import { lineAt, storyOf } from "../../pitch/lines.js";
import { paragraphs } from "../../reading/clean/plain.js";
import type { Edit } from "../../reading/commands/edits.js";
import { missingPhases, readStories } from "../../reading/documents/stories.js";
import { readEdges } from "../../reading/sentences/edges.js";
import { readNoGos } from "../../reading/sentences/no-gos.js";
import { readRules } from "../../reading/sentences/rules.js";
import { capitalised } from "../../text/capitalised.js";
import { clip, escapeMarkdown } from "../../text/escape.js";
import { markup } from "../../text/strings.js";
import { draftOf, editableDraft, fingerprint, pitchOf, writeDraft } from "../draft/draft.js";
import { LIMITS } from "../limits.js";
import type { Reading } from "../question.js";
import { showLine } from "../show/outline.js";
import { problem, saved, type Turn, warn } from "../turn.js";
import { reportUnread, saveEdges, saveNoGos, saveRules, saveStory } from "./save.js";

type EditNamed<Name> = Extract<Edit, { name: Name }>;

/** What a person's new wording means for this kind of line. */
function wordingFor(turn: Turn, line: Line, reply: string): { text: string; token?: string; cells?: string[] } {
  const text = paragraphs(reply).join(" ");
  if (line.kind === "rule") return readRules(reply, turn.repo.profile.keywords).rules[0] ?? { text };
  if (line.kind === "step") return { text: text.replace(new RegExp(`^${line.joiner ?? line.phase}:? `, "i"), "") };
  const [edge] = line.kind === "edge" ? readEdges(reply).edges : [];
  if (edge) return { text, cells: [edge.situation, edge.handling] };
  const cells = text.split("|").map((cell) => cell.trim());
  return line.cells && cells.length === line.cells.length ? { text, cells } : { text };
}

export function rewordLine(turn: Turn, line: Line, reply: string): Reading {
  const wording = wordingFor(turn, line, reply);
  if (!wording.text) return problem(turn, "edit.malformed.edit");
  writeDraft(turn, (pitch) => editLine(pitch, line.label, wording));
  saved(turn, "saved.line", { line: markup(showLine(lineAt(pitchOf(turn), line.label) ?? line)) });
}

function noSuchLabel(turn: Turn, label: string): Reading {
  turn.unfolded.add("draft");
  return problem(turn, "edit.no_label", { label });
}

function replace(turn: Turn, { old, replacement, label }: EditNamed<"replace">): Reading {
  const { state } = turn;
  // In a draft that was split, the text says which part is meant.
  const index = [state.currentDraft, ...state.drafts.keys()].find((candidate) => {
    const draft = state.drafts[candidate];
    return draft && !draft.isCarried && replaceText(pitchOf(turn, draft), old, replacement, label).labels.length > 0;
  });
  if (index === undefined) return problem(turn, "edit.not_found", { text: clip(old, 200) });
  state.currentDraft = index;
  const { source, labels } = replaceText(pitchOf(turn), old, replacement, label);
  writeDraft(turn, () => source);
  saved(turn, "saved.replaced", {
    old: clip(old, 200),
    replacement: clip(replacement, 200),
    labels: labels.join(", "),
  });
}

const ADDITIONS: Record<EditNamed<"add">["what"], (turn: Turn, edit: EditNamed<"add">) => Reading> = {
  story(turn, { text }) {
    const { stories, unread } = readStories(text, turn.repo.profile.keywords);
    const missing = stories.length === 0 ? ["given", "when", "then"] : stories.flatMap(missingPhases);
    if (missing.length > 0) return problem(turn, "edit.story_lacks", { phases: missing.map(capitalised).join(", ") });
    for (const story of stories) saveStory(turn, story);
    reportUnread(turn, unread);
  },
  rule(turn, { text, label }) {
    const story = label === undefined ? undefined : storyOf(pitchOf(turn), label);
    if (label !== undefined && !story) return noSuchLabel(turn, label);
    const { rules, unread } = readRules(text, turn.repo.profile.keywords);
    if (rules.length === 0) return problem(turn, "problem.no_rule", { tokens: tokensOf(turn) });
    saveRules(turn, rules, story?.label);
    reportUnread(turn, unread);
  },
  edge(turn, { text }) {
    const { edges, unhandled } = readEdges(text);
    if (edges.length + unhandled.length === 0) return problem(turn, "problem.no_edge");
    draftOf(turn).unhandledEdges.push(...unhandled);
    if (edges.length > 0) saved(turn, "saved.edges", { count: saveEdges(turn, edges) });
  },
  "no-go"(turn, { text }) {
    const noGos = readNoGos(text);
    if (noGos.length === 0) return problem(turn, "problem.no_nogo");
    saveNoGos(turn, noGos);
  },
};

export function tokensOf(turn: Turn): string {
  return turn.repo.profile.keywords.map((keyword) => keyword.token).join(", ");
}

function applyEdit(turn: Turn, edit: Edit, findLine: (label: string) => Line | undefined): Reading {
  if (edit.name === "malformed") return problem(turn, `edit.malformed.${edit.form}`);
  if (edit.name === "allow") {
    if (/[a-z]_[a-z]|\/.*\.[a-z]+$/.test(edit.term)) return problem(turn, "edit.not_a_product", { term: edit.term });
    turn.state.allowedTerms = [...new Set([...turn.state.allowedTerms, edit.term])];
    saved(turn, "saved.allowed", { term: edit.term });
    return;
  }
  if (!editableDraft(turn)) return problem(turn, turn.state.drafts.length > 0 ? "edit.carried" : "edit.no_draft");
  if (edit.name === "replace") return replace(turn, edit);
  if (edit.name === "add") return ADDITIONS[edit.what](turn, edit);
  const line = findLine(edit.label);
  if (!line) return noSuchLabel(turn, edit.label);
  if (edit.name === "edit" && line.kind === "story" && /\bGiven\b.*\bWhen\b.*\bThen\b/s.test(edit.text)) {
    return problem(turn, "edit.only_the_title", { label: line.label });
  }
  if (edit.name === "edit") return rewordLine(turn, line, escapeMarkdown(edit.text));
  if (line.kind === "title") return problem(turn, "edit.title_stays");
  const label = /^S\d+$/i.test(edit.label) ? (storyOf(pitchOf(turn), line.label)?.label ?? line.label) : line.label;
  writeDraft(turn, (pitch) => removeLine(pitch, label));
  saved(turn, "saved.removed", { label: edit.label.toUpperCase(), text: clip(line.text, 120) });
}

/** Applies what it can and warns of the rest. True when every edit was made. */
export function applyEdits(turn: Turn, edits: readonly Edit[]): boolean {
  if (edits.length > LIMITS.editsPerReply) {
    warn(turn, problem(turn, "limit.edits", { limit: LIMITS.editsPerReply }));
    return false;
  }
  // Labels mean what the person saw: removing E1 must not turn their E2 into the next row.
  const seen = editableDraft(turn) && pitchOf(turn);
  function findLine(label: string): Line | undefined {
    const [meant, current] = [seen && lineAt(seen, label), lineAt(pitchOf(turn), label)];
    if (!meant || (current && fingerprint(current) === fingerprint(meant))) return current;
    const moved = pitchOf(turn).lines.find((line) => fingerprint(line) === fingerprint(meant));
    return moved ?? (pitchOf(turn).lines.length === seen?.lines.length ? current : undefined);
  }
  let areAllMade = true;
  for (const edit of edits) {
    const failure = applyEdit(turn, edit, findLine);
    if (failure) warn(turn, failure);
    areAllMade &&= !failure;
  }
  return areAllMade;
}
