import { z } from "zod";
import { edgeSchema, noGoSchema, ruleSchema, storySchema } from "../pitch/content.js";
import { citationSchema } from "../pitch/edit/tickets.js";
import { editSchema } from "../reading/acts.js";
import { sourceSchema } from "./advisor.js";
import { reviewItemSchema } from "./findings.js";
import { modelStateSchema } from "./model/state.js";

// This is stored in users' threads. A change that old states would fail needs a new version in thread/state/marker.ts.

/** Among what a draft has settled, from `/prd split` until it is answered. */
export const SPLIT_REQUESTED = "split.requested";

const strings = z.array(z.string()).default(() => []);

const recommendationSchema = z.object({
  /** The reply that `ok` stands for, in plain text. Without it there is only an example. */
  lines: z.array(z.string()).optional(),
  /** Markdown shown in place of the lines, where they are a choice and not wording. */
  shown: z.string().optional(),
  sources: z.array(sourceSchema).optional(),
});

const targetSchema = z.object({ path: z.string(), blobId: z.string(), text: z.string() });

const routeSchema = z.object({
  intent: z.enum(["new", "new-domain", "update", "deprecate", "split", "split-from", "fold"]),
  /** Empty until a new domain has its name. */
  domain: z.string(),
  target: targetSchema.optional(),
  /** The other members of a fold. Their texts are the repository's. */
  others: z.array(targetSchema.omit({ text: true })).optional(),
});

const splitPlanSchema = z.object({
  groups: z.array(z.array(z.number())),
  owners: z.record(z.string(), z.union([z.number(), z.literal("shared")])),
});

export const draftSchema = z.object({
  text: z.string(),
  slug: z.string().optional(),
  /** The title that an advised slug was made for. The slug lapses when the title changes. */
  namedAfter: z.string().optional(),
  /** A part of a merged pitch's split: it changes no meaning, so it is audited and not interviewed. */
  isCarried: z.boolean().default(false),
  /** The index of the carried part that this draft updates. */
  basedOn: z.number().optional(),
  /** Questions that need no more asking for this draft. */
  settled: strings,
  alternateTitles: strings,
  edgeCandidates: z
    .array(z.object({ value: edgeSchema, source: sourceSchema, recommended: z.boolean() }))
    .default(() => []),
  wantsFlag: z.boolean().optional(),
  singleFlag: z.boolean().optional(),
  /** Carried out once the questions that its parts share are answered. */
  agreedSplit: splitPlanSchema.optional(),
  confirmed: z.record(z.string(), z.boolean()).default(() => ({})),
  drift: z
    .array(z.object({ label: z.string(), used: z.string(), established: z.string(), path: z.string() }))
    .default(() => []),
  keptWords: strings,
  /** Sentences of the issue that were not used, shown at `prefill`. */
  unread: strings,
  /** Fingerprints of the lines that the personas have read. */
  reviewed: strings,
  reviewRound: z.number().default(0),
  review: z.array(reviewItemSchema).default(() => []),
  backgroundDoubt: z.string().optional(),
  /** Half answers, as earlier releases kept them. `writeHeldItems` moves them into the text. */
  partialStory: storySchema.optional(),
  looseRules: z.array(ruleSchema).optional(),
  unhandledEdges: z.array(z.string()).optional(),
  unexplainedNoGos: z.array(noGoSchema.partial({ reason: true, kind: true })).optional(),
});

const summarySchema = z.object({ name: z.string(), points: z.array(z.string()) });

const originSchema = z.object({
  how: z.enum(["written", "accepted", "issue"]),
  by: z.string(),
  commentId: z.number(),
  question: z.string(),
  /** Fingerprints. */
  lines: z.array(z.string()),
});

export const stateSchema = z.object({
  /** `publishing`: approved, and the pull request is yet to be opened or brought up to date. */
  phase: z.enum(["open", "publishing", "done", "stopped"]).default("open"),
  asking: z.object({ id: z.string(), recommendation: recommendationSchema }).optional(),
  /** Readings of the last reply that wait to be confirmed, and the question that it answered. */
  pending: z
    .object({
      isBesideEdits: z.boolean().optional(),
      question: z.string().optional(),
      options: z.array(z.array(editSchema)),
    })
    .optional(),
  /** What was quoted back as not used in the last turn. */
  unused: z.array(z.string()).optional(),
  answerCount: z.number().default(0),
  /** Questions that need no more asking in this interview. */
  settled: strings,
  idea: z.string().optional(),
  wantsScaffolding: z.boolean().optional(),
  /** The replies that the route question's letters stand for. */
  routeOptions: strings,
  route: routeSchema.optional(),
  domainApproval: z.object({ by: z.string(), commentId: z.number(), note: z.string() }).optional(),
  domainDescription: z.string().optional(),
  deprecationReason: z.string().optional(),
  /** A split whose boundaries are agreed, while the owners of its rules are asked for. */
  splitPlan: splitPlanSchema.optional(),
  /** For each overlap of a fold that has been settled, which of its two lines stay. */
  overlaps: z.record(z.string(), z.enum(["first", "second", "both"])).optional(),
  /** What this interview adds to the tickets that its pitches inherit. */
  citation: citationSchema.optional(),
  unconfirmedContext: z.array(summarySchema).default(() => []),
  context: z.array(summarySchema).default(() => []),
  contextScope: z.string().optional(),
  drafts: z.array(draftSchema).default(() => []),
  currentDraft: z.number().default(0),
  allowedTerms: strings,
  model: modelStateSchema.optional(),
  origins: z.array(originSchema).default(() => []),
  /** The day of the approval, which dates the files however often publishing is tried. */
  approvedOn: z.iso.date().optional(),
  /** Set once GitHub has refused a draft pull request. */
  draftsUnavailable: z.boolean().optional(),
  pull: z.object({ number: z.number(), url: z.string(), headSha: z.string(), paths: z.array(z.string()) }).optional(),
  closedPulls: z.array(z.number()).default(() => []),
  stopReason: z.enum(["cancelled", "no-approval"]).optional(),
  stoppedBy: z.string().optional(),
});

export type State = z.infer<typeof stateSchema>;
export type Draft = z.infer<typeof draftSchema>;
export type SplitPlan = z.infer<typeof splitPlanSchema>;
export type Route = z.infer<typeof routeSchema>;
export type Recommendation = z.infer<typeof recommendationSchema>;
export type Origin = z.infer<typeof originSchema>;

/** The pitches that the route retires. */
export function retiredBy(route: Route | undefined): { path: string; blobId: string }[] {
  return route?.target ? [route.target, ...(route.others ?? [])] : [];
}

export function freshState(): State {
  return stateSchema.parse({});
}

export function freshDraft(text: string): Draft {
  return draftSchema.parse({ text });
}
