import { z } from "zod";
import { edgeSchema, inputSchema, noGoSchema, ruleSchema, storySchema } from "../pitch/content.js";
import type { Pitch } from "../pitch/document.js";
import type { Keyword } from "../pitch/profile.js";
import type { SpecRepo } from "../spec-repo/spec-repo.js";
import type { Message } from "../text/strings.js";

// What a reply does. Edits wait in users' threads for a confirmation, so their schema is part of the state.

export const BACKGROUND_PARTS = ["problem", "audience", "approach"] as const;

const text = z.string();
const label = z.string();
/** The words are a recommendation's. */
const isAccepted = z.boolean().optional();

/** An edge case's handling and a no-go's reason are empty until they are given. */
const itemSchema = z.discriminatedUnion("is", [
  z.object({
    is: z.literal("background"),
    part: z.enum(BACKGROUND_PARTS),
    paragraphs: z.array(text),
    /** The same words, where they came with lists, tables, links or pictures. It is safe to write as it is. */
    markdown: text.optional(),
  }),
  z.object({ is: z.literal("paragraph"), section: z.string(), text }),
  storySchema.extend({ is: z.literal("story") }),
  ruleSchema.extend({ is: z.literal("rule"), under: label.optional() }),
  edgeSchema.extend({ is: z.literal("edge") }),
  noGoSchema.partial({ kind: true }).extend({ is: z.literal("no-go") }),
  inputSchema.extend({ is: z.literal("input") }),
]);

export const editSchema = z.discriminatedUnion("do", [
  z.object({ do: z.literal("add"), item: itemSchema, isAccepted }),
  z.object({
    do: z.literal("reword"),
    label,
    text,
    token: text.optional(),
    cells: z.array(text).optional(),
    isAccepted,
  }),
  z.object({ do: z.literal("replace"), old: text, replacement: text, label: label.optional(), isAccepted }),
  z.object({ do: z.literal("remove"), label }),
  z.object({
    do: z.literal("move"),
    label,
    others: z.array(label).optional(),
    to: label,
    title: text.optional(),
    /** With it, `to` is the line that it is to stand beside. */
    side: z.enum(["before", "after"]).optional(),
  }),
  z.object({ do: z.literal("flag"), isWanted: z.boolean(), fallback: text.optional() }),
  z.object({ do: z.literal("scope"), isSingle: z.boolean() }),
  z.object({ do: z.literal("allow"), term: text }),
  z.object({ do: z.literal("name"), title: text.optional(), slug: text.optional() }),
  z.object({ do: z.literal("select"), part: z.number() }),
]);

export type Item = z.infer<typeof itemSchema>;
export type Edit = z.infer<typeof editSchema>;
export type Part = (typeof BACKGROUND_PARTS)[number];
export type Intent = "new" | "new-domain" | "update" | "deprecate" | "split" | "split-from" | "fold";
export type Disposition = "accept" | "no-go" | "reject" | "open";
export type Stance =
  "accept" | "yes" | "decline" | "done" | "keep" | "cancel" | "defer" | "undo" | "explain" | "status";

/** Without an id, it is the interview's own issue. */
export interface TicketReference {
  readonly id?: string;
  readonly repo?: string;
  readonly url?: string;
}

export type Act =
  | Edit
  /** `note` is what was said beside it. */
  | { do: Stance; note?: string }
  /** Words that answer a question, and are no line of the pitch. */
  | { do: "answer"; text: string }
  /** `others` are the further pitches of a fold. */
  | { do: "route"; intent: Intent; subject: string; others?: string[] }
  /** Tickets, or with none the reason for that. */
  | { do: "cite"; tickets: TicketReference[]; exemption?: string }
  | { do: "pick"; index: number | "shared" }
  | { do: "group"; groups: number[][] }
  | { do: "summarise"; points: string[] }
  /** With `isMended`, edits of the same reply settle the finding. */
  | { do: "decide"; number: number; disposition: Disposition; reason?: string; isMended?: boolean }
  /** The reader is unsure. Each option is a reading, the likeliest first. With `isLikely`, it only wants to be sure. */
  | { do: "propose"; options: Edit[][]; isLikely?: boolean }
  | { do: "misread"; why: Message };

export interface Reading {
  readonly acts: Act[];
  /** Sentences that may have been meant for the pitch, and that no act accounts for. */
  readonly unplaced: string[];
}

export type Expected =
  | Part
  | ("story" | "more" | "rule" | "edge" | "handling" | "no-go" | "reason" | "inputs" | "section" | "fallback" | "value")
  | ("prose" | "sources" | "points" | "yes-no" | "flag" | "route" | "domain" | "groups" | "part")
  | ("changes" | "edits" | "decisions" | "wording" | "approval");

export interface OpenFinding {
  readonly number: number;
  /** Of the line that it is about, as the draft stands. */
  readonly label?: string;
  readonly text: string;
  readonly mend: "line" | "extend" | "rule" | "edge";
  readonly rewrite?: string;
  readonly disposition: Disposition;
  readonly reason: string;
  /** Of a question whose answer belongs in the background: the words that introduce it there. */
  readonly answerLabel?: string;
  /** `ok` does not settle it. */
  readonly isContradiction?: boolean;
  /** The label of the line that it disagrees with, where that is in the draft. */
  readonly rival?: string;
}

/** What a reply is read against. */
export interface Listening {
  readonly expects: Expected;
  readonly keywords: readonly Keyword[];
  readonly draft?: Pitch;
  /** Labels of the lines that were written last. */
  readonly recent: readonly string[];
  /** The line of the draft that the reply quotes. */
  readonly quoted?: string;
  /** The reply that `ok` stands for. */
  readonly recommended: readonly string[];
  /** What is numbered or lettered on screen. */
  readonly options: readonly string[];
  /** The story's label, the edge case, the no-go or the section that is asked about. */
  readonly subject?: string;
  readonly findings?: readonly OpenFinding[];
  readonly issue: string;
  readonly repo?: Pick<SpecRepo, "domains" | "pitches"> & Partial<Pick<SpecRepo, "settings">>;
  /** What was quoted back as not used last time. Said again, it is offered. */
  readonly unused: readonly string[];
  /** What was taken out of the reply before the rest of it is read: instructions, or one that was not understood. */
  readonly beside?: "edits" | "doubt";
  /** The Given of a story that names nobody and has no story before it. */
  readonly anyone: string;
}

/** As the section of a paragraph, it puts that in the background, under a lead-in. */
export const ROLLOUT = "rollout";

const EDITS: ReadonlySet<string> = new Set(editSchema.options.map(({ shape }) => shape.do.value));

export function isEdit(act: Act): act is Edit {
  return EDITS.has(act.do);
}

/** The edits of a reading, with the likeliest option of each proposal. */
export function editsIn(acts: readonly Act[]): Edit[] {
  return acts.flatMap((act) => (act.do === "propose" ? (act.options[0] ?? []) : isEdit(act) ? [act] : []));
}

export function reading(acts: Act[] = [], unplaced: string[] = []): Reading {
  return { acts, unplaced };
}

export function adding(items: readonly Item[], unplaced: string[] = []): Reading {
  return { acts: items.map((item) => ({ do: "add", item })), unplaced };
}

export function misread(key: string, params?: Message["params"]): Reading {
  return reading([{ do: "misread", why: { key, params } }]);
}

export function joined(readings: readonly Reading[]): Reading {
  return { acts: readings.flatMap(({ acts }) => acts), unplaced: readings.flatMap(({ unplaced }) => unplaced) };
}

/** The same reading, with its edits left to be confirmed. */
export function unsure({ acts, unplaced }: Reading): Reading {
  const edits = acts.filter(isEdit);
  const others = acts.filter((act) => !isEdit(act));
  return reading(edits.length > 0 ? [...others, { do: "propose", options: [edits] }] : others, unplaced);
}

/** Whether it is aimed at a line of the recommendation, which is labelled `#1`, and not at the draft. */
export function isOfOffer(act: Act): boolean {
  return "label" in act && act.label?.startsWith("#") === true;
}
