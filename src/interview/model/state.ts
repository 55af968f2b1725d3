import { z } from "zod";

// This is part of the stored state, so a new field needs a default.

const markSchema = z.object({
  /** A person's words that support the line. Without them it is assumed. */
  quote: z.string().optional(),
  /** Its author is yet to be asked about it, on its own. */
  isToAsk: z.boolean().optional(),
  /** The model's question, to which the line is the recommended answer. The lowest rank is asked first. */
  question: z.object({ text: z.string(), why: z.string(), rank: z.number() }).optional(),
  /** Its numbers that no source has. */
  numbers: z.array(z.string()).optional(),
  confirmedBy: z.string().optional(),
});

/** What an interview keeps of a language model's part in it. */
export const modelStateSchema = z.object({
  /** The route that the opening call advised. `path` is the pitch that it acts on, or else the closest. */
  route: z
    .object({
      intent: z.enum(["new", "update", "deprecate", "split"]),
      domain: z.string().optional(),
      path: z.string().optional(),
    })
    .optional(),
  /** The opening calls made: `route`, `new`, or the path of the pitch to update. */
  openedFor: z.array(z.string()).default(() => []),
  /** The lines that the model wrote, by fingerprint. */
  marks: z.record(z.string(), markSchema).default(() => ({})),
  /** Fingerprints of the lines that `clarify` has on screen. */
  asked: z.array(z.string()).default(() => []),
  /** Fingerprints of the lines that the first comment asks about, under its draft. */
  leading: z.array(z.string()).default(() => []),
  /** Replies to the first draft, with the question under it. Kept until it is known whether another route needs a new draft. */
  replies: z.array(z.object({ to: z.string(), reply: z.string() })).default(() => []),
  /** Fingerprints of the titles that it wrote from a reply. They carry no mark, and are not a person's words. */
  headings: z.array(z.string()).default(() => []),
  /** Its questions that the author could not answer, for the pull request's reviewers. */
  leftOpen: z.array(z.string()).default(() => []),
  /** The stories that the author removed, so that they are not recommended again. The newest is last. */
  removedStories: z.array(z.string()).default(() => []),
  /** The findings of the rules that it called mistaken, each as a label and a text. */
  mistaken: z.array(z.string()).default(() => []),
  /** Fingerprints of the lines whose review by the model failed. */
  unreviewed: z.array(z.string()).default(() => []),
});

export type Mark = z.infer<typeof markSchema>;
export type ModelState = z.infer<typeof modelStateSchema>;
