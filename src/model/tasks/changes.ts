import { z } from "zod";
import type { Ground } from "../../interview/model/assistant.js";
import { asClause, asSentence, withoutStop } from "../../language/sentences.js";
import { noGoSchema, type Step } from "../../pitch/content.js";
import type { Pitch } from "../../pitch/document.js";
import { lineAt, normalLabel } from "../../pitch/lines.js";
import type { Profile } from "../../pitch/profile.js";
import { BACKGROUND_PARTS, type Edit, type Item } from "../../reading/acts.js";
import { orElse, words } from "./answers.js";

// The one form in which a model changes a draft. It is flat, since providers limit unions and optional fields.

const MAX_LENGTH = 1200;
const PHASES = ["given", "when", "then"] as const;
const KINDS = [
  ...BACKGROUND_PARTS,
  "title",
  "story",
  ...PHASES,
  "rule",
  "edge",
  "no-go",
  "input",
  "paragraph",
  "",
] as const;

export const CHANGE_FORM = `A change has "do", and "" or [] in the fields that it does not need:
- add: a new line, of a "kind".
  problem, audience, approach: a paragraph of the background, in whole sentences. The problem is what goes wrong today, never the solution or the title again.
  story: "text" is a title of a few words. Follow it with its given, when, then and rule changes. A step is one clause without the word Given, When or Then and without a full stop: the person's situation, one action, and what they can observe. A second then continues the first. A story that exists cannot gain a step: reword one, or add a rule.
  rule: one testable sentence that names who acts, with a "keyword" from "keywords". The keyword carries the force, so the sentence is a plain statement with no must, should or may. What the author asks for is a MUST, however politely they put it; an extra that only "would be nice" is a SHOULD, and one that they call optional a MAY. It belongs to the story whose action it governs, so a rule of the normal path never goes under a story of failure. If no story has that action, add the story. "label" is its story (S2), unless it follows a new story. It never just repeats a then.
  edge: "text" is the unusual situation, "cells" is [what the product does].
  no-go: "text" is a short name for what is left out, "cells" is [the author's reason, or else a plain one about scope, and deferred, not-provided or outside-scope].
  input: "text" is the field, "cells" is [how it is entered, accepted values, what happens when invalid].
  paragraph: "label" is the id of a section.
  title: the pitch's title, a few words that name the feature.
- reword: "label" names the line, and "text" is all of its new wording. For a rule give "keyword" too, and for an edge, a no-go or an input give "text" and "cells" as above. Keep every word that need not change.
- remove: "label" names a line, or a whole story (S2).
- move: "label" names a rule, and "text" the story that it goes to.`;

const line = words.refine((text) => text.length <= MAX_LENGTH);

export const changeSchema = z.object({
  do: z.enum(["add", "reword", "remove", "move"]),
  kind: orElse(z.enum(KINDS), ""),
  label: words,
  keyword: words,
  text: line,
  cells: orElse(z.array(line), []),
  quotes: orElse(z.array(words), []),
});

export type Change = z.infer<typeof changeSchema> & { readonly question?: number };

/** What changes are read against. */
export interface Target {
  readonly profile: Profile;
  readonly draft?: Pitch;
  /** How many lines of a recommendation are on screen, as `#1` and so on. */
  readonly offered?: number;
  /** The draft is an update, whose background stays above whatever is added to it. */
  readonly inheritsBackground?: boolean;
  isQuote(quote: string): boolean;
}

function tokenOf({ keyword }: Change, { keywords }: Profile): string | undefined {
  const typed = keyword.replace(/[[\]]/g, "").replace("_", " ").toLowerCase();
  return keywords.find(({ token }) => token.toLowerCase() === typed)?.token;
}

function itemOf(change: Change, { profile, inheritsBackground }: Target): Item | undefined {
  const { kind, text, label, cells } = change;
  const [first = "", second = "", third = ""] = cells;
  const part = BACKGROUND_PARTS.find((each) => each === kind);
  const token = tokenOf(change, profile);
  if (part && inheritsBackground) return { is: "paragraph", section: "background", text: asSentence(text) };
  if (part) return { is: "background", part, paragraphs: [asSentence(text)] };
  if (kind === "story") return { is: "story", title: withoutStop(text), steps: [], rules: [] };
  if (kind === "rule" && token) return { is: "rule", token, text: asSentence(text), under: label || undefined };
  if (kind === "edge" && first) return { is: "edge", situation: withoutStop(text), handling: first };
  if (kind === "no-go" && first)
    return {
      is: "no-go",
      subject: withoutStop(text),
      reason: first,
      kind: noGoSchema.shape.kind.safeParse(second).data,
    };
  if (kind === "input" && third && profile.inputs)
    return { is: "input", field: text, entry: first, accepted: second, invalid: third };
  const isSection = kind === "paragraph" && profile.sections.some(({ id }) => id === label);
  return isSection ? { is: "paragraph", section: label, text: asSentence(text) } : undefined;
}

function rewording(change: Change, { draft, profile }: Target): Edit | undefined {
  const { label, text, cells } = change;
  const kind = draft && lineAt(draft, label)?.kind;
  if (!text || (change.keyword && !tokenOf(change, profile))) return undefined;
  if (kind === "title") return { do: "name", title: text };
  if (kind === "step") return { do: "reword", label, text: asClause(text) };
  if (kind === "rule") return { do: "reword", label, text: asSentence(text), token: tokenOf(change, profile) };
  // Words without their cells would land in the wrong one.
  const named = noGoSchema.shape.kind.safeParse(cells[1]).data;
  if (kind === "no-go" && named)
    return { do: "reword", label, text: `${text} — ${cells[0]} (${profile.labels.noGoKinds[named]})` };
  if (kind === "edge" || kind === "input" || kind === "no-go")
    return cells.length > 0 ? { do: "reword", label, text, cells: [text, ...cells] } : undefined;
  return { do: "reword", label, text };
}

function editOf(change: Change, target: Target): Edit | undefined {
  const { label, text } = change;
  if (change.do === "remove") return { do: "remove", label };
  if (change.do === "move") return { do: "move", label, to: normalLabel(text) };
  if (change.do === "reword") return rewording(change, target);
  if (change.kind === "title") return text ? { do: "name", title: withoutStop(text) } : undefined;
  const item = text ? itemOf(change, target) : undefined;
  return item && { do: "add", item };
}

function exists(label: string, { draft, offered = 0 }: Target): boolean {
  if (/^#[1-9]\d*$/.test(label)) return Number(label.slice(1)) <= offered;
  return draft !== undefined && lineAt(draft, label) !== undefined;
}

function withStep(steps: readonly Step[], phase: Step["phase"], text: string): Step[] {
  const joiner = steps.some((step) => step.phase === phase) ? ("and" as const) : undefined;
  const all = [...steps, { phase, text: asClause(text), joiner }];
  return PHASES.flatMap((each) => all.filter((step) => step.phase === each));
}

/** A model's changes as edits. One that cannot be used is left out, and named in `faults`. */
export function readChanges(
  changes: readonly Change[],
  target: Target,
): { edits: Edit[]; grounds: Ground[]; faults: string[] } {
  const [edits, grounds, faults]: [Edit[], Ground[], string[]] = [[], [], []];
  let story: Extract<Item, { is: "story" }> | undefined;

  /** Gives the fault, if the change has one. */
  function take(change: Change): string | undefined {
    const phase = change.do === "add" && change.text ? PHASES.find((each) => each === change.kind) : undefined;
    if (phase && !story) return "a step must follow a new story";
    if (phase && story) {
      story.steps = withStep(story.steps, phase, change.text);
      return undefined;
    }
    const edit = editOf(change, target);
    const item = edit?.do === "add" ? edit.item : undefined;
    const isOfNewStory = item?.is === "rule" && !exists(change.label, target);
    if (story && item?.is === "rule" && isOfNewStory) {
      story.rules.push({ token: item.token, text: item.text });
      return undefined;
    }
    const needsLine = change.do !== "add" || (item?.is === "rule" && change.label !== "");
    if (needsLine && !exists(change.label, target)) return `there is no line "${change.label}"`;
    if (!edit) return "its kind, keyword, text or cells are missing or unknown";
    if (item?.is === "story") story = item;
    edits.push(edit);
    return undefined;
  }

  for (const change of changes) {
    const { text, label, quotes, question } = change;
    const fault = take(change);
    if (fault) faults.push(`${change.do} ${change.kind} "${text}": ${fault}.`);
    else if (text && change.do !== "move")
      grounds.push({
        text,
        quotes: quotes.filter(target.isQuote),
        replaces: change.do === "reword" ? label : undefined,
        question,
      });
  }
  return { edits, grounds, faults };
}
